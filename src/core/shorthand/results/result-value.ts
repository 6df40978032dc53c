/** The result of one measurement, its LOINC code, and the question to ask where either is in doubt. */
import { type JsonObject, Unsettled } from "../../formats/json-value";
import { readDecimal } from "../../formats/typed-number";
import { ucumCodeOf } from "../../model/units";
import { LOINC, SNOMED_CT, UCUM } from "../../model/versions";
import { folded, type Question, retyped } from "../question";
import { type KnownTest, unitsOf } from "./known-tests";
import { isDimensionless, unitAmong, unitLabel } from "./result-units";
import { type Measurement, RESULT_WORDS } from "./scan-results";

export interface Result {
  readonly elements: JsonObject;
  /** Absent unless the test and its unit together leave one code. */
  readonly code?: string;
  /** The keys of a Quantity besides its number. */
  readonly unit?: JsonObject;
  readonly question?: Question;
}

const COMPARATORS: Readonly<Record<string, string>> = { "≤": "<=", "≥": ">=" };

function inWords({ value }: Measurement, test: KnownTest | undefined): Result | undefined {
  if (/\d$/.test(value.text)) return undefined;
  const [code, text = value.text] =
    RESULT_WORDS.find(([, ...words]) => words.map(folded).includes(folded(value.text))) ?? [];
  return {
    elements: { valueCodeableConcept: { ...(code && { coding: [{ system: SNOMED_CT, code }] }), text } },
    code: test?.variants.find(({ units }) => units.length === 0)?.code,
  };
}

/** The unit that was typed, or else the only one that there can be. */
function unitCodeOf({ unit }: Measurement, test: KnownTest | undefined): string | undefined {
  const codes = test ? unitsOf(test) : [];
  if (unit) return unitAmong(codes, unit.text) ?? ucumCodeOf(unit.text);
  return codes.length === 1 && (test?.isVital || codes.every(isDimensionless)) ? codes[0] : undefined;
}

function unitQuestion({ value, unit }: Measurement, test: KnownTest, line: string): Question {
  const span = { start: value.start, end: (unit ?? value).end };
  const answer = (label: string): Question["answers"][number] => ({ label, line: retyped(line, span, label) });
  const labels = unitsOf(test).map(unitLabel);
  if (!unit) {
    return {
      ask: `${test.name} ${value.text} in which unit?`,
      answers: labels.map((label) => answer(`${value.text} ${label}`)),
    };
  }
  // Only a move of the point is offered, since any other conversion would change the precision.
  const [, metres, hundredths = ""] = (unit.text === "m" && /^([12])[.,](\d\d?)$/.exec(value.text)) || [];
  return {
    ask: `${test.name} is coded only in ${labels.join(" or ")}, not in ${unit.text}.`,
    answers: metres && labels.includes("cm") ? [answer(`${metres}${hundredths.padEnd(2, "0")} cm`)] : [],
  };
}

function numberQuestion({ value }: Measurement, problem: string, line: string): Question {
  const readings = /\d,\d{3}$/.test(value.text) ? ["", "."].map((mark) => value.text.replace(",", mark)) : [];
  return {
    ask: readings.length > 0 ? `Is ${value.text} meant as ${readings.join(" or as ")}?` : problem,
    answers: readings.map((label) => ({ label, line: retyped(line, value, label) })),
  };
}

export function resultOf(measurement: Measurement, test: KnownTest | undefined, line: string): Result {
  const words = inWords(measurement, test);
  if (words) return words;
  const { value, unit: typedUnit } = measurement;
  const [, comparator, digits = ""] = /^([<>]=?|[≤≥])? ?(.*)$/.exec(value.text) ?? [];
  const numbers = digits.split("/").map(readDecimal);
  const asText = { valueString: line.slice(value.start, (typedUnit ?? value).end) };
  const unsure = numbers.find((number) => number instanceof Unsettled);
  if (unsure) return { elements: asText, question: numberQuestion(measurement, unsure.problem ?? "", line) };

  const unitCode = unitCodeOf(measurement, test);
  const code = test?.variants.find(({ units }) => unitCode && units.includes(unitCode))?.code;
  const question = test && !code && unitsOf(test).length > 0 ? unitQuestion(measurement, test, line) : undefined;
  const coded = unitCode && {
    unit: isDimensionless(unitCode) ? "1" : unitLabel(unitCode),
    system: UCUM,
    code: unitCode,
  };
  const unit: JsonObject = coded || (typedUnit ? { unit: typedUnit.text } : {});
  if (!test?.components) {
    const bound = comparator && { comparator: COMPARATORS[comparator] ?? comparator };
    return { elements: { valueQuantity: { value: numbers[0], ...bound, ...unit } }, code, unit, question };
  }
  if (!code || comparator) return { elements: asText, question };
  const component = test.components.map((part, index) => ({
    code: { coding: [{ system: LOINC, code: part.code }], text: part.name },
    valueQuantity: { value: numbers[index], ...unit },
  }));
  return { elements: { component }, code };
}
