/** A worked R4 discharge letter about a fictitious patient, made with the same edits that an author would make. */

import { applyEdit } from "../document/apply-edit";
import type { ClinicalDocument, Edit } from "../document/clinical-document";
import { addEntry } from "../document/entry-edits";
import { subjectOf } from "../document/linked-entry";
import { referenceTo } from "../document/links";
import { newEntry } from "../document/new-entry";
import type { JsonObject, JsonValue } from "../json/json-value";
import { BOXES, type BoxName } from "../letter/block/boxes";
import { writeRecipient } from "../letter/block/recipient-boxes";
import { inElement } from "../model/element-values";
import { loadModel } from "../model/model";
import { CHANGE_TYPES, LOINC, RXNORM, SNOMED_CT } from "../model/versions";
import {
  addTo,
  COURSE_AND_RESULTS,
  concept,
  fill,
  hl7Concept,
  PATIENT,
  PRESCRIPTIONS,
  proseEdits,
  quantity,
  RESULTS,
  VERSION,
  withCourseByOrgan,
} from "./example-parts";
import { newDocument } from "./new-document";
import { DISCHARGE_SUMMARY } from "./templates";

const HEADING: Readonly<Record<BoxName, JsonValue>> = {
  hospital: { text: "Example General Hospital" },
  address: { text: "1 Fictitious Road, Exampleton" },
  phone: { text: "01632 960000" },
  department: { text: "Respiratory medicine" },
  start: "2026-12-17",
  end: "2026-12-20",
  priority: { text: "Emergency" },
  ward: { text: "Ward 7" },
  consultant: { text: "Dr Kim Specimen" },
  dischargedTo: { text: "Home" },
};

const PNEUMONIA = concept(SNOMED_CT, "233604007", "Community-acquired pneumonia");

const PRINCIPAL = [
  hl7Concept("condition-category", "encounter-diagnosis", "Encounter diagnosis"),
  concept(LOINC, "18630-4", "Principal diagnosis"),
];

const change = (code: string, text: string): JsonObject => ({ category: [concept(CHANGE_TYPES, code, text)] });
const because = (text: string): JsonObject => ({ reasonCode: [{ text }] });
const named = (code: string, name: string): JsonObject => ({ medicationCodeableConcept: concept(RXNORM, code, name) });

const onceADay = (milligrams: string): JsonObject => ({
  dosageInstruction: [
    {
      timing: { repeat: { frequency: 1, period: 1, periodUnit: "d" } },
      doseAndRate: [{ doseQuantity: quantity(milligrams, "mg") }],
    },
  ],
});

const [DOXYCYCLINE, PREDNISOLONE] = PRESCRIPTIONS;

const NEW_MEDICINES: readonly JsonObject[] = [
  { ...DOXYCYCLINE, ...change("04", "New"), ...because("pneumonia") },
  { ...PREDNISOLONE, ...change("04", "New"), ...because("asthma") },
];

const EARLIER_MEDICINES: readonly JsonObject[] = [
  {
    ...named("17767", "Amlodipine"),
    ...change("02", "Changed"),
    ...onceADay("10"),
    ...because("blood pressure"),
    note: [{ text: "Was 5 mg" }],
  },
  {
    ...named("435", "Salbutamol"),
    ...change("01", "Continued"),
    dosageInstruction: [
      {
        asNeededCodeableConcept: { text: "wheeze" },
        route: hl7Concept("v3-RouteOfAdministration", "IPINHL", "Inhaled"),
        doseAndRate: [{ doseQuantity: { value: 2, unit: "puff" } }],
      },
    ],
  },
  { ...named("35296", "Ramipril"), ...onceADay("5"), status: "on-hold", statusReason: { text: "High potassium" } },
  { ...named("5640", "Ibuprofen"), status: "stopped", statusReason: { text: "Kidney injury" } },
];

const PROSE: Readonly<Record<string, string>> = {
  "Actions for you":
    "<ol><li>Repeat potassium and creatinine in <strong>one week</strong>, and restart ramipril if both are normal.</li><li>Arrange a chest film in six weeks.</li></ol>",
  ...COURSE_AND_RESULTS,
  Plan: "<p>No clinic visit is planned. Advised to return if fever or breathlessness comes back.</p>",
};

export async function exampleDocument(): Promise<ClinicalDocument> {
  const blank = newDocument(await loadModel(VERSION), DISCHARGE_SUMMARY);
  const author = newEntry(blank, "Practitioner", { name: [{ family: "Sample", given: ["Sam"], prefix: ["Dr"] }] });
  const status = (name: string, code: string): JsonObject => inElement(blank.model, "Condition", name, code);
  const diagnoses: JsonObject[] = [
    { code: PNEUMONIA, category: PRINCIPAL },
    { code: concept(SNOMED_CT, "195967001", "Asthma") },
    { code: { text: "Acute kidney injury" }, ...status("clinicalStatus", "resolved") },
    { code: concept(SNOMED_CT, "38341003", "Hypertension") },
    {
      code: concept(SNOMED_CT, "59282003", "Pulmonary embolism"),
      ...status("clinicalStatus", "inactive"),
      ...status("verificationStatus", "refuted"),
    },
  ];
  const medicines = [...NEW_MEDICINES.map((own) => ({ ...own, requester: referenceTo(author) })), ...EARLIER_MEDICINES];

  const edits: Edit[] = [
    fill(subjectOf(blank)?.key ?? "", { ...PATIENT, address: [{ line: ["2 Sample Street"], city: "Exampleton" }] }),
    addEntry(author),
    fill(blank.compositionKey, {
      date: "2026-12-20T11:30:00+00:00",
      author: [referenceTo(author)],
      confidentiality: "R",
    }),
    ...(Object.keys(HEADING) as BoxName[]).map((name) => BOXES[name].write(HEADING[name], "admission")),
    writeRecipient("to", 0, { text: "Dr Pat Placeholder, Sample Surgery, 3 Pretend Lane, Exampleton" }),
    withCourseByOrgan,
    ...diagnoses.map((content) => addTo("Diagnoses", "Condition", content)),
    addTo("Allergies", "AllergyIntolerance", {
      code: { text: "Penicillin" },
      reaction: [{ manifestation: [{ text: "Rash" }] }],
    }),
    ...RESULTS.map((content) => addTo("Results", "Observation", content)),
    ...medicines.map((content) => addTo("Discharge medications", "MedicationRequest", content)),
    ...proseEdits(PROSE),
  ];
  return edits.reduce(applyEdit, blank);
}
