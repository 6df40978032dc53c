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

export function either<const Parts extends readonly Parser<unknown>[]>(
  ...parts: Parts
): Parser<ValueOf<Parts[number]>> {
  // Each match is that of one of the parts, which the checker cannot follow through flatMap.
  return (line, at) => parts.flatMap((part) => part(line, at)) as Match<ValueOf<Parts[number]>>[];
}

export function inOrder<const Parts extends readonly Parser<unknown>[]>(...parts: Parts): Parser<ValuesOf<Parts>> {
  return (line, at) => {
    let matches: Match<unknown[]>[] = [{ value: [], next: at }];
    for (const part of parts) {
      matches = matches.flatMap((before) =>
        part(line, before.next).map(({ value, next }) => ({ value: [...before.value, value], next })),
      );
      if (matches.length === 0) break;
    }
    // One value was added for each part, in order.
    return matches as Match<ValuesOf<Parts>>[];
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
  return (line, at) =>
    part(line, at).flatMap(({ value, next }) => {
      const meaning = meaningOf(value, placeOf(line, at, next));
      return meaning === undefined ? [] : [{ value: meaning, next }];
    });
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
