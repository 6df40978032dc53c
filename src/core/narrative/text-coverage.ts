/**
 * Whether someone else's text says what an entry says. As in reading shorthand, every word must be accounted for, in
 * both directions: a missing "stopped" and an added "no" each turn the meaning, and no list of such words is complete.
 */
import { isArray, isObject, type JsonValue } from "../json/json-value";
import type { EntrySummary } from "../summaries/summary-parts";
import { distinct, qualified, withLeadIn } from "../words/joining";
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

/** They join facts, and can turn none. A word that is not here only makes the page show more. */
const JOINING = new Set("a an and at by for in of on the to with since am pm utc".split(" "));
const MONTH = /^(january|february|march|april|june|july|august|sept|september|october|november|december)$/;

interface Line {
  readonly words: ReadonlySet<string>;
  readonly inOrder: string;
}

const inOrder = (text: string): string => ` ${wordsIn(text).join(" ")} `;

/** A phrase must stand as it is, or the 5 of a date could serve for that of "5 mg". */
const PHRASE_BREAK = / - |[;,] |[()“”\n]/;

/** A label is ours, and months are written in too many ways, so a fact counts by its value and a time by its numbers. */
function unsaidFacts(summary: EntrySummary, line: Line): string[] {
  const { range, when, details } = summary;
  const isSaid = (words: readonly string[]): boolean => words.every((word) => line.words.has(word));
  const facts = [withLeadIn("Range: ", range), ...remarksOf(summary), ...details];
  const withoutLabel = (fact: string): string => (summary.notes.includes(fact) ? fact : fact.replace(/^[^:]*: /, ""));
  return distinct([
    isSaid(wordsIn(when.text).filter((word) => /\d/.test(word))) ? "" : when.text,
    ...facts.filter((fact) => !isSaid(wordsIn(withoutLabel(fact)))),
  ]);
}

function indexByWord(text: string): Map<string, Line[]> {
  const linesByWord = new Map<string, Line[]>();
  for (const written of text.split("\n")) {
    const line = { words: new Set(wordsIn(written)), inOrder: inOrder(written) };
    for (const word of line.words) {
      if (!linesByWord.get(word)?.push(line)) linesByWord.set(word, [line]);
    }
  }
  return linesByWord;
}

/**
 * `text` has a line for each paragraph, item and table row. It covers an entry where one line gives its name, value and
 * flags, and nothing that the entry lacks. Returns the lesser facts that such lines leave out, an entry to a line, or
 * `undefined` where some entry is not covered.
 */
export function factsBeyondText(text: string, entries: readonly CoveredEntry[]): string[] | undefined {
  const linesByWord = indexByWord(text);
  const used = new Set<Line>();
  const beyond: string[] = [];
  const isCovered = (summary: EntrySummary, ownWords: readonly string[]): boolean => {
    const { name, value, range, when, details } = summary;
    const flags = summary.flags.map((flag) => flag.text).join(", ");
    const meaning = [name, value, flags].join("\n");
    const needed = wordsIn(meaning);
    const phrases = meaning
      .split(PHRASE_BREAK)
      .map(inOrder)
      .filter((phrase) => phrase.trim());
    const shown = wordsIn([range, when.zoned, ...details, ...remarksOf(summary)].join("\n"));
    const known = new Set([...needed, ...shown, ...ownWords]);
    const isKnown = (word: string): boolean =>
      known.has(word) || JOINING.has(word) || (MONTH.test(word) && known.has(word.slice(0, 3)));
    const [candidates = []] = needed.map((word) => linesByWord.get(word) ?? []).sort((a, b) => a.length - b.length);
    const line = candidates.find(
      (one) =>
        !used.has(one) && phrases.every((phrase) => one.inOrder.includes(phrase)) && [...one.words].every(isKnown),
    );
    if (!line) return false;
    used.add(line);
    beyond.push(withLeadIn(`${qualified(name, flags)}: `, unsaidFacts(summary, line).join(" · ")));
    return summary.members.every((member) => isCovered(member, []));
  };
  return entries.every(({ summary, resource }) => isCovered(summary, dataWords(resource)))
    ? beyond.filter(Boolean)
    : undefined;
}
