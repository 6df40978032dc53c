/** STU3 and R4. It serves R4B too, whose clinical resources are R4's. */

import { HOSPITAL_UNIT } from "../../narrative/department";
import {
  type Case,
  type Link,
  link,
  type Mapping,
  recoded,
  renamed,
  shared,
  type Table,
  together,
  versionBound,
} from "./mapping";
import { CODE_SYSTEM, VITAL_SIGN_CODE } from "./terminology";

/** R4 says "it did not happen" in the status, which can say only one thing. "Entered in error" overrides the rest. */
const IN_ERROR = { status: "entered-in-error" };

const procedureStatus: Mapping = {
  links: [recoded("status", { same: { suspended: "on-hold", aborted: "stopped" } })],
  cases: [{ older: IN_ERROR, newer: IN_ERROR }, ...negation({ notDone: true }, "aborted", "not-done", "notDoneReason")],
};

/** `olderStatus` is what STU3 gets, which needs a status beside the negation. */
function negation(flag: Case["older"], olderStatus: string, status: string, reason: string): Case[] {
  const links = [link(reason, "statusReason")];
  return [
    { older: flag, newer: { status }, links, only: "up" },
    { older: { status: olderStatus, ...flag }, newer: { status }, links, only: "down" },
  ];
}

const immunizationStatus: Mapping = {
  links: [link("status")],
  cases: [
    { older: IN_ERROR, newer: IN_ERROR, links: [link("explanation.reason", "reasonCode")] },
    ...negation({ notGiven: true }, "completed", "not-done", "explanation.reasonNotGiven"),
    {
      older: { status: "completed", notGiven: false },
      newer: { status: "completed" },
      links: [link("explanation.reason", "reasonCode")],
    },
  ],
};

const statementStatus: Mapping = {
  links: [link("status")],
  cases: [
    { older: IN_ERROR, newer: IN_ERROR, only: "up" },
    ...negation({ taken: "n" }, "completed", "not-taken", "reasonNotTaken"),
    { older: { status: null }, newer: { status: "unknown" } },
  ],
};

const administrationStatus: Mapping = {
  links: [link("status")],
  cases: [
    { older: IN_ERROR, newer: IN_ERROR },
    ...negation({ notGiven: true }, "completed", "not-done", "reasonNotGiven"),
  ],
};

/** Times of day that STU3 knows only as a wider one. Noon has none. */
const timesOfDay = recoded("when", {
  down: {
    "MORN.early": "MORN",
    "MORN.late": "MORN",
    "AFT.early": "AFT",
    "AFT.late": "AFT",
    "EVE.early": "EVE",
    "EVE.late": "EVE",
  },
});

const intents = recoded("intent", {
  down: { "original-order": "order", "reflex-order": "order", "filler-order": "order", option: "proposal" },
});

/** R4 keeps a goal's progress apart from its status. A goal that is completed need not have been achieved. */
const goalStatus: Link = {
  ...recoded("status", {
    same: { "in-progress": "active" },
    up: {
      "on-target": "active",
      "ahead-of-target": "active",
      "behind-target": "active",
      sustaining: "active",
      achieved: "completed",
    },
  }),
  newer: { path: "lifecycleStatus" },
};

const related = (type: string): ReturnType<typeof shared> => ({ path: "related.target", where: { type } });

/** STU3 has no service type, and names a department as a type that is a hospital unit. */
const department = together(
  link({ path: "type", unless: { coding: HOSPITAL_UNIT } }, "type"),
  link({ path: "type.text", where: { coding: HOSPITAL_UNIT } }, "serviceType.text"),
);

/** A count is a quantity without a unit. */
const observedValue = together(link("value"), { ...link("valueQuantity.value", "valueInteger"), directions: ["down"] });

export const STU3_TO_R4: Table = {
  covered: [
    "AllergyIntolerance",
    "Bundle",
    "Composition",
    "Condition",
    "DiagnosticReport",
    "Encounter",
    "Immunization",
    "Medication",
    "MedicationRequest",
    "MedicationStatement",
    "Observation",
    "Organization",
    "Patient",
    "Practitioner",
    "PractitionerRole",
    "Procedure",
    "RelatedPerson",
    "Specimen",
  ],
  refused: ["Consent"],
  throughout: [
    renamed("context", "encounter"),
    renamed("assertedDate", "recordedDate"),
    renamed("class", "category"),
    renamed("role", "function"),
  ],
  types: {
    Coding: [CODE_SYSTEM],
    Dosage: [together(link("dose", shared("doseAndRate.dose")), link("rate", shared("doseAndRate.rate")))],
    Meta: [versionBound("profile")],
    Money: [
      {
        links: [],
        cases: [{ older: { system: "urn:iso:std:iso:4217" }, newer: {}, links: [link("code", "currency")] }],
      },
    ],
    Signature: [renamed("contentType", "sigFormat"), renamed("blob", "data")],
    "Timing.repeat": [{ links: [timesOfDay, link("offset")], isWhole: true }],

    Condition: [together(recoded("clinicalStatus", { down: { relapse: "active" } }))],
    DiagnosticReport: [
      renamed("performer.actor", "performer"),
      renamed("image", "media"),
      renamed("codedDiagnosis", "conclusionCode"),
    ],
    Encounter: [renamed("reason", "reasonCode"), renamed("incomingReferral", "basedOn"), department],
    "Encounter.diagnosis": [renamed("role", "use")],
    Immunization: [
      immunizationStatus,
      renamed("date", "occurrenceDateTime"),
      renamed("practitioner", "performer"),
      renamed("vaccinationProtocol", "protocolApplied"),
    ],
    "Immunization.vaccinationProtocol": [renamed("doseSequence", "doseNumberPositiveInt")],
    Medication: [renamed("package.batch", "batch")],
    "Medication.ingredient": [renamed("amount", "strength")],
    MedicationRequest: [together(intents), renamed("requester.agent", "requester")],
    MedicationStatement: [statementStatus],
    Observation: [
      VITAL_SIGN_CODE,
      observedValue,
      renamed("comment", "note.text"),
      together(link(related("has-member"), "hasMember"), link(related("derived-from"), "derivedFrom")),
    ],
    "Observation.component": [observedValue],
    Procedure: [procedureStatus],

    // Beyond the covered types: what documents often hold, and would otherwise be left out or misread.
    Appointment: [renamed("indication", "reasonReference")],
    Binary: [renamed("content", "data")],
    CarePlan: [together(recoded("status", { same: { suspended: "on-hold", cancelled: "revoked" } }))],
    "CarePlan.activity.detail": [renamed("prohibited", "doNotPerform")],
    CommunicationRequest: [together(recoded("status", { same: { suspended: "on-hold", cancelled: "revoked" } }))],
    Device: [renamed("model", "modelNumber")],
    DocumentReference: [renamed("indexed", "date")],
    Goal: [together(goalStatus)],
    MedicationAdministration: [administrationStatus, renamed("prescription", "request")],
  },
};
