/** The values of an element, each with its type and place, and whether one is what a profile presets. */
import type { JsonPath } from "../json/json-path";
import {
  asList,
  asObject,
  asString,
  isArray,
  isObject,
  type JsonObject,
  type JsonValue,
  numberText,
  objectsIn,
  ownValue,
} from "../json/json-value";
import type { Concept } from "../model/definitions";
import { type Model, propertiesOf } from "../model/model";
import type { ElementRule } from "./definitions";

export interface Item {
  /** Absent for a primitive that has only extensions. */
  readonly value: JsonValue | undefined;
  /** What holds its elements: the value itself, or the `_name` beside a primitive. */
  readonly inner: JsonObject | undefined;
  readonly typeName: string;
  readonly location: JsonPath;
  readonly innerLocation: JsonPath;
}

export function rootItem(value: JsonObject, typeName: string = asString(value.resourceType) ?? ""): Item {
  return { value, inner: value, typeName, location: [], innerLocation: [] };
}

export function itemsOf(model: Model, { inner, typeName, innerLocation }: Item, name: string): Item[] {
  const element = model.element(typeName, name);
  if (!inner || !element) return [];
  return propertiesOf(element).flatMap(({ key, type }) => {
    const isPrimitive = model.isPrimitive(type.code);
    const [given, twin] = [ownValue(inner, key), isPrimitive ? ownValue(inner, `_${key}`) : undefined];
    const [values, twins] = [asList(given), asList(twin)];
    return Array.from({ length: Math.max(values.length, twins.length) }, (_, index): Item => {
      const value = values[index] ?? undefined;
      const position = isArray(given ?? twin) ? [index] : [];
      return {
        value,
        inner: asObject(isPrimitive ? twins[index] : value),
        typeName: (type.code === "Resource" && asString(asObject(value)?.resourceType)) || type.code,
        location: [...innerLocation, key, ...position],
        innerLocation: [...innerLocation, isPrimitive ? `_${key}` : key, ...position],
      };
    });
  });
}

function holds(value: JsonValue | undefined, preset: JsonValue | undefined, isExact: boolean): boolean {
  if (isArray(preset)) {
    const items = asList(value);
    if (!isExact) return preset.every((part) => items.some((item) => holds(item, part, false)));
    return items.length === preset.length && preset.every((part, index) => holds(items[index], part, true));
  }
  if (!isObject(preset))
    return value === preset || (typeof preset === "number" && Number(numberText(value)) === preset);
  if (!isObject(value)) return false;
  const keys = Object.keys(isExact ? { ...value, ...preset } : preset);
  return keys.every((key) => holds(ownValue(value, key), ownValue(preset, key), isExact));
}

export function meetsPreset(value: JsonValue | undefined, preset: NonNullable<ElementRule["preset"]>): boolean {
  return holds(value, preset.value, preset.isExact === true);
}

/** For a code, a Coding, a Quantity or a concept. */
export function isAmong(value: JsonValue | undefined, concepts: readonly Pick<Concept, "system" | "code">[]): boolean {
  if (typeof value === "string") return concepts.some(({ code }) => code === value);
  const coded = asObject(asObject(value)?.concept ?? value);
  const codings = coded?.coding ? objectsIn(coded.coding) : objectsIn(coded);
  return codings.some((coding) =>
    concepts.some(({ system, code }) => system === coding.system && code === coding.code),
  );
}
