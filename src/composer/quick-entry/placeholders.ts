/** What an empty quick-entry line suggests, by the resource that its section usually holds. */
import { lookUp } from "../../core/json/look-up";

const DEVICE = "Add a device, e.g. pacemaker; left hearing aid";

const PLACEHOLDERS: Readonly<Record<string, string>> = {
  Condition: "Add problems, e.g. pneumonia; ?dvt; history of stroke",
  AllergyIntolerance: "Add allergies, e.g. penicillin rash; latex",
  Observation: "Add vitals or results, e.g. bp 128/76 hr 72 K 5.8 mmol/L",
  MedicationRequest: "Add a medicine, e.g. amoxicillin 500mg po tds x7d, or stop ibuprofen - kidney injury",
  MedicationStatement: "Add a medicine, e.g. ramipril 5mg daily, or hold metformin",
  Procedure: "Add a procedure, e.g. appendectomy 2019, or colonoscopy planned",
  Immunization: "Add a vaccine, e.g. mmr 12 Oct 2024, or flu vaccine refused",
  FamilyMemberHistory: "Add family history, e.g. sister had breast cancer aged 45",
  DeviceUseStatement: DEVICE,
  DeviceUsage: DEVICE,
};

export const placeholderFor = (usualType: string | undefined): string =>
  lookUp(PLACEHOLDERS, usualType ?? "") ?? "Add a result, medicine or problem";
