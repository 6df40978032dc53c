/** The records of the worked example, and the edits that put records and text into its sections. */

import type { ClinicalDocument, Edit } from "../document/clinical-document";
import { addEntry, inTurn, updateEntry } from "../document/entry-edits";
import { referenceTo } from "../document/links";
import { newEntry } from "../document/new-entry";
import { addRow, addSection, newSection, setProse, slotInside } from "../document/section-edits";
import { allSections, titleOf } from "../document/section-tree";
import { withKeys } from "../json/json-path";
import { type JsonObject, numberFromText } from "../json/json-value";
import { hl7CodeSystem, LOINC, RXNORM, SNOMED_CT, UCUM } from "../model/versions";

export const VERSION = "R4";

export const concept = (system: string, code: string, text: string): JsonObject => ({
  coding: [{ system, code }],
  text,
});
export const hl7Concept = (name: string, code: string, text: string): JsonObject =>
  concept(hl7CodeSystem(VERSION, name), code, text);
export const quantity = (value: string, unit: string, code = unit): JsonObject => ({
  value: numberFromText(value),
  unit,
  system: UCUM,
  code,
});

export const PATIENT: JsonObject = {
  identifier: [{ type: hl7Concept("v2-0203", "MR", "MRN"), value: "4471902" }],
  name: [{ family: "Example", given: ["Alex"] }],
  gender: "female",
  birthDate: "1970-04-12",
};

function result(code: string, name: string, time: string, details: JsonObject): JsonObject {
  const category = [hl7Concept("observation-category", "laboratory", "Laboratory")];
  return { category, code: concept(LOINC, code, name), effectiveDateTime: `2026-12-${time}:00+00:00`, ...details };
}

export const RESULTS: readonly JsonObject[] = [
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

export const PRESCRIPTIONS: readonly JsonObject[] = [
  { medicationCodeableConcept: concept(RXNORM, "3640", "Doxycycline"), dosageInstruction: [oralStep("100", 2, "5")] },
  {
    medicationCodeableConcept: concept(RXNORM, "8638", "Prednisolone"),
    dosageInstruction: [
      { sequence: 1, ...oralStep("40", 1, "3") },
      { sequence: 2, ...oralStep("20", 1, "3") },
    ],
  },
];

export const COURSE_AND_RESULTS: Readonly<Record<string, string>> = {
  Respiratory:
    "<p>Admitted with three days of fever, cough and wheeze. The chest film showed right lower lobe consolidation. Off oxygen from day 2.</p>",
  Renal: "<p>Creatinine peaked on admission and settled with fluids.</p>",
  Results: "<p>Renal function recovered with fluids. Repeat electrolytes in one week.</p>",
};

function inSection(title: string, edit: (key: string, document: ClinicalDocument) => Edit): Edit {
  return (document) => {
    const inTree = allSections(document.sections).find(({ section }) => titleOf(section) === title);
    return inTree ? edit(inTree.section.key, document)(document) : document;
  };
}

export function addTo(title: string, resourceType: string, content: JsonObject): Edit {
  return inSection(title, (key, document) => {
    const entry = newEntry(document, resourceType, content);
    return inTurn(addEntry(entry), addRow(key, referenceTo(entry)));
  });
}

export const fill = (key: string, content: JsonObject): Edit =>
  updateEntry(key, (entry) => ({ ...entry, resource: withKeys(entry.resource, content) }));

export const withCourseByOrgan: Edit = (document) => {
  const course = document.sections.find((section) => titleOf(section) === "Hospital course");
  const added = ["Renal", "Respiratory"].map((title) =>
    addSection(newSection({ title }), course && slotInside(course)),
  );
  return inTurn(...added)(document);
};

export const proseEdits = (byTitle: Readonly<Record<string, string>>): Edit[] =>
  Object.entries(byTitle).map(([title, prose]) => inSection(title, (key) => setProse(key, prose)));
