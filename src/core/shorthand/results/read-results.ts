/** Vital signs and results, several to a line, as Observations. */
import { fitted } from "../../document/new-entry";
import { asObject, type JsonObject } from "../../formats/json-value";
import { readRange } from "../../formats/typed-quantity";
import { CHECKING_RULES, hl7CodeSystem, INTERPRETATION_SYSTEM, LOINC } from "../../model/versions";

import { draftOf } from "../draft";
import {
  adding,
  askingFirst,
  type Draft,
  type LineReading,
  MOST_NEAR_MATCHES,
  type Surroundings,
} from "../line-reading";
import { asName, folded, type Question, retyped } from "../question";
import { dateOf } from "../written-date";
import { testsBeginning } from "./known-tests";
import { type Result, resultOf } from "./result-value";
import { type Extra, type Measurement, scanResults } from "./scan-results";

/** A time alone is today's. One that is yet to come must be meant for another day, and is not read. */
function timeOf({ text }: Extra, now: string): string | undefined {
  const today = now.slice(0, 10);
  const yesterday = new Date(Date.parse(today) - 86_400_000).toISOString().slice(0, 10);
  const words = folded(text)
    .replace(/^(at |on |@ ?)/, "")
    .replace("today", today)
    .replace("yesterday", yesterday);
  const time = dateOf(/\d{4}/.test(words) ? words : `${today} ${words}`);
  return time && time.slice(0, 16) <= now.slice(0, 16) ? time : undefined;
}

function rangeOf({ text }: Extra, { unit }: Result): JsonObject | undefined {
  if (!unit) return undefined;
  const limits = text.replace(/^[^\d<>.+-]+|[)\]]$/g, "");
  // The ends of a Range are inclusive, so "<5" can only be kept in words.
  if (/^[<>]/.test(limits)) return { text: limits };
  const { low, high } = asObject(readRange(limits)) ?? {};
  const end = (quantity: typeof low): JsonObject => ({ value: asObject(quantity)?.value, ...unit });
  return low && high ? { low: end(low), high: end(high) } : undefined;
}

function extraElements(extra: Extra, result: Result, { model, now }: Surroundings): JsonObject | undefined {
  if (extra.kind === "time") {
    const time = timeOf(extra, now);
    return time ? { effectiveDateTime: time } : undefined;
  }
  if (extra.kind === "range") {
    const range = rangeOf(extra, result);
    return range && { referenceRange: [range] };
  }
  if (extra.kind === "word") return undefined;
  const [code, text] = /^\(?h/i.test(extra.text) ? ["H", "High"] : ["L", "Low"];
  const system = hl7CodeSystem(model.version, INTERPRETATION_SYSTEM[model.version]);
  return fitted(model, "Observation", "interpretation", { coding: [{ system, code }], text });
}

function testQuestion({ name, tests }: Pick<Measurement, "name" | "tests">, line: string): Question {
  const answers = tests.map((test) => ({ label: test.name, line: retyped(line, name, test.name) }));
  return { ask: `Which test is “${name.text}”?`, answers };
}

/** "7 lb 8 oz" is not 7 lb. */
function runOnQuestion({ name, value, unit, extras: [next] }: Measurement): Question | undefined {
  const runsOn = next?.kind === "word" && next.start === (unit ?? value).end + 1 && /^\d/.test(next.text);
  return runsOn
    ? { ask: `“${next.text}” may be part of the result. Give ${name.text} as one number.`, answers: [] }
    : undefined;
}

function observation(
  measurement: Measurement,
  line: string,
  surroundings: Surroundings,
): { draft: Draft; question?: Question } {
  const { model, now } = surroundings;
  const { name, tests, extras } = measurement;
  const test = tests.length === 1 ? tests[0] : undefined;
  const result = resultOf(measurement, test, line);
  const code = result.code && (CHECKING_RULES[model.version].vitalSignCodes[result.code] ?? result.code);
  const concept = { ...(code && { coding: [{ system: LOINC, code }] }), text: test?.name ?? asName(name.text) };
  const category = {
    system: hl7CodeSystem(model.version, "observation-category"),
    code: test?.isVital ? "vital-signs" : "laboratory",
  };

  let typed: JsonObject = {};
  const unread: Extra[] = [];
  for (const extra of extras) {
    // Once a word is unread, a time or a flag after it may belong to that word: "low flow", "repeat at 14:00".
    const follows = unread.at(-1)?.end === extra.start - 1;
    const precedes =
      extra.kind === "flag" && extras.some(({ kind, start }) => kind === "word" && start === extra.end + 1);
    const elements = follows || precedes ? undefined : extraElements(extra, result, surroundings);
    if (elements && !Object.keys(elements).some((key) => key in typed)) typed = { ...typed, ...elements };
    else unread.push(follows ? { ...extra, start: unread.pop()?.start ?? extra.start } : extra);
  }
  const elements = {
    ...(test && { category: [{ coding: [category] }] }),
    // The profiles of vital signs require a time. Other results have none unless it is typed.
    ...(test?.isVital && { effectiveDateTime: now }),
    ...result.elements,
    ...typed,
  };
  return {
    draft: draftOf(
      model,
      "Observation",
      concept,
      elements,
      unread.map(({ start, end }) => line.slice(start, end)),
    ),
    question: tests.length > 1 ? testQuestion(measurement, line) : (result.question ?? runOnQuestion(measurement)),
  };
}

/** Absent where the line holds no measurement. `line` must be tidied. */
export function readResults(line: string, surroundings: Surroundings): LineReading | undefined {
  const { leading, measurements } = scanResults(line);
  if (measurements.length === 0) return undefined;
  // The line's only time, at its start or its end, is the time of everything on it.
  const [time, second] = [leading, ...measurements.map(({ extras }) => extras)]
    .flat()
    .filter(({ kind }) => kind === "time");
  const isAtEdge =
    time === leading[0] ||
    (measurements.at(-1)?.extras.every(({ kind }) => kind !== "word") === true && time?.end === line.length);
  const shared = time && !second && isAtEdge && timeOf(time, surroundings.now) ? [time] : [];
  const read = measurements.map((measurement, index) => {
    const before =
      index === 0 ? leading.map((extra): Extra => (shared.includes(extra) ? extra : { ...extra, kind: "word" })) : [];
    const extras = [...new Set([...before, ...measurement.extras, ...shared])];
    return observation({ ...measurement, extras }, line, surroundings);
  });
  // A word just before a name may make it another test, as "urine" or "cord" would.
  const qualified = measurements.find(({ name, tests }, index) => {
    const before = (index === 0 ? leading : measurements[index - 1]?.extras)?.at(-1);
    return tests.length > 0 && !tests[0]?.isVital && before?.kind === "word" && before.end === name.start - 1;
  });
  const doubt = qualified && {
    ask: `The words before “${qualified.name.text}” were not understood, and may name another test.`,
    answers: [],
  };
  const questions = [...read.flatMap(({ question }) => question ?? []), ...(doubt ? [doubt] : [])];
  const near = measurements.flatMap(({ name, tests }) =>
    tests.length > 0 ? [] : testQuestion({ name, tests: testsBeginning(folded(name.text)) }, line).answers,
  );
  return askingFirst(questions, adding(...read.map(({ draft }) => draft)), near.slice(0, MOST_NEAR_MATCHES));
}
