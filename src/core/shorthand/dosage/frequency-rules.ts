/** How often, for how long and how many times. */
import { asObject, type JsonObject } from "../../formats/json-value";
import { readFrequency } from "../../formats/typed-frequency";
import { hl7CodeSystem } from "../../model/versions";
import { TIME_UNITS } from "../../narrative/quantity-text";
import { SCHEDULES } from "../../narrative/timing-text";
import { lookUp } from "../../narrative/wording";
import { anyOf } from "../question";
import { AT_LEAST, AT_MOST, choiceKeys, SPAN, SPANS, spansOf, TIME_UNIT, timeCodeOf } from "./amounts";
import { NUMBER, sizeOf, TO, WHOLE } from "./numbers";
import { type Context, dotted, fact, type Meaning, type Rule, rule } from "./rule";

export const TIMES_A_DAY: string = dotted("bds bd bid tds tid qds qid");
const TIMES = `(?:(?:once or twice|once|twice|thrice)|(?:${WHOLE}${TO})?${WHOLE} ?(?:times?|x))`;
const ADVERBS = {
  hourly: "hour",
  hrly: "hour",
  daily: "day",
  weekly: "week",
  wkly: "week",
  monthly: "month",
  yearly: "year",
  annually: "year",
};
const ADVERB = anyOf(Object.keys(ADVERBS));
const EVERY = String.raw`(?:every |each |q\.? ?)`;
const PER_PERIOD = `(?: ?/ ?| per | an? | each | in )(${TIME_UNIT}|${SPAN})| ?(${ADVERB})| ${EVERY}(${SPANS}|${TIME_UNIT})`;

export const frequencyOf = (words: string): JsonObject | undefined => asObject(readFrequency(words));
export const timesADay = (latin: string): number => "btq".indexOf(latin.charAt(0)) + 2;

/** The keys `name` and `nameMax`, from a match of TIMES. */
function timesKeys(name: string, times: string, upTo = ""): JsonObject | undefined {
  const digits = times.replace("once", "1").replace("twice", "2").replace("thrice", "3");
  const [least = 1, most] = digits
    .replace(/ ?(times?|x)$/, "")
    .split(new RegExp(TO))
    .map(sizeOf);
  if (most !== undefined) return upTo || most <= least ? undefined : { [name]: least, [`${name}Max`]: most };
  return { [upTo ? `${name}Max` : name]: least };
}

/** The keys `name`, `nameMax` and `nameUnit`, which allow one unit only. */
function spanKeys(name: string, spans: string): JsonObject | undefined {
  const unit = lookUp(ADVERBS, spans) ?? spans;
  const { low, high } = spansOf(timeCodeOf(unit) ? `1 ${unit}` : spans) ?? {};
  if (!high || (low && low.code !== high.code)) return undefined;
  return { [name]: (low ?? high).value, ...(low && { [`${name}Max`]: high.value }), [`${name}Unit`]: high.code };
}

function frequency(times: string, spans: string, upTo?: string): Meaning | undefined {
  const [count, period] = [timesKeys("frequency", times, upTo), spanKeys("period", spans)];
  return fact("frequency", count && period && { ...count, ...period });
}

const fixed = (source: string, words: string): Rule => rule(source, () => fact("frequency", frequencyOf(words)));

const twoMeanings = (source: string, ...rewordings: string[]): Rule =>
  rule(source, (_, { typed }) => ({ ask: `What does “${typed}” mean here?`, rewordings }));

function bareTimes([upTo, times = ""]: readonly string[], { isOwnWording, typed }: Context): Meaning {
  if (isOwnWording) return { facts: { frequency: timesKeys("frequency", times, upTo) } };
  if (times === "once" && !upTo) return { facts: { count: { count: 1 } }, isFragile: true };
  return {
    ask: `“${typed}” in what time?`,
    rewordings: ["a day", "a week", ...(upTo ? [] : ["in all"])].map((period) => `${typed} ${period}`),
  };
}

/** "2.5 mg x6 weekly" is how methotrexate is written for six tablets at once. Only "x3/day" surely counts times. */
function timesOrTablets(
  [number = "", unit = "", adverb = ""]: readonly string[],
  { typed }: Context,
): Meaning | undefined {
  if (timeCodeOf(unit) === "d" || sizeOf(number) === 1) return frequency(number, unit || adverb);
  const period = lookUp(ADVERBS, adverb) ?? TIME_UNITS[timeCodeOf(unit) ?? ""];
  return {
    ask: `Does “${typed}” count tablets or times?`,
    rewordings: [`${number} tablets once a ${period}`, `${number} times a ${period}`],
  };
}

function duration([spans = "", longest = ""]: readonly string[]): Meaning | undefined {
  const [usual, most] = [spanKeys("duration", spans), spanKeys("duration", longest)];
  if (!longest) return fact("duration", usual);
  return fact(
    "duration",
    usual && most?.durationUnit === usual.durationUnit ? { ...usual, durationMax: most?.duration } : undefined,
  );
}

