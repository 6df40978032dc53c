/** Primitives of one type as those of another. The characters never change. */
import { asString, type JsonValue, numberFromText, numberText } from "../../json/json-value";
import type { Model } from "../../model/model";

const NUMBERS = ["decimal", "integer", "unsignedInt", "positiveInt"];

/** Each begins with the member that can hold the values of all the others. */
const FAMILIES: readonly (readonly string[])[] = [
  ["string", "markdown", "code", "id"],
  ["uri", "url", "canonical", "oid", "uuid"],
  ["dateTime", "date", "instant"],
  [...NUMBERS, "integer64"],
];

const LARGEST_INTEGER = 2 ** 31 - 1;

const familyOf = (type: string): readonly string[] => FAMILIES.find((family) => family.includes(type)) ?? [type];

export const widestOf = (type: string): string => familyOf(type)[0] ?? type;

export const areKindred = (left: string, right: string): boolean => familyOf(left).includes(right);

/** `undefined` when the type cannot hold the value. */
export function primitiveAs(value: JsonValue, type: string, model: Model): JsonValue | undefined {
  const text = asString(value) ?? numberText(value);
  if (text === undefined) return undefined;
  if (["string", "markdown", "uri", "url", "canonical"].includes(type)) return text;
  if (!NUMBERS.includes(type)) return new RegExp(`^(?:${model.type(type)?.pattern})$`).test(text) ? text : undefined;
  if (type === "decimal") return /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(text) ? numberFromText(text) : undefined;
  const least = { positiveInt: 1, unsignedInt: 0 }[type] ?? -LARGEST_INTEGER;
  const number = Number(text);
  const fits = Number.isInteger(number) && String(number) === text && number >= least && number <= LARGEST_INTEGER;
  return fits ? number : undefined;
}
