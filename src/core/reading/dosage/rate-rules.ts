/** How much in a given time: infusions, and a day's total. */
import type { JsonObject } from "../../json/json-value";
import {
  amount,
  amounts,
  choiceKeys,
  dividedUnit,
  doseUnit,
  type Ends,
  endsOf,
  limit,
  per,
  period,
  quantityOf,
  sizeOf,
  span,
  spanOf,
  timeUnit,
} from "../amounts";
import { either, inOrder, maybe, type Parser, read } from "../grammar";
import { mark, words } from "../words";
import { counts, openEnd } from "./dose-rules";
import { fact, type Phrase, type Rule } from "./rule";

const rateOf = words("[at [a rate of]|@|rate]");
const perTime = words("/|per|a|an");
const ratio = (numerator: JsonObject, denominator: JsonObject): Phrase | undefined =>
  fact("rate", { rateRatio: { numerator, denominator } });

/** "2 tablets a day" gives a total and no single dose, so it is a rate. One tablet can only be taken at once. */
function totalOrSingle(total: JsonObject, within: JsonObject): Phrase | undefined {
  const isOneThing =
    sizeOf(total) === 1 && /^(tablet|capsule|caplet|pill|patch|sachet|undefined)$/.test(`${total.unit}`);
  if (!isOneThing || sizeOf(within) !== 1 || !/^(d|wk)$/.test(String(within.code))) return ratio(total, within);
  return { facts: { dose: { doseQuantity: total }, frequency: { frequency: 1, period: 1, periodUnit: within.code } } };
}

const rateEnds = (code: string): Parser<Ends> =>
  endsOf(
    read(doseUnit, (unit) => dividedUnit(unit, code)),
    quantityOf,
  );

/** The unit of time stands last, so the amounts are read again once it is known. */
function rate(link: Parser<unknown>): Rule {
  const ends: Parser<Ends> = (line, at) =>
    inOrder(
      amounts,
      link,
      timeUnit,
    )(line, at).flatMap(({ value: [, , code], next }) =>
      inOrder(
        rateEnds(code),
        link,
        timeUnit,
      )(line, at).flatMap((match) => (match.next === next ? [{ value: match.value[0], next }] : [])),
    );
  return read(inOrder(rateOf, maybe(limit), ends, openEnd), ([, own, found]) =>
    fact("rate", choiceKeys("rateQuantity", "rateRange", found, own)),
  );
}

export const RATE_RULES: readonly Rule[] = [
  read(inOrder(amount, perTime, words("day|week")), ([total, , unit], { line }) => {
    const phrase = totalOrSingle(total, spanOf("1", unit === "day" ? "d" : "wk"));
    return phrase?.facts?.dose && !line.isOwnWording ? phrase : undefined;
  }),
  read(inOrder(counts, perTime, words("day|week")), ([{ low, high }, , unit]) => {
    const phrase = low ? undefined : totalOrSingle(high, spanOf("1", unit === "day" ? "d" : "wk"));
    return phrase && { ...phrase, open: "count" };
  }),
  // "Three daily" may be three at once, or one at a time. As a day's total it is true either way.
  read(inOrder(counts, mark("daily")), ([{ low, high }]) =>
    !low && sizeOf(high) > 2 && sizeOf(high) <= 12 ? { ...ratio(high, spanOf("1", "d")), open: "count" } : undefined,
  ),
  rate(mark("/")),
  read(inOrder(rateOf, amount, either(inOrder(per, period), inOrder(words("a|an"), period))), ([, total, within]) =>
    ratio(total, within[1]),
  ),
  read(inOrder(words("at a rate of"), amount, mark("every"), span), ([, total, , within]) => ratio(total, within)),
  rate(words("per|a|an")),
];
