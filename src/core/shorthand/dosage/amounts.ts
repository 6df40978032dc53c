/** Amounts of a medicine and spans of time, as Quantities and Ranges. */
import type { JsonObject } from "../../formats/json-value";
import { UNITS } from "../../model/units";
import { UCUM } from "../../model/versions";
import { COUNTED_UNITS, plural } from "../../narrative/dose-amount";
import { TIME_UNITS } from "../../narrative/quantity-text";
import { anyOf, folded } from "../question";
import { NUMBER, numberOf, sizeOf, TO } from "./numbers";

interface DoseUnit {
  readonly unit: string;
  readonly code?: string;
}

/** By UCUM code: how the unit is written safely, and its spellings in directions besides the common ones. */
const MEASURES: Readonly<Record<string, readonly string[]>> = {
  mg: ["mg", "mgs"],
  g: ["g", "gm", "gms"],
  ug: ["microgram", "mcgs", "microg"],
  ng: ["nanogram"],
  mL: ["mL", "mls", "cc"],
  L: ["L"],
  uL: ["microlitre"],
  mmol: ["mmol", "mmols", "millimole", "millimoles"],
  umol: ["micromole", "micromoles"],
  meq: ["mEq"],
  "[iU]": ["international unit", "i.u.", "i.u"],
};

const COUNTED_ABBREVIATIONS = {
  ...{ u: "unit", tab: "tablet", tabs: "tablet", cap: "capsule", caps: "capsule", gtt: "drop", gtts: "drop" },
  ...{ supp: "suppository", amp: "ampoule", amps: "ampoule", tsp: "teaspoon", tbsp: "tablespoon" },
};

const spellingsOf = (code: string): string[] =>
  [code, ...(UNITS.find((unit) => unit.code === code)?.spellings ?? [])].map(folded);

const TIME_CODES = new Map<string, string>([
  ...Object.keys(TIME_UNITS).flatMap((code) => spellingsOf(code).map((word): [string, string] => [word, code])),
  ...Object.entries({ w: "wk", mos: "mo", mth: "mo", mths: "mo" }),
]);
// Alone, these are an article and a stray letter.
for (const code of ["a", "s"]) TIME_CODES.delete(code);

const DOSE_UNITS = new Map<string, DoseUnit>([
  ...[...COUNTED_UNITS, "pill", "pump", "scoop"]
    .filter((unit) => !TIME_CODES.has(unit))
    .flatMap((unit) => [unit, plural(unit)].map((word): [string, DoseUnit] => [folded(word), { unit }])),
  ...Object.entries(COUNTED_ABBREVIATIONS).map(([word, unit]): [string, DoseUnit] => [word, { unit }]),
  ...Object.entries(MEASURES).flatMap(([code, [unit = code, ...others]]) =>
    [...spellingsOf(code), folded(unit), ...others].map((word): [string, DoseUnit] => [word, { unit, code }]),
  ),
]);

export const TIME_UNIT: string = anyOf(TIME_CODES.keys());
export const PER = "(?: ?/ ?| per )";
const BODY_SIZE = String.raw`(?:kg|kilogram|m2|m\^2)`;
const DOSE_UNIT: string = `${anyOf(DOSE_UNITS.keys())}(?:${PER}${BODY_SIZE})?`;
export const AMOUNT: string = `${NUMBER} ?${DOSE_UNIT}`;
export const AMOUNTS: string = `(?:(?:${NUMBER}(?: ?${DOSE_UNIT})?${TO})?${AMOUNT})`;
/** The UK's 5/7, 2/52 and 3/12 are days, weeks and months. */
export const SPAN: string = String.raw`(?:\d{1,3}/(?:7|52|12)|${NUMBER} ?${TIME_UNIT})`;
export const SPANS: string = `(?:(?:${NUMBER}${TO}|${SPAN}(?: to |-))?${SPAN})`;

export const timeCodeOf = (word: string): string | undefined => TIME_CODES.get(word);

