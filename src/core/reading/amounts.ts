/** Amounts of a medicine and spans of time, as Quantities and Ranges. */

import { type JsonObject, numberFromText, numberText } from "../json/json-value";
import { UNITS } from "../model/units";
import { UCUM } from "../model/versions";
import { COUNTED_UNITS, doseNumberText, plural } from "../text/dose-amount";
import { TIME_UNITS } from "../text/quantity-text";
import { wordsFor } from "../words/lists-and-plurals";
import { either, inOrder, maybe, noSpace, type Parser, read, remembered } from "./grammar";
import { number, wholeNumber } from "./numbers";
import { mark, meanings, words } from "./words";

export interface DoseUnit {
  readonly unit: string;
  /** UCUM's. Things that are counted have none. */
  readonly code?: string;
}

export interface Ends {
  /** Absent for a single amount. */
  readonly low?: JsonObject;
  readonly high: JsonObject;
}

/** By UCUM code: how the unit is written safely, and its spellings in directions besides the common ones. */
const MEASURES: Readonly<Record<string, readonly string[]>> = {
  mg: ["mg", "mgs", "milligrammes"],
  g: ["g", "gm", "gms", "grammes"],
  ug: ["microgram", "mcgs", "microg", "micrograms", "microgrammes"],
  ng: ["nanogram"],
  mL: ["mL", "mls", "cc", "mils"],
  L: ["L"],
  uL: ["microlitre"],
  mmol: ["mmol", "mmols", "millimole", "millimoles"],
  umol: ["micromole", "micromoles"],
  meq: ["mEq", "milliequivalent", "milliequivalents"],
  "[iU]": ["international unit"],
};

const COUNTED: Readonly<Record<string, string>> = {
  ...{ unit: "u", tablet: "tab|tabs", capsule: "cap|caps", drop: "gtt|gtts", suppository: "supp|supps" },
  ...{ ampoule: "amp|amps|ampule|ampules", application: "app|apps", vial: "vl", puff: "puf" },
  ...{ teaspoon: "tsp|teaspoonful|teaspoonfuls", tablespoon: "tbsp|tablespoonful|tablespoonfuls" },
  ...{ pill: "", pump: "", scoop: "", packet: "pkt", nebule: "", blister: "", spoonful: "spoon|spoons|spoonsful" },
};

const spellingsOf = (code: string): string[] =>
  [code, ...(UNITS.find((unit) => unit.code === code)?.spellings ?? [])].filter((word) => !word.startsWith("["));

// Alone, "a" and "s" are an article and a stray letter.
const timeWords = (code: string): string[] => spellingsOf(code).filter((word) => !/^[as]$/.test(word));
const FURTHER_TIME_WORDS: Readonly<Record<string, string[]>> = { wk: ["w"], mo: ["mos", "mth", "mths"] };

/** Its value is the UCUM code. */
export const timeUnit: Parser<string> = meanings(
  Object.fromEntries(
    Object.keys(TIME_UNITS).map((code) => [code, [...timeWords(code), ...(FURTHER_TIME_WORDS[code] ?? [])].join("|")]),
  ),
);

const countedNames = [...COUNTED_UNITS, ...Object.keys(COUNTED)].filter(
  (unit) => !Object.values(TIME_UNITS).includes(unit),
);

const measure: Parser<DoseUnit> = either(
  ...Object.entries(MEASURES).map(([code, [unit = code, ...others]]) =>
    read(words([...spellingsOf(code), unit, ...others].join("|")), () => ({ unit, code })),
  ),
);

export const plainUnit: Parser<DoseUnit> = remembered(
  either(
    measure,
    read(
      meanings(
        Object.fromEntries(countedNames.map((unit) => [unit, [unit, plural(unit), COUNTED[unit] || unit].join("|")])),
      ),
      (unit) => ({ unit }),
    ),
  ),
);

/** One thing that can be halved, so that the 1/2 before it is surely a fraction. */
export const divisible: Parser<DoseUnit> = read(inOrder(words("[of] [a|an]"), plainUnit), ([, unit], { typed }) =>
  /^(tablet|caplet|pill|sachet|packet|teaspoon|tablespoon|ampoule|vial|patch)$/.test(unit.unit) && !/s\)?$/i.test(typed)
    ? unit
    : undefined,
);

export const per: Parser<string> = words("/|per");

export const dividedUnit = ({ unit, code }: DoseUnit, by: string): DoseUnit => ({
  unit: `${unit}/${by.replace("m2", "m²")}`,
  ...(code && { code: `${code}/${by}` }),
});

const bodySize = meanings({ kg: "kg|kilogram|kilo", m2: "m2|m²|m^2" });

export const doseUnit: Parser<DoseUnit> = read(inOrder(plainUnit, maybe(inOrder(per, bodySize))), ([unit, size]) =>
  size ? dividedUnit(unit, size[1]) : unit,
);

export const sizeOf = (quantity: JsonObject | undefined): number => Number(numberText(quantity?.value));

