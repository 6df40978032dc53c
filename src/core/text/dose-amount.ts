/** Amounts in directions, written so that they cannot be misread. Digits are moved as text and never computed with. */

import { asObject, isObject, type JsonObject, type JsonValue } from "../json/json-value";
import { lookUp } from "../json/look-up";
import { UCUM } from "../model/versions";
import { joined, qualified, withLeadIn } from "../words/joining";
import { wordsFor } from "../words/lists-and-plurals";
import { primitiveText } from "./primitive-text";
import { gapBefore, TIME_UNITS, unitText, writtenUnit } from "./quantity-text";

/** Past this an exponent is no dose, and writing its zeros out could exhaust memory. */
const LARGEST_EXPONENT = 400;

const COMPARATORS: Readonly<Record<string, string>> = {
  "<": "less than",
  "<=": "no more than",
  ">=": "no less than",
  ">": "more than",
  ad: "enough to make up",
};

/** Abbreviations that get misread, and what to write instead. */
const SAFE_SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^([uµμ]g|mcg)$/i, "microgram"],
  [/^ng$/, "nanogram"],
  [/^[uµμ]mol$/, "micromole"],
  [/^[uµμ][lL]$/, "microlitre"],
  [/^u$/i, "unit"],
  [/^i\.?u\.?$/i, "international unit"],
  [/^(ml|cc)$/, "mL"],
  [/^l$/, "L"],
  [/^hrs?$/, "hour"],
  [/^tabs?$/i, "tablet"],
];

export const COUNTED_UNITS: ReadonlySet<string> = new Set([
  ...Object.values(TIME_UNITS),
  ..."microgram nanogram milligram gram micromole millimole microlitre millilitre milliliter litre liter".split(" "),
  ..."tablet capsule caplet lozenge sachet puff drop spray dose unit application actuation inhalation".split(" "),
  ..."ampoule vial patch suppository pessary teaspoon tablespoon injection".split(" "),
  "international unit",
  "US teaspoon",
  "US tablespoon",
]);

const MASS_OR_VOLUME = /^(kg|g|mg|microgram|nanogram|L|mL)$/;

/** 5 for 5.0, 0.5 for .5, 1,000 for 1e3. */
export function doseNumberText(value: JsonValue | undefined): string {
  const written = primitiveText(value);
  const [match, sign, whole = "", fraction = "", exponent = "0"] =
    /^(-?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(written) ?? [];
  if (!match) return written;
  const shift = Number(exponent);
  if (Math.abs(shift) > LARGEST_EXPONENT) return written.replace(/e\+?/i, " × 10 to the power of ");
  const point = whole.length + shift;
  const digits = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  const integer = digits.slice(0, Math.max(0, point)).replace(/^0+/, "") || "0";
  const decimals = digits.slice(Math.max(0, point)).replace(/(?<!0)0+$/, "");
  return sign + integer.replace(/\B(?=(\d{3})+$)/g, ",") + withLeadIn(".", decimals);
}

export const plural = (word: string): string => `${word.replace(/ry$/, "rie").replace(/ch$/, "che")}s`;

const SINGULARS = new Map(
  [...COUNTED_UNITS].flatMap((word) => [
    [word, word],
    [plural(word), word],
  ]),
);

function safeTerm(term: string, isUcum: boolean): string {
  // Outside UCUM a lone "s" or "a" could stand for anything.
  const time = isUcum || !/^[sa]$/.test(term) ? lookUp(TIME_UNITS, term) : undefined;
  return time ?? SINGULARS.get(term.toLowerCase()) ?? SAFE_SPELLINGS.find(([unsafe]) => unsafe.test(term))?.[1] ?? term;
}

/** In the singular. */
function doseUnit(quantity: JsonObject): string {
  const { unit, isUcum } = writtenUnit(quantity);
  const readable = lookUp(TIME_UNITS, unit) ? unit : unitText(quantity);
  return readable.replace(/[^/\s]+/g, (term) => safeTerm(term, isUcum));
}

function countedUnit(unit: string, number: string): string {
  return unit.replace(/^[^/]+/, (word) => (COUNTED_UNITS.has(word) ? wordsFor(number, word, plural(word)) : word));
}

/** People read `unit` and machines read `code`. Where they name different amounts, the reader must know. */
function conflictingCode(quantity: JsonObject): string {
  if (quantity.system !== UCUM) return "";
  const units = [doseUnit(quantity), doseUnit({ system: UCUM, code: quantity.code })] as const;
  return units[0] !== units[1] && units.every((unit) => MASS_OR_VOLUME.test(unit)) ? `but coded as ${units[1]}` : "";
}

function magnitude(quantity: JsonObject): string {
  const comparator = primitiveText(quantity.comparator);
  return joined(" ", [lookUp(COMPARATORS, comparator) ?? comparator, doseNumberText(quantity.value)]);
}

export function amountText(value: JsonValue | undefined): string {
  if (!isObject(value)) return doseNumberText(value);
  const number = doseNumberText(value.value);
  const unit = countedUnit(doseUnit(value), number);
  const text = joined(number ? gapBefore(unit) : " ", [magnitude(value), unit]);
  if (!number) return withLeadIn("", text, " (amount not given)");
  return qualified(text, writtenUnit(value).unit ? conflictingCode(value) : "unit not given");
}

/** `openEnd` follows a range that has only a low value. */
export function amountRangeText(value: JsonValue | undefined, openEnd = ""): string {
  if (!isObject(value)) return primitiveText(value);
  const [low, high] = [amountText(value.low), amountText(value.high)];
  if (!low || !high) return withLeadIn("at least ", low, openEnd) || withLeadIn("up to ", high);
  const [from, to] = [asObject(value.low) ?? {}, asObject(value.high) ?? {}];
  const sharesUnit = magnitude(from) && doseUnit(from) === doseUnit(to) && !conflictingCode(from);
  return `${sharesUnit ? magnitude(from) : low} to ${high}`;
}

/** The denominator of a rate: "per hour", "every 2 hours", "per 5 mL". */
export function perAmountText(value: JsonValue | undefined): string {
  const quantity = asObject(value) ?? {};
  const unit = doseUnit(quantity);
  if (unit && magnitude(quantity) === "1") return `per ${unit}`;
  return withLeadIn(Object.values(TIME_UNITS).includes(unit) ? "every " : "per ", amountText(value));
}
