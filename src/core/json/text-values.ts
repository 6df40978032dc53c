import { isArray, isObject, type JsonValue } from "./json-value";

/** Calls `visit` for every string at any depth, with the key under which it or its list stands. */
export function forEachText(value: JsonValue | undefined, visit: (text: string, key: string) => void, key = ""): void {
  if (typeof value === "string") visit(value, key);
  else if (isArray(value)) for (const item of value) forEachText(item, visit, key);
  else if (isObject(value)) for (const [name, member] of Object.entries(value)) forEachText(member, visit, name);
}
