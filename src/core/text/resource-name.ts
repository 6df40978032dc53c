/**
 * The one way to name a record. Wherever one is reached through a reference, its name carries all that changes its
 * meaning: status, negation, verification, modifier extensions, removal from a List, whose it is, and its confidentiality.
 */
import { asList, asObject, isObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { distinct, joined, qualified, withLeadIn } from "../words/joining";
import { typeLabel } from "../words/labels";
import { conceptText, isBareCode, knownConceptText } from "./concept-text";
import { confidentialityOf } from "./confidentiality";
import { dateText, periodText } from "./date-text";
import { amountText, perAmountText } from "./dose-amount";
import { type LinkedResource, listMarksOf, resourceTypeOf } from "./linked-resource";
import { markFlag } from "./list-marks";
import { distinctFlags, type Flag, modifierFlags } from "./modifier-flags";
import { humanNameText, identifierText, preferredName } from "./person-text";
import { primitiveText, textsOf } from "./primitive-text";
import { magnitudeText, unitText } from "./quantity-text";

/** How many references a name may be sought through. It also ends cycles. */
const REACH = 3;

/** The keys that tend to say what a resource is, best first. */
const NAMING_KEYS = [
  "title",
  "name",
  "deviceName",
  "displayName",
  "medication",
  "medicationCodeableConcept",
  "medicationReference",
  "vaccineCode",
  "administeredProduct",
  "code",
  "codeCodeableConcept",
  "codeReference",
  "device",
  "description",
  "relationship",
  "type",
  "modelNumber",
  "model",
  "category",
  "scope",
  "summary",
];

const ENCOUNTER_CLASSES: Readonly<Record<string, string>> = {
  AMB: "Ambulatory",
  EMER: "Emergency",
  IMP: "Inpatient",
  HH: "Home health",
  VR: "Virtual",
};

export { resourceTypeOf };
export const resourceLabel = (linked: LinkedResource): string => typeLabel(resourceTypeOf(linked) || "Resource");

/** What a reference says of its target by itself. Empty where it holds nothing but an address. */
export function displayOf(reference: JsonValue | undefined): string {
  const display = primitiveText(asObject(reference)?.display);
  return (/^urn:(uuid|oid):/.test(display) ? "" : display) || identifierText(asObject(asObject(reference)?.identifier));
}

/** The type of a reference's target, where its address tells. */
export function targetLabel(reference: JsonValue | undefined): string {
  const { type, reference: address } = asObject(reference) ?? {};
  const name =
    primitiveText(type) || /(?:^|\/)([A-Z][A-Za-z]+)\/[^/]+(?:\/_history\/[^/]+)?$/.exec(primitiveText(address))?.[1];
  return name && /^[A-Za-z]+$/.test(name) ? typeLabel(name) : "";
}

/** The elements that say whose record it is. */
const OWNER_KEYS = ["subject", "patient", "for", "beneficiary"];

/** A reference under another version's name for the element counts too. */
const holdsReference = (linked: LinkedResource, key: string): boolean =>
  linked.model.property(resourceTypeOf(linked), key)?.type.code === "Reference" ||
  objectsIn(linked.resource[key]).some(({ reference }) => typeof reference === "string");

/** A focus is what a record is about in place of its subject, such as a fetus or a spouse. */
export const saysAboutWhom = (linked: LinkedResource, key: string): boolean =>
  (OWNER_KEYS.includes(key) || key === "focus") && holdsReference(linked, key);

function othersAmong(linked: LinkedResource, keys: readonly string[]): JsonObject[] {
  return keys
    .flatMap((key) => (linked.resource[key] && saysAboutWhom(linked, key) ? objectsIn(linked.resource[key]) : []))
    .filter((reference) => Object.keys(reference).some((key) => /^(reference|display|identifier)$/.test(key)))
    .filter((reference) => !linked.surroundings?.isOwn("subject", reference));
}

/** Outside a document there is no one to compare a subject with. */
const otherOwners = (linked: LinkedResource): JsonObject[] =>
  linked.surroundings ? othersAmong(linked, OWNER_KEYS) : [];

/** Its subject is not known to be the document's, so nothing may be taken or done on its word. */
export const mayBeSomeoneElses = (linked: LinkedResource): boolean => otherOwners(linked).length > 0;

/** Its subject is plainly another person. Short of that, a warning still counts for the patient. */
export const isSomeoneElses = (linked: LinkedResource): boolean =>
  otherOwners(linked).some((owner) => linked.surroundings?.kinshipOf(owner).likeness === "other");

/** By name alone, a namesake would pass for the patient. */
function otherPersonText(other: JsonObject, linked: LinkedResource, reach: number): string {
  const name = nameThrough(other, linked, reach);
  const isRecord = other.reference !== undefined || other.identifier !== undefined;
  if (!name || !isRecord || !linked.surroundings?.kinshipOf(other).isNamesake) return name || "someone else";
  return `another record named ${name}${withLeadIn(", born ", dateText(linked.resolve(other)?.resource.birthDate))}`;
}

/** A List that only repeats the record's own status adds nothing. */
function listFlags(linked: LinkedResource, own: readonly Flag[]): Flag[] {
  return listMarksOf(linked)
    .filter(({ word }) => !own.some(({ text }) => text === word?.text))
    .map(markFlag);
}

/** All that must be read together with a record's name. */
export function recordFlags(linked: LinkedResource, reach = REACH): Flag[] {
  const others = [...otherOwners(linked), ...othersAmong(linked, ["focus"])];
  const labels = [linked.resource, { confidentiality: linked.resource.securityLabel }]
    .flatMap(confidentialityOf)
    .filter(({ isRestricted }) => isRestricted);
  const own = modifierFlags(linked);
  return distinctFlags([
    ...others.map((other): Flag => ({ text: `About: ${otherPersonText(other, linked, reach)}`, tone: "danger" })),
    ...own,
    ...listFlags(linked, own),
    ...labels.map(({ text }): Flag => ({ text, tone: "caution" })),
  ]);
}

function withFlags(name: string, linked: LinkedResource, reach: number): string {
  const flags = recordFlags(linked, reach).map(({ text }) => text);
  return qualified(name, flags.join(", "));
}

function nameThrough(reference: JsonValue | undefined, from: LinkedResource, reach: number): string {
  if (!isObject(reference)) return "";
  const target = reach > 0 ? from.resolve(reference) : undefined;
  if (target) {
    const name = ownName(target, reach - 1);
    const display = primitiveText(reference.display) && displayOf(reference);
    const best = display && isBareCode(name, target.resource) ? display : name || display;
    return withFlags(best || fallbackName(target), target, reach - 1);
  }
  const isElsewhere = reach > 0 && primitiveText(reference.reference);
  return displayOf(reference) || (isElsewhere ? `${targetLabel(reference) || "Item"} not in this document` : "");
}

/** Takes text, a concept, a Reference or a CodeableReference, and tells them apart by shape. */
function thingText(value: JsonValue | undefined, from: LinkedResource, reach: number): string {
  if (!isObject(value)) return typeof value === "string" ? value.trim() : "";
  if (isObject(value.concept) || isObject(value.reference)) {
    const [words = "", record = ""] = distinct([conceptText(value.concept), nameThrough(value.reference, from, reach)]);
    return record.startsWith(`${words} `) ? record : qualified(words, record);
  }
  if (value.reference !== undefined) return nameThrough(value, from, reach);
  return conceptText(value) || displayOf(value) || primitiveText(value.name) || primitiveText(value.value);
}

/** Written as a dose is, so that it cannot be misread. */
function strengthText(ratio: JsonValue): string {
  const { numerator, denominator } = asObject(ratio) ?? {};
  const isPerOne = magnitudeText(denominator) === "1" && !unitText(denominator);
  return joined(" ", [amountText(numerator), !isPerOne && perAmountText(denominator)]);
}

/** "Amoxicillin 250 mg per 5 mL", for each active ingredient of a Medication. */
export function ingredientTexts(medication: LinkedResource, reach = REACH): string[] {
  return objectsIn(medication.resource.ingredient)
    .filter(({ isActive }) => isActive !== false)
    .map((part) =>
      joined(" ", [
        thingText(part.item ?? part.itemCodeableConcept ?? part.itemReference, medication, reach),
        strengthText(part.strength ?? part.strengthRatio ?? part.amount ?? { numerator: part.strengthQuantity }),
        conceptText(part.strengthCodeableConcept),
      ]),
    );
}

/** The key that a resource is named by, with that name. */
export function namingElement(linked: LinkedResource, reach = REACH): { key: string; name: string } | undefined {
  const type = resourceTypeOf(linked);
  for (const key of linked.kind?.namedBy ?? NAMING_KEYS) {
    const value = linked.resource[key];
    const name =
      linked.model.property(type, key)?.type.code === "HumanName"
        ? humanNameText(preferredName(value)) || primitiveText(value)
        : thingText(asList(value)[0], linked, reach);
    if (name) return { key, name };
  }
  return undefined;
}

function ownName(linked: LinkedResource, reach = REACH): string {
  const { resource } = linked;
  const name = namingElement(linked, reach)?.name ?? "";
  switch (resourceTypeOf(linked)) {
    case "PractitionerRole": {
      const organization = nameThrough(resource.organization, linked, reach);
      const practitioner = nameThrough(resource.practitioner, linked, reach);
      return practitioner ? qualified(practitioner, name) : joined(", ", [name, organization]);
    }
    case "Medication": {
      const medicine = name || distinct(ingredientTexts(linked, reach)).join(" + ");
      const form = conceptText(resource.form ?? resource.doseForm);
      return qualified(
        medicine,
        isBareCode(form, resource) || medicine.toLowerCase().includes(form.toLowerCase()) ? "" : form,
      );
    }
    case "Encounter": {
      const period = periodText(resource.period ?? resource.actualPeriod);
      const kind = name || encounterClassText(resource.class);
      return period ? `${kind || resourceLabel(linked)}, ${period}` : kind;
    }
    case "AllergyIntolerance":
      return name || conceptText(objectsIn(resource.reaction).map(({ substance }) => substance ?? null));
    default:
      return name;
  }
}

function encounterClassText(value: JsonValue | undefined): string {
  return textsOf(value, (item) => knownConceptText(item, ENCOUNTER_CLASSES)).join(", ");
}

function fallbackName(linked: LinkedResource): string {
  const [identifier = ""] = textsOf(linked.resource.identifier, identifierText);
  const isPerson = linked.model.element(resourceTypeOf(linked), "name")?.types[0]?.code === "HumanName";
  return resourceLabel(linked) + (isPerson ? withLeadIn(", ", identifier) : "");
}

/** Never empty: a resource with nothing to be known by is called by its type. */
export function resourceName(linked: LinkedResource): string {
  return ownName(linked) || fallbackName(linked);
}

/** The name with all that changes its meaning, for a record that is named away from its row. */
export const recordName = (linked: LinkedResource): string => withFlags(resourceName(linked), linked, REACH);

/** The elements, or the one item of a list, that `resourceName` words. */
export function namedParts(linked: LinkedResource): (string | JsonObject)[] {
  const { resource, model } = linked;
  const type = resourceTypeOf(linked);
  const naming = namingElement(linked);
  const property = naming && model.property(type, naming.key);
  const items = asList(naming && resource[naming.key]);
  const item = property?.type.code === "HumanName" ? preferredName(items) : asObject(items[0]);
  const parts: (string | JsonObject)[] = [];
  if (property && model.type(property.type.code)?.kind !== "backbone") {
    if (items.length === 1) parts.push(property.element.name);
    else if (item) parts.push(item);
  }
  if (type === "PractitionerRole") parts.push(resource.practitioner ? "practitioner" : "organization");
  if (type === "Encounter") parts.push("period", "actualPeriod", ...(naming ? [] : ["class"]));
  if (type === "Medication" && !isBareCode(conceptText(resource.form ?? resource.doseForm), resource)) {
    parts.push("form", "doseForm");
  }
  return parts;
}

export function referenceText(reference: JsonValue | undefined, from: LinkedResource): string {
  return nameThrough(reference, from, REACH);
}
