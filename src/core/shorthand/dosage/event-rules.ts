/** When: events of daily life, days of the week, clock times and dates. */
import { asString, type JsonObject } from "../../formats/json-value";
import { readTime } from "../../formats/typed-time";
import { DAILY_EVENTS, DAYS } from "../../narrative/timing-text";
import { anyOf } from "../question";
import { ANY_DATE, CLOCK_TIME, dateOf, FULL_DATE } from "../written-date";
import { SPAN, spansOf, TIME_UNIT } from "./amounts";
import { cued, dotted, fact, type Meaning, type Rule, rule } from "./rule";

const AND = "(?:,? and | ?[&+/] ?)";
const listOf = (item: string, separator: string): string => `${item}(?:${separator}${item}){0,23}`;
const itemsIn = (list: string, item: string): string[] =>
  list.match(new RegExp(`(?<![a-z0-9])${item}(?![a-z0-9])`, "g")) ?? [];

const EACH = "(?:(?:in the|every|each|at|q[.]?) ?)?";
const FURTHER_WORDINGS: Readonly<Record<string, string>> = {
  MORN: `${EACH}(?:mornings?|${dotted("am")})|mane|${dotted("om")}`,
  NOON: `${EACH}(?:noon|midday)`,
  AFT: `${EACH}afternoons?`,
  EVE: `${EACH}(?:evenings?|${dotted("pm")})`,
  NIGHT: `${EACH}night(?: ?time)?|nocte|noct|nightly`,
  HS: `${EACH}(?:bed ?time|${dotted("hs")})|${dotted("qhs")}|before (?:bed(?:time)?|sleep)`,
  WAKE: "(?:up)?on (?:waking|rising)",
  IMD: "now|at once",
  AC: `q?${dotted("ac")}`,
  PC: dotted("pc"),
};

const MEALS: Readonly<Record<string, string>> = {
  "": "(?:a |each )?meal(?: ?times|s)?|food|eating",
  M: "breakfast",
  D: "lunch(?: ?time)?",
  V: "dinner|supper|(?:the )?evening meal",
};
const MEAL = `(?:${Object.values(MEALS).join("|")})`;
const MEAL_PREFIXES: Readonly<Record<string, string>> = { with: "C", at: "C", before: "AC", after: "PC" };
const BY_MEAL = anyOf(Object.keys(MEAL_PREFIXES));

const WORDINGS = Object.entries(DAILY_EVENTS).map(([code, [words]]) => ({
  code,
  source: [words, FURTHER_WORDINGS[code] ?? []].flat().join("|"),
}));
const EVENT = `(?:${BY_MEAL} ${MEAL}|${WORDINGS.map(({ source }) => source).join("|")})`;
const LATER_EVENT = `(?:${MEAL}|${EVENT})`;
const AFTER_OFFSET = new Map(Object.entries(DAILY_EVENTS).map(([code, [alone, words = alone]]) => [words, code]));
const OFFSET_EVENT = `(?:(?:before|after) ${MEAL}|${anyOf(AFTER_OFFSET.keys())}|${dotted("ac pc")})`;
const isWholly = (source: string, text: string): boolean => new RegExp(`^(?:${source})$`).test(text);

/** In "before breakfast and dinner", the second meal borrows the first one's word. */
function eventCodes(items: readonly string[]): string[] | undefined {
  let prefix: string | undefined;
  const codes = items.map((item) => {
    const [, word, rest = ""] = new RegExp(`^(?:(${BY_MEAL}) )?(.*)`).exec(item) ?? [];
    const meal = Object.entries(MEALS).find(([, source]) => isWholly(source, rest))?.[0];
    if (meal === undefined) return WORDINGS.find(({ source }) => isWholly(source, item))?.code;
    prefix = word ? MEAL_PREFIXES[word] : prefix;
    return prefix && prefix + meal;
  });
  return codes.every((code) => code !== undefined) ? [...new Set(codes)] : undefined;
}

function events([list = ""]: readonly string[]): Meaning | undefined {
  const when = eventCodes(list.split(new RegExp(`${AND}|, `)));
  return fact("when", when && { when });
}

function offsetEvents([span = "", list = ""]: readonly string[]): Meaning | undefined {
  const { value, code } = spansOf(span)?.high ?? {};
  const offset = Number(value) * Number({ min: 1, h: 60, d: 1440 }[String(code)]);
  const items = list.replaceAll(`${span} `, "").split(new RegExp(`${AND}|, `));
  const known = items.map((item) => AFTER_OFFSET.get(item));
  const when = known.every((item) => item !== undefined) ? known : eventCodes(items);
  // FHIR allows no offset from a meal itself, only from before or after it.
  const isValid = when?.every((item) => !item.startsWith("C")) && Number.isInteger(offset) && offset < 2 ** 31;
  return isValid ? fact("when", { when, offset }) : {};
}

