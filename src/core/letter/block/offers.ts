/** The people and places of a document that a box offers, so that nobody is typed, or stored, twice. */
import type { ClinicalDocument, Entry } from "../../document/clinical-document";
import { linkEntry, referenceText, subjectOf } from "../../document/linked-entry";
import { canBeReferredTo, compositionOf, referenceTo, resolveEntry } from "../../document/links";
import { asString, type JsonObject, objectsIn } from "../../json/json-value";
import { envelopeLines } from "../../narrative/recipients";
import { referenceText as nameThrough } from "../../text/resource-name";
import type { Worded } from "./box";
import { keyIn } from "./encounter";

export interface Offer {
  readonly value: Worded;
  readonly relation?: "gp" | "patient";
}

const CLINICIANS = ["Practitioner", "PractitionerRole"];

function entriesFor(document: ClinicalDocument, types: readonly string[], owner: string, name: string): Entry[] {
  const allowed = document.model.element(owner, name)?.types.flatMap(({ targets = [] }) => targets) ?? [];
  const wanted = types.filter((type) => allowed.some((target) => target === type));
  return document.entries.filter(
    (entry) =>
      wanted.includes(asString(entry.resource.resourceType) ?? "") &&
      (entry.resource.name ?? entry.resource.practitioner) !== undefined &&
      canBeReferredTo(document, entry),
  );
}

function byName(document: ClinicalDocument, entries: readonly Entry[]): Offer[] {
  const from = linkEntry(document, compositionOf(document));
  return entries.map(referenceTo).map((stored) => ({ value: { text: nameThrough(stored, from), stored } }));
}

export const hospitalOffers = (document: ClinicalDocument): Offer[] =>
  byName(document, entriesFor(document, ["Organization"], "Composition", "custodian"));

export const wardOffers = (document: ClinicalDocument): Offer[] =>
  byName(document, entriesFor(document, ["Location"], "Encounter.location", "location"));

export function consultantOffers(document: ClinicalDocument): Offer[] {
  const key = keyIn(document.model, "Encounter.participant", "individual", "actor");
  return byName(document, entriesFor(document, CLINICIANS, "Encounter.participant", key));
}

/** The patient's GP first. One who is known only by name is offered as that name. */
export function recipientOffers(document: ClinicalDocument): Offer[] {
  const from = linkEntry(document, compositionOf(document));
  const patient = subjectOf(document);
  const types = [...CLINICIANS, "Organization", "RelatedPerson", "Patient"];
  const entries = entriesFor(document, types, "CommunicationRequest", "recipient");
  const offer = (reference: JsonObject, relation?: Offer["relation"]): Offer => ({
    value: { text: envelopeLines([reference], from).join(", "), stored: [reference] },
    relation,
  });
  const doctors = objectsIn(patient?.resource.generalPractitioner).map((reference) => ({
    entry: patient && resolveEntry(document, referenceText(reference), patient),
    name: patient ? envelopeLines([reference], linkEntry(document, patient)).join(", ") : "",
    isNamed: reference.display !== undefined || referenceText(reference)?.startsWith("#"),
  }));
  return [
    ...doctors.flatMap(({ entry, name, isNamed }): Offer[] => {
      if (entry && entries.includes(entry)) return [offer(referenceTo(entry), "gp")];
      return entry || isNamed ? [{ value: { text: name }, relation: "gp" }] : [];
    }),
    ...entries
      .filter((entry) => !doctors.some((doctor) => doctor.entry === entry))
      .map((entry) => offer(referenceTo(entry), entry === patient ? "patient" : undefined)),
  ];
}
