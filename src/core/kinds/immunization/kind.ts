import type { ClinicalKind } from "../../model/clinical-kind";

export const IMMUNIZATION_KIND: ClinicalKind = {
  resourceType: "Immunization",
  startingCodes: { status: "completed" },
  startingCodesIn: { STU3: { notGiven: false, primarySource: false } },
  sectionCodes: ["11369-6"],
  isCommon: true,
  placeholder: "Add a vaccine, e.g. mmr 12 Oct 2024, or flu vaccine refused",
  impliedStatuses: ["completed"],
  isGiven: true,
  layouts: { Immunization: "vaccineCode status date occurrence lotNumber | doseQuantity route site note" },
  fieldSizes: { "Immunization.vaccineCode": "wide" },
  searchDomains: {
    "Immunization.site": "bodySite",
    "Immunization.reason": "problem",
    "Immunization.reasonCode": "problem",
  },
  chartLists: [{ name: "Immunizations", types: ["Immunization"], sort: "-date" }],
};
