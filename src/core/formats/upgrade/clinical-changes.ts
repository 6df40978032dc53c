/** Findings, problems, procedures and plans. */
import {
  byCode,
  type Changes,
  ENCOUNTER_AS_CONTEXT,
  inDstu2,
  moved,
  PATIENT_AS_SUBJECT,
  type RetiredCodes,
  reshaped,
  stays,
} from "./change";

/** The old codes form a tree: unconfirmed and confirmed are kinds of active, and refuted is a kind of inactive. */
const allergyStatus = reshaped(
  "code",
  "Allergy: the status is now in two parts, whether it is active and whether it is confirmed.",
  {
    to: "clinicalStatus",
    as: byCode({
      active: "active",
      unconfirmed: "active",
      confirmed: "active",
      inactive: "inactive",
      refuted: "inactive",
      resolved: "resolved",
    }),
  },
  {
    to: "verificationStatus",
    as: byCode({
      unconfirmed: "unconfirmed",
      confirmed: "confirmed",
      refuted: "refuted",
      "entered-in-error": "entered-in-error",
    }),
  },
);

const allergyCriticality = reshaped("code", "Allergy: the criticality is now spelled low, high or unable to assess.", {
  to: "criticality",
  as: byCode({ CRITL: "low", CRITH: "high", CRITU: "unable-to-assess" }),
});

export const CLINICAL_CHANGES: Changes = {
  Observation: {
    ...ENCOUNTER_AS_CONTEXT,
    category: moved("CodeableConcept", "category"),
    comments: inDstu2(moved("string", "comment")),
  },
  "Observation.referenceRange": { meaning: moved("CodeableConcept", "type") },
  Condition: {
    ...PATIENT_AS_SUBJECT,
    ...ENCOUNTER_AS_CONTEXT,
    dateRecorded: moved("date", "assertedDate"),
    category: moved("CodeableConcept", "category"),
    onsetQuantity: moved("Age", "onsetAge"),
    abatementQuantity: moved("Age", "abatementAge"),
    notes: moved("string", "note.text"),
  },
  "Condition.evidence": { code: moved("CodeableConcept", "code") },
  AllergyIntolerance: {
    status: allergyStatus,
    criticality: inDstu2(allergyCriticality),
    category: moved("code", "category"),
    substance: moved("CodeableConcept", "code"),
    onset: moved("dateTime", "onsetDateTime"),
    recordedDate: moved("dateTime", "assertedDate"),
    reporter: moved("Reference", "asserter"),
    lastOccurence: moved("dateTime", "lastOccurrence"),
    note: inDstu2(moved("Annotation", "note")),
  },
  "AllergyIntolerance.reaction": { certainty: stays("code"), note: inDstu2(moved("Annotation", "note")) },
  Procedure: {
    ...ENCOUNTER_AS_CONTEXT,
    notPerformed: moved("boolean", "notDone"),
    reasonNotPerformed: moved("CodeableConcept*", "notDoneReason"),
    reasonCodeableConcept: moved("CodeableConcept", "reasonCode"),
    reasonReference: moved("Reference", "reasonReference"),
    request: moved("Reference", "basedOn"),
    notes: moved("Annotation*", "note"),
    used: moved("Reference*", "usedReference"),
  },
  DiagnosticReport: {
    ...ENCOUNTER_AS_CONTEXT,
    performer: moved("Reference", "performer.actor"),
    request: moved("Reference*", "basedOn"),
  },
  Specimen: { treatment: moved("Specimen.processing*", "processing") },
  "Specimen.collection": { comment: inDstu2(stays("string*")) },
  FamilyMemberHistory: {
    ageQuantity: moved("Age", "ageAge"),
    deceasedQuantity: moved("Age", "deceasedAge"),
    note: moved("Annotation", "note"),
  },
  "FamilyMemberHistory.condition": { onsetQuantity: moved("Age", "onsetAge"), note: moved("Annotation", "note") },
  List: { note: inDstu2(moved("string", "note.text")) },
  CarePlan: {
    support: moved("Reference*", "supportingInfo"),
    note: moved("Annotation", "note"),
    modified: stays("dateTime"),
    relatedPlan: stays("CarePlan.relatedPlan*"),
    participant: stays("CarePlan.participant*"),
  },
  "CarePlan.relatedPlan": { code: stays("code"), plan: stays("Reference") },
  "CarePlan.participant": { role: stays("CodeableConcept"), member: stays("Reference") },
  "CarePlan.activity": { actionResulting: moved("Reference*", "outcomeReference") },
  "CarePlan.activity.detail": { statusReason: stays("CodeableConcept") },
  Goal: {
    description: moved("string", "description.text"),
    targetDate: moved("date", "target.dueDate"),
    targetDuration: moved("Duration", "target.dueDuration"),
    targetQuantity: moved("Duration", "target.dueDuration"),
    author: moved("Reference", "expressedBy"),
    statusReason: stays("CodeableConcept"),
    outcome: stays("Goal.outcome*"),
  },
  "Goal.outcome": { resultCodeableConcept: stays("CodeableConcept"), resultReference: stays("Reference") },
};

export const RETIRED_CLINICAL_CODES: RetiredCodes = {
  "AllergyIntolerance.category": ["other"],
  "Condition.clinicalStatus": ["relapse"],
  "CarePlan.status": ["proposed"],
};
