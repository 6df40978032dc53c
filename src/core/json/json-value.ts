/**
 * JSON as the composer holds it: immutable, with two leaves that plain JSON lacks.
 * Files come from strangers, so values are read through the accessors here and never assumed to fit the model.
 */

/** A number whose spelling a JavaScript number would lose, such as `1.50` or `1E3`. */
export class ExactNumber {
  constructor(readonly text: string) {}
}

/**
 * A place in a form that holds no value yet: a blank row, a cleared field, or typing that could not be read.
 * It is kept and undone like any edit, and `settle` removes it before anything is exported.
 */
export class Unsettled {
  constructor(
    readonly text: string = "",
    /** Why the text is no value, as a sentence for the author. Absent for a mere blank. */
    readonly problem?: string,
  ) {}
}

export type JsonValue = string | number | boolean | null | ExactNumber | Unsettled | JsonArray | JsonObject;
export type JsonArray = readonly JsonValue[];
export interface JsonObject {
  readonly [key: string]: JsonValue | undefined;
}

export function isArray(value: JsonValue | undefined): value is JsonArray {
  return Array.isArray(value);
}

export function isObject(value: JsonValue | undefined): value is JsonObject {
  return (
    typeof value === "object" &&
    value !== null &&
    !Array.isArray(value) &&
    !(value instanceof ExactNumber) &&
    !(value instanceof Unsettled)
  );
}

export function asObject(value: JsonValue | undefined): JsonObject | undefined {
  return isObject(value) ? value : undefined;
}

export function asString(value: JsonValue | undefined): string | undefined {
  return typeof value === "string" ? value : undefined;
}

/** The items of a list. A lone value counts as one item, since cardinalities differ between versions. */
export function asList(value: JsonValue | undefined): JsonArray {
  if (isArray(value)) return value;
  return value === undefined || value === null ? [] : [value];
}

export function objectsIn(value: JsonValue | undefined): JsonObject[] {
  return asList(value).filter(isObject);
}

/** A number as it was spelled. */
export function numberText(value: JsonValue | undefined): string | undefined {
  if (value instanceof ExactNumber) return value.text;
  return typeof value === "number" ? String(value) : undefined;
}

/** `text` must be a JSON number. */
export function numberFromText(text: string): number | ExactNumber {
  const value = Number(text);
  return String(value) === text ? value : new ExactNumber(text);
}

/** Deep equality. Key order does not count; the spelling of numbers does. */
export function isSameValue(left: JsonValue | undefined, right: JsonValue | undefined): boolean {
  if (left === right) return true;
  if (isArray(left) && isArray(right)) {
    return left.length === right.length && left.every((item, index) => isSameValue(item, right[index]));
  }
  if (isObject(left) && isObject(right)) {
    const keys = new Set([...Object.keys(left), ...Object.keys(right)]);
    return [...keys].every((key) => isSameValue(ownValue(left, key), ownValue(right, key)));
  }
  if (left instanceof Unsettled && right instanceof Unsettled) {
    return left.text === right.text && left.problem === right.problem;
  }
  const spelling = numberText(left);
  return spelling !== undefined && spelling === numberText(right);
}

/** Reads a key that a file chose, which may be `constructor` or `__proto__`. */
export function ownValue(object: JsonObject, key: string): JsonValue | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}
