/** R4 and R5. It serves R4B too, whose clinical resources are R4's. */

import { retractionCode } from "../../model/versions";
import { RECIPIENT_CODES } from "../../narrative/recipients";
import {
  type Case,
  type End,
  link,
  type Mapping,
  merged,
  recoded,
  renamed,
  shared,
  type Table,
  together,
  versionBound,
} from "./mapping";
import { STU3_TO_R4 } from "./stu3-r4";
import { CODE_SYSTEM } from "./terminology";

const ADHERENCE = "http://hl7.org/fhir/CodeSystem/medication-statement-adherence";
const PARTICIPANT_TYPE = "http://terminology.hl7.org/CodeSystem/provenance-participant-type";

/** The first of the codes is the one that R5 gets. The others are kinds of it. */
function adherence(status: string, ...codes: string[]): Case[] {
  const links = [link("statusReason", "adherence.reason")];
  return codes.flatMap((code, index): Case[] => {
    const found = { "adherence.code": { system: ADHERENCE, code } };
    const down: Case = { older: { status }, newer: found, links, only: "down" };
    return index === 0 ? [down, { ...down, newer: { status: "recorded", ...found }, only: "up" }] : [down];
  });
}

/** R5's status is that of the record. Whether the medicine is taken moved to `adherence`. */
const statementStatus: Mapping = {
  links: [link("status")],
  cases: [
    ...["entered-in-error"].map((status) => ({ older: { status }, newer: { status } })),
    ...adherence("not-taken", "not-taking"),
    ...adherence("stopped", "stopped", "stopped-as-directed", "stopped-not-as-directed"),
    ...adherence("on-hold", "on-hold", "on-hold-as-directed", "on-hold-not-as-directed"),
    ...adherence("active", "taking", "taking-as-directed", "taking-not-as-directed"),
    { older: { status: "unknown" }, newer: { status: "recorded" } },
    { older: { status: "unknown" }, newer: { status: "draft" }, only: "down" },
    // R5 has no word for these two, so they travel as modifier extensions.
    ...["completed", "intended"].map(
      (status): Case => ({ older: { status }, newer: { status: "recorded" }, only: "up" }),
    ),
  ],
};

/** Before R5 an entry made in error may have no clinical status. */
const clinicalStatus: Mapping = {
  links: [link("clinicalStatus"), recoded("verificationStatus", { down: { presumed: "unconfirmed" } })],
  cases: [{ older: { clinicalStatus: null }, newer: { verificationStatus: "entered-in-error" }, only: "down" }],
};

const participant = (code: string): End => ({
  path: "participant.actor",
  where: { function: { system: PARTICIPANT_TYPE, code } },
});
const participants = together(link("recorder", participant("author")), link("asserter", participant("informant")));

/** None of R5's further statuses is final, and those with no counterpart must not pass for it. */
const documentStatuses = {
  down: {
    registered: "preliminary",
    partial: "preliminary",
    corrected: "amended",
    appended: "amended",
    cancelled: "preliminary",
    deprecated: "preliminary",
    unknown: "preliminary",
  },
};

const encounterStatus = recoded("status", {
  same: { finished: "completed", onleave: "on-hold" },
  up: { arrived: "in-progress", triaged: "in-progress" },
  down: { discharged: "finished", discontinued: "finished" },
});

/** A contact that names nobody and no purpose is the organization's own. */
const OWN_CONTACT = { purpose: null, name: null };

/** R5 asks what kind of request each one is. That which addresses a letter is an order. */
const addresseeIntent: Mapping = {
  links: [link("category")],
  cases: Object.values(RECIPIENT_CODES).flatMap((code): Case[] => {
    const category = { system: "http://terminology.hl7.org/CodeSystem/v3-ParticipationType", code };
    return [
      { older: { category }, newer: { intent: "order" }, only: "up" },
      { older: {}, newer: { category, intent: "order" }, only: "down" },
    ];
  }),
};

const SELF_PAY = { system: "http://terminology.hl7.org/CodeSystem/coverage-selfpay", code: "pay" };
const ACT_CODE = "http://terminology.hl7.org/CodeSystem/v3-ActCode";
const POLICIES = ["AUTOPOL", "DENTAL", "DRUGPOL", "EHCPOL", "HIP", "HMO", "MCPOL", "POS", "PPO", "PUBLICPOL", "WCBPOL"];
const toInsurer = [link("payor", "insurer")];
const toPayingParty = [link("payor", "paymentBy.party")];

