/** Groups tokens into steps, and takes back whatever contradicts something else in its step. */
import { asList, isSameValue } from "../../formats/json-value";
import { DOSAGE_SHAPES } from "../../model/versions";
import { type Answer, type Question, retyped } from "../question";
import { slotsOf, unread } from "./caution";
import type { Context, Slot } from "./rule";
import type { Token } from "./scan";

export interface Step {
  /** How it follows the step before. A semicolon claims neither order nor concurrence. */
  readonly link: "then" | "and" | ";";
  readonly tokens: readonly Token[];
}

const has = (tokens: readonly Token[], ...slots: Slot[]): boolean =>
  tokens.some(({ facts }) => slots.some((slot) => facts?.[slot]));
const isPhrase = ({ kind }: Token): boolean => kind === "phrase";
const isBreak = ({ kind, text }: Token): boolean => kind === "link" || text === "," || text === ";";

function linkBetween(
  before: readonly Token[],
  [mark, ...after]: readonly Token[],
  isOwnWording: boolean,
): Step["link"] | undefined {
  if (!mark || !before.some(isPhrase) || !after.some(isPhrase)) return undefined;
  if (mark.kind === "link") {
    if (/then|followed|>|→/.test(mark.text)) return "then";
    const isRemark = after.every((token) => slotsOf(token).every((slot) => /^(instruction|max)/.test(slot)));
    return isRemark && !isOwnWording ? undefined : "and";
  }
  const both = (...slots: Slot[]): boolean => has(before, ...slots) && has(after, ...slots);
  if (mark.text === ";" && isOwnWording) return ";";
  if (both("dose") && both("when", "times", "days") && !has(before, "bounds")) return "and";
  return undefined;
}

export function stepsOf(tokens: readonly Token[], isOwnWording: boolean): Step[] {
  const clauses: Token[][] = [];
  for (const token of tokens) {
    if (isBreak(token) || clauses.length === 0) clauses.push([]);
    clauses.at(-1)?.push(token);
  }
  const steps: { link: Step["link"]; tokens: Token[] }[] = [{ link: "then", tokens: [] }];
  for (const clause of clauses) {
    const current = steps.at(-1)?.tokens ?? [];
    const link = linkBetween(current, clause, isOwnWording);
    const [mark, ...rest] = clause;
    if (link) steps.push({ link, tokens: rest });
    else if (mark?.kind !== "link") current.push(...clause);
    else if (/then|followed|>|→/.test(mark.text) && current.some(isPhrase)) {
      // What comes later must not be read into this step, even when its start was not understood.
      steps.push({ link: "then", tokens: [unread(mark), ...rest] });
    } else
      current.push(rest.some(isPhrase) && current.some(isPhrase) ? { ...mark, kind: "pause" } : unread(mark), ...rest);
  }
  return steps;
}

/** "Twice a day at night", "weekly on Monday and Thursday" and "stat, every 6 hours" each say two things. */
function miscounted(tokens: readonly Token[]): Token[] {
  const often = tokens.find(({ facts }) => facts?.frequency);
  const { frequency, frequencyMax, period, periodUnit } = often?.facts?.frequency ?? {};
  const occasions = ({ facts }: Token): number => {
    if (periodUnit === "wk") return asList(facts?.days?.dayOfWeek).length;
    const events = asList(facts?.when?.when);
    const isEachMeal = events.some((code) => /^[AP]?C$/.test(String(code)));
    return periodUnit === "d" && !isEachMeal ? events.length + asList(facts?.times?.timeOfDay).length : 0;
  };
  const named = tokens.filter((token) => occasions(token) > 0);
  const disagrees =
    period === 1 && !frequencyMax && named.length === 1 && named.some((token) => occasions(token) !== frequency);
  const others = disagrees ? named : tokens.filter(({ facts }) => facts?.count?.count === 1 && !facts.count.countMax);
  return often && others.length > 0 ? [often, ...others] : [];
}

