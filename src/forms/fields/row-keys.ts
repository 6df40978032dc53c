/** Keys that follow list items through edits, removals and moves, though the items carry no identity of their own. */
import { isSameValue, type JsonArray } from "../../core/json/json-value";

export interface KeyedRows {
  readonly items: JsonArray;
  readonly keys: readonly number[];
}

export function rekeyed(before: KeyedRows, items: JsonArray): KeyedRows {
  if (isSameValue(before.items, items)) return before;
  const free = new Set(before.keys.keys());
  const sources: (number | undefined)[] = items.map(() => undefined);
  const matchers: ((from: number, to: number) => boolean)[] = [
    (from, to) => items.length === before.items.length && from === to && isSameValue(before.items[from], items[to]),
    (from, to) => isSameValue(before.items[from], items[to]),
    () => true,
  ];
  for (const matches of matchers) {
    for (const to of items.keys()) {
      const from = sources[to] ?? [...free].find((candidate) => matches(candidate, to));
      sources[to] = from;
      if (from !== undefined) free.delete(from);
    }
  }
  let lastKey = Math.max(-1, ...before.keys);
  return { items, keys: sources.map((from) => before.keys[from ?? -1] ?? ++lastKey) };
}
