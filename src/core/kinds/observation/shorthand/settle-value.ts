/** A typed value and its test together: the elements, the LOINC code, and what to ask where either is in doubt. */

import { type JsonObject, numberFromText } from "../../../json/json-value";
import { LOINC, SNOMED_CT, UCUM } from "../../../model/versions";
import { unitSystemOf } from "../../../reading/habits";
import type { Doubt } from "../../../reading/pieces";
import type { Line } from "../../../reading/tokens";
import { lowerFirst } from "../../../words/letter-case";
import type { KnownTest } from "../vocabulary/known-test";
import { hasLoincCode } from "../vocabulary/known-test";
import { impossibility, inUnit } from "./impossible-values";
import { isWithin, likelierTest, likeliestUnits, onlyUnit, usualUnit } from "./missing-unit";
import type { TypedResult } from "./result-grammar";
import { isDimensionless, type TypedUnit, unitLabel, unitsOf } from "./result-units";
import type { Figure, TypedValue } from "./result-values";
import type { ResultWord } from "./result-words";
import { testOf } from "./test-names";

const HEIGHT = "8302-2";
const WEIGHT = "29463-7";

export interface SettledValue {
  readonly elements: JsonObject;
  /** Absent unless the test and its unit together leave one code. */
  readonly code?: string;
  /** The keys of a Quantity besides its number. */
  readonly unit?: JsonObject;
  readonly note?: string;
  readonly assumed?: string;
  /** The test cannot be coded with this value. Its rewordings stand in the place of the value and its unit. */
  readonly doubt?: Doubt;
  /** The elements hold the value all the same, for a writer who stands by it. */
  readonly impossible?: Doubt;
}

const asText = ({ place }: TypedValue): JsonObject => ({ valueString: place.typed });
const doubted = (ask: string, rewordings?: readonly string[]): SettledValue => ({
  elements: {},
  doubt: { ask, rewordings },
});

function unitKeys({ code, typed }: TypedUnit): JsonObject {
  return code ? { unit: isDimensionless(code) ? "1" : unitLabel(code), system: UCUM, code } : { unit: typed };
}

function figureElements(value: TypedValue & Figure, unit: JsonObject): JsonObject {
  const [first, second] = value.numbers.map((own): JsonObject => ({ value: numberFromText(own), ...unit }));
  if (value.form === "range") return { valueRange: { low: first, high: second } };
  return { valueQuantity: { ...first, ...(value.comparator && { comparator: value.comparator }) } };
}

const wordElements = ({ code, text }: ResultWord): JsonObject => ({
  valueCodeableConcept: { ...(code && { coding: [{ system: SNOMED_CT, code }] }), text },
});

const isRising = ({ numbers: [low, high] }: Figure): boolean => Number(low) < Number(high);

/** A name that is not built in has no unit to assume, and no bounds. */
function ofPlainName(value: TypedValue): SettledValue {
  if (value.form === "word") return { elements: wordElements(value.word) };
  const isQuantity = value.form === "number" || (value.form === "range" && isRising(value));
  if (!isQuantity) return { elements: asText(value) };
  const unit = value.unit ? unitKeys(value.unit) : {};
  return { elements: figureElements(value, unit), unit };
}

/** Measured as numbers, and yet commonly called positive or negative. */
const READ_AGAINST_A_CUTOFF = /[Tt]roponin|^D-dimer|gonadotropin$| level$|calprotectin$/;

function inWords(test: KnownTest, word: ResultWord, typedName: string): SettledValue {
  const variant = test.variants.find(({ units }) => units.length === 0);
  const isLevel = word.sort === "level" && !/^[Pp]t$/.test(typedName);
  if (variant || isLevel || (word.sort === "presence" && READ_AGAINST_A_CUTOFF.test(test.name))) {
    return { elements: wordElements(word), code: variant?.code };
  }
  return doubted(`${test.name} is given as a number, not as “${word.text}”.`);
}

