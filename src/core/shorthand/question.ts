/** What could mean two things is asked about. An answer is the line retyped, so no choice is held out of sight. */

import { upperFirst } from "../narrative/wording";

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Answer {
  readonly label: string;
  /** The whole line, now with one meaning. */
  readonly line: string;
}

export interface Question {
  readonly ask: string;
  /** Empty where only retyping, or keeping the words as they are, will do. */
  readonly answers: readonly Answer[];
}

export const tidied = (text: string): string => text.replace(/\s+/g, " ").trim();

/** Lower case, with one spelling of each sign. Every character keeps its position. */
export function folded(text: string): string {
  return text
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase())
    .replace(/[µμΜ]/g, "u")
    .replace(/[–—−]/g, "-")
    .replace(/²/g, "2")
    .replace(/×/g, "x");
}

/** Typed words as a name. A short one may be an abbreviation, and keeps its case. */
export const asName = (words: string): string => (/^\S{4}/.test(words) ? upperFirst(words) : words);

export function retyped(line: string, { start, end }: Span, words: string): string {
  return tidied(line.slice(0, start) + words + line.slice(end));
}

/** A pattern for any of the literal texts, the longest first. */
export function anyOf(texts: Iterable<string>): string {
  const escaped = [...new Set(texts)]
    .sort((left, right) => right.length - left.length)
    .map((text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"));
  return `(?:${escaped.join("|")})`;
}

/** `pattern` must be sticky. */
export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}
