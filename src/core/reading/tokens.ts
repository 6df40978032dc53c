/**
 * The one tokeniser of typed text, for every kind of entry and for the forms' boxes. Every character but white space
 * lies in exactly one token, so nothing typed can be dropped unseen.
 */
import type { Habits } from "./habits";

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Span {
  readonly kind: "word" | "number" | "mark";
  /** In lower case, with one spelling of each sign: `P.O.` is `po`, and `TABLET(S)` is `tablets`. */
  readonly text: string;
  /** No space stands before it. */
  readonly isJoined: boolean;
}

export interface LineSetting {
  readonly habits?: Habits;
  /** As FHIR writes it, with the local offset. Without it, only dates with a year are read. */
  readonly now?: string;
  /** The text is what `dosageText` wrote, in which nothing has two meanings. */
  readonly isOwnWording?: boolean;
}

export interface Line extends LineSetting {
  readonly typed: string;
  readonly tokens: readonly Token[];
}

/** Far beyond the longest taper. Longer text is left unread, which bounds the work. */
export const LONGEST_LINE = 4000;

const DIGITS = "[0-9０-９]+";
const POINT = "[.,．，]";
const DOTTED_WORD = String.raw`[a-z](?:\.[a-z])+(?!\p{L})\.?|[a-z](?:\. [a-z])+\.(?!\S)|q\.`;
const PLAIN_WORD = String.raw`\p{L}[\p{L}\p{M}]*(?:['’]\p{L}+)*(?:\(e?s\))?`;
/** The first of a list of clock times, as in 0900,2100. */
const LISTED_TIME = "[012][0-9][0-5][0-9](?=,[012][0-9][0-5][0-9](?![0-9]))";
const NUMBER = `${LISTED_TIME}|${POINT}?${DIGITS}(?:${POINT}${DIGITS})*(?:e[-+]?[0-9]+)?|[¼½¾]`;
const TOKEN = new RegExp(
  String.raw`(?<word>${DOTTED_WORD}|(?!º)${PLAIN_WORD})|(?<number>(?![,，])(?:${NUMBER}))|[⁰¹²³⁴-⁹]+|[<>]=|->|[^\S\n]*\n\s*|\S`,
  "giu",
);

const MARKS: Readonly<Record<string, string>> = {
  ...{ "–": "-", "—": "-", "−": "-", "‐": "-", "‑": "-", "×": "x", "≤": "<=", "≥": ">=", "→": "->", º: "°" },
  ...{ "’": "'", "′": "'", "”": '"', "“": '"', "″": '"', "＋": "+", "－": "-", "⁄": "/" },
};

function wordText(typed: string): string {
  return typed
    .replace(/[µμΜ]/g, "u")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f.'’() ]/g, "");
}

function markText(typed: string): string {
  if (typed.includes("\n")) return ";";
  return /^[⁰¹²³⁴-⁹]/.test(typed) ? `^${typed.normalize("NFKC")}` : (MARKS[typed] ?? typed);
}

export function tokenise(typed: string): Token[] {
  const tokens: Token[] = [];
  for (const { 0: text, index: start, groups } of typed.trimEnd().matchAll(TOKEN)) {
    const place = { start, end: start + text.length, isJoined: tokens.at(-1)?.end === start };
    if (groups?.word) tokens.push({ kind: "word", text: wordText(text), ...place });
    else if (!groups?.number) tokens.push({ kind: "mark", text: markText(text), ...place });
    else
      tokens.push({ kind: "number", text: text.replace(/[．，０-９]/g, (wide) => wide.normalize("NFKC")), ...place });
  }
  return tokens;
}

export const lineOf = (typed: string, setting: LineSetting = {}): Line => ({
  ...setting,
  typed,
  tokens: tokenise(typed),
});

export const isInnerHyphen = (tokens: readonly Token[], at: number): boolean =>
  tokens[at]?.text === "-" && !!tokens[at]?.isJoined && !!tokens[at + 1]?.isJoined;

export const tidied = (text: string): string => text.replace(/\s+/g, " ").trim();

export const wordsIn = ({ typed }: Pick<Line, "typed">, { start, end }: Span): string =>
  tidied(typed.slice(start, end));

export const spanAround = (spans: readonly Span[]): Span => ({
  start: Math.min(...spans.map(({ start }) => start)),
  end: Math.max(...spans.map(({ end }) => end)),
});

/** Neighbours with only spaces and commas between them become one run. */
export function runsOf({ typed }: Pick<Line, "typed">, spans: readonly Span[]): Span[] {
  const runs: Span[] = [];
  for (const { start, end } of spans.toSorted((left, right) => left.start - right.start)) {
    const last = runs.at(-1);
    if (last && /^[\s,]*$/.test(typed.slice(last.end, Math.max(start, last.end)))) {
      runs[runs.length - 1] = { start: last.start, end: Math.max(end, last.end) };
    } else runs.push({ start, end });
  }
  return runs;
}

/** The line with other words in place of a span. */
export function retyped({ typed }: Pick<Line, "typed">, { start, end }: Span, words: string): string {
  const gap = (before: string, after: string): string =>
    /[\p{L}\d]$/u.test(before) && /^[\p{L}\d]/u.test(after) ? " " : "";
  const [head, tail] = [typed.slice(0, start), typed.slice(end)];
  return (head + gap(head, words) + words + gap(words, tail) + tail).replace(/ {2,}/g, " ");
}

/** A line typed in capitals does not shout in the document. A short word may be an abbreviation, and stays. */
export const unshouted = (typed: string): string => (/[a-z]|^\S{1,4}$/.test(typed) ? typed : typed.toLowerCase());
