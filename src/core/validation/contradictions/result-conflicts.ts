/** A result, or one of its components, against its range and its flag. */
import { asList, asObject, isArray, type JsonObject, type JsonValue, objectsIn } from "../../json/json-value";
import { lookUp } from "../../json/look-up";
import { hasOnlyNormalRanges, isSurelyNot, sideOfRange } from "../../kinds/observation/range-flag";
import { codesOf, codingsOf, conceptText } from "../../text/concept-text";
import { quantityText, rangeText } from "../../text/quantity-text";
import type { Site } from "../engine/engine";
import { type Fault, warning } from "../engine/finding";
import { inUnitOf, numberOf } from "./amounts";

type Verdict = "high" | "low" | "normal" | "abnormal" | "positive" | "negative";

/** HL7's codes, SNOMED CT's, and what is written where there is no code. */
const SPELLINGS: Readonly<Record<Verdict, string>> = {
  high: "H|HH|HU|H>|75540009|281302008|high|critically high",
  low: "L|LL|LU|L<|62482003|281300000|low|critically low",
  normal: "N|17621005|281301001|normal|within reference range",
  abnormal: "A|AA|263654008|abnormal",
  positive: "POS|DET|RR|10828004|260373001|positive|detected|reactive",
  negative: "NEG|ND|NR|260385009|260415000|negative|not detected|non-reactive",
};

const VERDICTS: Readonly<Record<string, Verdict>> = Object.fromEntries(
  (Object.keys(SPELLINGS) as Verdict[]).flatMap((verdict) =>
    SPELLINGS[verdict].split("|").map((one) => [one, verdict]),
  ),
);

const OPPOSITES: readonly (readonly [Verdict, Verdict])[] = [
  ["high", "low"],
  ["high", "normal"],
  ["low", "normal"],
  ["abnormal", "normal"],
  ["positive", "negative"],
];

const areOpposite = (left: Verdict | undefined, right: Verdict | undefined): boolean =>
  OPPOSITES.some(([one, other]) => (one === left && other === right) || (one === right && other === left));

/** What its codes say, and then its words. */
function verdictsOf(concept: JsonValue | undefined): Verdict[] {
  const known = codingsOf(concept).filter(({ system = "hl7.org" }) => /hl7\.org|snomed/.test(String(system)));
  return [...codesOf(known), conceptText(concept).toLowerCase()].flatMap((one) => lookUp(VERDICTS, one) ?? []);
}

const verdictOf = (concept: JsonValue | undefined): Verdict | undefined => verdictsOf(concept)[0];

/** Critical limits lie outside the normal range, so they excuse no flag that it rules out. */
function withoutCriticalRanges(result: JsonObject): JsonObject {
  const isCritical = ({ type }: JsonObject): boolean => /^(critical|panic)\b/i.test(conceptText(type));
  return { ...result, referenceRange: objectsIn(result.referenceRange).filter((range) => !isCritical(range)) };
}

function rangeFaults({ referenceRange }: JsonObject, { engine }: Site): Fault[] {
  return objectsIn(referenceRange).flatMap((range, index) => {
    if (!(inUnitOf(range.low, range.high, engine) > numberOf(asObject(range.high)?.value))) return [];
    const message = `The range ${rangeText(range)} has its low end above its high end.`;
    return [warning("range-conflict", message, ["referenceRange", index, "high"])];
  });
}

/** Whether the range rules the flag out. */
const AGAINST_RANGE: Readonly<Partial<Record<Verdict, (result: JsonObject) => boolean>>> = {
  high: (result) => isSurelyNot("above", result),
  low: (result) => isSurelyNot("below", result),
  abnormal: (result) => isSurelyNot("above", result) && isSurelyNot("below", result),
  normal: (result) => sideOfRange(result) !== undefined,
};

function flagFaults(result: JsonObject): Fault[] {
  const { interpretation, valueQuantity, valueInteger, valueCodeableConcept, valueString, referenceRange } = result;
  const verdicts = asList(interpretation).map(verdictOf);
  return verdicts.flatMap((verdict, index) => {
    if (!verdict) return [];
    const fault = (but: string): Fault[] => {
      const location = ["interpretation", ...(isArray(interpretation) ? [index] : [])];
      return [warning("flag-conflict", `The result is flagged ${verdict}, but ${but}. Correct one of them.`, location)];
    };
    const rival = [...verdicts.slice(0, index), ...verdictsOf(asList(interpretation)[index])].find((other) =>
      areOpposite(other, verdict),
    );
    if (rival) return fault(`also ${rival}`);
    const worded = valueCodeableConcept ?? valueString;
    if (areOpposite(verdictOf(worded), verdict)) return fault(`its value is “${conceptText(worded)}”`);
    if (!hasOnlyNormalRanges(result) || !AGAINST_RANGE[verdict]?.(result)) return [];
    const range = objectsIn(referenceRange)
      .map((one) => rangeText(one))
      .find(Boolean);
    return fault(
      `${quantityText(valueQuantity ?? valueInteger)} is ${sideOfRange(result) ?? "within"} its range of ${range}`,
    );
  });
}

/** HL7's own rule covers only the result itself. */
function absenceFaults(result: JsonObject): Fault[] {
  if (
    !result.dataAbsentReason ||
    !Object.keys(result).some((key) => key.startsWith("value") && result[key] !== undefined)
  )
    return [];
  return [warning("absent-value", "Give a result or the reason why there is none, not both.", ["dataAbsentReason"])];
}

const [SYSTOLIC, DIASTOLIC] = ["8480-6", "8462-4"];

function pressureFaults({ component }: JsonObject, { engine }: Site): Fault[] {
  const [systolic = -1, diastolic = -1] = [SYSTOLIC, DIASTOLIC].map((code) =>
    asList(component).findIndex((part) => codesOf(asObject(part)?.code).includes(code)),
  );
  const [upper, lower] = [systolic, diastolic].map((index) =>
    asObject(asObject(asList(component)[index])?.valueQuantity),
  );
  if (!(inUnitOf(lower, upper, engine) > numberOf(upper?.value))) return [];
  const message = "The diastolic pressure is above the systolic.";
  return [warning("pressure-conflict", message, ["component", diastolic, "valueQuantity"])];
}

export const resultConflicts = (result: JsonObject, site: Site): Fault[] => [
  ...flagFaults(withoutCriticalRanges(result)),
  ...rangeFaults(result, site),
  ...pressureFaults(result, site),
];

export const componentConflicts = (component: JsonObject, site: Site): Fault[] => [
  ...flagFaults(withoutCriticalRanges(component)),
  ...rangeFaults(component, site),
  ...absenceFaults(component),
];
