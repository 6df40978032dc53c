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

const PAIRS = [
  ["low", "high"],
  ["numerator", "denominator"],
];

function isUnread(amount: JsonValue | undefined): boolean {
  const number = isObject(amount) ? amount.value : amount;
  return number instanceof Unsettled && number.problem !== undefined;
}

/** A unit without its number, or half of a range or ratio, would pass for another amount than the one typed. */
function misleadingKeys(object: JsonObject): string[] {
  const hasLostNumber =
    object.value instanceof Unsettled && ["unit", "code", "comparator"].some((key) => key in object);
  return [
    ...(hasLostNumber ? ["comparator", "unit", "system", "code"] : []),
    ...PAIRS.filter((pair) => pair.some((key) => isUnread(object[key]))).flat(),
  ];
}

function settleObject(object: JsonObject): JsonObject | undefined {
  const misleading = misleadingKeys(object);
  let changed = misleading.length > 0;
  const kept: [string, JsonValue][] = [];
  for (const [key, value] of Object.entries(object)) {
    if (misleading.includes(key)) continue;
    const settled = isArray(value) ? settleListAt(object, key, value) : settleValue(value);
    changed ||= settled !== value;
    if (settled !== undefined) kept.push([key, settled]);
  }
  if (!changed) return object;
  return kept.some(([key]) => key !== "id") ? Object.fromEntries(kept) : undefined;
}

function settleListAt(owner: JsonObject, key: string, items: JsonArray): JsonArray | undefined {
  if (key === "extension" || key === "modifierExtension") return settleList(items, isHollowExtension);
  if (key === "dosage" || key === "dosageInstruction") return settleList(items, isHollowStep);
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

function isHollowExtension(item: JsonValue): boolean {
  if (!isObject(item)) return false;
  return item.url === undefined || !Object.keys(item).some((key) => key === "extension" || /^_?value/.test(key));
}

function isHollowStep(item: JsonValue): boolean {
  return isObject(item) && Object.keys(item).every((key) => key === "id" || key === "sequence");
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
