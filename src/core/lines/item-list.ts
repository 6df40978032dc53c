/** Reads a line as a list of items, and finds the words to blame where it is not one. */
import { before, either, inOrder, longestAt, type Parser } from "../reading/grammar";
import { cutIntoPieces } from "../reading/pieces";
import type { Line, Span } from "../reading/tokens";
import { bullet, ending, joint } from "./frames";

export type Joined<Item> = Item & { readonly joint: string };

export interface ItemList<Item> {
  readonly items: readonly Joined<Item>[];
  /** Empty when the items take the whole line. */
  readonly unknown: readonly Span[];
}

/** Where a list that the grammar can follow has stopped: the tokens from there to the next joint. */
function stretchFrom(line: Line, at: number): Span[] {
  const next = line.tokens.findIndex((_, index) => index > at && joint(line, index).length > 0);
  return line.tokens.slice(at, next < 0 ? undefined : next);
}

/** `knownWords` matches whatever may stand anywhere in an item. `gap` is what may part items besides a joint. */
export function readList<Item>(
  line: Line,
  item: Parser<Item>,
  knownWords: Parser<unknown>,
  gap: Parser<string> = joint,
): ItemList<Item> {
  const whole = inOrder(item, before(either(gap, ending)));
  const items: Joined<Item>[] = [];
  let [at, last] = [longestAt(bullet, line, 0)?.next ?? 0, ""];
  for (let match = longestAt(whole, line, at); match; match = longestAt(whole, line, at)) {
    items.push({ ...match.value[0], joint: last });
    if (ending(line, match.next).length > 0) return { items, unknown: [] };
    const link = longestAt(gap, line, match.next);
    [at, last] = [link?.next ?? match.next, link?.value ?? ""];
  }
  const known = either(bullet, knownWords, joint, ending);
  const strangers = cutIntoPieces(
    line,
    () => (own, from) => known(own, from).map(({ next }) => ({ value: true, next })),
  ).filter(({ meaning }) => !meaning);
  if (strangers.length > 0) return { items, unknown: strangers };
  // Every word is known, but not in this order.
  const stop = Math.min(longestAt(item, line, at)?.next ?? at, line.tokens.length - 1);
  return { items, unknown: stretchFrom(line, stop) };
}

/** The names that stand anywhere in a line that could not be read. */
export function namesIn<Name>(line: Line, name: Parser<Name>, knownWords: Parser<unknown>): Name[] {
  const other: Parser<null> = (own, at) => knownWords(own, at).map(({ next }) => ({ value: null, next }));
  return cutIntoPieces(line, () => either(name, other)).flatMap(({ meaning }) => meaning ?? []);
}
