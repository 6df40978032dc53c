/**
 * To whom a document is addressed. A Composition has no element for that, so each addressee is a CommunicationRequest
 * among its events. The extensions that guides have for the purpose are read too.
 */
import { type JsonPath, valueAt } from "../json/json-path";
import { asList, asObject, isObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { codesOf, codingsOf } from "../text/concept-text";
import type { LinkedResource } from "../text/linked-resource";
import { addressText } from "../text/person-text";
import { primitiveText } from "../text/primitive-text";
import { referenceText, resourceTypeOf } from "../text/resource-name";
import { withEnd } from "./patient-text";

export interface Recipient {
  readonly isCopy: boolean;
  /** As on an envelope: the name, the organisation, the address. */
  readonly lines: readonly string[];
}

/** A recipient, and where the Composition holds it. */
export interface Addressee extends Recipient {
  /** To the extension, or to the item of an event's details. */
  readonly path: JsonPath;
  /** To the Reference there, which names the party or the request. */
  readonly referencePath: JsonPath;
  readonly isRequest: boolean;
  readonly parties: readonly JsonObject[];
}

/** HL7's participation types for the primary recipient, and for one who gets a copy. */
export const RECIPIENT_CODES = { to: "PRCP", copy: "TRC" } as const;

const PARTICIPATION_TYPES = /\/v3[-/]ParticipationType$/;
const WITHDRAWN = ["cancelled", "revoked", "suspended", "on-hold", "entered-in-error"];

const EXTENSIONS: readonly unknown[] = [
  "http://hl7.org/fhir/uv/fhir-clinical-document/StructureDefinition/information-recipient-extension",
  "http://hl7.org/fhir/us/ccda/StructureDefinition/InformationRecipientExtension",
  "http://hl7.org/fhir/us/ecr/StructureDefinition/us-ph-information-recipient-extension",
  "http://hl7.org.au/fhir/StructureDefinition/information-recipient",
  "http://hl7.eu/fhir/StructureDefinition/information-recipient",
  "http://fhir.ch/ig/ch-core/StructureDefinition/ch-ext-epr-informationrecipient",
  "https://fhir.nhs.uk/STU3/StructureDefinition/Extension-ITK-InformationRecipient-1",
];

function ownAddress(party: LinkedResource | undefined): string | undefined {
  const { address, contact } = party?.resource ?? {};
  const unnamed = party?.resource.resourceType === "Patient" ? [] : objectsIn(contact).filter(({ name }) => !name);
  const addresses = [address, ...unnamed.map((own) => own.address)].flatMap((own) => objectsIn(own));
  const present = addresses.filter(({ use }) => use !== "old");
  const lasting = present.filter(({ period }) => asObject(period)?.end === undefined);
  // A clinician's letters go to their place of work.
  const best = [...lasting.filter(({ use }) => use === "work"), ...lasting, ...present].find(addressText);
  return best && withEnd(addressText(best), best);
}

function partyLines(reference: JsonObject, from: LinkedResource): string[] {
  const name = referenceText(reference, from);
  const party = from.resolve(reference);
  if (!party) return /^([^,]+), (.+)$/.exec(name)?.slice(1) ?? [name];
  if (resourceTypeOf(party) !== "PractitionerRole") return [name, ownAddress(party) ?? ""];
  const { practitioner, organization, location } = party.resource;
  const places = [...objectsIn(location), organization, practitioner].map((place) => party.resolve(place));
  const employer = practitioner ? referenceText(organization, party) : "";
  return [name, employer, [party, ...places].map(ownAddress).find(Boolean) ?? ""];
}

export const envelopeLines = (parties: readonly JsonObject[], from: LinkedResource): string[] =>
  parties.flatMap((party) => partyLines(party, from)).filter(Boolean);

/** R5 wraps the Reference. */
const stepsToReference = (detail: JsonValue): JsonPath => (isObject(asObject(detail)?.reference) ? ["reference"] : []);

function requestAddressee(detail: JsonValue, path: JsonPath, composition: LinkedResource): Addressee | undefined {
  const steps = stepsToReference(detail);
  const request = composition.resolve(valueAt(detail, steps));
  if (!request || resourceTypeOf(request) !== "CommunicationRequest") return undefined;
  const { category, status, doNotPerform, modifierExtension, payload, recipient } = request.resource;
  const codes = codesOf(codingsOf(category).filter(({ system }) => PARTICIPATION_TYPES.test(primitiveText(system))));
  const [isTo, isCopy] = [codes.includes(RECIPIENT_CODES.to), codes.includes(RECIPIENT_CODES.copy)];
  const isInForce = !WITHDRAWN.includes(primitiveText(status)) && doNotPerform !== true && !modifierExtension;
  const parties = objectsIn(recipient);
  const lines = envelopeLines(parties, request);
  // One with a payload asks for something else to be sent.
  if (!(isTo || isCopy) || !isInForce || payload || lines.length === 0) return undefined;
  return { isCopy: !isTo, lines, parties, path, referencePath: [...path, ...steps], isRequest: true };
}

/** The Reference stands in the extension itself, or in its part `party`. */
function stepsToParty({ url, valueReference, extension }: JsonObject): JsonPath | undefined {
  if (!EXTENSIONS.includes(url)) return undefined;
  if (isObject(valueReference)) return ["valueReference"];
  const index = asList(extension).findIndex((part) => isObject(part) && part.url === "party" && part.valueReference);
  return index < 0 ? undefined : ["extension", index, "valueReference"];
}

function extensionAddressee(extension: JsonValue, index: number, composition: LinkedResource): Addressee | undefined {
  const steps = isObject(extension) ? stepsToParty(extension) : undefined;
  if (!steps) return undefined;
  const types = objectsIn(asObject(extension)?.extension).filter(({ url }) => url === "type");
  const isCopy = types.some((type) => codesOf(type.valueCodeableConcept).includes(RECIPIENT_CODES.copy));
  const parties = objectsIn(valueAt(extension, steps));
  const path = ["extension", index];
  const lines = envelopeLines(parties, composition);
  return { isCopy, lines, parties, path, referencePath: [...path, ...steps], isRequest: false };
}

/** The paths are those of `resource`, which may be the Composition with its blank rows. */
export function addresseesOf(composition: LinkedResource, resource = composition.resource): Addressee[] {
  const inExtensions = asList(resource.extension).map((item, index) => extensionAddressee(item, index, composition));
  const inEvents = asList(resource.event).flatMap((event, index) =>
    asList(asObject(event)?.detail).map((detail, place) =>
      requestAddressee(detail, ["event", index, "detail", place], composition),
    ),
  );
  return [...inExtensions, ...inEvents].filter((addressee) => addressee !== undefined);
}

/** The primary recipients first. */
export function recipientsOf(composition: LinkedResource): Recipient[] {
  return addresseesOf(composition)
    .filter(({ lines }) => lines.length > 0)
    .map(({ isCopy, lines }) => ({ isCopy, lines }))
    .sort((left, right) => Number(left.isCopy) - Number(right.isCopy));
}

/** Whether the event says nothing but what `recipientsOf` gives. */
export function isRecipientEvent(event: JsonValue | undefined, composition: LinkedResource): boolean {
  const { detail, id: _id, ...rest } = asObject(event) ?? {};
  const details = asList(detail);
  const isAddressee = (item: JsonValue): boolean => requestAddressee(item, [], composition) !== undefined;
  return Object.keys(rest).length === 0 && details.length > 0 && details.every(isAddressee);
}

export const isRecipientExtension = (extension: JsonValue | undefined): boolean =>
  isObject(extension) && stepsToParty(extension) !== undefined;
