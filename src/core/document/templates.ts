/** The outlines that a new document starts from. They hold no patient data and fit every version. */
import { asObject, asString, type JsonObject, objectsIn } from "../formats/json-value";
import { LOINC } from "../model/versions";
import type { Section } from "./clinical-document";

export interface SectionTemplate {
  readonly title: string;
  readonly code?: JsonObject;
  readonly sections?: readonly SectionTemplate[];
}

export interface Template {
  readonly title: string;
  /** Composition.type. */
  readonly type: JsonObject;
  readonly sections: readonly SectionTemplate[];
}

/** LOINC asks that its names are not altered, so our own wording goes in `text`. */
export const loincConcept = (code: string, text: string): JsonObject => ({ coding: [{ system: LOINC, code }], text });

const section = (title: string, code: string): SectionTemplate => ({ title, code: loincConcept(code, title) });

export const DISCHARGE_SUMMARY: Template = {
  title: "Discharge summary",
  type: loincConcept("18842-5", "Discharge summary"),
  sections: [
    section("Diagnoses", "11535-2"),
    section("Allergies", "48765-2"),
    section("Hospital course", "8648-8"),
    section("Results", "30954-2"),
    section("Discharge medications", "10183-2"),
    section("Plan", "18776-5"),
  ],
};

export const TEMPLATES: readonly Template[] = [
  DISCHARGE_SUMMARY,
  { title: "Blank note", type: loincConcept("34109-9", "Note"), sections: [{ title: "Note" }] },
];

/** The kind of entry that a section usually holds, by its LOINC code. */
const USUAL_ENTRY_TYPES: ReadonlyMap<string, string> = new Map([
  ["11535-2", "Condition"],
  ["11450-4", "Condition"],
  ["11348-0", "Condition"],
  ["48765-2", "AllergyIntolerance"],
  ["30954-2", "Observation"],
  ["8716-3", "Observation"],
  ["10183-2", "MedicationRequest"],
  ["10160-0", "MedicationStatement"],
  ["47519-4", "Procedure"],
  ["11369-6", "Immunization"],
]);

export function usualEntryType({ data }: Section): string | undefined {
  const codings = objectsIn(asObject(data.code)?.coding).filter(({ system }) => system === LOINC);
  return codings.map(({ code }) => USUAL_ENTRY_TYPES.get(asString(code) ?? "")).find(Boolean);
}
