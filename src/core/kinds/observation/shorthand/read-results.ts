/** Vital signs, laboratory results and scores, several to a line, as Observations. */

import { typedNote } from "../../../lines/drafts";
import type { Answer, Draft, KindContext, KindReader, KindReading } from "../../../lines/kind-reading";
import { placeOf } from "../../../reading/grammar";
import { doubtAboutDigits } from "../../../reading/numbers";
import type { Doubt } from "../../../reading/pieces";
import { type Question, questionAbout } from "../../../reading/question";
import { type Line, type Span, wordsIn } from "../../../reading/tokens";
import { isAimOrChange } from "./aims-and-changes";
import { likelierTest } from "./missing-unit";
import { resultDraft } from "./result-drafts";
import { resultLists, type TypedResult } from "./result-grammar";
import { isOfNow, type SharedTimes, sharedTimes, timeDoubt } from "./result-times";
import { type SettledValue, settleValue } from "./settle-value";
import { type TestNames, testNames } from "./test-names";
import { unreadWords } from "./unread-words";
import {
  type Asked,
  asTest,
  companyQuestion,
  sharedNameQuestion,
  specimenQuestion,
  underHeadings,
  withoutCode,
} from "./which-test";

interface Reader {
  readonly context: KindContext;
  readonly names: TestNames;
  /** The whole line as typed, where some of its words were set aside. They may speak of another time. */
  readonly note?: string;
}

const askedAbout = (line: Line, doubt: (Doubt & Span) | undefined): Asked | undefined =>
  doubt && { question: questionAbout(line, doubt), doubtful: [{ start: doubt.start, end: doubt.end }] };

function valueQuestion(line: Line, result: TypedResult, doubt: Doubt, names: TestNames): Asked {
  const { name, value } = result;
  const { ask, answers } = questionAbout(line, { ...value.place, ...doubt });
  // "Protein negative" is far likelier to be a dipstick's.
  const other = value.form === "word" ? names.on("Urine", name)?.name : likelierTest(result);
  const others = [...(other ? [asTest(line, name, other)] : []), withoutCode(line, name)];
  return { question: { ask, answers: [...answers, ...others] }, doubtful: [value.place] };
}

function readingOf(line: Line, typed: readonly TypedResult[], { context, names, note }: Reader): KindReading {
  const results = underHeadings(typed, names);
  const settled = results.map((result): [TypedResult, SettledValue] => [
    result,
    settleValue(result, line, context.usualType === "Observation"),
  ]);
  const { moments, open } = sharedTimes(results);
  const now = isOfNow(results) && !context.isEncounterOver && !note ? line.now : undefined;
  const draftsAt = (times: SharedTimes["moments"]): Draft[] =>
    settled.map(([result, value], index) =>
      resultDraft(result, value, { model: context.model, moment: times[index], now, note }),
    );
  const assumed = [...settled.map(([, value]) => value), ...moments].flatMap((own) => own?.assumed ?? []);
  const reading = {
    unknown: [],
    names: results.map(({ name }) => name),
    hasShape: true,
    assumed: [...new Set(assumed)],
  };

  // Questions that retype the line come first, since an answer that holds drafts ends the asking.
  const asked =
    askedAbout(line, doubtAboutDigits(placeOf(line, 0, line.tokens.length))) ??
    specimenQuestion(line, results, names) ??
    sharedNameQuestion(line, results) ??
    companyQuestion(line, results) ??
    settled.flatMap(([result, { doubt }]) => (doubt ? valueQuestion(line, result, doubt, names) : []))[0] ??
    askedAbout(line, results.map(timeDoubt).find(Boolean));
  if (asked) return { ...reading, drafts: [], ...asked };

  const impossible = settled.flatMap(([{ value }, own]) =>
    own.impossible ? { ...value.place, ...own.impossible } : [],
  );
  if (impossible[0]) {
    const asTyped = open ? [] : [{ label: "Record as typed", drafts: draftsAt(moments) }];
    const answers = [...questionAbout(line, impossible[0]).answers, ...asTyped];
    const question = { ask: impossible.map(({ ask }) => ask).join(" "), answers };
    return { ...reading, drafts: [], question, doubtful: impossible };
  }
  if (!open) return { ...reading, drafts: draftsAt(moments) };
  const answers = [
    { label: "Yes, to all", drafts: draftsAt(open.moments) },
    { label: `Only to ${open.source.name.typed}`, drafts: draftsAt(moments) },
  ];
  const question = { ask: `Does “${open.moment.typed}” apply to the results before it too?`, answers };
  return { ...reading, drafts: [], question, doubtful: [open.moment] };
}

function twoReadings(line: Line, readings: readonly (readonly TypedResult[])[]): KindReading {
  const withComma = (result: TypedResult, index: number): string =>
    (index === 0 ? "" : result.joint === ";" ? "; " : ", ") + wordsIn(line, result);
  const parted = new Set(readings.map((results) => results.map(withComma).join("")));
  const answers = parted.size > 1 ? [...parted].map((own) => ({ label: own, line: own })) : [];
  const [first = [], second = []] = readings;
  const differing = first.filter(({ start, end }) => !second.some((own) => own.start === start && own.end === end));
  return {
    drafts: [],
    unknown: [],
    names: first.map(({ name }) => name),
    doubtful: differing.length > 0 ? differing : first,
    question: { ask: "This can be read in two ways. Which words belong together?", answers },
    hasShape: true,
  };
}

/** The writer may say that the unknown words leave the results as they stand. */
function strangersQuestion(line: Line, unknown: readonly Span[], reader: Reader): Question<Answer> | undefined {
  const isKnown = ({ start }: Span): boolean => !unknown.some((span) => span.start <= start && start < span.end);
  const rest = { ...line, tokens: line.tokens.filter(isKnown) };
  const [only, second] = resultLists(rest, reader.names.name).readings;
  const drafts = only && !second ? readingOf(rest, only, { ...reader, note: typedNote(line) }).drafts : [];
  if (drafts.length === 0) return undefined;
  const answers = [{ label: "Yes, and keep my words as a note", drafts }];
  return { ask: "Was this very test done on the patient, with this result?", answers };
}

export const readResults: KindReader = async (line, context) => {
  if (line.tokens.length === 0) return { drafts: [], unknown: [], names: [] };
  const reader = { context, names: await testNames(context) };
  const { name } = reader.names;
  const { readings, reached } = resultLists(line, name);
  if (readings.length > 1) return twoReadings(line, readings);
  if (readings[0]) return readingOf(line, readings[0], reader);
  const { unknown, areStrangers, names, hasShape } = unreadWords(line, name, reached);
  if (isAimOrChange(line, name)) return { drafts: [], unknown: [], names, isText: true };
  const question = areStrangers ? strangersQuestion(line, unknown, reader) : undefined;
  return { drafts: [], unknown, names, hasShape, ...(question && { question }) };
};
