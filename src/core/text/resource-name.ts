/** Short names for resources, and for the references that point to them. */
import { asList, asObject, isObject, type JsonValue, objectsIn } from "../json/json-value";
import { distinct, joined, qualified, withLeadIn } from "../words/joining";
import { typeLabel } from "../words/labels";
import { conceptText, isBareCode, knownConceptText } from "./concept-text";
import { periodText } from "./date-text";
import type { LinkedResource } from "./linked-resource";
import { humanNameText, identifierText, preferredName } from "./person-text";
import { primitiveText, textsOf } from "./primitive-text";
import { ratioText } from "./quantity-text";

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

export const resourceTypeOf = ({ resource }: LinkedResource): string => primitiveText(resource.resourceType);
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

function nameThrough(reference: JsonValue | undefined, from: LinkedResource, reach: number): string {
  if (!isObject(reference)) return "";
  const target = reach > 0 ? from.resolve(reference) : undefined;
  if (target) {
    const name = ownName(target, reach - 1);
    const display = primitiveText(reference.display) && displayOf(reference);
    return (display && isBareCode(name, target.resource) ? display : name || display) || fallbackName(target);
  }
  const isElsewhere = reach > 0 && primitiveText(reference.reference);
  return displayOf(reference) || (isElsewhere ? `${targetLabel(reference) || "Item"} not in this document` : "");
}

/** Takes text, a concept, a Reference or a CodeableReference, and tells them apart by shape. */
function thingText(value: JsonValue | undefined, from: LinkedResource, reach: number): string {
  if (!isObject(value)) return typeof value === "string" ? value.trim() : "";
  if (isObject(value.concept) || isObject(value.reference)) {
    return conceptText(value.concept) || nameThrough(value.reference, from, reach);
  }
  if (value.reference !== undefined) return nameThrough(value, from, reach);
  return conceptText(value) || displayOf(value) || primitiveText(value.name) || primitiveText(value.value);
}

/** "Amoxicillin 250 mg per 5 mL", for each active ingredient of a Medication. */
export function ingredientTexts(medication: LinkedResource, reach = REACH): string[] {
  return objectsIn(medication.resource.ingredient)
    .filter(({ isActive }) => isActive !== false)
    .map((part) =>
      joined(" ", [
        thingText(part.item ?? part.itemCodeableConcept ?? part.itemReference, medication, reach),
        ratioText(part.strength ?? part.strengthRatio ?? part.amount ?? { numerator: part.strengthQuantity }),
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

export function referenceText(reference: JsonValue | undefined, from: LinkedResource): string {
  return nameThrough(reference, from, REACH);
}
