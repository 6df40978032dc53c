/** Observations, their components, and the reports that gather them. */

import { asObject, type JsonObject, type JsonValue, objectsIn } from "../../json/json-value";
import { LOINC } from "../../model/versions";
import {
  completeSummary,
  detailsOf,
  type EntrySummary,
  type Headings,
  joinedWhen,
  type SummaryParts,
  textOf,
  whenOf,
} from "../../summaries/summary-parts";
import { codesOf, codingsOf, conceptText } from "../../text/concept-text";
import { elementText } from "../../text/datatype-text";
import { leavesText } from "../../text/extension-text";
import type { LinkedResource } from "../../text/linked-resource";
import type { Flag } from "../../text/modifier-flags";
import { primitiveText, textsOf } from "../../text/primitive-text";
import { magnitudeText, rangeText, unitText, withUnit } from "../../text/quantity-text";
import { distinct, joined, qualified, withLeadIn } from "../../words/joining";
import { lowerFirst, lowerWords } from "../../words/letter-case";
import { resultFlags } from "./result-flags";

const RESULT_HEADINGS: Headings = {
  table: "results",
  flagsJudgeValue: true,
  name: "Test",
  value: "Result",
  time: "Time",
};

const SYSTOLIC = ["8480-6", "8459-0", "8460-8", "8461-6"];
const DIASTOLIC = ["8462-4", "8453-3", "8454-1", "8455-8"];

function referenceRangesText(result: JsonObject): string {
  const ranges = objectsIn(result.referenceRange).map((range) => {
    const limits = [rangeText(range, unitText(result.valueQuantity)), conceptText(range.normalValue)];
    // A range is the normal one unless it says otherwise.
    const type = codesOf(range.type).includes("normal") ? "" : conceptText(range.type);
    const scope = joined(", ", [type, conceptText(range.appliesTo), withLeadIn("age ", rangeText(range.age))]);
    const [first = "", ...others] = distinct([...limits, primitiveText(range.text)]);
    return qualified(first, joined(", ", [...others, scope]));
  });
  return joined("; ", ranges);
}

function resultText(result: JsonObject, from: LinkedResource): string {
  const element = from.model.element("Observation", "value");
  // A type that this version does not allow here is still the result.
  const foreign = Object.entries(result).filter(
    ([key]) => key.startsWith("value") && !from.model.property("Observation", key),
  );
  return joined("; ", [
    element && elementText(result, element, from),
    ...foreign.map(([, value]) => leavesText(value)),
    withLeadIn("No result: ", lowerWords(conceptText(result.dataAbsentReason))),
  ]);
}

function componentSummary(component: JsonObject, from: LinkedResource): EntrySummary {
  return completeSummary({
    headings: RESULT_HEADINGS,
    name: conceptText(component.code) || "Component",
    value: resultText(component, from),
    flags: resultFlags(component),
    range: referenceRangesText(component),
  });
}

interface BloodPressure {
  readonly components: readonly JsonObject[];
  readonly value: string;
  readonly flags: readonly Flag[];
  readonly range: string;
}

/** Only for exactly one reading of each kind in one unit. Anything else is listed component by component. */
function bloodPressure(components: readonly JsonObject[]): BloodPressure | undefined {
  const [systolic, diastolic] = [SYSTOLIC, DIASTOLIC].map((codes) => {
    const matches = components.filter((component) =>
      codingsOf(component.code).some(({ system, code }) => system === LOINC && codes.includes(primitiveText(code))),
    );
    const isMeasured = primitiveText(asObject(matches[0]?.valueQuantity)?.value) && !matches[0]?.dataAbsentReason;
    return matches.length === 1 && isMeasured ? matches[0] : undefined;
  });
  if (!systolic || !diastolic || systolic === diastolic) return undefined;
  const unit = unitText(systolic.valueQuantity);
  if (unit !== unitText(diastolic.valueQuantity)) return undefined;
  const sides = Object.entries({ Systolic: systolic, Diastolic: diastolic });
  return {
    components: [systolic, diastolic],
    value: withUnit(`${magnitudeText(systolic.valueQuantity)}/${magnitudeText(diastolic.valueQuantity)}`, unit),
    flags: sides.flatMap(([side, component]) =>
      resultFlags(component).map(({ text, tone }) => ({ text: `${side} ${lowerFirst(text)}`, tone })),
    ),
    range: joined(
      "; ",
      sides.map(([side, component]) => withLeadIn(`${side} `, referenceRangesText(component))),
    ),
  };
}

/** The references to the results that a panel or report holds. */
export function memberReferences({ hasMember, related, result }: JsonObject): JsonValue[] {
  const members = objectsIn(related).filter(({ type }) => type === "has-member" || type === undefined);
  return [...objectsIn(hasMember), ...members.flatMap(({ target }) => objectsIn(target)), ...objectsIn(result)];
}

export function observationParts(linked: LinkedResource): SummaryParts {
  const { resource } = linked;
  const components = objectsIn(resource.component);
  const pressure = bloodPressure(components);
  return {
    headings: RESULT_HEADINGS,
    value: joined("; ", [pressure?.value, resultText(resource, linked)]),
    flags: [...resultFlags(resource), ...(pressure?.flags ?? [])],
    range: joined("; ", [referenceRangesText(resource), pressure?.range]),
    when: joinedWhen(whenOf(linked, "", "effective") ?? whenOf(linked, "issued ", "issued")),
    notes: textsOf(resource.comment),
    details: detailsOf(linked, "focus", "bodySite", "bodyStructure", "method"),
    members: components
      .filter((component) => !pressure?.components.includes(component))
      .map((component) => componentSummary(component, linked)),
  };
}

export function reportParts(linked: LinkedResource): SummaryParts {
  return {
    headings: RESULT_HEADINGS,
    value: textOf(linked, "conclusion", "conclusionCode", "codedDiagnosis"),
    when: joinedWhen(whenOf(linked, "", "effective") ?? whenOf(linked, "issued ", "issued")),
    details: detailsOf(linked, "presentedForm"),
  };
}