/** What is wrong with this form of value for this test, if anything. */
function misfit(test: KnownTest, value: TypedValue & Figure, isAmongResults: boolean): string | undefined {
  const { typed } = value.figure;
  if (unitsOf(test).length === 0) return `${test.name} is given in words, not as ${typed}.`;
  if (value.comparator && (test.components || (test.category !== "laboratory" && !isAmongResults))) {
    return `Is ${typed} a result, or an aim?`;
  }
  if (value.form === "range") {
    const isCountedInFields = unitsOf(test).some((unit) => unit.endsWith("PF]"));
    return isCountedInFields && isRising(value) ? undefined : `${typed} may be an aim, a change or several results.`;
  }
  if (test.components) return value.form === "pair" ? undefined : `${test.name} needs two numbers, such as 120/80.`;
  if (value.form !== "pair" || Number(value.numbers[1]) === test.outOf) return undefined;
  return test.outOf ? `${test.name} is out of ${test.outOf}, not ${value.numbers[1]}.` : `${test.name} is one number.`;
}

/** Treatment aims at a level of these, and laboratories seldom report them by a limit. */
const HAS_A_TARGET =
  /A1c$|cholesterol$|^(Triglycerides|INR|Hemoglobin|Hematocrit|Platelets|Sodium|Potassium|Magnesium|Phosphate|Urate|Lactate|Fibrinogen)$|^(Blood |Fasting )?glucose$|^(Corrected |Ionized )?calcium$/i;

const aimDoubt = (test: KnownTest, { comparator, figure }: TypedValue & Figure): Doubt | undefined =>
  comparator && (test.category !== "laboratory" || HAS_A_TARGET.test(test.name))
    ? { ask: `Is ${figure.typed} a result, or an aim?` }
    : undefined;

function unitDoubt(test: KnownTest, { numbers, figure, unit }: TypedValue & Figure): SettledValue {
  const value = Number(numbers[0]);
  const units = likeliestUnits(test, value);
  const offered = units.map((code) => inUnit(figure.typed, code));
  if (unit?.code) return doubted(`${test.name} is not coded in “${unit.typed}”.`, offered);
  const isInMetres = hasLoincCode(test, HEIGHT) && isWithin(value, [0.3, 2.5]);
  const isInStones = hasLoincCode(test, WEIGHT) && Number.isInteger(value) && isWithin(value, [5, 29]);
  return doubted(`${test.name} ${figure.typed} in which unit?`, [
    ...(isInMetres ? [`${figure.typed} m`] : []),
    ...offered,
    ...(isInStones ? [`${figure.typed} st`] : []),
  ]);
}

function measuredElements(test: KnownTest, value: TypedValue & Figure, unit: JsonObject): JsonObject {
  if (!test.components) {
    return figureElements(value, value.form === "pair" ? { ...unit, unit: `/${test.outOf}` } : unit);
  }
  const component = test.components.map(({ code, name }, index) => ({
    code: { coding: [{ system: LOINC, code }], text: name },
    valueQuantity: { value: numberFromText(value.numbers[index] ?? ""), ...unit },
  }));
  return { component };
}

export function settleValue(result: TypedResult, line: Line, isAmongResults: boolean): SettledValue {
  const { name, value } = result;
  const test = testOf(name);
  if (!test) return ofPlainName(value);
  if (value.form === "word") return inWords(test, value.word, name.typed);
  if (!("numbers" in value)) {
    const isTitre = value.form === "titre" && /antibody$|reagin$|VDRL$|^Rheumatoid/.test(test.name);
    return isTitre ? { elements: asText(value) } : doubted(`“${value.place.typed}” is not one number.`);
  }
  const problem = misfit(test, value, isAmongResults);
  if (problem) return doubted(problem);
  if (likelierTest(result)) {
    const offered = unitsOf(test).map((own) => inUnit(value.figure.typed, own));
    return doubted(`Is “${name.typed}” the ${lowerFirst(test.name)} here?`, offered);
  }

  // "Degrees" leaves the scale open.
  const isTyped = value.unit && !("Cel" in test.possible && /^(°|º|deg\w*)$/i.test(value.unit.typed));
  const given = isTyped ? value.unit?.code : onlyUnit(test);
  const system = unitSystemOf(line.habits ?? {});
  const code = given ?? (isTyped ? undefined : usualUnit(test, name, Number(value.numbers[0]), system, isAmongResults));
  const variant = test.variants.find(({ units }) => code && units.includes(code));
  if (!code || !variant) return unitDoubt(test, value);
  const unit = unitKeys({ code, typed: "" });
  return {
    elements: measuredElements(test, value, unit),
    code: variant.code,
    unit,
    ...(value.form === "converted" && { note: `Given as ${value.place.typed}` }),
    ...(!given && { assumed: `${test.name} in ${unitLabel(code)}` }),
    impossible: impossibility(test, value, code) ?? aimDoubt(test, value),
  };
}
