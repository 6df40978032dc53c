/** When: events of daily life, days of the week and clock times. */
import type { JsonObject } from "../../json/json-value";
import { DAILY_EVENTS, DAYS } from "../../text/timing-text";
import { plainUnit, sizeOf, span } from "../amounts";
import { clockTime, fourDigitTime } from "../dates";
import { before, either, inOrder, listOf, maybe, notBefore, type Parser, read } from "../grammar";
import { mark, meanings, words } from "../words";
import { fact, fixed, type Phrase, type Rule } from "./rule";

const EACH = "[in [the]|every|each|at|q]";
const FURTHER_WORDINGS: Readonly<Record<string, string>> = {
  MORN: `${EACH} (morning|mornings|morn|am)|qam|mane|om|first thing in the morning`,
  NOON: `${EACH} (noon|midday)`,
  AFT: `${EACH} (afternoon|afternoons)`,
  EVE: `${EACH} (evening|evenings|pm)|qpm`,
  NIGHT: `${EACH} (night [time]|nighttime)|nocte|noct|nightly|qn|last thing at night`,
  HS: `${EACH} (bedtime|bed time|hs)|qhs|before (bed [time]|bedtime|sleep|going to bed)`,
  WAKE: "(on|upon) (waking|rising)",
  IMD: "now|at once|straight away",
  AC: "ac|qac",
  PC: "pc",
  C: "wc|wm",
  ACM: "acb",
};

const meal = meanings({
  "": "[a|each|every] (meal|meals|mealtimes|meal times)|food|eating",
  M: "breakfast|brkfst|[the] morning meal",
  D: "lunch [time]|lunchtime|[the] midday meal",
  V: "dinner [time]|dinnertime|supper|teatime|tea time|[the|your] evening meal",
});
const byMeal = meanings({ C: "with|at|w/|w", AC: "before", PC: "after" });
const ofTheDay = meanings(
  Object.fromEntries(
    Object.entries(DAILY_EVENTS).map(([code, [own]]) => [code, [own, FURTHER_WORDINGS[code] ?? []].flat().join("|")]),
  ),
);

interface DailyEvent {
  readonly code?: string;
  readonly prefix?: string;
  readonly meal?: string;
}

const withMeal = read(inOrder(byMeal, meal), ([prefix, own]): DailyEvent => ({ prefix, meal: own }));
const event = either(
  withMeal,
  read(ofTheDay, (code): DailyEvent => ({ code })),
);
// Tea is surely a meal only in a list of meals.
const bareMeal = read(either(meal, meanings({ V: "tea" })), (own): DailyEvent => ({ meal: own }));
const and = words("[,] and|&|+|/");
const separator = either(and, mark(","));

/** In "before breakfast and dinner", the second meal borrows the first one's word. */
function eventCodes(events: readonly DailyEvent[]): string[] | undefined {
  let prefix: string | undefined;
  const codes = events.map((own) => {
    prefix = own.prefix ?? prefix;
    return own.code ?? (own.meal ? (prefix ?? "C") : prefix)?.concat(own.meal ?? "");
  });
  return codes.every((code) => code !== undefined) ? [...new Set(codes)] : undefined;
}

/** Commas make a list only where an "and" ends it: "at night, with food" is one dose. */
const eventList = read(listOf(event, separator, either(event, bareMeal)), (events, { typed }) =>
  events.length === 1 || /(and|[&+/])[^,]*$/i.test(typed) ? eventCodes(events) : undefined,
);

const afterOffset = either(
  read(withMeal, (own) => (own.prefix === "C" ? undefined : own)),
  read(
    meanings(Object.fromEntries(Object.entries(DAILY_EVENTS).map(([code, [alone, own = alone]]) => [code, own]))),
    (code): DailyEvent => ({ code }),
  ),
  read(meanings({ AC: "ac", PC: "pc", HS: "before bed" }), (code): DailyEvent => ({ code })),
);
const MINUTES: Readonly<Record<string, number>> = { min: 1, h: 60, d: 1440 };
const minutes = read(span, (own) => sizeOf(own) * Number(MINUTES[String(own.code)]) || undefined);

interface OffsetEvent extends DailyEvent {
  readonly offset?: number;
}

const offsetEvent = read(inOrder(minutes, afterOffset), ([offset, own]): OffsetEvent => ({ ...own, offset }));

