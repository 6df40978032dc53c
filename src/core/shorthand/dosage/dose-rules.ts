/** How much: doses, rates and maximum doses. */
import { asObject, type JsonObject, numberText } from "../../formats/json-value";
import { DOSAGE_SHAPES, hl7CodeSystem } from "../../model/versions";
import {
  AMOUNT,
  AMOUNTS,
  AT_LEAST,
  AT_MOST,
  amountsOf,
  choiceKeys,
  PER,
  SPAN,
  spansOf,
  TIME_UNIT,
  timeCodeOf,
} from "./amounts";
import { frequencyOf, TIMES_A_DAY, timesADay } from "./frequency-rules";
import { GROUPED_OR_DECIMAL, NUMBER, sizeOf, WHOLE } from "./numbers";
import { type Context, cued, fact, type Meaning, type Rule, rule } from "./rule";

const LIMIT = `(${AT_MOST}|${AT_LEAST})?`;
const OPEN_END = String.raw`(?: \(no maximum given\))?`;
const RATE_OF = "(?:at (?:a rate of )?|@ ?|rate )";
const MAXIMUM = String.raw`(?:(?:up )?to a )?(?:max(?:imum)?\.?(?: dose)?(?: of|:)?|not to exceed|do not exceed|nte|not? more than) ?`;
const PER_DOSE = `(?:${PER}| a | each )dose`;
const PERIOD = `(?:${PER}| in (?:any )?| every | each | an? )(${SPAN}|${TIME_UNIT})| (daily|weekly)`;
/** Past this, "5-325 mg" is likelier the strengths of a combination than a range. */
const WIDEST_RANGE = 10;

/** Nobody writes 1.250 mg for 1.25 mg with a comma too, so a closing zero marks thousands where they are plausible. */
function numberDoubt({ typed, isOwnWording }: Context): Meaning | undefined {
  if (isOwnWording) return undefined;
  const isThousands = (number: string, rest: string): boolean =>
    /,\d\d0$/.test(number) && /^[^a-z]*(?:to [^a-z]*)?(m[gcl]|mi|[uµμ]|i\.?u|int|ng|na)/i.test(rest);
  const doubtful = [...typed.matchAll(/\d[\d.,]*\d/g)].find(
    ({ 0: number, index }) => GROUPED_OR_DECIMAL.test(number) && !isThousands(number, typed.slice(index)),
  )?.[0];
  if (!doubtful) return undefined;
  const readings = [doubtful.replace(/[.,]/, ""), String(Number(doubtful.replace(",", ".")))];
  return {
    ask: `Is ${doubtful} meant as ${readings.join(" or as ")}?`,
    rewordings: readings.map((reading) => typed.replace(doubtful, reading)),
  };
}

/** "3/4 mg" is how 3 mg and 4 mg in turn are written. Only what is counted is surely a fraction. */
function fractionDoubt({ typed }: Context): Meaning | undefined {
  const fraction = /(?<!\d ?)(?:1\/[24]|3\/4)(?= ?(?:mg|mcg|micro|g\b|[uµμ]|i\.?u))/i.exec(typed)?.[0];
  if (!fraction) return undefined;
  return {
    ask: `Is ${fraction} a fraction, or two doses?`,
    rewordings: [typed.replace(fraction, String(sizeOf(fraction)))],
  };
}

const amountRule = (source: string, read: Rule["read"]): Rule =>
  rule(source, (groups, context) => numberDoubt(context) ?? fractionDoubt(context) ?? read(groups, context));

const doseKeys = (amounts: string, limit?: string): JsonObject | undefined =>
  choiceKeys(["doseQuantity", "doseRange"], amountsOf(amounts), limit);

function dose([limit, amounts = ""]: readonly string[], { typed, isOwnWording }: Context): Meaning | undefined {
  const keys = doseKeys(amounts, limit);
  const [low, high] = ["low", "high"].map((end) =>
    Number(numberText(asObject(asObject(keys?.doseRange)?.[end])?.value)),
  );
  if (isOwnWording || !amounts.includes("-") || !(Number(high) > Number(low) * WIDEST_RANGE)) return fact("dose", keys);
  return { ask: `Is “${typed}” a range of doses?`, rewordings: [typed.replace(/ ?[-–] ?/, " to ")] };
}

function ratio(amount: string, period: string): JsonObject | undefined {
  const span = { daily: "1 day", weekly: "1 week" }[period] ?? (timeCodeOf(period) ? `1 ${period}` : period);
  const [numerator, denominator] = [amountsOf(amount)?.high, spansOf(span)?.high];
  return numerator && denominator && { numerator, denominator };
}

function rateRatio([amount = "", period = ""]: readonly string[]): Meaning | undefined {
  const keys = ratio(amount, period);
  return fact("rate", keys && { rateRatio: keys });
}

