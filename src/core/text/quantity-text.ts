/** Measurements as text. Numbers keep their spelling, because `1.50` says more than `1.5`. Doses are in dose-amount. */

import { asObject, isObject, type JsonObject, type JsonValue } from "../json/json-value";
import { lookUp } from "../json/look-up";
import { UCUM } from "../model/versions";
import { joined, withLeadIn } from "../words/joining";
import { wordsFor } from "../words/lists-and-plurals";
import { absenceText, withoutTags } from "./concept-text";
import { primitiveText } from "./primitive-text";

export const TIME_UNITS: Readonly<Record<string, string>> = {
  s: "second",
  min: "minute",
  h: "hour",
  d: "day",
  wk: "week",
  mo: "month",
  a: "year",
};

const UCUM_SPELLINGS: Readonly<Record<string, string>> = {
  Cel: "°C",
  "[degF]": "°F",
  "[in_i]": "in",
  "[ft_i]": "ft",
  "[lb_av]": "lb",
  "[oz_av]": "oz",
  "[iU]": "IU",
  "m[iU]": "mIU",
  "u[iU]": "µIU",
  "u[IU]": "µIU",
  "[drp]": "drop",
  "[tsp_us]": "US teaspoon",
  "[tbs_us]": "US tablespoon",
  "[foz_us]": "US fl oz",
  ug: "µg",
  uL: "µL",
  umol: "µmol",
  meq: "mEq",
  m2: "m²",
  cm2: "cm²",
  cm3: "cm³",
  mm3: "mm³",
  "{1.73_m2}": "1.73 m²",
};

const COMPARATORS: Readonly<Record<string, string>> = {
  "<": "<",
  ">": ">",
  "<=": "≤",
  ">=": "≥",
  ad: "up to a total of ",
};

const superscript = (digits: string): string => digits.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));

function ucumTermText(term: string): string {
  return (
    lookUp(UCUM_SPELLINGS, term) ??
    term
      .replace(/^10[*^](\d+)/, (_power, digits: string) => `×10${superscript(digits)}`)
      .replace(/\[([A-Za-z0-9]+)\]/g, "$1")
      .replace(/\{([^{}]*)\}/g, " $1")
      .trim()
  );
}

/** The unit as the author gave it, and whether that spelling is a UCUM code rather than their own words. */
export function writtenUnit(quantity: JsonObject): { readonly unit: string; readonly isUcum: boolean } {
  const code = primitiveText(quantity.code);
  const unit = withoutTags(primitiveText(quantity.unit)) || code;
  if (unit === code && quantity.system === UCUM) return { unit, isUcum: true };
  const isNumericCode = !primitiveText(quantity.unit) && /^\d{2,}$/.test(code);
  return { unit: isNumericCode ? `(unit code ${code})` : unit, isUcum: false };
}

export function unitText(value: JsonValue | undefined): string {
  const quantity = asObject(value) ?? {};
  const { unit, isUcum } = writtenUnit(quantity);
  if (unit === "1") return "";
  const time = isUcum && lookUp(TIME_UNITS, unit);
  if (time) return wordsFor(primitiveText(quantity.value), time, `${time}s`);
  return isUcum || /[[{]|^10[*^]|^Cel$/.test(unit) ? unit.split("/").map(ucumTermText).join("/") : unit;
}

/** The number with its comparator. */
export function magnitudeText(value: JsonValue | undefined): string {
  if (!isObject(value)) return primitiveText(value);
  const comparator = primitiveText(value.comparator);
  return (lookUp(COMPARATORS, comparator) ?? withLeadIn("", comparator, " ")) + primitiveText(value.value);
}

/** "2 × 500 mg tablet", since "2 500 mg tablet" reads as one number. */
export const gapBefore = (unit: string): string => (/^[.,]?\p{N}/u.test(unit) ? " × " : " ");

export function withUnit(magnitude: string, unit: string): string {
  return joined(unit === "%" || unit.startsWith("/") ? "" : gapBefore(unit), [magnitude, unit]);
}

export function quantityText(value: JsonValue | undefined): string {
  if (!isObject(value)) return primitiveText(value);
  const unit = unitText(value) || primitiveText(value.currency);
  if (primitiveText(value.value)) return withUnit(magnitudeText(value), unit);
  const absence = absenceText([value, value._value ?? null]);
  const known = joined(" ", [magnitudeText(value), unit]);
  return absence || withLeadIn("No value (", known, ")");
}

/** "3.5–5.1 mmol/L". A unit that the reader already has beside the range is left out. */
export function rangeText(value: JsonValue | undefined, unitInView = ""): string {
  if (!isObject(value)) return primitiveText(value);
  const ends = [value.low, value.high].filter((end) => magnitudeText(end));
  const [unit = "", otherUnit = unit] = ends.map(unitText);
  const sharesUnit = unit === otherUnit;
  const [low = "", high = ""] = [value.low, value.high].map(sharesUnit ? magnitudeText : quantityText);
  const isPlain = (end: string): boolean => /^\d/.test(end);
  const bound = (sign: string, end: string): string => (/^[<>≤≥]/.test(end) ? end : withLeadIn(sign, end));
  // A dash beside a minus sign or a comparator would be misread.
  const between = sharesUnit && isPlain(low) && isPlain(high) ? "–" : " to ";
  const span = low && high ? low + between + high : bound("≥", low) || bound("≤", high);
  return span && sharesUnit && unit !== unitInView ? withUnit(span, unit) : span;
}

export function ratioText(value: JsonValue | undefined): string {
  if (!isObject(value)) return primitiveText(value);
  const { numerator, denominator, lowNumerator, highNumerator } = value;
  const top = quantityText(numerator) || rangeText({ low: lowNumerator, high: highNumerator });
  const bottom = quantityText(denominator);
  const unit = unitText(denominator);
  if (!bottom) return top;
  if (!unit && !unitText(numerator)) return `${top || "?"}:${bottom}`;
  if (magnitudeText(denominator) === "1") return joined(" per ", [top || "?", unit]);
  return `${top || "?"} per ${bottom}`;
}