function offsetEvents(events: readonly OffsetEvent[], isOwnWording = false): Phrase | undefined {
  const [when, offset = 0] = [eventCodes(events), events[0]?.offset];
  const isShared = events.every((own) => (own.offset ?? offset) === offset);
  // FHIR allows no offset from a meal itself. And in "2 hours at night" the hours are no offset.
  const fits = (code: string): boolean => !code.startsWith("C") && (isOwnWording || /^([AP]C|HS|WAKE)/.test(code));
  const isValid = isShared && when?.every(fits) && Number.isInteger(offset) && offset < 2 ** 31;
  return isValid ? fact("when", { when, offset }) : undefined;
}

const WEEK = Object.keys(DAYS);
const SHORT_DAYS: Readonly<Record<string, string>> = { tue: "tues", wed: "weds", thu: "thur|thurs" };
const day = meanings(
  Object.fromEntries(
    Object.entries(DAYS).map(([code, name]) => [code, [code, name, `${name}s`, SHORT_DAYS[code] ?? code].join("|")]),
  ),
);
const days = (dayOfWeek: readonly string[]): Phrase | undefined => fact("days", { dayOfWeek: [...new Set(dayOfWeek)] });

function daysFrom(first: string, last: string): Phrase | undefined {
  const fortnight = [...WEEK, ...WEEK].slice(WEEK.indexOf(first));
  return days(fortnight.slice(0, fortnight.indexOf(last, 1) + 1));
}

const gap = either(separator, words(""));
const time = read(inOrder(either(clockTime, fourDigitTime), notBefore(plainUnit)), ([own]) => own);
const clocks = (timeOfDay: readonly string[]): JsonObject => ({ timeOfDay: [...new Set(timeOfDay)] });
/** As in "(09 21)". */
const hour: Parser<string> = ({ tokens }, at) =>
  /^([01]\d|2[0-3])$/.test(tokens[at]?.text ?? "") ? [{ value: `${tokens[at]?.text}:00:00`, next: at + 1 }] : [];
const paddedTime: Parser<string> = (line, at) => (/^0/.test(line.tokens[at]?.text ?? "") ? time(line, at) : []);

export const EVENT_RULES: readonly Rule[] = [
  read(eventList, (when) => fact("when", { when })),
  read(listOf<OffsetEvent>(offsetEvent, separator, either(offsetEvent, bareMeal)), (events, { line }) =>
    offsetEvents(events, line.isOwnWording),
  ),
  fixed("lunchtime", { when: { when: ["CD"] } }),
  fixed("teatime", { when: { when: ["CV"] } }),
  read(mark("on"), () => ({ open: "on" })),
  read(meal, (own) => ({ ...fact("when", { when: [`C${own}`] }), open: "meal" })),
  fixed("morning noon (and|&) night", { when: { when: ["MORN", "NOON", "NIGHT"] } }),
  fixed("m/e", { when: { when: ["MORN", "EVE"] } }),
  fixed("achs|qachs", { when: { when: ["AC", "HS"] } }),
  fixed("stat", { count: { count: 1 }, when: { when: ["IMD"] } }),

  read(inOrder(words("[on [a]|every|each|q]"), listOf(day, gap), words("[only]")), ([, list]) => days(list)),
  read(inOrder(words("[on|from]"), day, words("-|to|through"), day), ([, first, , last]) => daysFrom(first, last)),
  read(words("[on|every|q] (mwf|m/w/f)|qmwf"), () => days(["mon", "wed", "fri"])),
  read(words("[on] weekdays"), () => days(WEEK.slice(0, 5))),
  read(words("[on|at] weekends"), () => days(WEEK.slice(5))),
  // 0800 counts as a time only after "at", in brackets, or with its leading zero.
  read(inOrder(either(words("at|@|q"), before(either(clockTime, paddedTime))), listOf(time, gap)), ([, list]) =>
    fact("times", clocks(list)),
  ),
  read(inOrder(mark("("), listOf(hour, gap), mark(")")), ([, list], { typed }) =>
    list.length > 1 && /^\( ?0/.test(typed) ? fact("times", clocks(list)) : undefined,
  ),
  read(inOrder(mark("("), listOf(time, gap), maybe(mark(";")), mark(")")), ([, list]) =>
    list.every((own) => /:[03]0:/.test(own)) ? fact("times", clocks(list)) : undefined,
  ),
];
