/** When something was or will be, among other words: a date, "yesterday at 6 pm", "last year". */

import { calendarDate, clockTime, type DateParts, dateParts, fourDigitTime, shortMonth, yearEndingIn } from "./dates";
import { either, inOrder, maybe, type Parser, type Place, read } from "./grammar";
import { namedDay } from "./named-days";
import { wholeNumber } from "./numbers";
import { offsetOn } from "./offsets";
import type { Doubt } from "./pieces";
import type { Line } from "./tokens";
import { mark, words } from "./words";

export interface Moment {
  /** As FHIR writes it. Absent where the words give no date, as in "3 years ago", or there is a doubt. */
  readonly value?: string;
  readonly typed: string;
  readonly tense: "past" | "today" | "future";
  /** What was taken for granted, in words for the reader. */
  readonly assumed?: string;
  readonly doubt?: Doubt;
}

function tenseOf(value: string, now: string | undefined): Moment["tense"] {
  if (!now) return "past";
  if (value.length > 10) return Date.parse(value) > Date.parse(now) ? "future" : "past";
  const present = now.slice(0, value.length);
  return value > present ? "future" : value === present && value.length === 10 ? "today" : "past";
}

/** A day with no year is the nearest such day, and a year in two digits the nearest up to ten years ahead. */
function yearOf({ year, month = 1, day = 1 }: DateParts, now: string | undefined): string | undefined {
  if (year?.length === 4) return /^(19|20)/.test(year) ? year : undefined;
  if (!now) return undefined;
  const present = Number(now.slice(0, 4));
  if (year) return String(yearEndingIn(year, present + 10));
  const distance = (own: number): number => Math.abs(Date.UTC(own, month - 1, day) - Date.parse(now.slice(0, 10)));
  return String([present - 1, present, present + 1].toSorted((left, right) => distance(left) - distance(right))[0]);
}

function datedMoment(parts: DateParts, { line, typed }: Place): Moment | undefined {
  const year = yearOf(parts, line.now);
  if (!year) return undefined;
  const [, first, last] = /^20(\d\d) ?[-/–] ?(\d\d)$/.exec(typed) ?? [];
  if (Number(last) > Number(first) && Number(last) <= 12) {
    const month = `${shortMonth(Number(last))} ${year}`;
    return { typed, tense: "past", doubt: { ask: `Is that ${month}, or ${year} to 20${last}?`, rewordings: [month] } };
  }
  const value = calendarDate({ ...parts, year }, line.habits);
  if (typeof value !== "string") return { typed, tense: "past", doubt: value };
  const isAssumed = parts.isEitherWay || parts.year !== year;
  const shown = `${Number(value.slice(8))} ${shortMonth(Number(value.slice(5, 7)))} ${year}`;
  return { value, typed, tense: tenseOf(value, line.now), ...(isAssumed && { assumed: `${typed} is ${shown}` }) };
}

const dated: Parser<Moment> = either(
  read(dateParts, datedMoment),
  read(namedDay, (value, { line, typed }) => ({ value, typed, tense: tenseOf(value, line.now) })),
);

const offset = read(inOrder(mark("utc"), maybe(inOrder(mark("+", "-"), clockTime))), ([, shift]) =>
  shift ? shift[0] + shift[1].slice(0, 5) : "Z",
);
const timeOfDay = either(
  read(inOrder(words("[,] [at|@]"), clockTime), ([, time]) => time),
  read(inOrder(words("at|@"), fourDigitTime), ([, time]) => time),
);

function timedMoment(date: Moment, time: string, zone: string | undefined, line: Line, typed: string): Moment {
  if (date.value?.length !== 10) return { ...date, typed, doubt: date.doubt ?? { ask: "A time needs its day." } };
  const own = zone ?? offsetOn(date.value, time, line.now);
  if (!own) return { typed, tense: date.tense, doubt: { ask: "The clocks here skip that time." } };
  const value = `${date.value}T${time}${own}`;
  return { ...date, value, typed, tense: tenseOf(value, line.now) };
}

/** A day, month or year that is named, perhaps with its time. */
export const calendarMoment: Parser<Moment> = either(
  dated,
  read(inOrder(dated, timeOfDay, maybe(offset)), ([date, time, zone], { line, typed }) =>
    timedMoment(date, time, zone, line, typed),
  ),
  read(inOrder(timeOfDay, words("[on]"), dated), ([time, , date], { line, typed }) =>
    timedMoment(date, time, undefined, line, typed),
  ),
);

/** A time with no day, taken as today's. */
export const clockMoment: Parser<Moment> = read(timeOfDay, (time, { line, typed }) => {
  const today: Moment | undefined = line.now ? { value: line.now.slice(0, 10), typed, tense: "today" } : undefined;
  return today && { ...timedMoment(today, time, undefined, line, typed), assumed: `${typed} is today` };
});

const UNIT = "hours|hour|days|day|weeks|week|wks|months|month|years|year|yrs|yr|decades";
const PERIOD = "week|month|year|spring|summer|autumn|fall|winter|monday|tuesday|wednesday|thursday|friday";

/** "Five years", "a few months". It stays in words. */
export const stretchOfTime: Parser<unknown> = inOrder(
  words("[about|approximately|approx|around|over|some|nearly|almost|more than|~]"),
  either(
    inOrder(wholeNumber, maybe(inOrder(words("-|to|or"), wholeNumber))),
    words("a|an|a few|few|several|many|a couple of|some"),
  ),
  words(`${UNIT}|/7|/52|/12`),
);

const inWords = (tense: Moment["tense"], wording: Parser<unknown>): Parser<Moment> =>
  read(wording, (_, { typed }) => ({ typed, tense }));

/** A time that is told from today and gives no exact date, so it is kept as it was said. */
export const looseMoment: Parser<Moment> = either(
  inWords("past", inOrder(either(stretchOfTime, words("years|months|weeks|days")), mark("ago"))),
  inWords("past", words(`last (${PERIOD}|night|visit|admission)|earlier [this year|this month|this week|today]`)),
  inWords(
    "past",
    words("(on|at) (admission|presentation|arrival|discharge)|(during|on) this admission|this admission"),
  ),
  inWords("past", words("this morning|overnight|[on] day of discharge")),
  inWords("future", either(inOrder(mark("in"), stretchOfTime, words("[time|' time]")), words(`next (${PERIOD})`))),
);
