/** How often. */
import type { JsonObject } from "../../json/json-value";
import { TIME_UNITS } from "../../text/quantity-text";
import { SCHEDULES } from "../../text/timing-text";
import { type Ends, endsOf, period, rangeMark, sizeOf, spanOf, spans, timeUnit, wholeRange } from "../amounts";
import { either, inOrder, maybe, noSpace, notBefore, type Parser, type Place, read } from "../grammar";
import { wholeNumber } from "../numbers";
import { mark, meanings, words } from "../words";
import { fact, fixed, type Phrase, type Rule, twoMeanings } from "./rule";

export type Times = readonly [least: number, most?: number];

/** Past this, "thirty two times a day" is likelier a dose of thirty, twice a day. */
export const MOST_TIMES = 12;

export const timesADay: Parser<number> = read(meanings({ 2: "bd|bds|bid", 3: "tds|tid", 4: "qds|qid" }), Number);

const timesInWords = read(meanings({ 1: "once", 2: "twice", 3: "thrice" }), Number);

export const times: Parser<Times> = either(
  read(words("once or twice"), (): Times => [1, 2]),
  read(timesInWords, (count): Times => [count]),
  read(inOrder(wholeRange, words("times|time|x")), ([range]) => range),
);

const adverb = meanings({ h: "hourly|hrly", d: "daily|dly", wk: "weekly|wkly", mo: "monthly", a: "yearly|annually" });
const every = words("every|each|q");
const upTo = maybe(words("up to|upto"));
const one = (code: string): Ends => ({ high: spanOf("1", code) });
// "Every second" goes on to say what: nobody takes a dose each second.
const interval = either(
  spans,
  read(timeUnit, (code) => (code === "s" ? undefined : one(code))),
);

/** The keys `name` and `nameMax`. */
export function timesKeys(name: string, [least, most]: Times, isLimit = false): JsonObject | undefined {
  if (most !== undefined) return isLimit ? undefined : { [name]: least, [`${name}Max`]: most };
  return { [isLimit ? `${name}Max` : name]: least };
}

/** The keys `name`, `nameMax` and `nameUnit`, which allow one unit only. */
export function spanKeys(name: string, { low, high }: Ends): JsonObject | undefined {
  if (low && low.code !== high.code) return undefined;
  return { [name]: (low ?? high).value, ...(low && { [`${name}Max`]: high.value }), [`${name}Unit`]: high.code };
}

function frequency(count: Times, within: Ends, limit?: string): Phrase | undefined {
  const [often, span] = [timesKeys("frequency", count, limit !== undefined), spanKeys("period", within)];
  return fact("frequency", often && span && { ...often, ...span });
}

function timesInPeriod(count: Times, within: Ends, limit: string | undefined, place: Place): Phrase | undefined {
  const isSpelled = /^(up ?to )?[a-z]/i.test(place.typed);
  if (!isSpelled || count[0] <= MOST_TIMES || place.line.isOwnWording) return frequency(count, within, limit);
  return { doubt: { ask: `Is there a dose in “${place.typed}”? Type its numbers as digits.` } };
}

export const often = (count: number, every: number, periodUnit: string): JsonObject => ({
  frequency: count,
  period: every,
  periodUnit,
});

/** "6 weekly" is every six weeks, or six tablets once a week. */
function everySoMany(ends: Ends, { typed }: Place): Phrase | undefined {
  const [size, code] = [sizeOf(ends.high), String(ends.high.code)];
  if (code === "d" || (size === 1 && code !== "h")) return undefined;
  if (code !== "wk" || size > 10) return { ...frequency([1], ends), open: "interval" };
  const count = [ends.low, ends.high].flatMap((end) => (end ? [sizeOf(end)] : [])).join(" to ");
  const inAWeek = size <= 3 && !ends.low ? [size === 2 ? "twice a week" : `${size} times a week`] : [];
  return twoMeanings(typed, `every ${count} weeks`, ...inAWeek, `${count} tablets once a week`);
}

/** "2.5 mg x6 weekly" is how methotrexate is written for six tablets at once. Only "x3/day" surely counts times. */
function timesOrTablets(count: number, code: string, { typed }: Place): Phrase | undefined {
  if ((code === "d" && !/daily/i.test(typed)) || count === 1) return frequency([count], one(code));
  const unit = TIME_UNITS[code];
  const rewordings = [`${count} tablets once a ${unit}`, `${count} times a ${unit}`];
  return { doubt: { ask: `Does “${typed}” count tablets or times?`, rewordings } };
}

