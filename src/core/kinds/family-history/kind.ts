import type { ClinicalKind } from "../../model/clinical-kind";

export const FAMILY_HISTORY_KIND: ClinicalKind = {
  resourceType: "FamilyMemberHistory",
  startingCodes: { status: "partial" },
  sectionCodes: ["10157-6"],
  isCommon: true,
  placeholder: "Add family history, e.g. sister had breast cancer aged 45",
  namedBy: ["relationship", "name"],
  // No history of a relative is whole, and "Partial" would seem to qualify the condition.
  impliedStatuses: ["completed", "partial"],
  layouts: {
    FamilyMemberHistory: "relationship deceased condition status | name age note",
    "FamilyMemberHistory.condition": "code onset | contributedToDeath outcome note",
    "FamilyMemberHistory.procedure": "code performed | contributedToDeath outcome note",
  },
  fieldSizes: {
    "FamilyMemberHistory.relationship": "wide",
    "FamilyMemberHistory.condition.code": "wide",
    "FamilyMemberHistory.procedure.code": "wide",
  },
  searchDomains: {
    "FamilyMemberHistory.condition.code": "problem",
    "FamilyMemberHistory.procedure.code": "procedure",
    "FamilyMemberHistory.reason": "problem",
    "FamilyMemberHistory.reasonCode": "problem",
  },
};
