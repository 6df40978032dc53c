/** Tests and writes the constants of a table's cases. */
import { asObject, type JsonObject } from "../../json/json-value";
import type { Constant, Pattern } from "../tables/mapping";
import { codedItem, codingsIn, hl7CodesIn, systemOf } from "../values/bound-codes";
import { type Item, itemsOf, propertiesNamed, typeOf, withItems } from "../values/items";
import type { Side } from "../values/side";

/** The items that one step of a path names. */
export function itemsNamed(side: Side, owner: JsonObject, type: string, name: string): Item[] {
  const properties = propertiesNamed(side.model, type, name);
  const items = properties[0] ? itemsOf(owner, properties[0].element) : [];
  return items.filter((item) => properties.some(({ key }) => key === item.property.key));
}

function itemsAt(side: Side, owner: JsonObject, type: string, [name = "", ...rest]: readonly string[]): Item[] {
  const items = itemsNamed(side, owner, type, name);
  return rest.length > 0
    ? items.flatMap((item) => itemsAt(side, asObject(item.value) ?? {}, typeOf(item), rest))
    : items;
}

function isConstant({ value }: Item, constant: NonNullable<Constant>): boolean {
  if (typeof constant !== "object") return value === constant || hl7CodesIn(value).some((code) => code === constant);
  return codingsIn(value).some(({ system, code }) => system === constant.system && code === constant.code);
}

export function matches(side: Side, owner: JsonObject, type: string, pattern: Pattern): boolean {
  return Object.entries(pattern).every(([path, constant]) => {
    const items = itemsAt(side, owner, type, path.split("."));
    if (constant === null) return items.every(({ value }) => value === undefined);
    return items.some((item) => isConstant(item, constant));
  });
}

function withConstant(
  side: Side,
  owner: JsonObject,
  type: string,
  [name = "", ...rest]: readonly string[],
  constant: NonNullable<Constant>,
): JsonObject {
  const [property] = propertiesNamed(side.model, type, name);
  if (!property) throw new Error(`A conversion table names ${type}.${name}, which ${side.model.version} lacks.`);
  const { element } = property;
  const put = (item: Item): JsonObject => withItems(owner, element, [item]);
  if (rest.length > 0) return put({ property, value: withConstant(side, {}, property.type.code, rest, constant) });
  if (typeof constant === "boolean") return put({ property, value: constant });
  if (typeof constant === "string") return put(codedItem(property, constant, systemOf(side, element, constant)));
  return put(codedItem(property, constant.code, constant.system));
}

export function objectFromPattern(side: Side, type: string, pattern: Pattern): JsonObject {
  let object: JsonObject = {};
  for (const [path, constant] of Object.entries(pattern)) {
    if (constant !== null) object = withConstant(side, object, type, path.split("."), constant);
  }
  return object;
}
