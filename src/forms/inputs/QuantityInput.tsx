import type { ReactNode } from "react";
import { withKeys } from "../../core/json/json-path";
import { asObject, asString, type JsonObject, type JsonValue, numberText, Unsettled } from "../../core/json/json-value";
import { suggestUnits, UNITS } from "../../core/model/units";
import { UCUM } from "../../core/model/versions";
import { editableQuantity, QUANTITY_KEYS, readQuantity, unitTextOf } from "../../core/reading/boxes/typed-quantity";
import { type Field, type InputProps, without } from "../fields/field";
import { TypedField, type ValueSuggestion } from "../layout/TypedField";
import { doseQuestion, ownUnitOffer } from "./dose-units";
import { useTerms } from "./use-terms";

const isSpanOfTime = ({ typeName }: Field): boolean => typeName === "Duration" || typeName === "Age";

/** Why a quantity that was read will not do for this field. */
export function misfitOf(field: Field, quantity: JsonObject): string | undefined {
  if (quantity.comparator !== undefined && field.type.profile === "SimpleQuantity") {
    return "Give an exact amount here, without < or >.";
  }
  if (!isSpanOfTime(field)) return undefined;
  const isTime = UNITS.some(({ kind, code }) => kind === "time" && code === quantity.code);
  if (!isTime) return "Give a unit of time, such as hours, days or weeks.";
  return Number(numberText(quantity.value)) < 0 ? "A length of time cannot be negative." : undefined;
}

/** Completes the unit after the number that was typed. */
export function unitSuggestions(
  field: Field,
  query: string,
  text: string,
  read: (text: string) => JsonValue,
): ValueSuggestion[] {
  const [, amount, start = ""] = /^(.*?\d)\s*([^\d\s.,–-]\D*)?$/.exec(text) ?? [];
  if (amount === undefined || (query !== "" && start === "")) return [];
  const units = suggestUnits(query === "" ? "" : start, isSpanOfTime(field) ? "time" : undefined);
  if (query !== "" && units.includes(start)) return [];
  return units.map((unit) => ({ label: `${amount} ${unit}`, pick: read(`${amount} ${unit}`) }));
}

/** Puts what was read in place of the old number and unit, and keeps the rest, such as extensions. */
export function withAmount(before: JsonValue | undefined, amount: JsonObject | Unsettled): JsonValue {
  const rest = withKeys(asObject(before), without(QUANTITY_KEYS));
  if (!(amount instanceof Unsettled)) return { ...rest, ...amount };
  return Object.keys(rest).length === 0 ? amount : { ...rest, value: amount };
}

/** For Quantity and its kin: Age, Count, Distance and Duration. */
export function QuantityInput({ field }: InputProps): ReactNode {
  const search = useTerms(isSpanOfTime(field) ? undefined : { domain: "unit" });
  function read(text: string, before: JsonValue | undefined = field.read()): JsonValue {
    const quantity = readQuantity(text, asObject(before));
    if (quantity instanceof Unsettled) return withAmount(field.read(), quantity);
    const misfit = misfitOf(field, quantity) ?? doseQuestion(field, quantity, asObject(before));
    if (misfit) return withAmount(field.read(), new Unsettled(text, misfit));
    const isPlainCount = field.typeName === "Count" && unitTextOf(quantity) === "";
    return withAmount(field.read(), isPlainCount ? { ...quantity, system: UCUM, code: "1" } : quantity);
  }
  const { comparator, value, unit, code } = asObject(field.read()) ?? {};

  /** The rest of UCUM, for a unit that is not an everyday one. */
  function suggest(query: string, text: string): ValueSuggestion[] {
    const usual = unitSuggestions(field, query, text, read);
    if (usual.length > 0 || code !== undefined || query === "" || numberText(value) === undefined) return usual;
    return search.terms.map((term) => ({
      label: `${asString(comparator) ?? ""}${numberText(value)} ${term.code}`,
      hint: term.display,
      pick: withKeys(asObject(field.read()), { unit: term.code, system: term.system, code: term.code }),
    }));
  }

  return (
    <TypedField
      field={field}
      folded={QUANTITY_KEYS}
      showsReading
      format={editableQuantity}
      read={(text, before) => {
        const quantity = read(text, before);
        search.setQuery(asString(asObject(quantity)?.unit) ?? "");
        return quantity;
      }}
      unread={value}
      remark={asString(unit) && code === undefined && field.element.name === "value" ? "unit not coded" : undefined}
      suggest={suggest}
      notice={ownUnitOffer(field, readQuantity, (amount) => field.change([], withAmount(field.read(), amount)))}
    />
  );
}
