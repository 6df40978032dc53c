/**
 * Whether someone else's text says what an entry says. As in reading shorthand, every word must be accounted for, in
 * both directions: a missing "stopped" and an added "no" each turn the meaning, and no list of such words is complete.
 */
import { isArray, isObject, type JsonValue } from "../json/json-value";
import type { EntrySummary } from "../summaries/summary-parts";
import { remarksOf } from "./summary-xhtml";

export interface CoveredEntry {
  readonly summary: EntrySummary;
  /** Its own codes and element names are words that a text made from it may use. */
  readonly resource: JsonValue | undefined;
}

/** A number keeps its sign and comparator. A date's parts lose their leading zeros. */
const WORD = /[<>≤≥]=?|(?<![\p{L}\p{N}])[-−](?=\d)|\d+(?:[.,]\d+)*|[\p{L}\p{M}]+|[%+?]/gu;

function wordsIn(text: string): string[] {
  return (text.normalize().toLowerCase().match(WORD) ?? []).map((word) => word.replace(/^0+(?=\d)/, ""));
}

const apart = (name: string): string[] => [...wordsIn(name), ...wordsIn(name.replace(/(?<=[a-z])(?=[A-Z])/g, " "))];

/** An element that is false, such as `doNotPerform`, must not lend its name. Nor may the record's own narrative. */
function dataWords(value: JsonValue | undefined): string[] {
  if (isArray(value)) return value.flatMap(dataWords);
  if (!isObject(value)) return typeof value === "string" && !/^(https?|urn):/.test(value) ? apart(value) : [];
  return Object.entries(value).flatMap(([key, inner]) =>
    inner === false || key === "div" || key === "data" ? [] : [...apart(key), ...dataWords(inner)],
  );
}

/** What a line must say. Months are written in too many ways to compare, so a time counts by its numbers. */
function neededWords(summary: EntrySummary): string[] {
  const { name, value, flags, range, when, details } = summary;
  const facts = details.map((detail) => detail.replace(/^[^:]*: /, ""));
  return [
    ...wordsIn([name, value, ...flags.map(({ text }) => text), range, ...summary.notes, ...facts].join("\n")),
    ...wordsIn(when.text).filter((word) => /\d/.test(word)),
  ];
}

function shownWords(summary: EntrySummary): string[] {
  return wordsIn([summary.when.zoned, ...summary.details, ...remarksOf(summary)].join("\n"));
}

/** `text` has a line for each paragraph, item and table row. One line must serve for one entry, whole. */
export function coversEntries(text: string, entries: readonly CoveredEntry[]): boolean {
  const linesByWord = new Map<string, Set<string>[]>();
  for (const line of text.split("\n")) {
    const words = new Set(wordsIn(line));
    for (const word of words)
      linesByWord
        .set(word, linesByWord.get(word) ?? [])
        .get(word)
        ?.push(words);
  }
  const isCovered = (summary: EntrySummary, ownWords: readonly string[]): boolean => {
    const needed = neededWords(summary);
    const known = new Set([...needed, ...shownWords(summary), ...ownWords]);
    const [candidates = []] = needed.map((word) => linesByWord.get(word) ?? []).sort((a, b) => a.length - b.length);
    const saysIt = (line: Set<string>): boolean =>
      needed.every((word) => line.has(word)) && [...line].every((word) => known.has(word));
    return candidates.some(saysIt) && summary.members.every((member) => isCovered(member, []));
  };
  return entries.every(({ summary, resource }) => isCovered(summary, dataWords(resource)));
}