const bounds = (spans: string, limit?: string): Meaning | undefined =>
  fact("bounds", choiceKeys(["boundsDuration", "boundsRange"], spansOf(spans), limit));

export const FREQUENCY_RULES: readonly Rule[] = [
  twoMeanings(dotted("od"), "once a day", "right eye"),
  twoMeanings(`${dotted("biw")}|bi[ -]?weekly`, "twice a week", "every 2 weeks"),
  twoMeanings("bi[ -]?monthly", "twice a month", "every 2 months"),
  twoMeanings("bi[ -]?annually", "twice a year", "every 2 years"),
  twoMeanings("(?:2|two) weekly", "every 2 weeks", "twice a week"),
  twoMeanings("(?:3|three) weekly|tri[ -]?weekly", "every 3 weeks", "3 times a week"),
  rule("([4-9]|10|four|five|six|seven|eight|nine|ten) weekly", ([number], { typed }) => ({
    ask: `What does “${typed}” mean here?`,
    rewordings: [`every ${number} weeks`, `${number} tablets once a week`],
  })),

  rule(`(${AT_MOST})?(${TIMES_A_DAY})(?:(?:${TO}|/)(${TIMES_A_DAY}))?`, ([upTo, least = "", most]) =>
    frequency([least, ...(most ? [most] : [])].map(timesADay).join("-"), "day", upTo),
  ),
  rule(`(${AT_MOST})?(${TIMES})(?:${PER_PERIOD})`, ([upTo, times = "", ...spans]) =>
    frequency(times, spans.join(""), upTo),
  ),
  // "x3/7" is three days, and is read further down.
  rule(`x ?(${WHOLE})(?:(?: ?/ ?| per | an? )(${TIME_UNIT})| (${ADVERB}))`, timesOrTablets),
  rule(`(${AT_MOST})?${EVERY}(${SPANS}|${TIME_UNIT})`, ([upTo, spans = ""]) => frequency("1", spans, upTo)),
  rule(String.raw`q\.? ?((?:${WHOLE}-)?${WHOLE})(?:\.h|°)`, ([hours]) => frequency("1", `${hours} h`)),
  rule(`(?:${EVERY})?((?:${NUMBER}${TO})?${WHOLE})[ -]?(hourly|hrly|weekly|wkly|monthly)`, ([number, adverb = ""]) =>
    frequency("1", `${number} ${lookUp(ADVERBS, adverb)}`),
  ),
  rule(`(?:q ?)?(${ADVERB})`, ([adverb = ""]) => frequency("1", adverb)),
  rule(`every (?:other|second|2nd) (${TIME_UNIT})`, ([unit = ""]) =>
    frequency("1", `2 ${TIME_UNITS[timeCodeOf(unit) ?? ""]}`),
  ),
  fixed(`${dotted("qd")}|everyday`, "once a day"),
  fixed(`${dotted("qod eod qad")}|(?:on )?alt(?:ernate|\\.)? (?:days|die)`, "every 2 days"),
  fixed(dotted("tiw"), "3 times a week"),
  fixed(dotted("qqh"), "every 4 hours"),
  fixed("fortnightly|(?:every|once a) fortnight", "every 2 weeks"),
  rule(`schedule: (${anyOf(Object.values(SCHEDULES))})`, ([words], { version }) => {
    const code = Object.keys(SCHEDULES).find((key) => SCHEDULES[key] === words);
    return fact("schedule", { code: { coding: [{ system: hl7CodeSystem(version, "v3-GTSAbbreviation"), code }] } });
  }),

  rule(String.raw`over (${SPANS})(?: \(maximum (${SPAN})\))?`, duration),
  rule(`(?:for (?:a total of |a further |another )?|x ?)(${AT_MOST}|${AT_LEAST})?(${SPANS})`, ([limit, spans = ""]) =>
    bounds(spans, limit),
  ),
  rule(String.raw`(?=\d)(${SPANS})(?<!h|hrs?|hours?|min|mins|minutes?|secs?|seconds?)(?: course)?`, ([spans = ""]) => ({
    ...bounds(spans),
    isFragile: true,
  })),

  rule(`take (${TIMES})(?=$|[,;]| -)|(${TIMES}) in all`, (times) => fact("count", timesKeys("count", times.join("")))),
  rule(`(?:for |x ?)((?:${WHOLE}${TO})?${WHOLE}) doses?`, ([times = ""]) => fact("count", timesKeys("count", times))),
  rule("x ?1|once only|one time only|(?:as )?(?:a )?(?:single|one-off|one off) dose", () =>
    fact("count", { count: 1 }),
  ),
  rule(`(${AT_MOST})?(${TIMES})(?<!x)`, bareTimes),
  rule(`(?:x ?|for )(${WHOLE})`, ([number], { typed }) => ({
    ask: `What does “${typed}” count?`,
    rewordings: ["days", "doses", "weeks"].map((unit) => `for ${number} ${unit}`),
  })),
];
