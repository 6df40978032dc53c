import type { ReactNode } from "react";
import type { JsonPath } from "../../core/json/json-path";
import { asObject, isObject, type JsonValue, Unsettled } from "../../core/json/json-value";
import { propertiesOf } from "../../core/model/model";
import {
  editableQuantity,
  editableRange,
  QUANTITY_KEYS,
  readQuantity,
  readRange,
} from "../../core/reading/boxes/typed-quantity";
import { fieldNamed } from "../fields/element-fields";
import { changeKeys, type Field, type InputProps, type Owner, placeIn, writtenBy } from "../fields/field";
import { useModelForm } from "../fields/form-context";
import { useField, useValueAt } from "../fields/use-watched";
import { doseQuestion, ownUnitOffer } from "../inputs/dose-units";
import { misfitOf, unitSuggestions, withAmount } from "../inputs/QuantityInput";
import { TypedField } from "../layout/TypedField";

const isRange = (value: JsonValue | undefined): boolean => isObject(value) && ("low" in value || "high" in value);

function format(value: JsonValue | undefined): string {
  return isObject(value) && isRange(value) ? (editableRange(value) ?? "") : editableQuantity(value);
}

interface AmountInputProps {
  readonly owner: Owner;
  readonly name: string;
  readonly aliases?: readonly JsonPath[];
}

/** A choice between a quantity and a range, such as a dose, in one box: "40 mg" or "1-2 tablet". */
export function AmountInput({ owner, name, aliases = [] }: AmountInputProps): ReactNode {
  const form = useModelForm();
  const field = useField(() => fieldNamed(form, owner, name));
  return field && <AmountField field={{ ...field, aliases: [...field.aliases, ...aliases] }} />;
}

function AmountField({ field }: InputProps): ReactNode {
  const { model, Input } = useModelForm();
  const properties = propertiesOf(field.element);
  const single = properties.find(({ type }) => model.isKindOf(type.code, "Quantity"));
  const range = properties.find(({ type }) => type.code === "Range");
  const stored = useValueAt(field);
  const held = asObject(stored);
  const isBlank = stored === undefined || stored instanceof Unsettled;
  const fitsOneBox =
    field.typeName === "Range"
      ? isBlank || (held && Object.keys(held).length === 2 && editableRange(held) !== undefined)
      : field.typeName === single?.type.code && (isBlank || held);
  if (!single || !range || !fitsOneBox) return <Input key={field.typeName} field={field} />;

  // The box is one field while its value moves between two keys, so it is named and read as the element.
  const amountPlace: Field = {
    ...field,
    name: placeIn(field.owner, field.element.name).name,
    read: () => placeIn(field.owner, single.key).read() ?? placeIn(field.owner, range.key).read(),
  };
  const asSingle: Field = { ...field, typeName: single.type.code, type: single.type };
  function read(text: string, before: JsonValue | undefined = amountPlace.read()): JsonValue {
    const unit = asObject(isRange(before) ? asObject(before)?.high : before);
    const amount = readRange(text, unit) ?? readQuantity(text, unit);
    const rest = isRange(before) ? undefined : before;
    if (amount instanceof Unsettled) return withAmount(rest, amount);
    const lowest = asObject(amount.low) ?? amount;
    const isNegative = editableQuantity(lowest).startsWith("-");
    const misfit = isNegative
      ? "An amount cannot be negative."
      : (misfitOf(asSingle, lowest) ?? doseQuestion(asSingle, lowest, unit));
    if (misfit) return withAmount(rest, new Unsettled(text, misfit));
    return isRange(amount) ? amount : withAmount(rest, amount);
  }

  const box = writtenBy(amountPlace, (value, manner) => {
    const [key, other] = isRange(value) ? [range.key, single.key] : [single.key, range.key];
    changeKeys(field.owner, { [other]: undefined, [key]: value }, manner);
  });
  const otherTypes = field.variants?.others.filter(({ id }) => id === "Period") ?? [];
  return (
    <TypedField
      field={{ ...box, variants: undefined, actions: [], size: "small" }}
      actions={otherTypes.map(({ run }) => ({ label: "Give dates", run }))}
      folded={field.typeName === "Range" ? ["low", "high"] : QUANTITY_KEYS}
      showsReading
      format={format}
      read={read}
      unread={held?.value}
      suggest={(query, text) => unitSuggestions(asSingle, query, text, read)}
      notice={ownUnitOffer(
        box,
        (text) => readRange(text) ?? readQuantity(text),
        (amount) => box.change([], isRange(amount) ? amount : withAmount(box.read(), amount)),
      )}
    />
  );
}
