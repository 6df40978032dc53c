/** Whether a result lies outside the normal range recorded with it. Where that is not certain, nothing is said. */
import { asObject, type JsonObject, type JsonValue, numberText, objectsIn } from "../../json/json-value";
import { codesOf, conceptText } from "../../text/concept-text";
import { primitiveText } from "../../text/primitive-text";

export type Side = "above" | "below";

/** HL7's code for a normal range, and SNOMED CT's. */
const NORMAL = ["normal", "260395002"];

/** A range for an age or a population may be someone else's, and the result alone cannot tell. */
function isNormalForAnyone({ type, appliesTo, age, modifierExtension }: JsonObject): boolean {
  const isNormal =
    type === undefined ||
    codesOf(type).some((code) => NORMAL.includes(code)) ||
    /^normal( range)?$/i.test(conceptText(type));
  return isNormal && appliesTo === undefined && age === undefined && modifierExtension === undefined;
}

function hasSameUnit(left: JsonObject, right: JsonObject): boolean {
  if (left.code && right.code)
    return left.code === right.code && (left.system ?? right.system) === (right.system ?? left.system);
  return primitiveText(left.unit ?? left.code) === primitiveText(right.unit ?? right.code);
}

/** NaN, with which every comparison fails, unless the limit can be compared with the quantity. */
function limitOf(limit: JsonValue | undefined, quantity: JsonObject, inward: "<" | ">"): number {
  const end = asObject(limit);
  const isUsable = end && hasSameUnit(end, quantity) && (primitiveText(end.comparator) || inward).startsWith(inward);
  return isUsable ? Number(numberText(end.value)) : Number.NaN;
}

function sideOf(quantity: JsonObject, range: JsonObject): Side | undefined {
  const value = Number(numberText(quantity.value));
  const comparator = primitiveText(quantity.comparator);
  const [low, high] = [limitOf(range.low, quantity, ">"), limitOf(range.high, quantity, "<")];
  if (low > high) return undefined;
  const isOpenAt = (end: JsonValue | undefined, sign: string): boolean => asObject(end)?.comparator === sign;
  const isAbove = value > high || (value === high && (comparator === ">" || isOpenAt(range.high, "<")));
  const isBelow = value < low || (value === low && (comparator === "<" || isOpenAt(range.low, ">")));
  if (isAbove && /^(>=?)?$/.test(comparator)) return "above";
  return isBelow && /^(<=?)?$/.test(comparator) ? "below" : undefined;
}

/** Takes an Observation or a component. With several normal ranges, the value must be on the same side of all. */
export function sideOfRange(result: JsonObject): Side | undefined {
  const quantity = asObject(result.valueQuantity) ?? { value: result.valueInteger };
  const ranges = objectsIn(result.referenceRange).filter(
    (range) => isNormalForAnyone(range) && (range.low ?? range.high),
  );
  const [side, ...others] = ranges.map((range) => sideOf(quantity, range));
  return others.every((other) => other === side) ? side : undefined;
}

/** A flag may refer to any of a result's ranges, such as a therapeutic one, or to one that is given only in words. */
export function hasOnlyNormalRanges({ referenceRange }: JsonObject): boolean {
  const ranges = objectsIn(referenceRange);
  return ranges.length > 0 && ranges.every((range) => isNormalForAnyone(range) && (range.low ?? range.high));
}

/** A value on the limit is not certain, since laboratories flag before they round. */
export function isSurelyNot(side: Side, result: JsonObject): boolean {
  const quantity = asObject(result.valueQuantity) ?? { value: result.valueInteger };
  const value = Number(numberText(quantity.value));
  const comparator = primitiveText(quantity.comparator);
  const isShortOfLimit = (range: JsonObject): boolean =>
    side === "above"
      ? value < limitOf(range.high, quantity, "<") && !comparator.startsWith(">")
      : value > limitOf(range.low, quantity, ">") && !comparator.startsWith("<");
  const known = sideOfRange(result);
  return known ? known !== side : objectsIn(result.referenceRange).every(isShortOfLimit);
}
