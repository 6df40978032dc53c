/** Amounts as numbers that can be compared. What cannot be known is NaN, with which every comparison fails. */
import { asObject, asString, type JsonObject, type JsonValue, numberText } from "../../json/json-value";
import { lookUp } from "../../json/look-up";
import { UNITS, ucumCodeOf } from "../../model/units";
import { UCUM } from "../../model/versions";
import { amountText } from "../../text/dose-amount";
import type { Engine } from "../engine/engine";

export const numberOf = (value: JsonValue | undefined): number => Number(numberText(value));

/** Beyond the error of binary fractions: 3 × 0.1 is not above 0.3. */
export const exceeds = (amount: number, limit: number): boolean => amount > limit * (1 + 1e-9);

const DAYS_IN: Readonly<Record<string, number>> = {
  s: 1 / 86_400,
  min: 1 / 1440,
  h: 1 / 24,
  d: 1,
  wk: 7,
  mo: 30.4375,
  a: 365.25,
};

export const daysIn = (unit: JsonValue | undefined): number => lookUp(DAYS_IN, asString(unit) ?? "") ?? Number.NaN;

export const ucumOf = ({ system, code, unit }: JsonObject): string | undefined =>
  (system === UCUM && asString(code)) || ucumCodeOf(asString(unit) ?? "");

function exactValue(quantity: JsonObject | undefined): number {
  return quantity?.comparator === undefined ? numberOf(quantity?.value) : Number.NaN;
}

export function inDays(value: JsonValue | undefined): number {
  const quantity = asObject(value);
  return exactValue(quantity) * daysIn(quantity && ucumOf(quantity));
}

/** UCUM also converts tablets to capsules and mmol to mEq, which a pharmacist would not. */
const CONVERTIBLE: readonly unknown[] = ["mass", "volume", "time"];

export const kindOfUnit = (code: string | undefined): string | undefined =>
  UNITS.find((unit) => unit.code === code?.split("/")[0])?.kind;

const unitWords = (quantity: JsonObject): string => amountText({ ...quantity, value: 1, comparator: undefined });

/** The first amount in the unit of the second. */
export function inUnitOf(value: JsonValue | undefined, other: JsonValue | undefined, { fhirPath }: Engine): number {
  const [quantity, target] = [asObject(value), asObject(other)];
  const amount = exactValue(quantity);
  if (!quantity || !target || Number.isNaN(amount)) return Number.NaN;
  const [from, to] = [ucumOf(quantity), ucumOf(target)];
  if (from && to && CONVERTIBLE.includes(kindOfUnit(from)) && kindOfUnit(from) === kindOfUnit(to)) {
    return from === to ? amount : (fhirPath.convert(amount, from, to) ?? Number.NaN);
  }
  const hasUnit = (quantity.unit ?? quantity.code) !== undefined;
  const isSameCode = from !== undefined && from !== "1" && from === to;
  return hasUnit && (isSameCode || unitWords(quantity) === unitWords(target)) ? amount : Number.NaN;
}

export interface Span {
  readonly least: number;
  readonly most: number;
}

/** `slack` is the share by which they may differ, as a month and four weeks do. */
export const areApart = (left: Span, right: Span, slack = 0): boolean =>
  exceeds(left.least, right.most * (1 + slack)) || exceeds(right.least, left.most * (1 + slack));
