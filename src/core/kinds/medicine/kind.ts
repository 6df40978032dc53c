import type { ClinicalKind } from "../../model/clinical-kind";

const MEDICATION_KEYS = ["medication", "medicationCodeableConcept", "medicationReference"];

export const PRESCRIPTION_KIND: ClinicalKind = {
  resourceType: "MedicationRequest",
  startingCodes: { status: "active", intent: "order" },
  sectionCodes: ["10183-2"],
  isCommon: true,
  placeholder: "Add a medicine, e.g. amoxicillin 500mg po tds x7d, or stop ibuprofen - kidney injury",
  namedBy: MEDICATION_KEYS,
  isGiven: true,
  layouts: { MedicationRequest: "medication status intent dosageInstruction | reasonCode reason note" },
  fieldSizes: { "MedicationRequest.medication": "wide" },
  chartLists: [{ name: "Medicines", types: ["MedicationRequest", "MedicationStatement"] }],
};

export const MEDICINE_TAKEN_KIND: ClinicalKind = {
  resourceType: "MedicationStatement",
  startingCodes: { status: "active", taken: "unk" },
  startingCodesIn: { R5: { status: "recorded" } },
  sectionCodes: ["10160-0"],
  isCommon: true,
  placeholder: "Add a medicine, e.g. ramipril 5mg daily, or hold metformin",
  namedBy: MEDICATION_KEYS,
  isGiven: true,
  layouts: { MedicationStatement: "medication status taken dosage | effective reasonCode reason note" },
  fieldSizes: { "MedicationStatement.medication": "wide" },
};

export const MEDICINE_GIVEN_KIND: ClinicalKind = {
  resourceType: "MedicationAdministration",
  impliedStatuses: ["completed"],
  isGiven: true,
  searchDomains: { "MedicationAdministration.dosage.site": "bodySite" },
};

export const MEDICINE_DISPENSED_KIND: ClinicalKind = {
  resourceType: "MedicationDispense",
  impliedStatuses: ["completed"],
  isGiven: true,
};

export const PRODUCT_KIND: ClinicalKind = {
  resourceType: "Medication",
  layouts: { Medication: "code form doseForm" },
  searchDomains: { "Medication.code": "medicine", "Medication.ingredient.item": "medicine" },
};
