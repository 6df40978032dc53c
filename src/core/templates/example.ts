/** A worked R4 discharge summary about a fictitious patient, made with the same edits that an author would make. */

import { applyEdit } from "../document/apply-edit";
import type { ClinicalDocument, Edit } from "../document/clinical-document";
import { addEntry, inTurn, updateEntry } from "../document/entry-edits";
import { subjectOf } from "../document/linked-entry";
import { referenceTo } from "../document/links";
import { newEntry } from "../document/new-entry";
import { addRow, addSection, newSection, setProse, slotInside } from "../document/section-edits";
import { allSections, titleOf } from "../document/section-tree";
import { withKeys } from "../json/json-path";
import { type JsonObject, numberFromText } from "../json/json-value";
import { inElement } from "../model/element-values";
import { loadModel } from "../model/model";
import { hl7CodeSystem, LOINC, RXNORM, SNOMED_CT, UCUM } from "../model/versions";
import { newDocument } from "./new-document";
import { DISCHARGE_SUMMARY } from "./templates";

const VERSION = "R4";

const concept = (system: string, code: string, text: string): JsonObject => ({ coding: [{ system, code }], text });
const hl7Concept = (name: string, code: string, text: string): JsonObject =>
  concept(hl7CodeSystem(VERSION, name), code, text);
const quantity = (value: string, unit: string, code = unit): JsonObject => ({
  value: numberFromText(value),
  unit,
  system: UCUM,
  code,
});

const PATIENT: JsonObject = {
  identifier: [{ type: hl7Concept("v2-0203", "MR", "MRN"), value: "4471902" }],
  name: [{ family: "Example", given: ["Alex"] }],
  gender: "female",
  birthDate: "1970-04-12",
};

function result(code: string, name: string, time: string, details: JsonObject): JsonObject {
  const category = [hl7Concept("observation-category", "laboratory", "Laboratory")];
  return { category, code: concept(LOINC, code, name), effectiveDateTime: `2026-12-${time}:00+00:00`, ...details };
}

const RESULTS: readonly JsonObject[] = [
  result("2823-3", "Potassium", "18T06:10", {
    valueQuantity: quantity("5.8", "mmol/L"),
    interpretation: [hl7Concept("v3-ObservationInterpretation", "H", "High")],
    referenceRange: [{ low: quantity("3.5", "mmol/L"), high: quantity("5.1", "mmol/L") }],
  }),
  result("2160-0", "Creatinine", "20T06:05", { valueQuantity: quantity("1.10", "mg/dL") }),
  result("85354-9", "Blood pressure", "20T08:00", {
    category: [hl7Concept("observation-category", "vital-signs", "Vital signs")],
    component: [
      { code: concept(LOINC, "8480-6", "Systolic"), valueQuantity: quantity("128", "mmHg", "mm[Hg]") },
      { code: concept(LOINC, "8462-4", "Diastolic"), valueQuantity: quantity("76", "mmHg", "mm[Hg]") },
    ],
  }),
];

function oralStep(milligrams: string, timesADay: number, days: string): JsonObject {
  return {
    timing: {
      repeat: { boundsDuration: quantity(days, "days", "d"), frequency: timesADay, period: 1, periodUnit: "d" },
    },
    route: concept(SNOMED_CT, "26643006", "oral"),
    doseAndRate: [{ doseQuantity: quantity(milligrams, "mg") }],
  };
}

const PRESCRIPTIONS: readonly JsonObject[] = [
  { medicationCodeableConcept: concept(RXNORM, "3640", "Doxycycline"), dosageInstruction: [oralStep("100", 2, "5")] },
  {
    medicationCodeableConcept: concept(RXNORM, "8638", "Prednisolone"),
    dosageInstruction: [
      { sequence: 1, ...oralStep("40", 1, "3") },
      { sequence: 2, ...oralStep("20", 1, "3") },
    ],
  },
];

const PROSE: Readonly<Record<string, string>> = {
  Respiratory:
    "<p>Admitted with three days of fever, cough and wheeze. The chest film showed right lower lobe consolidation. Off oxygen from day 2.</p>",
  Renal: "<p>Creatinine peaked on admission and settled with fluids.</p>",
  Results: "<p>Renal function recovered with fluids. Repeat electrolytes in one week.</p>",
  Plan: "<ul><li>Repeat potassium and creatinine in <strong>one week</strong>.</li><li>Chest film in six weeks.</li><li>Return if fever or breathlessness comes back.</li></ul>",
};

function inSection(title: string, edit: (key: string, document: ClinicalDocument) => Edit): Edit {
  return (document) => {
    const inTree = allSections(document.sections).find(({ section }) => titleOf(section) === title);
    return inTree ? edit(inTree.section.key, document)(document) : document;
  };
}

function addTo(title: string, resourceType: string, content: JsonObject): Edit {
  return inSection(title, (key, document) => {
    const entry = newEntry(document, resourceType, content);
    return inTurn(addEntry(entry), addRow(key, referenceTo(entry)));
  });
}

const fill = (key: string, content: JsonObject): Edit =>
  updateEntry(key, (entry) => ({ ...entry, resource: withKeys(entry.resource, content) }));

export async function exampleDocument(): Promise<ClinicalDocument> {
  const blank = newDocument(await loadModel(VERSION), DISCHARGE_SUMMARY);
  const author = newEntry(blank, "Practitioner", { name: [{ family: "Sample", given: ["Sam"], prefix: ["Dr"] }] });
  const hospital = newEntry(blank, "Organization", { name: "Example General Hospital" });
  const stay = newEntry(blank, "Encounter", {
    class: { system: hl7CodeSystem(VERSION, "v3-ActCode"), code: "IMP", display: "inpatient encounter" },
    period: { start: "2026-12-17", end: "2026-12-20" },
  });
  const course = blank.sections.find((section) => titleOf(section) === "Hospital course");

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
    ...["Renal", "Respiratory"].map((title) => addSection(newSection({ title }), course && slotInside(course))),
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
    ...Object.entries(PROSE).map(([title, prose]) => inSection(title, (key) => setProse(key, prose))),
  ];
  return edits.reduce(applyEdit, blank);
}
