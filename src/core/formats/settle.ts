/**
 * Turns what a form holds into what is exported. Unsettled values go, and so does whatever they leave empty.
 * Empty values that came with a file hold no unsettled value, so they are written back as they were read.
 */
import type { JsonPath } from "./json-path";
import { isArray, isObject, type JsonArray, type JsonObject, type JsonValue, ownValue, Unsettled } from "./json-value";

const settledObjects = new WeakMap<JsonObject, JsonObject | undefined>();

/** Returns the same object when nothing in it is unsettled, and `undefined` when nothing is left. */
export function settle(object: JsonObject): JsonObject | undefined {
  if (!settledObjects.has(object)) settledObjects.set(object, settleObject(object));
  return settledObjects.get(object);
}

export function settleValue(value: JsonValue | undefined): JsonValue | undefined {
  if (value instanceof Unsettled) return undefined;
  if (isArray(value)) return settleList(value, () => false);
  return isObject(value) ? settle(value) : value;
}

function settleObject(object: JsonObject): JsonObject | undefined {
  let changed = false;
  const kept: [string, JsonValue][] = [];
  for (const [key, value] of Object.entries(object)) {
    const settled = isArray(value) ? settleListAt(object, key, value) : settleValue(value);
    changed ||= settled !== value;
    if (settled !== undefined) kept.push([key, settled]);
  }
  if (!changed) return object;
  return kept.some(([key]) => key !== "id") ? Object.fromEntries(kept) : undefined;
}

function settleListAt(owner: JsonObject, key: string, items: JsonArray): JsonArray | undefined {
  if (key === "extension" || key === "modifierExtension") return settleList(items, isValuelessExtension);
  const twin = ownValue(owner, key.startsWith("_") ? key.slice(1) : `_${key}`);
  if (!isArray(twin))
    return withoutMerePadding(
      settleList(items, () => false, key.startsWith("_")),
      items,
    );
  if ([...items, ...twin].every((item) => settleValue(item) === item)) return items;
  // `given` and `_given` line up by position, so a position goes from both or from neither.
  const aligned = Array.from({ length: Math.max(items.length, twin.length) }, (_, index) => ({
    own: settleValue(items[index]) ?? null,
    other: settleValue(twin[index]) ?? null,
  })).filter(({ own, other }) => own !== null || other !== null);
  return withoutMerePadding(
    aligned.map(({ own }) => own),
    items,
  );
}

function withoutMerePadding(settled: JsonArray | undefined, original: JsonArray): JsonArray | undefined {
  return settled === original || settled?.some((item) => item !== null) ? settled : undefined;
}

function isValuelessExtension(item: JsonValue): boolean {
  return isObject(item) && !Object.keys(item).some((key) => key === "extension" || /^_?value/.test(key));
}

function settleList(
  items: JsonArray,
  isHusk: (item: JsonValue) => boolean,
  dropPadding = false,
): JsonArray | undefined {
  const settled = items.map((item) => {
    const result = settleValue(item);
    return result !== item && result !== undefined && isHusk(result) ? undefined : result;
  });
  if (settled.every((item, index) => item === items[index])) return items;
  const kept = settled.filter((item): item is JsonValue => item !== undefined && !(dropPadding && item === null));
  return kept.length > 0 ? kept : undefined;
}

export interface UnreadText {
  readonly path: JsonPath;
  readonly text: string;
  readonly problem: string;
}

/** Typing that is on the screen but would not be exported. */
export function unreadTextIn(value: JsonValue | undefined, path: JsonPath = []): UnreadText[] {
  if (value instanceof Unsettled) return value.problem ? [{ path, text: value.text, problem: value.problem }] : [];
  if (isArray(value)) return value.flatMap((item, index) => unreadTextIn(item, [...path, index]));
  if (!isObject(value) || settle(value) === value) return [];
  return Object.entries(value).flatMap(([key, child]) => unreadTextIn(child, [...path, key]));
}
