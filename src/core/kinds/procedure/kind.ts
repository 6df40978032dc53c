import type { ClinicalKind } from "../../model/clinical-kind";

export const PROCEDURE_KIND: ClinicalKind = {
  resourceType: "Procedure",
  startingCodes: { status: "completed" },
  sectionCodes: ["47519-4"],
  isCommon: true,
  placeholder: "Add a procedure, e.g. appendectomy 2019, or colonoscopy planned",
  namedBy: ["code"],
  impliedStatuses: ["completed"],
  layouts: { Procedure: "code status performed occurrence | bodySite outcome note" },
  fieldSizes: { "Procedure.code": "wide" },
  searchDomains: {
    "Procedure.code": "procedure",
    "Procedure.reason": "problem",
    "Procedure.reasonCode": "problem",
    "Procedure.used": "device",
    "Procedure.usedCode": "device",
  },
};

export const REQUESTED_CARE_KIND: ClinicalKind = {
  resourceType: "ServiceRequest",
  resourceTypeIn: { STU3: "ProcedureRequest" },
  searchDomains: { "ServiceRequest.code": "procedure", "ProcedureRequest.code": "procedure" },
};
