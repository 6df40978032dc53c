import type { ClinicalKind } from "../../model/clinical-kind";

export const PROBLEM_KIND: ClinicalKind = {
  resourceType: "Condition",
  startingCodes: { clinicalStatus: "active" },
  sectionCodes: ["11535-2", "11450-4", "11348-0", "59769-0"],
  isCommon: true,
  placeholder: "Add problems, e.g. pneumonia; ?dvt; history of stroke",
  namedBy: ["code"],
  layouts: { Condition: "code clinicalStatus verificationStatus onset | abatement severity note" },
  fieldSizes: { "Condition.code": "wide" },
  searchDomains: { "Condition.code": "problem", "Condition.evidence": "problem", "Condition.evidence.code": "problem" },
  chartLists: [{ name: "Problems", types: ["Condition"] }],
};