/** R5 asks whether a coverage is insurance. Only HL7's own types say so: a national one may stand for self-payment. */
const coverageKind: Mapping = {
  links: [link("type")],
  cases: [
    { older: { type: SELF_PAY }, newer: { kind: "self-pay" }, links: toPayingParty, only: "up" },
    ...POLICIES.map(
      (code): Case => ({
        older: { type: { system: ACT_CODE, code } },
        newer: { kind: "insurance" },
        links: toInsurer,
        only: "up",
      }),
    ),
    { older: {}, newer: {}, links: toInsurer, only: "up" },
    { older: {}, newer: {}, links: [...toInsurer, ...toPayingParty], only: "down" },
  ],
};

export const R4_TO_R5: Table = {
  covered: [...STU3_TO_R4.covered, "Coverage"],
  refused: ["Consent"],
  throughout: [
    merged(["reasonCode", "reasonReference"], "reason"),
    renamed("context", "encounter"),
    renamed("physicalType", "form"),
  ],
  types: {
    Coding: [CODE_SYSTEM],
    Dosage: [
      {
        links: [link("asNeededCodeableConcept", "asNeededFor"), link("asNeededBoolean", "asNeeded")],
      },
    ],
    Meta: [versionBound("profile")],
    SampledData: [
      { links: [], cases: [{ older: {}, newer: { intervalUnit: "ms" }, links: [link("period", "interval")] }] },
    ],
    "Timing.repeat": [{ links: [link("when"), link("offset")], isWhole: true }],

    AllergyIntolerance: [clinicalStatus, participants],
    CommunicationRequest: [addresseeIntent],
    Composition: [together(recoded("status", documentStatuses))],
    "Composition.event": [merged(["code", "detail"], "detail")],
    "Composition.relatesTo": [
      together({ ...link("code", "type"), codes: { up: {}, down: { [retractionCode("R5")]: retractionCode("R4") } } }),
      together(
        link("targetIdentifier", { path: "resourceReference.identifier", where: { reference: null, display: null } }),
        link("targetReference", "resourceReference"),
      ),
    ],
    Condition: [clinicalStatus, participants, merged(["evidence.code", "evidence.detail"], "evidence")],
    Coverage: [coverageKind, renamed("subscriberId", "subscriberId.value")],
    "Coverage.class": [renamed("value", "value.value")],
    DiagnosticReport: [
      together(recoded("status", { down: { modified: "partial" } })),
      renamed("imagingStudy", "study"),
    ],
    Encounter: [
      together(encounterStatus),
      renamed("period", "actualPeriod"),
      merged(["reasonCode", "reasonReference"], "reason.value"),
      together(
        link("hospitalization", "admission"),
        ...["dietPreference", "specialCourtesy", "specialArrangement"].map((name) =>
          link(`hospitalization.${name}`, name),
        ),
      ),
    ],
    "Encounter.participant": [renamed("individual", "actor")],
    Immunization: [renamed("reportOrigin", "informationSource")],
    "Immunization.protocolApplied": ["doseNumber", "seriesDoses"].map((name) =>
      merged([`${name}PositiveInt`, `${name}String`], name),
    ),
    "Immunization.reaction": [renamed("detail", "manifestation")],
    Medication: [renamed("manufacturer", "marketingAuthorizationHolder"), renamed("form", "doseForm")],
    MedicationRequest: [together(link("reportedReference", "informationSource"), link("reportedBoolean", "reported"))],
    "MedicationRequest.dispenseRequest": [renamed("performer", "dispenser")],
    MedicationStatement: [statementStatus],
    Organization: [
      together(
        link("telecom", shared("contact.telecom", OWN_CONTACT)),
        link("address", shared("contact.address", OWN_CONTACT)),
        link("contact", { path: "contact", unless: OWN_CONTACT }),
      ),
    ],
    "Organization.contact": [],
    Practitioner: [renamed("communication", "communication.language")],
    PractitionerRole: [
      together(link("telecom", shared("contact.telecom"))),
      together(
        link("availableTime", shared("availability.availableTime")),
        link("notAvailable", shared("availability.notAvailableTime")),
      ),
    ],
    Procedure: [
      renamed("performed", "occurrence"),
      renamed("asserter", "reportedReference"),
      merged(["complication", "complicationDetail"], "complication"),
      merged(["usedCode", "usedReference"], "used"),
    ],
    "Specimen.processing": [renamed("procedure", "method")],

    // Beyond the covered types: what documents often hold, and would otherwise be left out or misread.
    CarePlan: [renamed("author", "custodian")],
    Device: [renamed("deviceName", "name")],
    "Device.deviceName": [renamed("name", "value")],
    DocumentReference: [together(recoded("docStatus", documentStatuses))],
    Location: [together(link("telecom", shared("contact.telecom")))],
    MedicationAdministration: [renamed("effective", "occurence")],
    NutritionOrder: [renamed("patient", "subject")],
    ServiceRequest: [merged(["locationCode", "locationReference"], "location")],
    Substance: [{ links: [], cases: [{ older: { instance: null }, newer: { instance: false } }] }],
  },
};
