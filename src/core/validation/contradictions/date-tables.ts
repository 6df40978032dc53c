/**
 * Which dates cannot come before which. A place is a path of element names, and "a|b" gives the names in different
 * versions. A period counts by its start, and by its end where it should be the later of two.
 */

/** The place, and what a clinician calls it. */
export type Dated = readonly [path: string, name: string];

const ONSET: Dated = ["onset", "The onset"];
const RECORDED: Dated = ["recordedDate|assertedDate", "The date of recording"];
const LAST_REACTION: Dated = ["lastOccurrence", "The last reaction"];
const REACTION: Dated = ["reaction.onset", "A reaction"];
const MEASURED: Dated = ["effective", "The time of the test"];
const ISSUED: Dated = ["issued", "The time of the report"];
const VACCINATED: Dated = ["occurrence|date", "The vaccination"];
const EXPIRY: Dated = ["expirationDate", "The expiry date"];
const DIED: Dated = ["deceased", "The death"];
const ENDED: Dated = ["abatement", "The end of the condition"];
const COLLECTED: Dated = ["collection.collected", "The collection"];
const PRESCRIBED: Dated = ["authoredOn", "The prescription"];
const PERFORMED: Dated = ["performed|occurrence", "The procedure"];
const GIVEN: Dated = ["effective|occurence", "The dose"];
const ADMITTED: Dated = ["period.start|actualPeriod.start", "The start of the encounter"];

/** Within one record: the earlier, then the later. */
export const IN_ORDER: Readonly<Record<string, readonly (readonly [Dated, Dated])[]>> = {
  AllergyIntolerance: [
    [ONSET, LAST_REACTION],
    [ONSET, RECORDED],
    [REACTION, LAST_REACTION],
  ],
  Condition: [
    [ONSET, ENDED],
    [ONSET, RECORDED],
  ],
  Device: [[["manufactureDate", "The date of manufacture"], EXPIRY]],
  DiagnosticReport: [[MEASURED, ISSUED]],
  Encounter: [
    [
      ["plannedStartDate", "The planned start"],
      ["plannedEndDate", "The planned end"],
    ],
  ],
  FamilyMemberHistory: [[["born", "The birth"], DIED]],
  Goal: [
    [
      ["start", "The start"],
      ["target.due", "The due date"],
    ],
  ],
  Immunization: [
    [VACCINATED, EXPIRY],
    [VACCINATED, ["reaction.date", "The reaction"]],
  ],
  MedicationRequest: [[PRESCRIBED, ["dispenseRequest.validityPeriod.end", "The end of its validity"]]],
  Observation: [[MEASURED, ISSUED]],
  Patient: [[["birthDate", "The date of birth"], DIED]],
  Specimen: [[COLLECTED, ["receivedTime", "The time of receipt"]]],
};

/** What has happened cannot lie ahead. With statuses, only a record in one of them says that it has. */
export const HAS_HAPPENED: Readonly<Record<string, readonly [readonly Dated[], statuses?: readonly string[]]>> = {
  AllergyIntolerance: [[ONSET, LAST_REACTION, REACTION]],
  Condition: [[ONSET]],
  DiagnosticReport: [[MEASURED], ["final", "amended", "corrected", "preliminary"]],
  Immunization: [[VACCINATED], ["completed"]],
  MedicationAdministration: [[GIVEN], ["completed"]],
  Observation: [[MEASURED], ["final", "amended", "corrected", "preliminary"]],
  Patient: [[DIED]],
  Procedure: [[PERFORMED], ["completed"]],
};

export interface InLife {
  readonly dated: Dated;
  /** It can be of a fetus. */
  readonly mayBeBeforeBirth?: boolean;
  /** As an autopsy and its results are. */
  readonly mayBeAfterDeath?: boolean;
}

const AT_EITHER_END = { mayBeBeforeBirth: true, mayBeAfterDeath: true };

/** Against the birth and the death of the record's patient. */
export const IN_LIFE: Readonly<Record<string, readonly InLife[]>> = {
  AllergyIntolerance: [{ dated: ONSET }, { dated: LAST_REACTION }, { dated: REACTION }],
  Condition: [
    { dated: ONSET, mayBeBeforeBirth: true },
    { dated: ENDED, ...AT_EITHER_END },
  ],
  DiagnosticReport: [{ dated: MEASURED, ...AT_EITHER_END }],
  Encounter: [{ dated: ADMITTED, ...AT_EITHER_END }],
  Immunization: [{ dated: VACCINATED }],
  MedicationAdministration: [{ dated: GIVEN, mayBeBeforeBirth: true }],
  MedicationRequest: [{ dated: PRESCRIBED, mayBeBeforeBirth: true }],
  MedicationStatement: [{ dated: ["effective", "The time of taking"], mayBeBeforeBirth: true }],
  Observation: [{ dated: MEASURED, ...AT_EITHER_END }],
  Procedure: [{ dated: PERFORMED, ...AT_EITHER_END }],
  Specimen: [{ dated: COLLECTED, ...AT_EITHER_END }],
};
