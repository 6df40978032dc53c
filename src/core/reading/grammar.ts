/**
 * Small parsers over tokens, and the ways to join them. A parser gives every way in which it can match at a place,
 * so the order of alternatives matters only between matches of the same length, where the first wins.
 */
import { type Line, type Span, wordsIn } from "./tokens";

export interface Match<Value> {
  readonly value: Value;
  /** The index of the first token after it. */
  readonly next: number;
}

export type Parser<Value> = (line: Line, at: number) => readonly Match<Value>[];

/** Where a match stands: among the characters, and among the tokens. */
export interface Place extends Span {
  readonly line: Line;
  readonly at: number;
  readonly next: number;
  readonly typed: string;
}

type ValueOf<Part> = Part extends Parser<infer Value> ? Value : never;
type ValuesOf<Parts> = { -readonly [Index in keyof Parts]: ValueOf<Parts[Index]> };

export function placeOf(line: Line, at: number, next: number): Place {
  const start = line.tokens[at]?.start ?? line.typed.length;
  const end = next > at ? (line.tokens[next - 1]?.end ?? start) : start;
  return { line, at, next, start, end, typed: wordsIn(line, { start, end }) };
}

/** Most parsers fail at most places, so failing allocates nothing. */
export const NO_MATCH: readonly Match<never>[] = [];

export function either<const Parts extends readonly Parser<unknown>[]>(
  ...parts: Parts
): Parser<ValueOf<Parts[number]>> {
  return (line, at) => {
    let matches: readonly Match<unknown>[] = NO_MATCH;
    for (const part of parts) {
      const more = part(line, at);
      if (more.length > 0) matches = matches.length > 0 ? [...matches, ...more] : more;
    }
    // Each match is that of one of the parts.
    return matches as readonly Match<ValueOf<Parts[number]>>[];
  };
}

export function inOrder<const Parts extends readonly Parser<unknown>[]>(...parts: Parts): Parser<ValuesOf<Parts>> {
  return (line, at) => {
    let matches: Match<unknown[]>[] = [{ value: [], next: at }];
    for (const part of parts) {
      const longer: Match<unknown[]>[] = [];
      for (const head of matches) {
        for (const { value, next } of part(line, head.next)) longer.push({ value: [...head.value, value], next });
      }
      if (longer.length === 0) return NO_MATCH;
      matches = longer;
    }
    // One value was added for each part, in order.
    return matches as Match<ValuesOf<Parts>>[];
  };
}

/** For a part that many rules try at the same place. */
export function remembered<Value>(part: Parser<Value>): Parser<Value> {
  const byLine = new WeakMap<Line, (readonly Match<Value>[])[]>();
  return (line, at) => {
    let known = byLine.get(line);
    if (!known) {
      known = [];
      byLine.set(line, known);
    }
    known[at] ??= part(line, at);
    return known[at];
  };
}

export function maybe<Value>(part: Parser<Value>): Parser<Value | undefined> {
  return (line, at) => [...part(line, at), { value: undefined, next: at }];
}

/** Gives each match a meaning. One that makes no sense is dropped by giving none. */
export function read<Value, Meaning>(
  part: Parser<Value>,
  meaningOf: (value: Value, place: Place) => Meaning | undefined,
): Parser<Meaning> {
  return (line, at) => {
    const matches = part(line, at);
    if (matches.length === 0) return NO_MATCH;
    return matches.flatMap(({ value, next }) => {
      const meaning = meaningOf(value, placeOf(line, at, next));
      return meaning === undefined ? [] : [{ value: meaning, next }];
    });
  };
}

/** The words that a part matched, as they were typed. */
export const asTyped = (part: Parser<unknown>): Parser<string> => read(part, (_, { typed }) => typed);

export function longestAt<Value>(part: Parser<Value>, line: Line, at: number): Match<Value> | undefined {
  let longest: Match<Value> | undefined;
  for (const match of part(line, at)) if (!longest || match.next > longest.next) longest = match;
  return longest;
}

/** Only the longest match, so that "twenty five" is never twenty and then five. */
export function greedy<Value>(part: Parser<Value>): Parser<Value> {
  return (line, at) => {
    const match = longestAt(part, line, at);
    return match ? [match] : [];
  };
}

/** Looks ahead, and takes no token. */
export const before =
  (part: Parser<unknown>): Parser<undefined> =>
  (line, at) =>
    part(line, at).length > 0 ? [{ value: undefined, next: at }] : [];

export const notBefore =
  (part: Parser<unknown>): Parser<undefined> =>
  (line, at) =>
    part(line, at).length > 0 ? [] : [{ value: undefined, next: at }];

export const lineEnd: Parser<undefined> = (line, at) =>
  at >= line.tokens.length ? [{ value: undefined, next: at }] : [];

export const noSpace: Parser<undefined> = (line, at) =>
  line.tokens[at]?.isJoined ? [{ value: undefined, next: at }] : [];

const LONGEST_LIST = 24;

export function listOf<Item>(first: Parser<Item>, separator: Parser<unknown>, later = first): Parser<Item[]> {
  const further = inOrder(separator, later);
  return (line, at) =>
    first(line, at).flatMap(({ value, next }) => {
      const lists = [{ value: [value], next }];
      for (let last = lists[0]; last && lists.length < LONGEST_LIST; ) {
        const more = longestAt(further, line, last.next);
        last = more && { value: [...last.value, more.value[1]], next: more.next };
        if (last) lists.push(last);
      }
      return lists;
    });
}

export const nothing: Parser<undefined> = (_, at) => [{ value: undefined, next: at }];

/** None, one or more in a row, the fewest first. */
export const runOf = <Item>(item: Parser<Item>): Parser<Item[]> =>
  either(
    read(nothing, (): Item[] => []),
    listOf(item, nothing),
  );

/** The value of a match that takes the whole line. */
export function wholly<Value>(part: Parser<Value>, line: Line): Value | undefined {
  return part(line, 0).find(({ next }) => next === line.tokens.length)?.value;
}
