/** Reads "40 mg", "<0.01 ng/mL" and "1-2 tablet". Text that would change the amount is never taken for a unit. */
import { ucumCodeOf } from "../model/units";
import { UCUM } from "../model/versions";
import { asObject, asString, type JsonObject, type JsonValue, numberText, Unsettled } from "./json-value";
import { readDecimal } from "./typed-number";

const NUMBER = String.raw`[-−+]?[\d０-９.,．，]+(?:[eE][-+]?\d+)?`;
const QUANTITY = new RegExp(String.raw`^(<=|>=|<|>|≤|≥)?\s*(${NUMBER})\s*(.*)$`, "s");
const RANGE = new RegExp(String.raw`^(${NUMBER})\s*(.*?)\s*(?:-|–|to)\s*(${NUMBER})\s*(.*)$`);
const COMPARATORS: Readonly<Record<string, string>> = { "≤": "<=", "≥": ">=" };

/** The keys of a Quantity that its text stands for. */
export const QUANTITY_KEYS = ["value", "comparator", "unit", "system", "code"] as const;

export function unitTextOf(quantity: JsonObject | undefined): string {
  return asString(quantity?.unit) ?? asString(quantity?.code) ?? "";
}

function couldBeUnit(text: string): boolean {
  const continuesNumber = /^(x|×|to|or|and|k|e|o+|half|hundred|thousand|million)(?![\p{L}/])|\s[\d.,]|[-–]\s*\d/iu;
  // A letter O typed for a zero: "1Omg".
  if (/^o/i.test(text) && ucumCodeOf(text.replace(/^o+/i, ""))) return false;
  return /^\/?[\p{L}%°[{]/u.test(text) && !continuesNumber.test(text);
}

/** A unit spelled as in `previous` keeps its code, which may come from another system than UCUM. */
function unitKeys(unit: string, previous: JsonObject | undefined): JsonObject | undefined {
  if (unit === "") return {};
  if (previous?.code !== undefined && unit === unitTextOf(previous)) {
    return Object.fromEntries(Object.entries(previous).filter(([key]) => ["unit", "system", "code"].includes(key)));
  }
  const code = ucumCodeOf(unit);
  if (code) return { unit, system: UCUM, code };
  return couldBeUnit(unit) || unit === unitTextOf(previous) ? { unit } : undefined;
}

export function readQuantity(text: string, previous?: JsonObject): JsonObject | Unsettled {
  if (text.trim() === "") return new Unsettled(text);
  const [, comparator, digits, unitText = ""] = QUANTITY.exec(text.trim()) ?? [];
  if (digits === undefined) return new Unsettled(text, "Start with a number, then give the unit.");
  const value = readDecimal(digits);
  if (value instanceof Unsettled) return new Unsettled(text, value.problem);
  const unit = unitKeys(unitText, previous);
  if (!unit) return new Unsettled(text, `“${unitText}” is not a unit. Give one number, then its unit.`);
  return { value, ...(comparator && { comparator: COMPARATORS[comparator] ?? comparator }), ...unit };
}

/** A Range with both ends in one unit. Absent where the text is not shaped like a range. */
export function readRange(text: string, previous?: JsonObject): JsonObject | Unsettled | undefined {
  const [, from, firstUnit, to, unit] = RANGE.exec(text.trim()) ?? [];
  if (from === undefined || (firstUnit !== "" && firstUnit !== unit)) return undefined;
  const [low, high] = [readQuantity(`${from} ${unit}`, previous), readQuantity(`${to} ${unit}`, previous)];
  if (low instanceof Unsettled) return new Unsettled(text, low.problem);
  if (high instanceof Unsettled) return new Unsettled(text, high.problem);
  const rises = Number(numberText(low.value)) <= Number(numberText(high.value));
  return rises ? { low, high } : new Unsettled(text, "Put the lower number first.");
}

export function editableQuantity(value: JsonValue | undefined): string {
  const quantity = asObject(value);
  const number = quantity ? quantity.value : value;
  if (number instanceof Unsettled) return number.text;
  const amount = (asString(quantity?.comparator) ?? "") + (numberText(number) ?? asString(number) ?? "");
  return `${amount} ${unitTextOf(quantity)}`.trim();
}

/** Absent for a Range that one line cannot hold, such as one with an open end or two units. */
export function editableRange(range: JsonObject): string | undefined {
  const [low, high] = [asObject(range.low), asObject(range.high)];
  const isPlain = (end: JsonObject | undefined): boolean =>
    numberText(end?.value) !== undefined &&
    Object.keys(end ?? {}).every((key) => ["value", "unit", "system", "code"].includes(key));
  if (!isPlain(low) || !isPlain(high) || unitTextOf(low) !== unitTextOf(high) || low?.code !== high?.code) {
    return undefined;
  }
  return `${numberText(low?.value)}-${editableQuantity(high)}`;
}
