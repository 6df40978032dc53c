/** The most that may be taken: in a period, at once, or ever. */
import { amount, period, quantityOf, sizeOf, spanOf } from "../amounts";
import { either, inOrder, read } from "../grammar";
import { wholeNumber } from "../numbers";
import { meanings, words } from "../words";
import { counts } from "./dose-rules";
import { timesADay } from "./frequency-rules";
import { fact, type Rule } from "./rule";

const maximum = words(
  `[[up] to] [a] (max|maximum) [.] [dose] [of|:]|not to exceed|do not exceed|nte|(no|not|do not (take|use)) more than`,
);
const within = either(
  read(inOrder(words("/|per|in [any]|every|each|a|an"), period), ([, span]) => span),
  read(meanings({ d: "daily", wk: "weekly" }), (code) => spanOf("1", code)),
);
const aDay = read(within, (span) => (`${sizeOf(span)}${span.code}`.match(/^(1d|24h)$/) ? span : undefined));
const atOnce = words("(/|per|a|each) dose|at (once|a time|any one time)");
const count = read(counts, ({ low, high }) => (low ? undefined : high));
const doses = (times: number): ReturnType<typeof quantityOf> => quantityOf(String(times), { unit: "dose" });

export const MAXIMUM_RULES: readonly Rule[] = [
  read(inOrder(maximum, amount, within), ([, numerator, denominator]) =>
    fact("maxPerPeriod", { numerator, denominator }),
  ),
  read(inOrder(maximum, count, within), ([, numerator, denominator]) => ({
    ...fact("maxPerPeriod", { numerator, denominator }),
    open: "count",
  })),
  read(inOrder(words("up to|upto"), either(amount, count), aDay), ([, numerator, denominator], { line }) =>
    line.isOwnWording
      ? undefined
      : { ...fact("maxPerPeriod", { numerator, denominator }), ...(!numerator.unit && { open: "count" as const }) },
  ),
  read(inOrder(words("(max|maximum) daily [dose] [of|:]|mdd [:]"), amount), ([, numerator]) =>
    fact("maxPerPeriod", { numerator, denominator: spanOf("1", "d") }),
  ),
  read(inOrder(maximum, timesADay), ([, times]) =>
    fact("maxPerPeriod", { numerator: doses(times), denominator: spanOf("1", "d") }),
  ),
  read(inOrder(maximum, wholeNumber, words("times|x"), within), ([, times, , denominator]) =>
    fact("maxPerPeriod", { numerator: doses(times), denominator }),
  ),
  read(inOrder(maximum, amount, atOnce), ([, most]) => fact("maxPerDose", most)),
  read(inOrder(maximum, count, atOnce), ([, most]) => ({ ...fact("maxPerDose", most), open: "count" })),
  read(inOrder(maximum, amount, words("for the lifetime of the patient|[per|in a] lifetime")), ([, most]) =>
    fact("maxPerLifetime", most),
  ),
  read(inOrder(maximum, either(amount, count)), (_, { typed }) => ({
    doubt: { ask: `“${typed}” in what time?`, rewordings: [`${typed} per day`, `${typed} per dose`] },
  })),
];
