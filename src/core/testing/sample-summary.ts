/** A short discharge summary whose sections and records stay put, whatever becomes of the template and the example. */
import { applyEdit } from "../document/apply-edit";
import type { ClinicalDocument, Edit } from "../document/clinical-document";
import { addEntry } from "../document/entry-edits";
import { subjectOf } from "../document/linked-entry";
import { referenceTo } from "../document/links";
import { newEntry } from "../document/new-entry";
import { inElement } from "../model/element-values";
import { loadModel } from "../model/model";
import { hl7CodeSystem, SNOMED_CT } from "../model/versions";
import {
  addTo,
  COURSE_AND_RESULTS,
  concept,
  fill,
  PATIENT,
  PRESCRIPTIONS,
  proseEdits,
  RESULTS,
  VERSION,
  withCourseByOrgan,
} from "../templates/example-parts";
import { newDocument } from "../templates/new-document";
import { DISCHARGE_SUMMARY, type Template } from "../templates/templates";

const TITLES = ["Diagnoses", "Allergies", "Hospital course", "Results", "Discharge medications", "Plan"];

export const SAMPLE_OUTLINE: Template = {
  ...DISCHARGE_SUMMARY,
  sections: TITLES.flatMap((title) => DISCHARGE_SUMMARY.sections.filter((section) => section.title === title)),
};

const PLAN =
  "<ul><li>Repeat potassium and creatinine in <strong>one week</strong>.</li><li>Chest film in six weeks.</li><li>Return if fever or breathlessness comes back.</li></ul>";

export async function sampleSummary(): Promise<ClinicalDocument> {
  const blank = newDocument(await loadModel(VERSION), SAMPLE_OUTLINE);
  const author = newEntry(blank, "Practitioner", { name: [{ family: "Sample", given: ["Sam"], prefix: ["Dr"] }] });
  const hospital = newEntry(blank, "Organization", { name: "Example General Hospital" });
  const stay = newEntry(blank, "Encounter", {
    class: { system: hl7CodeSystem(VERSION, "v3-ActCode"), code: "IMP", display: "inpatient encounter" },
    period: { start: "2026-12-17", end: "2026-12-20" },
  });

  const edits: Edit[] = [
    fill(subjectOf(blank)?.key ?? "", PATIENT),
    ...[author, hospital, stay].map(addEntry),
    fill(blank.compositionKey, {
      date: "2026-12-20T11:30:00+00:00",
      author: [referenceTo(author)],
      custodian: referenceTo(hospital),
      encounter: referenceTo(stay),
      confidentiality: "R",
    }),
    withCourseByOrgan,
    addTo("Diagnoses", "Condition", { code: concept(SNOMED_CT, "233604007", "Community-acquired pneumonia") }),
    addTo("Diagnoses", "Condition", { code: concept(SNOMED_CT, "195967001", "Asthma") }),
    addTo("Diagnoses", "Condition", {
      code: { text: "Acute kidney injury" },
      ...inElement(blank.model, "Condition", "clinicalStatus", "resolved"),
    }),
    addTo("Allergies", "AllergyIntolerance", {
      code: { text: "Penicillin" },
      reaction: [{ manifestation: [{ text: "Rash" }] }],
    }),
    ...RESULTS.map((content) => addTo("Results", "Observation", content)),
    ...PRESCRIPTIONS.map((content) =>
      addTo("Discharge medications", "MedicationRequest", { ...content, requester: referenceTo(author) }),
    ),
    ...proseEdits({ ...COURSE_AND_RESULTS, Plan: PLAN }),
  ];
  return edits.reduce(applyEdit, blank);
}
