/**
 * Directions, from shorthand to Dosages. Phrases are found (`scan`), doubted (`caution`), grouped (`steps`) and
 * built. Whatever falls out on the way comes back as unread, and where it could matter there is a question.
 */
import type { JsonObject } from "../../formats/json-value";
import type { FhirVersion } from "../../model/definitions";
import { dosageText } from "../../narrative/dosage-text";
import { type Question, retyped, type Span, tidied } from "../question";
import { buildDosage } from "./build-dosage";
import { withCaution } from "./caution";
import type { Context } from "./rule";
import { scan, type Token } from "./scan";
import { frequencyQuestions, type Step, stepsOf, withoutConflicts } from "./steps";

export interface Directions {
  readonly dosages: readonly JsonObject[];
  /** The same, but a step with unread words has all of its typed words as its text. */
  readonly dosagesAsTyped: readonly JsonObject[];
  /** Runs of words, as typed and in their order. */
  readonly unread: readonly string[];
  readonly questions: readonly Question[];
}

/** Far beyond the longest taper. Longer text is left unread, which bounds the work. */
export const LONGEST_LINE = 4000;

function unreadRuns(tokens: readonly Token[], typed: string): string[] {
  const runs: Span[] = [];
  for (const { kind, start, end } of tokens) {
    if (kind !== "word") continue;
    const last = runs.at(-1);
    const continues = last && /^[ ,]*$/.test(typed.slice(last.end, start));
    runs.splice(runs.length - (continues ? 1 : 0), 1, { start: continues ? last.start : start, end });
  }
  return runs.map(({ start, end }) => typed.slice(start, end));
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

function read(context: Context): Directions {
  const { typed, version, isOwnWording } = context;
  const checked = stepsOf(withCaution(scan(typed, context), typed), isOwnWording).map((step) =>
    withoutConflicts(step, context),
  );
  const steps = checked.map(({ step }) => step);
  const tokens = steps.flatMap((step) => step.tokens);
  const built = steps.map((step) =>
    buildDosage(
      step.tokens.flatMap(({ facts }) => facts ?? []),
      version,
    ),
  );
  const asTyped = steps.map(({ tokens: own }, index) => {
    const words = typed.slice(own[0]?.start, own.at(-1)?.end).replace(/^then (?=.)|[,;]$/gi, "");
    return { ...(own.some(({ kind }) => kind === "word") && { text: words }), ...built[index] };
  });
  const doubts = tokens.flatMap(({ ask, rewordings = [], ...span }): Question[] =>
    ask ? [{ ask, answers: rewordings.map((label) => ({ label, line: retyped(typed, span, label) })) }] : [],
  );
  return {
    dosages: sequenced(steps, built),
    dosagesAsTyped: sequenced(steps, asTyped),
    unread: unreadRuns(tokens, typed),
    questions: [
      ...doubts,
      ...checked.flatMap(({ questions }) => questions),
      ...(isOwnWording ? [] : frequencyQuestions(steps, typed)),
    ],
  };
}

export function readDirections(text: string, version: FhirVersion): Directions {
  const typed = tidied(text);
  if (typed.length > LONGEST_LINE)
    return { dosages: [], dosagesAsTyped: [{ text: typed }], unread: [typed], questions: [] };
  // Text that is, to the letter, what `dosageText` writes for its reading has no other meaning.
  const own = read({ typed, version, isOwnWording: true });
  const isOwn = own.unread.length === 0 && dosageText(own.dosages, version) === typed;
  return isOwn ? own : read({ typed, version, isOwnWording: false });
}
