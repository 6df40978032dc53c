/** Takes back whatever contradicts something else in its step. */
import { asList, isSameValue } from "../../json/json-value";
import type { FhirVersion } from "../../model/definitions";
import { DOSAGE_SHAPES } from "../../model/versions";
import type { Question, Rewording } from "../question";
import { retyped, type Span } from "../tokens";
import { type Direction, factsOf, has, slotsOf } from "./phrases";
import type { Slot } from "./rule";
import { isBreak, type Step } from "./steps";

const MAY_REPEAT: readonly Slot[] = ["instruction", "when", "restatedDose", "purpose", "remark"];

const isAtMeals = (code: unknown): boolean => /^[AP]?C$/.test(String(code));
const PART_OF_DAY: readonly RegExp[] = [/^(MORN|WAKE)|CM$/, /^(NOON|AFT)|CD$/, /^(EVE|NIGHT|HS|PHS)|CV$/];
const partOfDay = (code: unknown): number => PART_OF_DAY.findIndex((pattern) => pattern.test(String(code)));

/** "Morning before breakfast" is one occasion. "Morning night" may be two, and is not read as one. */
function rivalOccasions(pieces: readonly Direction[]): Direction[] {
  const named = pieces.filter((piece) => asList(factsOf(piece).when?.when).some((code) => partOfDay(code) >= 0));
  const parts = named.map((piece) => asList(factsOf(piece).when?.when).map(partOfDay).join());
  return new Set(parts).size > 1 ? named : [];
}

/** "Twice a day at night", "weekly on Monday and Thursday" and "stat, every 6 hours" each say two things. */
function miscounted(pieces: readonly Direction[]): Direction[] {
  const often = pieces.find((piece) => has([piece], "frequency"));
  const { frequency, frequencyMax, period, periodUnit } = factsOf(often).frequency ?? {};
  const occasions = (piece: Direction): number => {
    const { days, when, times } = factsOf(piece);
    if (periodUnit === "wk") return asList(days?.dayOfWeek).length;
    const events = asList(when?.when);
    return periodUnit === "d" && !events.some(isAtMeals) ? events.length + asList(times?.timeOfDay).length : 0;
  };
  const named = pieces.filter((piece) => occasions(piece) > 0);
  const disagrees = period === 1 && !frequencyMax && named.some((piece) => occasions(piece) !== frequency);
  const once = pieces.filter((piece) => factsOf(piece).count?.count === 1 && !factsOf(piece).count?.countMax);
  // "40 mg a day, twice a day" does not say whether 40 mg is each dose.
  const totals = pieces.filter((piece) => !has(pieces, "dose") && factsOf(piece).rate?.rateRatio);
  // "Now 5 mg daily" tells of a change, and in "each morning, weekly" the week may be that of the supply.
  const isRare = frequency === 1 && /^(wk|mo|a)$/.test(String(periodUnit));
  const untimely = pieces.filter(
    (piece) =>
      asList(factsOf(piece).when?.when).includes("IMD") ||
      (isRare && piece !== often && has([piece], "when") && /^(every|each|q|nightly)/i.test(piece.typed)),
  );
  const others = disagrees ? named : [...new Set([...once, ...totals, ...untimely])];
  return often && others.length > 0 ? [often, ...others] : [];
}

function rivalsIn(pieces: readonly Direction[], version: FhirVersion): Direction[][] {
  const mayRepeat = [...MAY_REPEAT, ...(DOSAGE_SHAPES[version].hasLists ? ["maxPerPeriod"] : [])];
  const slots = [...new Set(pieces.flatMap(slotsOf))].filter((slot) => !mayRepeat.includes(slot));
  const groups = slots.flatMap((slot) => {
    const rivals = pieces.filter((piece) => has([piece], slot));
    // The same dose twice may be two doses, but the same route twice is one route.
    const agree = rivals.every((piece) => isSameValue(factsOf(piece)[slot], factsOf(rivals[0])[slot]));
    return rivals.length > 1 && (!agree || slot === "dose") ? [rivals] : [];
  });
  if (pieces[0]?.line.isOwnWording || groups.length > 0) return groups;
  return [miscounted(pieces), rivalOccasions(pieces)].filter((group) => group.length > 0);
}

const breakBetween = (pieces: readonly Direction[], first: Span, second: Span | undefined): Direction | undefined =>
  second && pieces.findLast((piece) => isBreak(piece) && piece.start >= first.end && piece.end <= second.start);

/** One answer for a whole taper that is written with commas. */
function inTurnAnswer(
  rivals: readonly Direction[],
  pieces: readonly Direction[],
  typed: string,
): Rewording | undefined {
  const marks = rivals.flatMap((rival, index) => breakBetween(pieces, rival, rivals[index + 1]) ?? []);
  if (marks.length < rivals.length - 1) return undefined;
  return {
    label: rivals.map((rival) => rival.typed).join(", then "),
    line: marks.reduceRight((text, mark) => retyped({ typed: text }, mark, " then "), typed),
  };
}

function conflictQuestions(rivals: readonly Direction[], pieces: readonly Direction[]): Question[] {
  const [first, second] = rivals.toSorted((left, right) => left.start - right.start);
  if (!first || !second) return [];
  const { line } = first;
  const mark = breakBetween(pieces, first, second);
  const gap = mark ?? { start: second.start, end: second.start };
  const steps: Rewording[] = [
    inTurnAnswer(rivals, pieces, line.typed) ?? {
      label: `${first.typed}, then ${second.typed}`,
      line: retyped(line, gap, " then "),
    },
    { label: `${first.typed}, and also ${second.typed}`, line: retyped(line, gap, " and ") },
  ];
  const areApart = mark ?? (has([first], "when") || (has([first], "dose") && first.next < second.at));
  const answers = [
    ...(areApart ? steps : []),
    { label: `Only ${first.typed}`, line: retyped(line, second, "").trim() },
    { label: `Only ${second.typed}`, line: retyped(line, first, "").trim() },
  ];
  return [{ ask: `“${first.typed}” and “${second.typed}” disagree. Which is meant?`, answers }];
}

export function withoutConflicts(step: Step, version: FhirVersion): { step: Step; questions: Question[] } {
  const groups = rivalsIn(step.pieces, version);
  const questions = groups.flatMap((group) => conflictQuestions(group, step.pieces));
  const rivals = new Set(groups.flat());
  const hasDose = step.pieces.some((piece) => has([piece], "dose", "rate") && !rivals.has(piece));
  const hasRoom = hasDose && DOSAGE_SHAPES[version].groupsDoseAndRate;
  const pieces = step.pieces.map((piece): Direction => {
    if (rivals.has(piece)) return { ...piece, meaning: { doubt: { ask: "" } } };
    return has([piece], "restatedDose", "doseType") && !hasRoom ? { ...piece, meaning: undefined } : piece;
  });
  return { step: { ...step, pieces }, questions };
}
