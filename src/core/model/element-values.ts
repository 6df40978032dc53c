/** Puts a value in an element, in the shape that this version's model gives it. */
import type { JsonObject, JsonValue } from "../json/json-value";
import { type Model, propertiesOf } from "./model";
import { SYSTEM_WHEN_CONCEPT } from "./versions";

/** In a list where the element repeats, and a code as a concept where it is one. Empty where there is no such element. */
export function inElement(model: Model, typeName: string, name: string, value: JsonValue): JsonObject {
  const element = model.element(typeName, name);
  if (!element) return {};
  const system = SYSTEM_WHEN_CONCEPT[`${typeName}.${name}`];
  const isConcept = typeof value === "string" && element.types[0]?.code === "CodeableConcept";
  const item = isConcept ? { coding: [{ system, code: value }] } : value;
  return { [name]: element.repeats ? [item] : item };
}

/** In the first of the named elements that this version has and that takes the values' type. */
export function inFirstElement(
  model: Model,
  typeName: string,
  names: readonly string[],
  type: string,
  ...values: JsonValue[]
): JsonObject | undefined {
  const properties = names.flatMap((name) => model.element(typeName, name) ?? []).flatMap(propertiesOf);
  for (const { key, element, type: own } of values.length > 0 ? properties : []) {
    const isWrapped = own.code === "CodeableReference" && type === "CodeableConcept";
    const items = isWrapped ? values.map((concept) => ({ concept })) : values;
    if (own.code === type || isWrapped) return { [key]: element.repeats ? items : items[0] };
  }
  return undefined;
}
