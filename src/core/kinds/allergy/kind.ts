import type { ClinicalKind } from "../../model/clinical-kind";

export const ALLERGY_KIND: ClinicalKind = {
  resourceType: "AllergyIntolerance",
  startingCodes: { clinicalStatus: "active" },
  startingCodesIn: { STU3: { verificationStatus: "unconfirmed" } },
  sectionCodes: ["48765-2"],
  isCommon: true,
  placeholder: "Add allergies, e.g. penicillin rash; latex",
  namedBy: ["code"],
  layouts: {
    AllergyIntolerance: "code clinicalStatus verificationStatus criticality category | reaction note",
    "AllergyIntolerance.reaction": "manifestation severity",
  },
  fieldSizes: { "AllergyIntolerance.code": "wide" },
  searchDomains: { "AllergyIntolerance.code": "allergy", "AllergyIntolerance.reaction.substance": "allergy" },
  chartLists: [{ name: "Allergies", types: ["AllergyIntolerance"] }],
};
