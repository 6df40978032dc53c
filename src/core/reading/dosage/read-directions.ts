/**
 * Directions, from shorthand to Dosages. The line is cut into phrases (`phrases`), these are grouped (`steps`), settled
 * (`open-phrases`), checked against each other (`conflicts`) and built. Whatever falls out comes back as unread.
 */
import { asString, type JsonObject } from "../../json/json-value";
import type { FhirVersion } from "../../model/definitions";
import { dosageText } from "../../text/dosage-text";
import type { Habits } from "../habits";
import { cutIntoPieces, wholeWords } from "../pieces";
import { type Question, questionAbout } from "../question";
import { type Line, LONGEST_LINE, lineOf, runsOf, type Span, spanAround, tidied, wordsIn } from "../tokens";
import { buildDosage } from "./build-dosage";
import { withoutConflicts } from "./conflicts";
import { type Product, withOpenPhrasesSettled } from "./open-phrases";
import { withoutGovernedPhrases } from "./partial";
import { type Direction, directionPhrase, isUnread } from "./phrases";
import type { Facts } from "./rule";
import { withWordsParted } from "./run-together";
import {
  arrowQuestions,
  doseQuestions,
  frequencyQuestions,
  openingQuestions,
  overlapQuestions,
  scopeQuestions,
} from "./step-questions";
import { type Step, stepsOf } from "./steps";

export interface Directions {
  /** Unless nothing is unknown and nothing is asked, they say only part of what was meant. */
  readonly dosages: readonly JsonObject[];
  /** Words that mean nothing here. */
  readonly unknown: readonly Span[];
  /** Words that could mean two things, or that disagree. */
  readonly doubtful: readonly Span[];
  readonly questions: readonly Question[];
  readonly assumed: readonly string[];
}

export interface DirectionsSetting {
  readonly version: FhirVersion;
  readonly product?: Product;
  /** For a Dosage in an entry, which has elements of its own for purposes and remarks, and keeps typed multiples. */
  readonly isInEntry?: boolean;
}

function sequenced(steps: readonly Step[], dosages: readonly JsonObject[]): JsonObject[] {
  const isOrdered = steps.slice(1).some(({ link }) => link !== ";");
  let sequence = 0;
  return dosages.flatMap((dosage, index) => {
    const link = steps[index]?.link;
    if (link === "then") sequence += 1;
    if (Object.keys(dosage).length === 0) return [];
    return [isOrdered && link !== ";" ? { sequence, ...dosage } : dosage];
  });
}

function dosageOf({ pieces }: Step, { version, isInEntry }: DirectionsSetting): JsonObject {
  const facts = pieces.flatMap(({ meaning }): Facts[] => {
    const aside = asString(meaning?.facts?.purpose?.wording ?? meaning?.facts?.remark?.text);
    return aside && !isInEntry ? [{ instruction: { text: aside } }] : meaning?.facts ? [meaning.facts] : [];
  });
  const phrases = pieces.filter(({ meaning }) => meaning?.facts);
  const [first] = phrases;
  const keepsWords = isInEntry && first && phrases.some(({ meaning }) => meaning?.isWorkedOut);
  return { ...(keepsWords && { text: wordsIn(first.line, spanAround(phrases)) }), ...buildDosage(facts, version) };
}

export function directionsOf(found: readonly Direction[], setting: DirectionsSetting): Directions {
  const checked = stepsOf(found).map((step) =>
    withoutConflicts({ ...step, pieces: withOpenPhrasesSettled(step.pieces, setting.product ?? {}) }, setting.version),
  );
  const steps = checked.map(({ step }) => step);
  const pieces = steps.flatMap((step) => step.pieces);
  const isOwnWording = found[0]?.line.isOwnWording;
  return {
    dosages: sequenced(
      steps,
      steps.map((step) => dosageOf(step, setting)),
    ),
    unknown: pieces.filter(({ meaning }) => !meaning),
    doubtful: pieces.filter((piece) => piece.meaning && isUnread(piece)),
    questions: [
      ...pieces.flatMap(({ line, start, end, meaning }) =>
        meaning?.doubt?.ask ? [questionAbout(line, { ...meaning.doubt, start, end })] : [],
      ),
      ...checked.flatMap(({ questions }) => questions),
      ...(isOwnWording
        ? []
        : [
            arrowQuestions,
            frequencyQuestions,
            doseQuestions,
            scopeQuestions,
            openingQuestions,
            overlapQuestions,
          ].flatMap((ask) => ask(steps))),
    ],
    assumed: pieces.flatMap(({ meaning }) => meaning?.assumed ?? []),
  };
}

const PHRASE = directionPhrase();

/** Directions that stand alone, with no medicine before them. */
export function readDirections(
  text: string,
  version: FhirVersion,
  habits?: Habits,
): Directions & { readonly unread: readonly string[] } {
  const typed = tidied(text);
  const whole = { start: 0, end: typed.length };
  if (typed.length > LONGEST_LINE) {
    return { dosages: [], unknown: [whole], doubtful: [], questions: [], assumed: [], unread: [typed] };
  }
  const read = (line: Line): ReturnType<typeof readDirections> => {
    const directions = directionsOf(withoutGovernedPhrases(cutIntoPieces(line, () => PHRASE)), { version });
    const spans = [...directions.unknown, ...directions.doubtful].map((span) => wholeWords(line, span));
    const unread = runsOf(line, spans).map((run) => wordsIn(line, run));
    const aboutUnknown = { ask: `“${unread[0]}” may change the directions, and cannot be coded.`, answers: [] };
    const isUnasked = unread.length > 0 && directions.questions.length === 0;
    return { ...directions, unread, ...(isUnasked && { questions: [aboutUnknown] }) };
  };
  // Text that is, to the letter, what `dosageText` writes for its reading has no other meaning.
  const own = read(lineOf(typed, { isOwnWording: true }));
  if (own.unread.length === 0 && dosageText(own.dosages, version) === typed) return own;
  const line = lineOf(typed, { habits });
  const plain = read(line);
  const parted = withWordsParted(line, plain.unknown);
  return [parted && read(parted)].find((again) => again?.unknown.length === 0) ?? plain;
}
