/** Medicines and vaccines. */

import { isObject, type JsonObject, type JsonValue } from "../../json/json-value";
import { hl7CodeSystem } from "../../model/versions";
import {
  type Change,
  type Changes,
  ENCOUNTER_AS_CONTEXT,
  inDstu2,
  type Move,
  moved,
  PATIENT_AS_SUBJECT,
  type RetiredCodes,
  reshaped,
  stays,
} from "./change";

const TEXT_AS_NOTE = { note: inDstu2(moved("string", "note.text")) };
const CODED_SITE = { siteCodeableConcept: moved("CodeableConcept", "site"), siteReference: stays("Reference") };

/** To deny "not taken" of a medicine that is only intended does not say that it was taken. */
function taken(wasNotTaken: JsonValue, statement: JsonObject): string | undefined {
  if (typeof wasNotTaken !== "boolean") return undefined;
  if (wasNotTaken) return "n";
  return statement.status === "intended" ? "unk" : "y";
}

/** A product with anything else in it, such as an extension, stays whole. */
function fromProduct(key: string, to: string): Move {
  const isPlain = (product: JsonObject): boolean =>
    Object.keys(product).every((name) => ["form", "ingredient", "batch"].includes(name));
  return { to, as: (product) => (isObject(product) && isPlain(product) ? product[key] : undefined) };
}

function vaccinator(code: string): Change {
  const role = { coding: [{ system: hl7CodeSystem("STU3", "v2-0443"), code }] };
  return reshaped("Reference", "Immunization: who gave it and who ordered it are now practitioners with that role.", {
    to: "practitioner.actor",
    beside: { role },
  });
}

export const MEDICATION_CHANGES: Changes = {
  Dosage: {
    ...CODED_SITE,
    additionalInstructions: moved("CodeableConcept", "additionalInstruction"),
    quantityQuantity: moved("Quantity", "doseQuantity"),
    quantityRange: moved("Range", "doseRange"),
  },
  Medication: {
    product: reshaped(
      "Medication.product",
      "Medication: the form, ingredients and batches are no longer grouped as a product.",
      fromProduct("form", "form"),
      fromProduct("ingredient", "ingredient"),
      fromProduct("batch", "package.batch"),
    ),
  },
  "Medication.product": {
    form: stays("CodeableConcept"),
    ingredient: stays("Medication.ingredient*"),
    batch: stays("Medication.package.batch*"),
  },
  "Medication.ingredient": { item: inDstu2(moved("Reference", "itemReference")) },
  "Medication.package.content": { item: inDstu2(moved("Reference", "itemReference")) },
  MedicationRequest: {
    ...PATIENT_AS_SUBJECT,
    ...ENCOUNTER_AS_CONTEXT,
    ...TEXT_AS_NOTE,
    dateWritten: moved("dateTime", "authoredOn"),
    prescriber: moved("Reference", "requester.agent"),
    reasonCodeableConcept: inDstu2(moved("CodeableConcept", "reasonCode")),
    reasonReference: inDstu2(moved("Reference", "reasonReference")),
    dateEnded: stays("dateTime"),
    reasonEnded: stays("CodeableConcept"),
  },
  "MedicationRequest.dispenseRequest": {
    medicationCodeableConcept: stays("CodeableConcept"),
    medicationReference: stays("Reference"),
  },
  "MedicationRequest.substitution": { type: stays("CodeableConcept") },
  MedicationStatement: {
    ...PATIENT_AS_SUBJECT,
    ...TEXT_AS_NOTE,
    wasNotTaken: reshaped("boolean", 'Medication statement: "was not taken" is now answered under "taken".', {
      to: "taken",
      as: taken,
    }),
    reasonForUseCodeableConcept: moved("CodeableConcept", "reasonCode"),
    reasonForUseReference: moved("Reference", "reasonReference"),
    supportingInformation: moved("Reference*", "derivedFrom"),
  },
  MedicationAdministration: {
    ...PATIENT_AS_SUBJECT,
    ...ENCOUNTER_AS_CONTEXT,
    ...TEXT_AS_NOTE,
    practitioner: moved("Reference", "performer.actor"),
    wasNotGiven: moved("boolean", "notGiven"),
    reasonGiven: moved("CodeableConcept*", "reasonCode"),
    effectiveTimeDateTime: moved("dateTime", "effectiveDateTime"),
    effectiveTimePeriod: moved("Period", "effectivePeriod"),
  },
  "MedicationAdministration.dosage": { ...CODED_SITE, quantity: moved("Quantity", "dose"), rateRange: stays("Range") },
  MedicationDispense: {
    ...PATIENT_AS_SUBJECT,
    ...TEXT_AS_NOTE,
    identifier: moved("Identifier", "identifier"),
    dispenser: moved("Reference", "performer.actor"),
  },
  Immunization: {
    wasNotGiven: moved("boolean", "notGiven"),
    reported: reshaped("boolean", 'Immunization: "reported by someone else" is now "not from the primary source".', {
      to: "primarySource",
      as: (reported) => (typeof reported === "boolean" ? !reported : undefined),
    }),
    performer: vaccinator("AP"),
    requester: vaccinator("OP"),
  },
};

export const RETIRED_MEDICATION_CODES: RetiredCodes = { "Immunization.status": ["in-progress", "on-hold", "stopped"] };
