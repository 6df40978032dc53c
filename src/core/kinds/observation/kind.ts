import type { ClinicalKind } from "../../model/clinical-kind";

export const OBSERVATION_KIND: ClinicalKind = {
  resourceType: "Observation",
  startingCodes: { status: "final" },
  sectionCodes: ["30954-2", "8716-3", "61149-1"],
  isCommon: true,
  placeholder: "Add vitals or results, e.g. bp 128/76 hr 72 K 5.8 mmol/L",
  namedBy: ["code"],
  layouts: {
    Observation:
      "code value effective interpretation status | referenceRange component hasMember related dataAbsentReason note comment",
    "Observation.component": "code value",
    "Observation.referenceRange": "low high",
    "Observation.related": "target type",
  },
  fieldSizes: { "Observation.code": "wide", "Observation.comment": "full" },
  searchDomains: {
    "Observation.code": "observation",
    "Observation.component.code": "observation",
    "Observation.value": "result",
    "Observation.component.value": "result",
  },
  chartLists: [
    { name: "Results", types: ["DiagnosticReport", "Observation"], category: "laboratory", sort: "-date" },
    { name: "Vital signs", types: ["Observation"], category: "vital-signs", sort: "-date" },
    { name: "All observations", types: ["Observation"], sort: "-date" },
  ],
};

/** For an Observation whose results are its components, such as a blood pressure. */
export const LAYOUT_WITH_COMPONENTS =
  "code component effective interpretation status | component referenceRange dataAbsentReason note comment";

export const REPORT_KIND: ClinicalKind = {
  resourceType: "DiagnosticReport",
  startingCodes: { status: "final" },
  namedBy: ["code"],
  searchDomains: { "DiagnosticReport.code": "test" },
};
