/**
 * Converts one group without loss. It maps the elements, maps the result back, and carries in extensions whatever did
 * not return the same. So no table has to say what it loses, and a fault in one cannot lose anything.
 */
import { isArray, isObject, isSameValue, type JsonObject, type JsonValue } from "../../json/json-value";
import type { ElementDefinition } from "../../model/definitions";
import { isNamedOnly, namedOnly } from "../values/absence";
import { holds, type Item, itemsOf, only, withItems } from "../values/items";
import { wordsOf } from "../values/value-words";
import { mapGroup } from "./map-group";
import { type Group, reversed } from "./plan";
import { type Step, trial, wayBack } from "./step";

export interface ConvertedGroup {
  readonly result: JsonObject;
  /** Items of the source that must travel in extensions. */
  readonly carried: readonly Item[];
}

/** The name in a stand-in for a reference is worked out anew each time, and may be worded otherwise. */
function withoutNames(value: JsonValue | undefined): JsonValue {
  if (isArray(value)) return value.map(withoutNames);
  if (!isObject(value)) return value ?? null;
  if (isNamedOnly(value)) return namedOnly("");
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withoutNames(member)]));
}

const saysTheSame = (left: JsonObject, right: JsonObject): boolean =>
  isSameValue(left, right) || isSameValue(withoutNames(left), withoutNames(right));

function mapBack(step: Step, group: Group, result: JsonObject): JsonObject {
  const back = wayBack(step);
  return mapGroup(back, reversed(back, group), result).result;
}

/**
 * Puts back what an earlier conversion carried, in place of what was mapped or after it. Either must agree with what
 * the source says now: if its status was changed since, the old one in the extension must not come back.
 */
function withReturningItems(
  step: Step,
  group: Group,
  source: JsonObject,
  mapped: JsonObject,
  returning: readonly Item[],
): JsonObject | undefined {
  const candidates = [false, true].map((appends) =>
    group.targets.reduce((result, element) => {
      const items = returning.filter(({ property }) => property.element === element);
      const kept = items.length === 0 || (appends && element.repeats) ? itemsOf(mapped, element) : [];
      return withItems(result, element, [...kept, ...items]);
    }, mapped),
  );
  if (Object.keys(source).length === 0) return candidates[0];
  for (const expected of [source, mapBack(step, group, mapped)]) {
    const agreeing = candidates.find((candidate) => saysTheSame(mapBack(step, group, candidate), expected));
    if (agreeing) return agreeing;
  }
  return undefined;
}

/** Of a list whose beginning returned, only the rest travels, provided that this is enough to restore it. */
function lostItems(step: Step, group: Group, source: JsonObject, result: JsonObject): Item[] {
  const returned = mapBack(step, group, result);
  const isLost = (element: ElementDefinition): boolean =>
    holds(source, element) && !saysTheSame(only(source, [element]), only(returned, [element]));
  const lost = group.sources.filter(isLost);
  const all = lost.flatMap((element) => itemsOf(source, element));
  const rest = lost.flatMap((element) =>
    itemsOf(source, element).slice(element.repeats ? itemsOf(returned, element).length : 0),
  );
  if (rest.length === all.length) return all;
  const back = wayBack(step);
  const fromRest = withReturningItems(back, reversed(back, group), result, returned, rest);
  return fromRest && isSameValue(fromRest, source) ? rest : all;
}

export function convertGroup(step: Step, group: Group, source: JsonObject, returning: readonly Item[]): ConvertedGroup {
  const key = group.copiedKey;
  const isBare = key !== undefined && source[key] !== undefined && source[`_${key}`] === undefined;
  if (isBare && returning.length === 0) return { result: source, carried: [] };
  const mapping = trial(step);
  const mapped = mapGroup(mapping, group, source);
  const whole = returning.length > 0 ? withReturningItems(step, group, source, mapped.result, returning) : undefined;
  if (!whole) for (const note of mapping.notes) step.notes.push(note);
  for (const { property, value } of returning) {
    const note = { type: group.toType, element: property.element.name };
    step.notes.push(whole ? { ...note, kind: "restored" } : { ...note, kind: "outdated", before: wordsOf(value) });
  }
  const result = whole ?? mapped.result;
  const isSafe = (mapped.isVerbatim && !whole) || Object.keys(source).length === 0;
  return { result, carried: isSafe ? [] : lostItems(step, group, source, result) };
}
