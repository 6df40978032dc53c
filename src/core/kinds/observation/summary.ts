/** Observations, their components, and the reports that gather them. */

import { asObject, type JsonObject, objectsIn } from "../../json/json-value";
import { LOINC } from "../../model/versions";
import { isPlainPressure } from "../../summaries/left-off";
import { unwordedFactsOfPart } from "../../summaries/remaining-facts";
import {
  completeSummary,
  detailsOf,
  type EntrySummary,
  type Headings,
  joinedWhen,
  markWorded,
  type Summarised,
  type SummaryParts,
  textOf,
  whenOf,
} from "../../summaries/summary-parts";
import { codesOf, codingsOf, conceptText, hasWords } from "../../text/concept-text";
import { elementText } from "../../text/datatype-text";
import { leavesText } from "../../text/extension-text";
import type { LinkedResource } from "../../text/linked-resource";
import { type Flag, flagsOfPart } from "../../text/modifier-flags";
import { primitiveText, textsOf } from "../../text/primitive-text";
import { magnitudeText, rangeText, unitText, withUnit } from "../../text/quantity-text";
import { displayOf, recordFlags, resourceName } from "../../text/resource-name";
import { distinct, joined, qualified, withLeadIn } from "../../words/joining";
import { lowerFirst, lowerWords } from "../../words/letter-case";
import { listed } from "../../words/lists-and-plurals";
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

/** What the texts above word, in an observation and in a component alike. */
const IN_RESULT = ["code", "value", "dataAbsentReason", "interpretation", "referenceRange"];

const componentFacts = (component: JsonObject, from: LinkedResource): string[] =>
  unwordedFactsOfPart(from, component, "Observation.component", IN_RESULT);

function componentSummary(component: JsonObject, from: LinkedResource): EntrySummary {
  return completeSummary({
    headings: RESULT_HEADINGS,
    name: conceptText(component.code) || "Component",
    value: resultText(component, from),
    flags: [...flagsOfPart(component, "Observation.component", from), ...resultFlags(component)],
    details: componentFacts(component, from),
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

/** "128/76" does not say that it was taken standing, which a reading's own name may. */
function pressureDetails(component: JsonObject, from: LinkedResource): string[] {
  const name = conceptText(component.code);
  const facts = componentFacts(component, from).map((fact) => `${name} – ${fact}`);
  return isPlainPressure(component.code) ? facts : [name, ...facts];
}

const memberLinks = ({ related }: JsonObject): JsonObject[] =>
  objectsIn(related).filter(({ type }) => type === "has-member" || type === undefined);

/** The references to the results that a panel or report holds. */
export function memberReferences(resource: JsonObject): JsonObject[] {
  const related = memberLinks(resource).flatMap(({ target }) => objectsIn(target));
  return [...objectsIn(resource.hasMember), ...related, ...objectsIn(resource.result)];
}

function resultRows(linked: Summarised): EntrySummary[] {
  markWorded(linked, "hasMember", "result", ...memberLinks(linked.resource));
  return memberReferences(linked.resource).flatMap((reference) => linked.memberRow(reference) ?? []);
}

/** A glucose in cerebrospinal fluid is no blood glucose, so the specimen stands with the name. */
function specimenParts(linked: Summarised): Pick<SummaryParts, "name" | "reasons"> {
  const references = objectsIn(linked.resource.specimen);
  const specimens = references.map((reference) => linked.resolve(reference));
  const sites = specimens.map((one) => {
    const element = one?.model.element("Specimen.collection", "bodySite");
    return one && element ? elementText(asObject(one.resource.collection) ?? {}, element, one) : "";
  });
  const reasons = distinct(sites).map((site) => `Taken from: ${site}`);
  const isPlain = specimens.every((one) => one && hasWords(one.resource.type) && recordFlags(one).length === 0);
  if (!isPlain) {
    const hasName = references.some((reference, index) => specimens[index] ?? displayOf(reference));
    return hasName ? { reasons: [...detailsOf(linked, "specimen"), ...reasons] } : {};
  }
  markWorded(linked, "specimen");
  const name = resourceName(linked);
  const types = distinct(specimens.map((one) => lowerFirst(conceptText(one?.resource.type))));
  const unsaid = types.filter((type) => !` ${name} `.toLowerCase().includes(` in ${type.toLowerCase()} `));
  return { name: name + withLeadIn(", in ", listed(unsaid)), reasons };
}

export function observationParts(linked: Summarised): SummaryParts {
  const { resource } = linked;
  const components = objectsIn(resource.component);
  const pressure = bloodPressure(components);
  const valueKeys = Object.keys(resource).filter((key) => key.startsWith("value"));
  markWorded(linked, ...IN_RESULT, ...valueKeys, "comment", ...components);
  return {
    ...specimenParts(linked),
    headings: RESULT_HEADINGS,
    value: joined("; ", [pressure?.value, resultText(resource, linked)]),
    flags: [...resultFlags(resource), ...(pressure?.flags ?? [])],
    range: joined("; ", [referenceRangesText(resource), pressure?.range]),
    when: joinedWhen(whenOf(linked, "", "effective") ?? whenOf(linked, "issued ", "issued")),
    notes: textsOf(resource.comment),
    details: (pressure?.components ?? []).flatMap((component) => pressureDetails(component, linked)),
    members: [
      ...components
        .filter((component) => !pressure?.components.includes(component))
        .map((component) => componentSummary(component, linked)),
      ...resultRows(linked),
    ],
  };
}

export function reportParts(linked: Summarised): SummaryParts {
  return {
    ...specimenParts(linked),
    headings: RESULT_HEADINGS,
    value: textOf(linked, "conclusion", "conclusionCode", "codedDiagnosis"),
    when: joinedWhen(whenOf(linked, "", "effective") ?? whenOf(linked, "issued ", "issued")),
    members: resultRows(linked),
  };
}