function restated([amounts = ""]: readonly string[], { version }: Context): Meaning | undefined {
  const isPossible = DOSAGE_SHAPES[version].groupsDoseAndRate;
  return isPossible ? fact("restatedDose", doseKeys(amounts)) : { isFragile: true };
}

function doseType([code]: readonly string[], { version }: Context): Meaning | undefined {
  const type = { coding: [{ system: hl7CodeSystem(version, "dose-rate-type"), code }] };
  return DOSAGE_SHAPES[version].groupsDoseAndRate ? fact("doseType", { type }) : {};
}

export const DOSE_RULES: readonly Rule[] = [
  rule(String.raw`\((ordered|calculated)\)`, doseType),
  amountRule(`${LIMIT}(${AMOUNTS})(?:${PER_DOSE})?${OPEN_END}`, dose),
  ...cued(/also|\(/, amountRule(String.raw`(?:also stated as |(?<=[a-z] ?)\((?=[^()]*\)))(${AMOUNTS})\)?`, restated)),
  // "2 tablets a day" gives a total and no single dose, so it stays a rate. One tablet can only be taken at once.
  rule("((?:1|one) ?(?:tab(?:let)?|cap(?:sule)?|patch|sachet))(?: a | per |/)(day|week)", ([amount = "", unit]) => ({
    facts: { dose: doseKeys(amount), frequency: frequencyOf(`once a ${unit}`) },
  })),
  ...cued(
    new RegExp(`(?:/ ?| per | an? )[\\d. ]*${TIME_UNIT}\\b|rate`),
    amountRule(`${RATE_OF}?${LIMIT}(${AMOUNTS}) ?/ ?(${TIME_UNIT})${OPEN_END}`, ([limit, amounts = "", unit = ""]) =>
      fact("rate", choiceKeys(["rateQuantity", "rateRange"], amountsOf(amounts, timeCodeOf(unit)), limit)),
    ),
    amountRule(`${RATE_OF}?(${AMOUNT})(?: per | an? | ?/ ?)(${SPAN}|${TIME_UNIT})`, rateRatio),
    amountRule(`at a rate of (${AMOUNT}) every (${SPAN})`, rateRatio),
    amountRule(`${RATE_OF}?(${AMOUNTS})(?: per | an? )(${TIME_UNIT})`, ([amounts = "", unit = ""]) =>
      fact("rate", choiceKeys(["rateQuantity", "rateRange"], amountsOf(amounts, timeCodeOf(unit)))),
    ),
  ),
  ...cued(
    /max|exceed|nte|more|mdd|up ?to/,
    amountRule(`${MAXIMUM}(${AMOUNT})(?:${PERIOD})`, ([amount = "", span, adverb]) =>
      fact("maxPerPeriod", ratio(amount, span || adverb || "")),
    ),
    amountRule(
      `(?:${AT_MOST})(${AMOUNT})(?:${PER}| in | an? )(24 ?h[a-z]*|day)`,
      ([amount = "", span = ""], context) =>
        context.isOwnWording ? undefined : fact("maxPerPeriod", ratio(amount, span)),
    ),
    amountRule(`(?:max(?:imum)? daily(?: dose)?|mdd):? (${AMOUNT})`, ([amount = ""]) =>
      fact("maxPerPeriod", ratio(amount, "day")),
    ),
    rule(`${MAXIMUM}(?:(${TIMES_A_DAY})|(${WHOLE}) ?(?:times|x)(?:${PERIOD}))`, ([latin = "", times, span, adverb]) =>
      fact("maxPerPeriod", ratio(`${times || timesADay(latin)} doses`, span || adverb || "day")),
    ),
    amountRule(`${MAXIMUM}(${AMOUNT})${PER_DOSE}`, ([amount = ""]) => fact("maxPerDose", amountsOf(amount)?.high)),
    amountRule(`${MAXIMUM}(${AMOUNT}) (?:for the lifetime of the patient|(?:per |in a )?lifetime)`, ([amount = ""]) =>
      fact("maxPerLifetime", amountsOf(amount)?.high),
    ),
    rule(`${MAXIMUM}${AMOUNT}`, (_, { typed }) => ({
      ask: `“${typed}” in what time?`,
      rewordings: [`${typed} per day`, `${typed} per dose`],
    })),
    rule(`(${MAXIMUM}${NUMBER})(${PERIOD})`, ([limit, period], { typed }) => ({
      ask: `What does “${typed}” count?`,
      rewordings: ["doses", "tablets", "puffs"].map((unit) => `${limit} ${unit}${period}`),
    })),
  ),
  ...cued(
    /(\d| )x ?[\d.]+ ?[mgut]/,
    rule(`${NUMBER} ?x ?${AMOUNT}`, (_, { typed }) => ({ ask: `Give “${typed}” as one dose.` })),
  ),
];
