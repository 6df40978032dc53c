/** How much: doses, multiples and rates. */
import type { JsonObject } from "../../formats/json-value";
import {
  amount,
  amounts,
  choiceKeys,
  dividedUnit,
  divisible,
  doseUnit,
  type Ends,
  endsOf,
  type Limit,
  limit,
  per,
  period,
  plainUnit,
  quantityOf,
  ratioBetween,
  sizeOf,
  span,
  spanOf,
  timeUnit,
} from "../amounts";
import { either, inOrder, maybe, notBefore, nothing, type Parser, type Place, read } from "../grammar";
import { number, slashFraction } from "../numbers";
import { mark, meanings, words } from "../words";
import { fact, type Phrase, type Rule, twoMeanings } from "./rule";

/** Past this, "5-325 mg" is likelier the strengths of a combination than a range. */
const WIDEST_RANGE = 10;

const openEnd = maybe(inOrder(mark("("), words("no maximum given"), mark(")")));
const perDose = words("[(/|per|a|each) dose]");
const doseKeys = (ends: Ends, own?: Limit): JsonObject | undefined =>
  choiceKeys("doseQuantity", "doseRange", ends, own);

function dose(ends: Ends, own: Limit | undefined, { line, typed }: Place): Phrase | undefined {
  const { low, high } = ends;
  const keys = fact("dose", doseKeys(ends, own));
  if (line.isOwnWording) return keys;
  if (low && sizeOf(low) > 0 && /[-–]/.test(typed) && ratioBetween(low, high) > WIDEST_RANGE) {
    return { doubt: { ask: `Is “${typed}” a range of doses?`, rewordings: [typed.replace(/ ?[-–] ?/, " to ")] } };
  }
  // Tablets and puffs come in quarters at the least, so "1,2 puffs" is something else.
  const isCounted = !high.code && !/^unit|\//.test(String(high.unit));
  const isUneven = isCounted && [low, high].some((end) => end && (sizeOf(end) * 4) % 1 !== 0);
  return isUneven ? { doubt: { ask: `“${typed}” is not a number that can be counted out.` } } : keys;
}

const roman = meanings({ 1: "i", 2: "ii", 3: "iii" });

/** A number of the product's own form, with no unit. "A" alone is only an article. */
export const counts: Parser<Ends> = either(
  read(endsOf(nothing, quantityOf), (ends, { typed }) => (/(^| )an?$/i.test(typed) ? undefined : ends)),
  read(roman, (size) => ({ high: quantityOf(size, undefined) })),
);

function fractionDoubt(size: string, { typed }: Place): Phrase {
  const isHalf = size === "0.5";
  const rewordings = [size, ...(isHalf ? ["1 to 2"] : [])].map((meant) => typed.replace(/\d ?\/ ?\d/, `${meant} `));
  return { doubt: { ask: `Is “${typed}” a fraction, or two doses?`, rewordings: rewordings.map((own) => own.trim()) } };
}

const container = words(
  "spoonful|spoonfuls|spoonsful|spoon|spoons|tablet|tablets|tab|tabs|capsule|capsules|cap|caps|sachet|sachets|puff|puffs",
);

function multiplied({ low, high }: Ends, each: JsonObject): Ends {
  const times = (count: JsonObject): JsonObject => ({
    ...each,
    ...quantityOf(String(Number((sizeOf(count) * sizeOf(each)).toPrecision(12))), undefined),
  });
  return { ...(low && { low: times(low) }), high: times(high) };
}

/** "Two 5 mL spoonfuls". With digits and no "x", the space may be a lost decimal point or mark thousands. */
function multiple(count: Ends, sign: string, each: JsonObject, holder: string | undefined, place: Place): Phrase {
  const total = multiplied(count, each);
  const isVolume = each.code === "mL";
  const isSpelled = place.line.tokens[place.at]?.kind === "word";
  const isSure = sign === "x" ? holder !== undefined || isVolume : holder !== undefined && (isSpelled || sign !== "");
  if (isSure && each.code) return { ...fact("dose", doseKeys(total)), isWorkedOut: true };
  const sizes = [total.low, total.high].flatMap((end) => (end ? [sizeOf(end)] : []));
  return { doubt: { ask: `Give “${place.typed}” as one dose.`, rewordings: [`${sizes.join(" to ")} ${each.unit}`] } };
}

const measured = read(inOrder(notBefore(words("a|an")), amount), ([, each]) => (each.code ? each : undefined));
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

export const DOSE_RULES: readonly Rule[] = [
  read(inOrder(mark("("), words("ordered|calculated"), mark(")")), ([, code]) => fact("doseType", { code })),
  read(inOrder(maybe(limit), amounts, perDose, openEnd), ([own, ends], place) => dose(ends, own, place)),
  read(inOrder(roman, plainUnit), ([size, unit]) => fact("dose", { doseQuantity: quantityOf(size, unit) })),
  read(inOrder(amount, words("spoonful|spoon")), ([each]) =>
    each.code === "mL" ? fact("dose", { doseQuantity: each }) : undefined,
  ),
  read(inOrder(slashFraction, divisible), ([size, unit]) => fact("dose", { doseQuantity: quantityOf(size, unit) })),
  read(inOrder(slashFraction, maybe(doseUnit)), ([size], place) => fractionDoubt(size, place)),
  read(inOrder(slashFraction, words("(a|an|per) (day|week)")), (_, { typed }) =>
    twoMeanings(typed, ...["half a tablet once", "1 to 2 tablets"].map((own) => typed.replace(/^\d ?\/ ?\d/, own))),
  ),
  read(inOrder(counts, words("[x|[of] (a|an)]"), measured, maybe(container)), ([count, sign, each, holder], place) =>
    sign || holder ? multiple(count, sign, each, holder, place) : undefined,
  ),
  read(inOrder(maybe(limit), counts, perDose), ([own, ends], place) => {
    const phrase = dose(ends, own, place);
    return phrase?.facts ? { ...phrase, open: "count" } : undefined;
  }),
  read(number, (_, { typed }) => ({ doubt: { ask: `“${typed}” has no unit that is known here.` } })),
  read(inOrder(words("also stated as"), amounts), ([, ends]) => fact("restatedDose", doseKeys(ends))),
  read(inOrder(mark("("), amounts, mark(")")), ([, ends]) => fact("restatedDose", doseKeys(ends))),

  read(inOrder(amount, perTime, words("day|week")), ([total, , unit], { line }) =>
    line.isOwnWording || total.code ? undefined : totalOrSingle(total, spanOf("1", unit === "day" ? "d" : "wk")),
  ),
  read(inOrder(counts, perTime, words("day|week")), ([{ low, high }, , unit]) => {
    const phrase = low ? undefined : totalOrSingle(high, spanOf("1", unit === "day" ? "d" : "wk"));
    return phrase && { ...phrase, open: "count" };
  }),
  rate(mark("/")),
  read(inOrder(rateOf, amount, either(inOrder(per, period), inOrder(words("a|an"), period))), ([, total, within]) =>
    ratio(total, within[1]),
  ),
  read(inOrder(words("at a rate of"), amount, mark("every"), span), ([, total, , within]) => ratio(total, within)),
  rate(words("per|a|an")),
];
