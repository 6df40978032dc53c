/** Takes back whatever contradicts something else in its step, and asks where a step lacks what the others have. */
import { asList, isSameValue } from "../../formats/json-value";
import type { FhirVersion } from "../../model/definitions";
import { DOSAGE_SHAPES } from "../../model/versions";
import type { Question, Rewording } from "../question";
import { retyped, type Span } from "../tokens";
import { type Direction, has, isUnread, slotsOf } from "./phrases";
import type { Slot } from "./rule";
import { isBreak, type Step } from "./steps";

const MAY_REPEAT: readonly Slot[] = ["instruction", "when", "restatedDose", "purpose", "remark"];
const factsOf = (piece: Direction | undefined): NonNullable<NonNullable<Direction["meaning"]>["facts"]> =>
  piece?.meaning?.facts ?? {};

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
  const others = disagrees ? named : [...once, ...totals];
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

/** Nothing carries over unasked, but a later step of a taper must not lose its frequency unnoticed. */
export function frequencyQuestions(steps: readonly Step[]): Question[] {
  let said: Direction | undefined;
  const gaps = steps.flatMap(({ link, pieces }) => {
    const dose = pieces.find((piece) => has([piece], "dose"));
    said = pieces.find((piece) => has([piece], "frequency")) ?? pieces.find((piece) => has([piece], "when")) ?? said;
    const isTimed = has(pieces, "frequency", "when", "times", "days", "count", "schedule", "asNeeded");
    return said && dose && link === "then" && !isTimed && !pieces.some(isUnread) ? [{ dose, words: said.typed }] : [];
  });
  const [first] = gaps;
  if (!first) return [];
  const line = gaps.reduceRight(
    (typed, { dose, words }) => retyped({ typed }, { start: dose.end, end: dose.end }, ` ${words}`),
    first.dose.line.typed,
  );
  const answers = [{ label: `As in the step before: ${first.words}`, line }];
  return [{ ask: `How often is ${first.dose.typed} taken?`, answers }];
}

/** In "1 mane and 2 nocte for 5 days" the five days may be of both steps, and in "5 mg and 10 mg daily" the day. */
export function scopeQuestions(steps: readonly Step[]): Question[] {
  const last = steps.at(-1)?.pieces ?? [];
  const alongside = steps.slice(0, -1).filter((_, index) => steps.slice(index + 1).every(({ link }) => link === "and"));
  const lacking = (slots: readonly Slot[]): Step[] => alongside.filter(({ pieces }) => !has(pieces, ...slots));
  const shared = [
    { slots: ["bounds", "period"], within: ["bounds", "period"] },
    { slots: ["frequency", "when"], within: ["frequency", "when", "times", "days", "count", "asNeeded"] },
  ] as const;
  return shared.flatMap(({ slots, within }): Question[] => {
    const piece = last.find((own) => has([own], ...slots));
    const ends = lacking(within).flatMap(({ pieces }) => pieces.findLast((own) => !own.meaning?.joint)?.end ?? []);
    if (!piece || ends.length === 0) return [];
    const line = ends.reduceRight(
      (typed, end) => retyped({ typed }, { start: end, end }, ` ${piece.typed}`),
      piece.line.typed,
    );
    return [{ ask: `Does “${piece.typed}” apply to each dose?`, answers: [{ label: "Yes, to each", line }] }];
  });
}