/** Spelled safely: 5 for 5.0. */
export function quantityOf(spelling: string, unit: DoseUnit | undefined): JsonObject {
  const value = numberFromText(doseNumberText(spelling).replaceAll(",", ""));
  return { value, ...(unit && { unit: unit.unit }), ...(unit?.code && { system: UCUM, code: unit.code }) };
}

/** Zero is no dose and no interval, and nobody types a dose with an exponent. */
const positive: Parser<string> = read(number, (spelling) =>
  Number(spelling) > 0 && /^[\d.]{1,25}$/.test(spelling) ? spelling : undefined,
);

const SCALES: readonly Readonly<Record<string, number>>[] = [
  { ug: 1, mg: 1e3, g: 1e6 },
  { mL: 1, L: 1e3 },
  { s: 1, min: 60, h: 3600, d: 86_400, wk: 604_800, mo: 2_629_800, a: 31_557_600 },
];

/** How many times the second amount holds the first. Not a number where their units cannot be compared. */
export function ratioBetween(first: JsonObject | undefined, second: JsonObject | undefined): number {
  const ratio = sizeOf(second) / sizeOf(first);
  if ((first?.code ?? first?.unit) === (second?.code ?? second?.unit)) return ratio;
  const scale = SCALES.find((own) => Object.hasOwn(own, String(first?.code)));
  return (ratio * Number(scale?.[String(second?.code)])) / Number(scale?.[String(first?.code)]);
}

/** In what `dosageText` writes, a dash parts phrases. */
export const rangeMark: Parser<string> = read(words("-|to|or"), (text, { line }) =>
  text === "-" && line.isOwnWording ? undefined : text,
);

/** One amount, or a rising range. `unitOf` may also match nothing, for a plain count. */
export function endsOf<Unit>(unit: Parser<Unit>, quantity: (spelling: string, unit: Unit) => JsonObject): Parser<Ends> {
  const article = read(words("a|an"), () => "1");
  const part = read(inOrder(positive, words("[of] (a|an)")), ([size]) => (Number(size) % 1 > 0 ? size : undefined));
  const single = read(inOrder(either(positive, part, article), unit), ([size, own]) => ({
    high: quantity(size, own),
  }));
  const range = read(
    inOrder(number, maybe(unit), rangeMark, positive, unit),
    ([from, fromUnit, link, to, toUnit]): Ends | undefined => {
      const [low, high] = [quantity(from, fromUnit ?? toUnit), quantity(to, toUnit)];
      // "1 or 2 tablets" is a range, but "5 or 20 mg" is a choice.
      const isChoice = link === "or" && sizeOf(high) - sizeOf(low) > 1;
      return ratioBetween(low, high) > 1 && !isChoice ? { low, high } : undefined;
    },
  );
  return remembered(either(single, range));
}

export const amounts: Parser<Ends> = endsOf(doseUnit, quantityOf);
export const amount: Parser<JsonObject> = read(amounts, ({ low, high }) => (low ? undefined : high));

export const spanOf = (spelling: string, code: string): JsonObject =>
  quantityOf(spelling, { unit: `${TIME_UNITS[code]}${wordsFor(Number(spelling), "", "s")}`, code });

/** The UK's 5/7, 2/52 and 3/12 are days, weeks and months. */
const slashUnit = read(inOrder(noSpace, meanings({ d: "/7", wk: "/52", mo: "/12" })), ([, code]) => code);
const spanUnit = either(
  read(inOrder(maybe(inOrder(noSpace, mark("-"))), timeUnit), ([, code]) => code),
  slashUnit,
);

export const spans: Parser<Ends> = read(endsOf(spanUnit, spanOf), (ends) =>
  ends.low && sizeOf(ends.low) === 0 ? undefined : ends,
);
export const span: Parser<JsonObject> = read(spans, ({ low, high }) => (low ? undefined : high));

/** A span, or a unit alone for one of it: "in 24 hours", "per day". */
export const period: Parser<JsonObject> = either(
  span,
  read(timeUnit, (code) => spanOf("1", code)),
);

export type Limit = "most" | "least";
export const limit: Parser<Limit> = meanings({ most: "up to|upto", least: "at least" });

/** The keys for a choice element such as dose[x]. */
export function choiceKeys(single: string, range: string, ends: Ends, limit?: Limit): JsonObject | undefined {
  if (limit) return ends.low ? undefined : { [range]: { [limit === "least" ? "low" : "high"]: ends.high } };
  return ends.low ? { [range]: { low: ends.low, high: ends.high } } : { [single]: ends.high };
}

/** A whole number or a rising pair of them. */
export const wholeRange: Parser<readonly [least: number, most?: number]> = read(
  inOrder(wholeNumber, maybe(inOrder(rangeMark, wholeNumber))),
  ([least, more]) =>
    !more
      ? ([least] as const)
      : more[1] > least && (more[0] !== "or" || more[1] === least + 1)
        ? ([least, more[1]] as const)
        : undefined,
);
