/** Datatypes, people and places. */

import { asList, isObject, type JsonObject, type JsonValue } from "../../json/json-value";
import { hl7CodeSystem } from "../../model/versions";
import { byCode, type Change, type Changes, inDstu2, moved, PATIENT_AS_SUBJECT, reshaped, stays } from "./change";

/** Parts that carry their own extensions cannot be joined without changing what those describe. */
function joinedFamily(value: JsonValue, name: JsonObject): string | undefined {
  const parts = asList(value);
  const canJoin = parts.every((part) => typeof part === "string") && (parts.length === 1 || !name._family);
  return canJoin && parts.length > 0 ? parts.join(" ") : undefined;
}

function signatureTypes(value: JsonValue): JsonValue | undefined {
  const isOld = (coding: JsonValue): coding is JsonObject =>
    isObject(coding) && coding.system === "http://hl7.org/fhir/valueset-signature-type";
  const codings = asList(value);
  if (!codings.some(isOld)) return undefined;
  return codings.map((coding) => (isOld(coding) ? { ...coding, system: "urn:iso-astm:E1762-95:2013" } : coding));
}

const actCode = (code: string, display: string): JsonObject => ({
  system: hl7CodeSystem("STU3", "v3-ActCode"),
  code,
  display,
});

const sameClass = byCode({
  inpatient: actCode("IMP", "inpatient encounter"),
  ambulatory: actCode("AMB", "ambulatory"),
  emergency: actCode("EMER", "emergency"),
  home: actCode("HH", "home health"),
  field: actCode("FLD", "field"),
  virtual: actCode("VR", "virtual"),
});

/** A class with no exact counterpart keeps its own code, in its own code system. */
function encounterClass(code: JsonValue): JsonValue | undefined {
  if (typeof code !== "string") return undefined;
  return sameClass(code) ?? { system: "http://hl7.org/fhir/encounter-class", code };
}

const patientLink: Change = reshaped("code", 'Patient: the link "replace" is now "replaced by".', {
  to: "type",
  as: byCode({ replace: "replaced-by" }),
});

export const GENERAL_CHANGES: Changes = {
  HumanName: {
    family: reshaped("string*", "The parts of each family name are now one text.", { to: "family", as: joinedFamily }),
  },
  "Timing.repeat": {
    boundsQuantity: moved("Duration", "boundsDuration"),
    durationUnits: inDstu2(moved("code", "durationUnit")),
    periodUnits: inDstu2(moved("code", "periodUnit")),
    when: moved("code", "when"),
  },
  Signature: {
    type: reshaped("Coding*", "The kind of signature has the same code, under the code system's new address.", {
      to: "type",
      as: signatureTypes,
    }),
  },
  Patient: { careProvider: moved("Reference*", "generalPractitioner") },
  "Patient.link": { type: patientLink },
  Practitioner: {
    name: inDstu2(moved("HumanName", "name")),
    practitionerRole: stays("Practitioner.practitionerRole*"),
  },
  "Practitioner.practitionerRole": {
    managingOrganization: inDstu2(stays("Reference")),
    organization: { ...stays("Reference"), only: "1.4.0" },
    role: stays("CodeableConcept"),
    specialty: stays("CodeableConcept*"),
    identifier: stays("Identifier*"),
    telecom: stays("ContactPoint*"),
    period: stays("Period"),
    location: stays("Reference*"),
    healthcareService: stays("Reference*"),
  },
  RelatedPerson: { name: moved("HumanName", "name") },
  Organization: { type: moved("CodeableConcept", "type") },
  Device: {
    status: reshaped("code", 'Device: "available" is now "active", and "not available" is "inactive".', {
      to: "status",
      as: byCode({ available: "active", "not-available": "inactive" }),
    }),
    expiry: inDstu2(moved("dateTime", "expirationDate")),
    udi: inDstu2(moved("string", "udi.carrierHRF")),
    udiCarrier: { ...stays("Identifier"), only: "1.4.0" },
  },
  Encounter: {
    ...PATIENT_AS_SUBJECT,
    class: reshaped("code", "Encounter: the class, such as inpatient, is now coded with its code system.", {
      to: "class",
      as: encounterClass,
    }),
    indication: moved("Reference*", "diagnosis.condition"),
  },
  "Encounter.hospitalization": { admittingDiagnosis: stays("Reference*"), dischargeDiagnosis: stays("Reference*") },
  DocumentReference: { docStatus: stays("CodeableConcept") },
  "DocumentReference.content": { format: moved("Coding*", "format") },
};