function doseUnitOf(text: string, perTime = ""): JsonObject | undefined {
  const [word = "", size] = text.split(new RegExp(PER));
  const known = DOSE_UNITS.get(word);
  if (!known) return undefined;
  const sizeCode = size && (size.startsWith("k") ? "kg" : "m2");
  const divided = (head: string): string => [head, sizeCode, perTime].filter(Boolean).join("/");
  return {
    unit: divided(known.unit).replace("m2", "m²"),
    ...(known.code && { system: UCUM, code: divided(known.code) }),
  };
}

function timeUnitOf(text: string, number: string): JsonObject | undefined {
  const code = timeCodeOf(text) ?? { "/7": "d", "/52": "wk", "/12": "mo" }[text];
  return code ? { unit: `${TIME_UNITS[code]}${sizeOf(number) === 1 ? "" : "s"}`, system: UCUM, code } : undefined;
}

type UnitReader = (unit: string, number: string) => JsonObject | undefined;

const endsPattern = (unit: string): RegExp => new RegExp(`^(?:(${NUMBER}) ?(${unit})?${TO})?(${NUMBER}) ?(${unit})$`);
const AMOUNT_ENDS = endsPattern(DOSE_UNIT);
const SPAN_ENDS = endsPattern(`${TIME_UNIT}|/(?:7|52|12)`);

export interface Ends {
  /** Absent for a single amount. */
  readonly low?: JsonObject;
  readonly high: JsonObject;
}

function endsOf(pattern: RegExp, text: string, readUnit: UnitReader): Ends | undefined {
  const [, from, fromUnit, to = "", toUnit = ""] = pattern.exec(text) ?? [];
  const quantity = (number: string, unit: string): JsonObject | undefined => {
    const [value, keys] = [numberOf(number), readUnit(unit, number)];
    return value === undefined ? undefined : keys && { value, ...keys };
  };
  const high = quantity(to, toUnit);
  if (!high || from === undefined) return high && { high };
  // "1 or 2 tablets" is a range, but "5 or 20 mg" is a choice.
  if (text.includes(" or ") && sizeOf(to) - sizeOf(from) > 1) return undefined;
  const low = quantity(from, fromUnit ?? toUnit);
  const sharesUnit = (low?.code ?? low?.unit) === (high.code ?? high.unit);
  const isInOrder = sharesUnit ? sizeOf(from) < sizeOf(to) : rises(low?.code, high.code, sizeOf(from) / sizeOf(to));
  return low && isInOrder ? { low, high } : undefined;
}

const SCALES: readonly Readonly<Record<string, number>>[] = [
  { ug: 1, mg: 1e3, g: 1e6 },
  { mL: 1, L: 1e3 },
  { s: 1, min: 60, h: 3600, d: 86_400, wk: 604_800, mo: 2_629_800, a: 31_557_600 },
];

function rises(lowCode: unknown, highCode: unknown, ratio: number): boolean {
  return SCALES.some((scale) => ratio * Number(scale[String(lowCode)]) < Number(scale[String(highCode)]));
}

/** Takes a match of AMOUNTS. `perTime` is the UCUM code of a rate's unit of time. */
export function amountsOf(text: string, perTime?: string): Ends | undefined {
  return endsOf(AMOUNT_ENDS, text, (unit) => doseUnitOf(unit, perTime));
}

export const spansOf = (text: string): Ends | undefined => endsOf(SPAN_ENDS, text, timeUnitOf);

export const AT_MOST = "up to |upto ";
export const AT_LEAST = "at least ";

/** The keys for a choice element such as dose[x]. `limit` is a match of AT_MOST or AT_LEAST, or empty. */
export function choiceKeys(
  names: readonly [single: string, range: string],
  ends?: Ends,
  limit = "",
): JsonObject | undefined {
  if (!ends || (limit && ends.low)) return undefined;
  const [single, range] = names;
  if (limit) return { [range]: { [limit === AT_LEAST ? "low" : "high"]: ends.high } };
  return ends.low ? { [range]: { low: ends.low, high: ends.high } } : { [single]: ends.high };
}
