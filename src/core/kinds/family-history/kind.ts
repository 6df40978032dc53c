import type { ClinicalKind } from "../../model/clinical-kind";

export const FAMILY_HISTORY_KIND: ClinicalKind = {
  resourceType: "FamilyMemberHistory",
  sectionCodes: ["10157-6"],
  placeholder: "Add family history, e.g. sister had breast cancer aged 45",
  namedBy: ["relationship", "name"],
  // No history of a relative is whole, and "Partial" would seem to qualify the condition.
  impliedStatuses: ["completed", "partial"],
  searchDomains: {
    "FamilyMemberHistory.condition.code": "problem",
    "FamilyMemberHistory.procedure.code": "procedure",
    "FamilyMemberHistory.reason": "problem",
    "FamilyMemberHistory.reasonCode": "problem",
  },
};
