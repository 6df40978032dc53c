/** An element's values one by one, each with its type and with the extras that JSON keeps apart from a primitive. */
import { asList, asObject, isArray, isObject, type JsonObject, type JsonValue, ownValue } from "../../json/json-value";
import type { ElementDefinition } from "../../model/definitions";
import { type Model, type Property, propertiesOf } from "../../model/model";

export interface Item {
  readonly property: Property;
  readonly value: JsonValue | undefined;
  /** A primitive's id and extensions. */
  readonly extras?: JsonObject | undefined;
}

export const typeOf = (item: Item): string => item.property.type.code;

interface Layout {
  readonly properties: readonly Property[];
  /** With and without the underscore. */
  readonly keys: ReadonlyMap<string, Property>;
}

const layouts = new WeakMap<ElementDefinition, Layout>();

function layoutOf(element: ElementDefinition): Layout {
  const known = layouts.get(element);
  if (known) return known;
  const properties = propertiesOf(element);
  const keys = new Map(properties.flatMap((property) => ["", "_"].map((mark) => [mark + property.key, property])));
  layouts.set(element, { properties, keys });
  return { properties, keys };
}

export function itemsOf(owner: JsonObject, element: ElementDefinition): Item[] {
  const { keys } = layoutOf(element);
  const items: Item[] = [];
  for (const key of Object.keys(owner)) {
    const property = keys.get(key);
    if (!property || (key !== property.key && ownValue(owner, property.key) !== undefined)) continue;
    const values = asList(ownValue(owner, property.key));
    const extras = asList(ownValue(owner, `_${property.key}`));
    for (let index = 0; index < Math.max(values.length, extras.length); index++) {
      items.push({ property, value: values[index] ?? undefined, extras: asObject(extras[index]) });
    }
  }
  return items;
}

export const holds = (owner: JsonObject, element: ElementDefinition): boolean => itemsOf(owner, element).length > 0;

function partition(owner: JsonObject, elements: readonly ElementDefinition[], isWanted: boolean): JsonObject {
  const belongs = (key: string): boolean => elements.some((element) => layoutOf(element).keys.has(key));
  const keys = Object.keys(owner).filter((key) => belongs(key) === isWanted);
  return Object.fromEntries(keys.map((key) => [key, owner[key]]));
}

export const only = (owner: JsonObject, elements: readonly ElementDefinition[]): JsonObject =>
  partition(owner, elements, true);

export const without = (owner: JsonObject, elements: readonly ElementDefinition[]): JsonObject =>
  partition(owner, elements, false);

/** Replaces the element. The items are all of one type, as no element both repeats and has a choice. */
export function withItems(owner: JsonObject, element: ElementDefinition, items: readonly Item[]): JsonObject {
  const rest = without(owner, [element]);
  const key = items[0]?.property.key;
  if (key === undefined) return rest;
  const column = (values: readonly (JsonValue | undefined)[]): JsonValue | undefined => {
    if (values.every((value) => value === undefined)) return undefined;
    return element.repeats ? values.map((value) => value ?? null) : values[0];
  };
  const values = column(items.map(({ value }) => value));
  const extras = column(items.map((item) => item.extras));
  return { ...rest, ...(values !== undefined && { [key]: values }), ...(extras && { [`_${key}`]: extras }) };
}

/** `undefined` when the element has no room. */
export function withItemAdded(owner: JsonObject, item: Item): JsonObject | undefined {
  const { element } = item.property;
  const present = itemsOf(owner, element);
  return present.length > 0 && !element.repeats ? undefined : withItems(owner, element, [...present, item]);
}

function hasShape(owner: JsonObject, key: string, type: string, model: Model): boolean {
  const isExtras = key.startsWith("_");
  const property = model.property(type, isExtras ? key.slice(1) : key);
  const value = ownValue(owner, key);
  if (!property || isArray(value) !== Boolean(property.element.repeats)) return false;
  const items = asList(value);
  if (!model.isPrimitive(property.type.code)) return !isExtras && items.length > 0 && items.every(isObject);
  return (
    items.some((item) => item !== null) &&
    items.every((item) => item === null || (!isArray(item) && isObject(item) === isExtras))
  );
}

/** Sets apart what does not have the shape of its own version, which no table can speak for. */
export function splitOffStrays(
  object: JsonObject,
  type: string,
  model: Model,
): { sound: JsonObject; strays: JsonObject } {
  const members = Object.entries(object).filter(([, value]) => value !== undefined);
  const strays = members.filter(([key]) => !hasShape(object, key, type, model));
  if (strays.length === 0) return { sound: object, strays: {} };
  return {
    sound: Object.fromEntries(members.filter((member) => !strays.includes(member))),
    strays: Object.fromEntries(strays),
  };
}

/** The properties that one step of a table's path names: all of an element's, or one by its key. */
export function propertiesNamed(model: Model, type: string, name: string): readonly Property[] {
  const element = model.element(type, name);
  if (element) return layoutOf(element).properties;
  const property = model.property(type, name);
  return property ? [property] : [];
}