const DAY = `(?:${anyOf([...Object.values(DAYS), ...Object.keys(DAYS), "tues", "weds", "thur", "thurs"].map((day) => day.toLowerCase()))}s?)`;
const WEEK = Object.keys(DAYS);
const days = (dayOfWeek: readonly string[]): Meaning | undefined =>
  fact("days", { dayOfWeek: [...new Set(dayOfWeek)] });

function daysFrom([first = "", last = ""]: readonly string[]): Meaning | undefined {
  const fortnight = [...WEEK, ...WEEK].slice(WEEK.indexOf(first.slice(0, 3)));
  return days(fortnight.slice(0, fortnight.indexOf(last.slice(0, 3), 1) + 1));
}

/** 0800 counts as a time only after "at", or with its leading zero. */
const TIME = String.raw`(?:${CLOCK_TIME}|[012]\d[0-5]\d(?: ?h(?:ou)?rs)?|\d{1,2}\.\d\d ?[ap]m)`;

function times([list = ""]: readonly string[]): Meaning | undefined {
  const clocks = itemsIn(list, TIME).map((time) =>
    asString(readTime(time.replace(/^(\d\d?)\.?(\d\d)(?!:)(?: ?h.*)?/, "$1:$2"))),
  );
  return clocks.every((clock) => clock !== undefined) ? fact("times", { timeOfDay: [...new Set(clocks)] }) : undefined;
}

const MOMENT = String.raw`(?:${FULL_DATE} \d\d:\d\d(?::\d\d)? utc(?:[-+]\d\d:\d\d)?|${ANY_DATE})`;

function period([from = "", to = ""]: readonly string[]): Meaning | undefined {
  const [start, end] = [from, to].map(dateOf);
  if ((from && !start) || (to && !end) || Date.parse(start ?? "") > Date.parse(end ?? "")) return undefined;
  const boundsPeriod: JsonObject = { ...(start && { start }), ...(end && { end }) };
  return fact("period", { boundsPeriod });
}

export const EVENT_RULES: readonly Rule[] = [
  rule(`(${EVENT}(?:(?:, ${LATER_EVENT}){0,8}(?:${AND}${LATER_EVENT}){1,8})?)`, events),
  ...cued(
    /before|after|into|from|[ap]\.?c/,
    rule(`(${SPAN}) (${OFFSET_EVENT}(?:(?:${AND}|, )(?:\\1 ${OFFSET_EVENT}|${MEAL})){0,8})`, offsetEvents),
  ),
  // The UK's ON, for every night, where the English word would make no sense.
  rule(String.raw`(?<!\d ?${TIME_UNIT} |patch(?:es)? )o\.?n\.?(?!.* off\b)(?=$|[,;]| (?:prn|po|x ?\d|for|then))`, () =>
    fact("when", { when: ["NIGHT"] }),
  ),
  rule(dotted("achs qachs"), () => fact("when", { when: ["AC", "HS"] })),
  rule("stat", () => ({ facts: { count: { count: 1 }, when: { when: ["IMD"] } } })),

  rule(`(?:on |every |each |q ?)?(${listOf(DAY, `(?:${AND}|, ?| )`)})(?: only)?`, ([list = ""]) =>
    days(itemsIn(list, DAY).map((day) => day.slice(0, 3))),
  ),
  rule(`(?:on |from )?(${DAY})(?:-| to | through )(${DAY})`, daysFrom),
  rule("(?:on |every |q ?)?m/?w/?f", () => days(["mon", "wed", "fri"])),
  rule("(?:on )?weekdays", () => days(WEEK.slice(0, 5))),
  rule("(?:on |at )?weekends", () => days(WEEK.slice(5))),
  rule(
    `(?:at |@ ?|(?=${CLOCK_TIME}|0\\d{3}))(${listOf(TIME, `(?:${AND}|, ?| )`)})(?! ?(?:mg|mcg|ml|units?|iu|g|u)\\b)`,
    times,
  ),

  ...cued(
    /\d{4}/,
    rule(`(?:from|starting(?: on)?) (${MOMENT})(?: (?:to|until) (${MOMENT}))?`, period),
    rule(`(?:until|till) (${MOMENT})`, ([to = ""]) => period(["", to])),
    rule(`on (${listOf(MOMENT, "(?:, | and )")})`, ([list = ""]) => {
      const event = itemsIn(list, MOMENT).map(dateOf);
      return event.every((date) => date !== undefined) ? fact("dates", { event }) : undefined;
    }),
  ),
];
