/** A Timing can say how often in three ways, and how long in two. They must agree. */
import { asList, asObject, type JsonObject } from "../../json/json-value";
import { textsOf } from "../../text/primitive-text";
import { timingText } from "../../text/timing-text";
import type { Site } from "../engine/engine";
import { type Fault, warning } from "../engine/finding";
import { areApart, daysIn, exceeds, numberOf, type Span } from "./amounts";
import { isSurelyBefore, momentOf } from "./moments";
import {
  courseInDays,
  daysNamed,
  isAsNeeded,
  namedSchedule,
  occasionsPerDay,
  partOfDay,
  periodInDays,
  repeatOf,
  statedPerDay,
} from "./schedule";

const RULE = "timing-conflict";
const MONTH_SLACK = 0.1;

const HOW_OFTEN = ["frequency", "frequencyMax", "period", "periodMax", "periodUnit"];
const OCCASIONS = ["timeOfDay", "when", "dayOfWeek"];
const BOUNDS = ["boundsDuration", "boundsRange", "boundsPeriod"];

export const repeatWords = (repeat: JsonObject, keys: readonly string[]): string =>
  timingText({ repeat: Object.fromEntries(keys.map((key) => [key, repeat[key]])) });

export const howOftenWords = (repeat: JsonObject): string => repeatWords(repeat, HOW_OFTEN);

function disagreement(first: string, second: string, ...location: (string | number)[]): Fault[] {
  return [warning(RULE, `“${first}” and “${second}” disagree. Correct or remove one of them.`, location)];
}

const LEAST_AND_MOST = [
  ["frequency", "frequencyMax", "The least number of times is above the greatest."],
  ["period", "periodMax", "The shortest time between doses is above the longest."],
  ["duration", "durationMax", "The usual time to give it over is above the longest."],
  ["count", "countMax", "The least number of times in all is above the greatest."],
] as const;

function reversedFaults(repeat: JsonObject): Fault[] {
  const reversed = LEAST_AND_MOST.filter(([least, most]) => numberOf(repeat[least]) > numberOf(repeat[most]));
  return [
    ...reversed.map(([, most, message]) => warning(RULE, message, ["repeat", most])),
    ...(numberOf(repeat.period) === 0 ? [warning(RULE, "The time between doses is 0.", ["repeat", "period"])] : []),
  ];
}

/** `days` is the period over which the rate is given. */
function missesOccasions(perDay: Span, days: number, repeat: JsonObject): boolean {
  const occasions = occasionsPerDay(repeat);
  const times = { least: perDay.least * days, most: perDay.most * days };
  const named = daysNamed(repeat);
  if (days === 1) return areApart(times, occasions);
  // "Every 8 hours, at 06:00" may name only the first.
  if (days < 1) return occasions.least > Math.ceil(perDay.most - 1e-9);
  if (days === 7 && named > 0) return areApart(times, { least: named, most: named * (occasions.most || 1) });
  return exceeds(occasions.least, times.most);
}

function isAtOtherTime(partsOfDay: readonly number[] | undefined, { when, timeOfDay }: JsonObject): boolean {
  const isForenoon = textsOf(timeOfDay).map((time) => (time >= "05" && time < "12" ? 0 : time >= "13" ? 2 : -1));
  const parts = [...textsOf(when).map(partOfDay), ...isForenoon].filter((part) => part >= 0);
  return partsOfDay !== undefined && parts.some((part) => (part === 0) !== partsOfDay.includes(0));
}

function frequencyFaults({ code }: JsonObject, repeat: JsonObject): Fault[] {
  const stated = statedPerDay(repeat);
  const named = namedSchedule(code);
  const occasions = (): string => repeatWords(repeat, OCCASIONS);
  if (missesOccasions(stated, periodInDays(repeat), repeat)) {
    return disagreement(howOftenWords(repeat), occasions(), "repeat", "frequency");
  }
  if (!named) return [];
  const { perDay, partsOfDay } = named;
  // "Once a day" beside "3 times a week, on Monday, Wednesday and Friday" speaks of those days.
  const onItsDays = daysNamed(repeat) > 0 && periodInDays(repeat) === 7 && perDay.most >= 1 ? 7 / daysNamed(repeat) : 1;
  if (areApart(perDay, { least: stated.least, most: stated.most * onItsDays }, MONTH_SLACK)) {
    return disagreement(howOftenWords(repeat), timingText({ code }), "code");
  }
  const days = perDay.most < 1 ? Math.round(1 / perDay.most) : 1;
  const isMissed = missesOccasions(perDay, days, repeat) || isAtOtherTime(partsOfDay, repeat);
  return isMissed ? disagreement(occasions(), timingText({ code }), "code") : [];
}

function overlapFaults(repeat: JsonObject): Fault[] {
  const { duration, durationUnit } = repeat;
  if (!exceeds(numberOf(duration) * daysIn(durationUnit) * statedPerDay(repeat).least, 1)) return [];
  const over = repeatWords(repeat, ["duration", "durationUnit"]);
  const message = `“${over}” is longer than the time between doses at “${howOftenWords(repeat)}”. If it is the length of the course, record it as that.`;
  return [warning(RULE, message, ["repeat", "duration"])];
}

function countFaults(repeat: JsonObject, isRegular: boolean): Fault[] {
  const [perDay, course] = [statedPerDay(repeat), courseInDays(repeat)];
  // Dates only set limits, which a course need not fill.
  const fills = isRegular && !repeat.boundsPeriod && daysNamed(repeat) === 0;
  const inOnePeriod = Math.max(perDay.most * periodInDays(repeat), 1);
  const fitting = {
    least: fills ? Math.floor(perDay.least * course.least * (1 - MONTH_SLACK)) : 0,
    most: Math.ceil(perDay.most * course.most) + inOnePeriod - 1 + (repeat.boundsPeriod ? 1 : 0),
  };
  const count = { least: numberOf(repeat.count), most: numberOf(repeat.countMax ?? repeat.count) };
  if (!areApart(count, fitting)) return [];
  const counted = repeatWords(repeat, ["count", "countMax"]);
  return disagreement(counted, repeatWords(repeat, [...HOW_OFTEN, ...BOUNDS]), "repeat", "count");
}

function eventFaults({ event }: JsonObject, repeat: JsonObject): Fault[] {
  const { start, end } = asObject(repeat.boundsPeriod) ?? {};
  return asList(event).flatMap((one, index) =>
    isSurelyBefore(momentOf(one), momentOf(start)) || isSurelyBefore(momentOf(end), momentOf(one))
      ? disagreement(timingText({ event: [one] }), repeatWords(repeat, BOUNDS), "event", index)
      : [],
  );
}

export function timingConflicts(timing: JsonObject, { parent }: Site): Fault[] {
  const repeat = repeatOf(timing);
  const reversed = reversedFaults(repeat);
  if (reversed.length > 0) return reversed;
  return [
    ...frequencyFaults(timing, repeat),
    ...overlapFaults(repeat),
    ...countFaults(repeat, !isAsNeeded(parent?.value)),
    ...eventFaults(timing, repeat),
  ];
}