function rivalsIn(tokens: readonly Token[], { version, isOwnWording }: Omit<Context, "typed">): Token[][] {
  const mayRepeat = [
    "instruction",
    "when",
    "restatedDose",
    ...(DOSAGE_SHAPES[version].hasLists ? ["maxPerPeriod"] : []),
  ];
  const slots = [...new Set(tokens.flatMap(slotsOf))].filter((slot) => !mayRepeat.includes(slot)) as Slot[];
  const groups = slots.flatMap((slot) => {
    const rivals = tokens.filter(({ facts }) => facts?.[slot]);
    // The same dose twice may be two doses, but the same route twice is one route.
    const agree = rivals.every(({ facts }) => isSameValue(facts?.[slot], rivals[0]?.facts?.[slot]));
    return rivals.length > 1 && (!agree || slot === "dose") ? [rivals] : [];
  });
  return isOwnWording || groups.length > 0 ? groups : [miscounted(tokens)].filter((group) => group.length > 0);
}

const breakBetween = (tokens: readonly Token[], first: Token, second: Token | undefined): Token | undefined =>
  second && tokens.findLast((token) => isBreak(token) && token.start >= first.end && token.end <= second.start);

/** One answer for a whole taper that is written with commas. */
function inTurnAnswer(rivals: readonly Token[], tokens: readonly Token[], typed: string): Answer | undefined {
  const marks = rivals.flatMap((rival, index) => breakBetween(tokens, rival, rivals[index + 1]) ?? []);
  if (marks.length < rivals.length - 1) return undefined;
  return {
    label: rivals.map(({ start, end }) => typed.slice(start, end)).join(", then "),
    line: marks.reduceRight((line, mark) => retyped(line, mark, " then "), typed),
  };
}

function conflictQuestion(rivals: readonly Token[], tokens: readonly Token[], typed: string): Question {
  const wordsOf = ({ start, end }: Token): string => typed.slice(start, end);
  const [first, second] = rivals.toSorted((left, right) => left.start - right.start);
  if (!first || !second) return { ask: "", answers: [] };
  const mark = breakBetween(tokens, first, second);
  const gap = mark ?? { start: second.start, end: second.start };
  const steps: Answer[] = [
    inTurnAnswer(rivals, tokens, typed) ?? {
      label: `${wordsOf(first)}, then ${wordsOf(second)}`,
      line: retyped(typed, gap, " then "),
    },
    { label: `${wordsOf(first)}, and also ${wordsOf(second)}`, line: retyped(typed, gap, " and ") },
  ];
  return {
    ask: `“${wordsOf(first)}” and “${wordsOf(second)}” disagree. Which is meant?`,
    answers: [
      ...(mark || (first.facts?.dose && tokens.indexOf(second) > tokens.indexOf(first) + 1) ? steps : []),
      { label: `Only ${wordsOf(first)}`, line: retyped(typed, second, "") },
      { label: `Only ${wordsOf(second)}`, line: retyped(typed, first, "") },
    ],
  };
}

export function withoutConflicts(step: Step, context: Context): { step: Step; questions: Question[] } {
  const groups = rivalsIn(step.tokens, context);
  const rivals = new Set(groups.flat());
  const hasDose = step.tokens.some((token) => (token.facts?.dose ?? token.facts?.rate) && !rivals.has(token));
  const tokens = step.tokens.map((token) =>
    rivals.has(token) || ((token.facts?.restatedDose ?? token.facts?.doseType) && !hasDose) ? unread(token) : token,
  );
  return {
    step: { ...step, tokens },
    questions: groups.map((group) => conflictQuestion(group, step.tokens, context.typed)),
  };
}

/** Nothing carries over unasked, but a later step of a taper must not lose its frequency unnoticed. */
export function frequencyQuestions(steps: readonly Step[], typed: string): Question[] {
  let said: Token | undefined;
  const gaps = steps.flatMap(({ link, tokens }) => {
    const dose = tokens.find(({ facts }) => facts?.dose);
    const own = tokens.find(({ facts }) => facts?.frequency) ?? tokens.find(({ facts }) => facts?.when);
    said = own ?? said;
    const isTimed = has(tokens, "frequency", "when", "times", "days", "count", "schedule", "asNeeded");
    const isAsked = tokens.some(({ ask }) => ask);
    return said && dose && link === "then" && !isTimed && !isAsked
      ? [{ dose, words: typed.slice(said.start, said.end) }]
      : [];
  });
  const [first] = gaps;
  if (!first) return [];
  const line = gaps.reduceRight(
    (text, { dose, words }) => retyped(text, { start: dose.end, end: dose.end }, ` ${words}`),
    typed,
  );
  const ask = `How often is ${typed.slice(first.dose.start, first.dose.end)} taken?`;
  return [{ ask, answers: [{ label: `As in the step before: ${first.words}`, line }] }];
}
