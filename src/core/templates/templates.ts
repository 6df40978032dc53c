import type { JsonObject } from "../json/json-value";
import type { FhirVersion } from "../model/definitions";
import { LOINC } from "../model/versions";

export interface SectionTemplate {
  readonly title: string;
  readonly code?: JsonObject;
  readonly sections?: readonly SectionTemplate[];
  /** What a profile presets in it. */
  readonly initial?: JsonObject;
}

/** The profiles that a new document claims, in the one FHIR version that they are for. */
export interface TemplateProfile {
  readonly version: FhirVersion;
  /** The template is of no use without them, so it exists in that version alone. */
  readonly isEssential?: boolean;
  readonly composition: string;
  readonly bundle?: string;
  /** What they preset in the Composition. */
  readonly initial?: JsonObject;
}

export interface Template {
  readonly title: string;
  /** Composition.type. */
  readonly type: JsonObject;
  readonly sections: readonly SectionTemplate[];
  readonly profile?: TemplateProfile;
}

/** LOINC asks that its names are not altered, so our own wording goes in `text`. */
export const loincConcept = (code: string, text: string): JsonObject => ({ coding: [{ system: LOINC, code }], text });

const section = (title: string, code: string): SectionTemplate => ({ title, code: loincConcept(code, title) });

/** LOINC's "Instructions", which says nothing of whom they are for. */
const ACTIONS = section("Actions for you", "69730-0");
const ALLERGIES = section("Allergies", "48765-2");
const ASSESSMENT = section("Assessment", "51848-0");
const EXAMINATION = section("Examination", "29545-1");
const MEDICATIONS = section("Medications", "10160-0");
const PLAN = section("Plan", "18776-5");
const PRESENT_ILLNESS = section("History of present illness", "10164-2");
const PROBLEMS = section("Problems", "11450-4");
const RESULTS = section("Results", "30954-2");

export const DISCHARGE_SUMMARY: Template = {
  title: "Discharge summary",
  type: loincConcept("18842-5", "Discharge summary"),
  sections: [
    ACTIONS,
    section("Diagnoses", "11535-2"),
    ALLERGIES,
    section("Hospital course", "8648-8"),
    section("Discharge medications", "10183-2"),
    RESULTS,
    PLAN,
  ],
};

const template = (title: string, code: string, sections: readonly SectionTemplate[]): Template => ({
  title,
  type: loincConcept(code, title),
  sections,
});

export const PATIENT_SUMMARY: Template = {
  ...template("Patient summary", "60591-5", [
    PROBLEMS,
    ALLERGIES,
    MEDICATIONS,
    section("Immunizations", "11369-6"),
    RESULTS,
    section("Procedures", "47519-4"),
    section("Medical devices", "46264-8"),
  ]),
  profile: {
    version: "R4",
    composition: "http://hl7.org/fhir/uv/ips/StructureDefinition/Composition-uv-ips|2.0.0",
    bundle: "http://hl7.org/fhir/uv/ips/StructureDefinition/Bundle-uv-ips|2.0.0",
  },
};

export const TEMPLATES: readonly Template[] = [
  DISCHARGE_SUMMARY,
  template("Progress note (SOAP)", "11506-3", [
    section("Subjective", "61150-9"),
    section("Objective", "61149-1"),
    ASSESSMENT,
    PLAN,
  ]),
  template("Consultation", "11488-4", [
    ACTIONS,
    ASSESSMENT,
    section("Reason for consultation", "42349-1"),
    PRESENT_ILLNESS,
    PROBLEMS,
    ALLERGIES,
    MEDICATIONS,
    EXAMINATION,
    RESULTS,
    PLAN,
  ]),
  template("Referral", "57133-1", [
    section("Reason for referral", "42349-1"),
    ASSESSMENT,
    PROBLEMS,
    ALLERGIES,
    MEDICATIONS,
    RESULTS,
    PLAN,
  ]),
  template("History and physical", "34117-2", [
    section("Chief complaint", "10154-3"),
    PRESENT_ILLNESS,
    section("Past medical history", "11348-0"),
    MEDICATIONS,
    ALLERGIES,
    section("Family history", "10157-6"),
    section("Social history", "29762-2"),
    section("Review of systems", "10187-3"),
    section("Vital signs", "8716-3"),
    section("General status", "10210-3"),
    EXAMINATION,
    RESULTS,
    ASSESSMENT,
    PLAN,
  ]),
  template("Procedure note", "28570-0", [
    section("Indications", "59768-2"),
    section("Anesthesia", "59774-0"),
    section("Procedure", "29554-3"),
    section("Findings", "59776-5"),
    section("Specimens", "59773-2"),
    section("Complications", "55109-3"),
    section("Diagnosis after the procedure", "59769-0"),
    ASSESSMENT,
    PLAN,
  ]),
  PATIENT_SUMMARY,
  { title: "Blank note", type: loincConcept("34109-9", "Note"), sections: [{ title: "Note" }] },
];
