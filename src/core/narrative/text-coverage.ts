/**
 * Whether someone else's text says what a section's entries say. As in reading shorthand, all of it must be accounted
 * for: a missing "stopped", an added "no", a heading or a stray "/" each turn the meaning, and no list of those is
 * complete. So a line is taken apart into whole phrases of one entry, and any other line may only name columns.
 */
import { isArray, isObject, type JsonValue } from "../json/json-value";
import type { EntrySummary } from "../summaries/summary-parts";
import { dateText } from "../text/date-text";
import { distinct, qualified, withLeadIn } from "../words/joining";
import { remarksOf } from "./summary-xhtml";

export interface CoveredEntry {
  readonly summary: EntrySummary;
  /** Its codes and dates are phrases that a text made from it may use. */
  readonly resource: JsonValue | undefined;
}

/** They name a column or join facts, and can turn none. A word that is not here only makes the page show more. */
const NEUTRAL = new Set(
  `a an and at by for in of on the to with since name code type status clinical verification category date time when onset
  recorded details notes note comment comments reason medicine medicines medication medications drug dose dosage directions
  route problem problems condition diagnosis diagnoses allergy allergies allergen intolerance intolerances or substance
  reaction severity criticality procedure procedures vaccine immunization immunizations test result results value range`.split(
    /\s+/,
  ),
);

/** Punctuation that only parts things. Any other sign is a word that must be accounted for. */
const SEPARATOR = /(?<!\d)[,.](?!\d)|[,.](?=\s|$)|(?<=\s)[-–—](?=\s)|[;:()[\]·|“”]/g;
const WORD = /\d+(?:[.,]\d+)*|[\p{L}\p{M}]+|\S/gu;

const wordsIn = (text: string): string[] => text.normalize().toLowerCase().replace(SEPARATOR, " ").match(WORD) ?? [];
const phraseOf = (text: string): string => withLeadIn(" ", wordsIn(text).join(" "), " ");

/** What is taken out leaves this behind, so that its neighbours do not become a phrase. */
const TAKEN = "\n";

/** A record's own narrative is no part of its data. A time lends its day too. */
function dataPhrases(value: JsonValue | undefined): string[] {
  if (isArray(value)) return value.flatMap(dataPhrases);
  if (typeof value === "string") return [value, ...(/^\d{4}-\d\d-\d\d(?=T)/.exec(value) ?? [])];
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    /^(div|data|id|reference)$/.test(key) ? [] : dataPhrases(inner),
  );
}

const DAY = /\d{1,2} [A-Z][a-z]{2} \d{4}/g;

/** A label is ours, so a fact counts by its value. */
function lesserFacts(summary: EntrySummary): { fact: string; value: string }[] {
  const { range, details, notes } = summary;
  return distinct([withLeadIn("Range: ", range), ...remarksOf(summary), ...details]).map((fact) => ({
    fact,
    value: notes.includes(fact) ? fact : fact.replace(/^[^:]*: /, ""),
  }));
}

/** The entry's facts that the line leaves out. `undefined` unless it is a line for this entry, and for nothing else. */
function factsBeyondLine(line: string, summary: EntrySummary, ownPhrases: readonly string[]): string[] | undefined {
  let rest = line;
  const take = (text: string): boolean => {
    const phrase = phraseOf(text);
    const isThere = rest.includes(phrase);
    if (phrase && isThere) rest = rest.replace(phrase, ` ${TAKEN} `);
    return isThere;
  };
  const { name, value, flags, when } = summary;
  if (![name, value, ...flags.map(({ text }) => text)].every(take)) return undefined;
  const unsaid = lesserFacts(summary).filter((one) => !take(one.fact) && !take(one.value));
  const days = when.text.match(DAY) ?? [];
  // Of two days, as of an onset and an end, a bare one could be either.
  const isTimeSaid = take(when.text) || (days.length === 1 && days.every(take));
  const taken = ownPhrases.toSorted((a, b) => b.length - a.length).filter(take);
  const isDatedByData = days.length === 1 && taken.some((phrase) => days.includes(dateText(phrase.slice(0, 10))));
  if (!rest.split(/\s+/).every((word) => word === "" || NEUTRAL.has(word))) return undefined;
  return distinct([isTimeSaid || isDatedByData ? "" : when.text, ...unsaid.map(({ fact }) => fact)]);
}

const withMembers = ({ summary, resource }: CoveredEntry): CoveredEntry[] => [
  { summary, resource },
  ...summary.members.flatMap((member) => withMembers({ summary: member, resource: undefined })),
];

/**
 * `text` has a line for each paragraph, item and table row. Returns the lesser facts that it leaves out, an entry to a
 * line, or `undefined` where it cannot stand for the entries.
 */
export function factsBeyondText(text: string, entries: readonly CoveredEntry[]): string[] | undefined {
  const lines = text.split("\n").map(phraseOf);
  const unclaimed = new Set(lines.keys());
  const byWord = new Map<string, number[]>();
  for (const [position, line] of lines.entries()) {
    for (const word of new Set(line.split(" "))) if (!byWord.get(word)?.push(position)) byWord.set(word, [position]);
  }
  const beyond: string[] = [];
  for (const { summary, resource } of entries.flatMap(withMembers)) {
    const ownPhrases = dataPhrases(resource);
    const [candidates = []] = wordsIn(`${summary.name} ${summary.value}`)
      .map((word) => byWord.get(word) ?? [])
      .sort((a, b) => a.length - b.length);
    const factsAt = (position: number): string[] | undefined =>
      factsBeyondLine(lines[position] ?? "", summary, ownPhrases);
    const position = candidates.find((one) => unclaimed.has(one) && factsAt(one));
    if (position === undefined) return undefined;
    unclaimed.delete(position);
    const name = qualified(summary.name, summary.flags.map((flag) => flag.text).join(", "));
    beyond.push(withLeadIn(`${name}: `, factsAt(position)?.join(" · ") ?? ""));
  }
  const namesColumns = (position: number): boolean => wordsIn(lines[position] ?? "").every((word) => NEUTRAL.has(word));
  return entries.length === 0 || [...unclaimed].every(namesColumns) ? beyond.filter(Boolean) : undefined;
}
