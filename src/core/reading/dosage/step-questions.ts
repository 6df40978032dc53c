/** Asks where a step lacks what the others have. */
import type { Question } from "../question";
import { retyped } from "../tokens";
import { type Direction, factsOf, has, isUnread } from "./phrases";
import type { Slot } from "./rule";
import type { Step } from "./steps";

function isOnSomeDays(piece: Direction): boolean {
  const { period, periodUnit } = factsOf(piece).frequency ?? {};
  return has([piece], "days") || /^(wk|mo)$/.test(String(periodUnit)) || (periodUnit === "d" && period !== 1);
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
  const shared: readonly { piece?: Direction; within: readonly Slot[] }[] = [
    { piece: last.find((own) => has([own], "bounds", "period")), within: ["bounds", "period"] },
    {
      piece: has(last, "frequency", "when") ? last.find((own) => has([own], "asNeeded")) : undefined,
      within: ["asNeeded"],
    },
    { piece: last.find(isOnSomeDays), within: ["frequency", "days", "count"] },
    {
      piece: last.find((own) => has([own], "frequency", "when") && !isOnSomeDays(own)),
      within: ["frequency", "when", "times", "days", "count", "asNeeded"],
    },
  ];
  return shared.flatMap(({ piece, within }): Question[] => {
    const ends = lacking(within).flatMap(({ pieces }) => pieces.findLast((own) => !own.meaning?.joint)?.end ?? []);
    if (!piece || ends.length === 0) return [];
    const line = ends.reduceRight(
      (typed, end) => retyped({ typed }, { start: end, end }, ` ${piece.typed}`),
      piece.line.typed,
    );
    return [{ ask: `Does “${piece.typed}” apply to each dose?`, answers: [{ label: "Yes, to each", line }] }];
  });
}

/** The same of words that open the line: "for 5 days, 1 mane and 2 nocte". */
export function openingQuestions([first, second]: readonly Step[]): Question[] {
  const doseAt = first?.pieces.findIndex((piece) => has([piece], "dose")) ?? -1;
  const end = second?.pieces.findLast((own) => !own.meaning?.joint)?.end;
  if (!first || second?.link !== "and" || doseAt < 1 || end === undefined) return [];
  const slots: readonly Slot[] = ["bounds", "period", "days", "frequency", "asNeeded"];
  return first.pieces
    .slice(0, doseAt)
    .filter((piece) => slots.some((slot) => has([piece], slot) && !has(second.pieces, slot)))
    .map(({ line, typed }) => ({
      ask: `Does “${typed}” apply to each dose?`,
      answers: [{ label: "Yes, to each", line: retyped(line, { start: end, end }, ` ${typed}`) }],
    }));
}

/** "5 mg daily and 7.5 mg on Mondays" may add up on Mondays, or not. */
export function overlapQuestions(steps: readonly Step[]): Question[] {
  const isEveryDay = ({ pieces }: Step): boolean =>
    !has(pieces, "days", "dates", "asNeeded") && !pieces.some(isOnSomeDays);
  return steps.flatMap((step, index) => {
    const pair = [steps[index - 1], step].filter((own) => own !== undefined);
    const days = pair.flatMap(({ pieces }) => pieces.filter(isOnSomeDays))[0];
    if (step.link !== "and" || !days || !pair.some(isEveryDay)) return [];
    return [
      {
        ask: `Is the dose “${days.typed}” taken as well as the other, or instead? Give each dose its days.`,
        answers: [],
      },
    ];
  });
}

/** Nor must a later step lose its dose, as in "40 mg twice a day for 3 days, then daily". */
export function doseQuestions(steps: readonly Step[]): Question[] {
  return steps.flatMap(({ link, pieces }, index) => {
    const dose = steps[index - 1]?.pieces.find((piece) => has([piece], "dose"));
    const [first] = pieces;
    const lacksDose =
      !has(pieces, "dose", "rate") && has(pieces, "frequency", "when", "asNeeded") && !pieces.some(isUnread);
    if (!dose || !first || link !== "then" || !lacksDose) return [];
    const line = retyped(first.line, { start: first.start, end: first.start }, `${dose.typed} `);
    return [
      { ask: `How much is taken ${first.typed}?`, answers: [{ label: `As in the step before: ${dose.typed}`, line }] },
    ];
  });
}

/** An arrow after a step that has no end is how a change of dose is written. */
export function arrowQuestions(steps: readonly Step[]): Question[] {
  return steps.flatMap(({ pieces: [first] }, index) => {
    const before = steps[index - 1]?.pieces ?? [];
    const arrow = first?.line.tokens[first.at - 1];
    if (!first || arrow?.text !== "->" || has(before, "bounds", "count", "period")) return [];
    const answers = ["changed to", "then"].map((label) => ({ label, line: retyped(first.line, arrow, ` ${label} `) }));
    return [{ ask: "Is the first dose the old one, or the first step?", answers }];
  });
}
