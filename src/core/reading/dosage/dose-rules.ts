/** How much: doses and multiples. */

import type { JsonObject } from "../../json/json-value";
import { alternatives } from "../../words/lists-and-plurals";
import {
  amount,
  amounts,
  choiceKeys,
  divisible,
  doseUnit,
  type Ends,
  endsOf,
  type Limit,
  limit,
  plainUnit,
  quantityOf,
  rangeMark,
  ratioBetween,
  sizeOf,
} from "../amounts";
import { either, inOrder, maybe, noSpace, notBefore, nothing, type Parser, type Place, read } from "../grammar";
import { number, slashFraction } from "../numbers";
import { mark, meanings, words } from "../words";
import { fact, type Phrase, type Rule, twoMeanings } from "./rule";

/** Past this, "5-325 mg" is likelier the strengths of a combination than a range. */
const WIDEST_RANGE = 10;

/** Past these, "28 x 5 mg tablets" is likelier a pack than a dose. */
const MOST_AT_ONCE = { spoons: 4, tablets: 8 };

export const openEnd: Parser<unknown> = maybe(inOrder(mark("("), words("no maximum given"), mark(")")));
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
  const most = sizeOf(count.high);
  // No spoon holds 1.5 mL, and one of 2.5 mL is not plural.
  const areSpoons = sizeOf(each) === 5 && (most === 1 ? /^spoon/ : /^spoon.*s$/).test(holder ?? "");
  const isMultiple =
    sign === "x" ? holder !== undefined || isVolume : holder !== undefined && (isSpelled || sign !== "" || areSpoons);
  // Dictation says 250 as "two fifty".
  const isSpoken = /^[a-z]+[ -]([a-z]+ty|ten|eleven|twelve|[a-z]+teen)\b/i.test(place.typed);
  if (isSpoken && !count.low && sizeOf(each) < 100 && most < 10) {
    const rewordings = [most * 100 + sizeOf(each), sizeOf(total.high)].map((own) => `${own} ${each.unit}`);
    return { doubt: { ask: `Is “${place.typed}” ${alternatives(rewordings)}?`, rewordings } };
  }
  const isSure = isMultiple && most <= (isVolume ? MOST_AT_ONCE.spoons : MOST_AT_ONCE.tablets);
  if (isSure && each.code) return { ...fact("dose", doseKeys(total)), isWorkedOut: true };
  const sizes = [total.low, total.high].flatMap((end) => (end ? [sizeOf(end)] : []));
  return { doubt: { ask: `Give “${place.typed}” as one dose.`, rewordings: [`${sizes.join(" to ")} ${each.unit}`] } };
}

const measured = read(inOrder(notBefore(words("a|an")), amount), ([, each]) => (each.code ? each : undefined));

export const DOSE_RULES: readonly Rule[] = [
  read(inOrder(mark("("), words("ordered|calculated"), mark(")")), ([, code]) => fact("doseType", { code })),
  read(inOrder(maybe(limit), amounts, perDose, openEnd), ([own, ends], place) => dose(ends, own, place)),
  read(inOrder(words("[the] contents of"), amounts), ([, ends], place) => dose(ends, undefined, place)),
  read(inOrder(amount, mark("or"), amount), (_, { typed }) => ({
    doubt: { ask: `“${typed}” is a choice of doses, and cannot be coded as one.` },
  })),
  // In the US, "9p" is a time of day.
  read(inOrder(counts, noSpace, mark("p")), ([{ low, high }], place) =>
    place.line.habits?.region === "GB" && sizeOf(high) <= 2
      ? dose({ low: low && { ...low, unit: "puff" }, high: { ...high, unit: "puff" } }, undefined, place)
      : undefined,
  ),
  read(inOrder(roman, plainUnit), ([size, unit]) => fact("dose", { doseQuantity: quantityOf(size, unit) })),
  read(inOrder(amount, words("spoonful|spoon")), ([each]) =>
    each.code === "mL" ? fact("dose", { doseQuantity: each }) : undefined,
  ),
  read(inOrder(slashFraction, divisible), ([size, unit]) => fact("dose", { doseQuantity: quantityOf(size, unit) })),
  read(inOrder(slashFraction, words("ml")), ([size]) =>
    fact("dose", { doseQuantity: quantityOf(size, { unit: "mL", code: "mL" }) }),
  ),
  // A range that ends in one can only start with a fraction.
  read(inOrder(slashFraction, rangeMark, words("1|one"), maybe(plainUnit)), ([size, , , unit]): Phrase => {
    const keys = fact("dose", { doseRange: { low: quantityOf(size, unit), high: quantityOf("1", unit) } });
    return { ...keys, ...(!unit && { open: "count" }) };
  }),
  read(inOrder(slashFraction, maybe(doseUnit)), ([size], place) => fractionDoubt(size, place)),
  read(inOrder(slashFraction, words("(a|an|per) (day|week)")), (_, { typed }) =>
    twoMeanings(typed, ...["half a tablet once", "1 to 2 tablets"].map((own) => typed.replace(/^\d ?\/ ?\d/, own))),
  ),
  read(inOrder(counts, words("[x|[of] (a|an)]"), measured, maybe(container)), ([count, sign, each, holder], place) =>
    sign || holder ? multiple(count, sign, each, holder, place) : undefined,
  ),
  read(inOrder(maybe(limit), counts, either(perDose, mark("ea"))), ([own, ends], place) => {
    const phrase = dose(ends, own, place);
    return phrase?.facts ? { ...phrase, open: "count" } : undefined;
  }),
  read(number, (_, { typed }) => ({ doubt: { ask: `“${typed}” has no unit that is known here.` } })),
  read(inOrder(words("also stated as"), amounts), ([, ends]) => fact("restatedDose", doseKeys(ends))),
  read(inOrder(mark("("), amounts, mark(")")), ([, ends]) => fact("restatedDose", doseKeys(ends))),
];
