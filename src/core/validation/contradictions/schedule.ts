/** How often and for how long a Timing says that something happens, by each of the ways in which it can say so. */
import { asObject, asString, type JsonObject, type JsonValue } from "../../json/json-value";
import { lookUp } from "../../json/look-up";
import { codingsOf } from "../../text/concept-text";
import { textsOf } from "../../text/primitive-text";
import { daysIn, inDays, numberOf, type Span } from "./amounts";
import { lengthInDays } from "./moments";

export const UNKNOWN: Span = { least: Number.NaN, most: Number.NaN };

interface NamedSchedule {
  readonly perDay: Span;
  /** Morning is 0, afternoon 1, and evening or night 2. */
  readonly partsOfDay?: readonly number[];
}

const exactly = (perDay: number): NamedSchedule => ({ perDay: { least: perDay, most: perDay } });
/** These name a time of day, and are also used for what is taken weekly. */
const onceIn = (...partsOfDay: number[]): NamedSchedule => ({ perDay: { least: 0, most: 1 }, partsOfDay });

const NAMED_SCHEDULES: Readonly<Record<string, NamedSchedule>> = {
  QD: exactly(1),
  BID: exactly(2),
  TID: exactly(3),
  QID: exactly(4),
  QOD: exactly(1 / 2),
  WK: exactly(1 / daysIn("wk")),
  MO: exactly(1 / daysIn("mo")),
  AM: onceIn(0),
  PM: onceIn(1, 2),
  BED: onceIn(2),
  ...Object.fromEntries([1, 2, 3, 4, 6, 8].map((hours) => [`Q${hours}H`, exactly(24 / hours)])),
};

export function namedSchedule(code: JsonValue | undefined): NamedSchedule | undefined {
  const codes = codingsOf(code)
    .filter(({ system }) => system === undefined || /GTSAbbreviation$|timing-abbreviation$/.test(String(system)))
    .map((coding) => coding.code);
  return [...codes, asObject(code)?.text].map((one) => lookUp(NAMED_SCHEDULES, asString(one) ?? "")).find(Boolean);
}

export const repeatOf = (timing: JsonValue | undefined): JsonObject => asObject(asObject(timing)?.repeat) ?? {};

export const periodInDays = ({ period, periodUnit }: JsonObject): number => numberOf(period) * daysIn(periodUnit);

/** By frequency and period. With no frequency, each time or day that is named is one. */
export function statedPerDay(repeat: JsonObject): Span {
  const { frequency, frequencyMax, period, periodMax, periodUnit } = repeat;
  const isOpen = frequency === undefined && (repeat.timeOfDay ?? repeat.when ?? repeat.dayOfWeek) !== undefined;
  if (isOpen || !(numberOf(period) > 0)) return UNKNOWN;
  return {
    least: numberOf(frequency ?? (frequencyMax ? 0 : 1)) / (numberOf(periodMax ?? period) * daysIn(periodUnit)),
    most: numberOf(frequencyMax ?? frequency ?? 1) / periodInDays(repeat),
  };
}

const PARTS_OF_DAY: readonly RegExp[] = [/^(MORN|WAKE)|CM$/, /^(NOON|AFT)|CD$/, /^(EVE|NIGHT|HS|PHS)|CV$/];

export const partOfDay = (event: string): number => PARTS_OF_DAY.findIndex((pattern) => pattern.test(event));

/** "Morning" and "before breakfast" may be one occasion, and "with meals" is any number of them. */
export function occasionsPerDay({ timeOfDay, when }: JsonObject): Span {
  const times = new Set(textsOf(timeOfDay)).size;
  if (times > 0) return { least: times, most: times };
  const events = [...new Set(textsOf(when))];
  const parts = events.map(partOfDay);
  if (events.length === 0) return UNKNOWN;
  const least = Math.max(1, new Set(parts.filter((part) => part >= 0)).size);
  return { least, most: parts.includes(-1) ? Number.POSITIVE_INFINITY : events.length };
}

export const daysNamed = ({ dayOfWeek }: JsonObject): number => new Set(textsOf(dayOfWeek)).size;

export function courseInDays({ boundsDuration, boundsRange, boundsPeriod }: JsonObject): Span {
  if (boundsDuration) return { least: inDays(boundsDuration), most: inDays(boundsDuration) };
  if (boundsPeriod) return lengthInDays(boundsPeriod);
  return { least: inDays(asObject(boundsRange)?.low), most: inDays(asObject(boundsRange)?.high) };
}

export function isAsNeeded(owner: JsonObject | undefined): boolean {
  const { asNeeded, asNeededBoolean, asNeededCodeableConcept, asNeededFor } = owner ?? {};
  return asNeeded === true || asNeededBoolean === true || (asNeededCodeableConcept ?? asNeededFor) !== undefined;
}

const wholeTimes = (times: number): number => Math.floor(times + 1e-9);

/** How many times it surely happens within some stretch of so many days. At least once. */
export function leastTimesWithin(timing: JsonValue | undefined, days: number): number {
  const repeat = repeatOf(timing);
  const course = repeat.boundsDuration ?? repeat.boundsRange ?? repeat.boundsPeriod;
  const window = course ? Math.min(days, courseInDays(repeat).least) : days;
  const isDaily = repeat.period === undefined || periodInDays(repeat) === 1;
  const rates = [
    statedPerDay(repeat).least,
    namedSchedule(asObject(timing)?.code)?.perDay.least,
    isDaily ? occasionsPerDay(repeat).least : undefined,
  ];
  const perDay = rates.find((rate) => rate !== undefined && rate > 0) ?? 0;
  const isOnSomeDays = daysNamed(repeat) > 0 && perDay >= 1;
  const activeDays = isOnSomeDays ? Math.max(Math.min(window, 1), wholeTimes(window / 7) * daysNamed(repeat)) : window;
  const count = numberOf(repeat.count ?? repeat.countMax);
  const times = Math.min(wholeTimes(perDay * activeDays), Number.isNaN(count) ? Number.POSITIVE_INFINITY : count);
  return Number.isFinite(times) && times > 1 ? times : 1;
}
