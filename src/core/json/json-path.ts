/** Reading and writing inside immutable JSON. A write copies only the containers on its path. */
import { asList, isArray, isObject, type JsonObject, type JsonValue, ownValue } from "./json-value";

export type JsonPath = readonly (string | number)[];

export function valueAt(root: JsonValue | undefined, path: JsonPath): JsonValue | undefined {
  let value = root;
  for (const step of path) {
    if (typeof step === "number") value = isArray(value) ? value[step] : undefined;
    else value = isObject(value) ? ownValue(value, step) : undefined;
  }
  return value;
}

/** Sets keys in place of the old ones, and removes those given as `undefined`. */
export function withKeys(object: JsonObject | undefined, changes: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries({ ...object, ...changes }).filter(([, value]) => value !== undefined));
}

/** Creates the containers that the path needs. `undefined` removes the key or the list item. */
export function withValueAt(
  root: JsonValue | undefined,
  path: JsonPath,
  value: JsonValue | undefined,
): JsonValue | undefined {
  const [step, ...rest] = path;
  if (step === undefined) return value;
  if (typeof step === "string") {
    const object = isObject(root) ? root : {};
    return withKeys(object, { [step]: withValueAt(ownValue(object, step), rest, value) });
  }
  const items = [...asList(root)];
  const item = withValueAt(items[step], rest, value);
  if (item === undefined) return items.toSpliced(step, 1);
  while (items.length < step) items.push(null);
  items[step] = item;
  return items;
}