const perPeriod = either(
  read(inOrder(words("/|per|a|an|each|in [a]"), period), ([, high]): Ends => ({ high })),
  read(inOrder(words("[-]"), adverb), ([, code]) => one(code)),
  read(inOrder(every, interval), ([, ends]) => ends),
  read(mark("day"), () => one("d")),
);
const adverbUnit = read(inOrder(words("[-]"), adverb), ([, code]) => code);
/** The doses a day that "q12h (BID)" repeats. "(interval)" names none, and gives 0. */
const inOtherWords = read(
  inOrder(mark("("), either(timesADay, read(meanings({ 0: "int|interval", 1: "daily" }), Number)), mark(")")),
  ([, count]) => count,
);
const ambiguous = (wording: string, ...rewordings: string[]): Rule =>
  read(words(wording), (_, { typed }) => twoMeanings(typed, ...rewordings));

export const FREQUENCY_RULES: readonly Rule[] = [
  read(mark("od"), () => ({ open: "od" })),
  ambiguous("biw|biweekly|bi weekly", "twice a week", "every 2 weeks"),
  ambiguous("bimonthly|bi monthly", "twice a month", "every 2 months"),
  ambiguous("biannually|bi annually", "twice a year", "every 2 years"),
  ambiguous("triweekly|tri weekly", "every 3 weeks", "3 times a week"),

  read(inOrder(upTo, timesADay, maybe(inOrder(either(rangeMark, mark("/")), timesADay))), ([limit, least, more]) =>
    more && more[1] <= least ? undefined : frequency(more ? [least, more[1]] : [least], one("d"), limit),
  ),
  read(inOrder(upTo, times, perPeriod), ([limit, count, within], place) => timesInPeriod(count, within, limit, place)),
  read(inOrder(mark("x"), wholeNumber, words("/|per|a|an"), timeUnit), ([, count, , code], place) =>
    timesOrTablets(count, code, place),
  ),
  read(inOrder(mark("x"), wholeNumber, adverb), ([, count, code], place) => timesOrTablets(count, code, place)),
  read(inOrder(upTo, every, interval), ([limit, , within]) => frequency([1], within, limit)),
  read(
    inOrder(
      mark("q"),
      endsOf(words(". h|°"), (size) => spanOf(size, "h")),
    ),
    ([, ends]) => frequency([1], ends),
  ),
  read(inOrder(every, interval, inOtherWords), ([, within, count]) => {
    const fits = within.high.code === "h" && !within.low && (count === 0 || sizeOf(within.high) * count === 24);
    return fits ? frequency([1], within) : undefined;
  }),
  read(inOrder(mark("q"), wholeNumber, noSpace, mark("hp")), ([, hours]) => ({
    facts: { frequency: often(1, hours, "h"), asNeeded: { isAsNeeded: true } },
  })),
  read(inOrder(mark("q"), wholeRange, maybe(mark("m"))), ([, range, unit], { typed }) => {
    const units = unit ? ["minutes", "months"] : ["hours", "days"];
    return twoMeanings(typed, ...units.map((own) => `every ${range.join(" to ")} ${own}`));
  }),
  read(inOrder(upTo, every, endsOf(adverbUnit, spanOf)), ([limit, , ends]) => frequency([1], ends, limit)),
  read(inOrder(notBefore(words("a|an")), endsOf(adverbUnit, spanOf)), ([, ends], place) => everySoMany(ends, place)),
  read(inOrder(words("[q]"), adverb), ([, code]) => frequency([1], one(code))),
  read(inOrder(words("every (other|second|2nd)"), timeUnit), ([, code]) => fact("frequency", often(1, 2, code))),
  read(
    inOrder(words("every (other|second|2nd)"), meanings({ MORN: "morning", EVE: "evening", NIGHT: "night" })),
    ([, code]) => ({
      facts: { frequency: often(1, 2, "d"), when: { when: [code] } },
    }),
  ),
  read(inOrder(words("every (third|3rd)"), timeUnit), ([, code]) => fact("frequency", often(1, 3, code))),
  fixed("qd|qday|qdaily|everyday", { frequency: often(1, 1, "d") }),
  fixed("qweek|qwk|[once a week|weekly] on the same day (each|every) week", { frequency: often(1, 1, "wk") }),
  fixed("qod|eod|qad|[on|every] (alternate|alt [.]) (days|day|die)", { frequency: often(1, 2, "d") }),
  fixed("[on] alternate mornings|every other morning", { frequency: often(1, 2, "d"), when: { when: ["MORN"] } }),
  fixed("[on] alternate nights|every other night", { frequency: often(1, 2, "d"), when: { when: ["NIGHT"] } }),
  fixed("tiw", { frequency: often(3, 1, "wk") }),
  fixed("qqh", { frequency: often(1, 4, "h") }),
  fixed("fortnightly|(every|once a) fortnight", { frequency: often(1, 2, "wk") }),
  read(inOrder(words("schedule:"), meanings(SCHEDULES)), ([, code]) => fact("schedule", { code })),
];
