/**
 * Reads one quick-entry line. Enter adds entries only if every word is accounted for and nothing is asked. That is
 * decided here, for every kind alike.
 */

import { type Answer, isUnderstood, type KindReading } from "../lines/kind-reading";
import { wholeWords } from "../reading/pieces";
import { type Line, LONGEST_LINE, lineOf, runsOf, type Span, tidied, wordsIn } from "../reading/tokens";
import { typeLabel } from "../words/labels";
import { wordsFor } from "../words/lists-and-plurals";
import { emptyReasonOf } from "./absences";
import { adding, type LineReading, type Option, type Surroundings } from "./line-reading";
import { contextOf } from "./local-names";
import { READERS_OF_ANY_LINE, readerFor, type SectionReader } from "./readers";
import { besideRecordedAllergies } from "./recorded-allergies";
import { besideRecordedPrincipal } from "./second-principal";
import { nameOptions } from "./unknown-names";

/** Some checks compare every phrase with every other, and the line is read on each key. */
const MOST_TOKENS = 300;

const asText = (typed: string): Option => ({ label: "Keep as text", change: { kind: "prose", text: tidied(typed) } });

const optionOf = (answer: Answer): Option =>
  "line" in answer
    ? answer
    : { label: answer.label, ...adding(...answer.drafts), ...(answer.assumed && { assumed: answer.assumed }) };

function marks(line: Line, unaccounted: readonly Span[]): Pick<LineReading, "understood" | "unread"> {
  const unread = runsOf(
    line,
    unaccounted.map((span) => wholeWords(line, span)),
  );
  const others = line.tokens.filter(
    (token) => !unread.some(({ start, end }) => start < token.end && token.start < end),
  );
  return { unread, understood: runsOf(line, others) };
}

const onlyText = (typed: string, unread: readonly Span[] = []): LineReading => ({
  options: [asText(typed)],
  assumed: [],
  understood: [],
  unread,
});

function settled(line: Line, reading: KindReading): LineReading {
  const { drafts, question, doubtful = [], assumed = [], isText } = reading;
  if (isText || (!question && drafts.length === 0)) return onlyText(line.typed);
  const options = question ? question.answers.map(optionOf) : [adding(...drafts)];
  return {
    ...(question && { ask: question.ask }),
    options: [...options, asText(line.typed)],
    assumed: [...new Set(assumed)],
    ...marks(line, doubtful),
  };
}

async function withUnknownWords(
  line: Line,
  reading: KindReading,
  reader: SectionReader,
  surroundings: Surroundings,
): Promise<LineReading> {
  const { alone, joined } = await nameOptions(line, reading, reader, surroundings);
  const found = { assumed: [], ...marks(line, reading.unknown) };
  const own = reading.question?.answers.map(optionOf) ?? [];
  const answers = reading.isReasonUnknown ? [...own, ...alone, ...joined] : [...alone, ...own, ...joined];
  // An allergy that went into the text unnoticed would be missing from the banner.
  if (reading.names.length === 0 && !reading.hasShape && reader.kind !== "allergy") {
    return { ...found, understood: [], options: [asText(line.typed), ...answers] };
  }
  const quoted = found.unread.map((run) => `“${wordsIn(line, run)}”`);
  const complaint = `${quoted.join(", ")} ${wordsFor(quoted.length, "is", "are")} not understood here.`;
  return {
    ...found,
    ask: `${complaint} ${reading.question?.ask ?? ""}`.trim(),
    options: [...answers, asText(line.typed)],
  };
}

/** Most lines in such a section are prose, so a kind counts only if it accounts for the whole line. */
async function readAsAnyKind(line: Line, surroundings: Surroundings): Promise<LineReading> {
  const context = contextOf(surroundings);
  const all = await Promise.all(READERS_OF_ANY_LINE.map(({ read }) => read(line, context)));
  const readings = all.filter(({ unknown, isText }) => unknown.length === 0 && !isText);
  const [sure, ...rivals] = readings.filter(isUnderstood);
  if (sure && rivals.length > 0) {
    const answers = [sure, ...rivals].map(({ drafts }) => ({
      label: typeLabel(drafts[0]?.resourceType ?? ""),
      drafts,
    }));
    return settled(line, { ...sure, question: { ask: "What kind of entry is this?", answers } });
  }
  const reading = sure ?? readings.find(({ question }) => question);
  if (reading) return settled(line, reading);
  const closest = all.map(({ unknown }) => unknown).toSorted((left, right) => left.length - right.length)[0];
  return onlyText(line.typed, marks(line, closest ?? []).unread);
}

async function readFreely(typed: string, surroundings: Surroundings): Promise<LineReading> {
  const { habits, now, usualType, entries } = surroundings;
  const line = lineOf(typed, { habits, now });
  const reader = readerFor(usualType);
  if (typed.length > LONGEST_LINE || line.tokens.length > MOST_TOKENS) {
    const ask = reader?.kind === "allergy" && "This line is too long to read. Give each allergy a line of its own.";
    return { ...onlyText(typed, [{ start: 0, end: typed.length }]), ...(ask && { ask }) };
  }
  const change = emptyReasonOf(line, usualType);
  if (change) {
    const found = { assumed: [], ...marks(line, []) };
    if (entries.length === 0) return { ...found, options: [{ label: change.text, change }, asText(typed)] };
    return { ...found, ask: `A section with entries cannot be marked “${change.text}”.`, options: [asText(typed)] };
  }
  // The empty line is read like any other, which loads the vocabulary before the first word is typed.
  const reading = await reader?.read(line, contextOf(surroundings));
  if (line.tokens.length === 0) return onlyText(typed);
  if (reader && reading && reading.unknown.length > 0) {
    return besideRecordedAllergies(await withUnknownWords(line, reading, reader, surroundings), surroundings);
  }
  return besideRecordedAllergies(
    reading ? settled(line, reading) : await readAsAnyKind(line, surroundings),
    surroundings,
  );
}

/** Takes away what the document's profile has no place for, and says so if Enter would have added it. */
function withinProfile(reading: LineReading, allowedTypes: readonly string[]): LineReading {
  const strayIn = ({ change }: Option): string | undefined =>
    change?.kind === "entries" && allowedTypes.length > 0
      ? change.drafts.map(({ resourceType }) => resourceType).find((type) => !allowedTypes.includes(type))
      : undefined;
  const stray = reading.options[0] && strayIn(reading.options[0]);
  const ask = reading.ask ?? (stray && `The profile lets this section hold no ${typeLabel(stray).toLowerCase()}.`);
  return { ...reading, ...(ask && { ask }), options: reading.options.filter((option) => !strayIn(option)) };
}

export async function readLine(typed: string, surroundings: Surroundings): Promise<LineReading> {
  const reading = besideRecordedPrincipal(await readFreely(typed, surroundings), surroundings);
  return withinProfile(reading, surroundings.allowedTypes ?? []);
}
