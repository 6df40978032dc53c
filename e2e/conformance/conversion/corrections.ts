/**
 * What we do otherwise than HL7's converter wherever it occurs. Each is worked out here from the source and the
 * target's model, and made in the converter's answer, which ours must then equal.
 */
import { withKeys } from "../../../src/core/json/json-path";
import {
  asString,
  isArray,
  isObject,
  type JsonObject,
  type JsonValue,
  objectsIn,
} from "../../../src/core/json/json-value";
import type { Model, Property } from "../../../src/core/model/model";
import type { LinkedResource } from "../../../src/core/text/linked-resource";
import { resourceName } from "../../../src/core/text/resource-name";
import type { Excuse } from "./excuse";

export interface Surroundings {
  /** The source's resource, from which its references are followed. */
  readonly linked: LinkedResource;
  readonly leftOut: ReadonlySet<JsonObject | undefined>;
  /** The full URL of one of the source's entries. */
  readonly urlOf: (resource: JsonObject | undefined) => string | undefined;
}

interface Place {
  readonly key: string;
  readonly ownerType: string | undefined;
  readonly property: Property | undefined;
}

export interface Correction extends Excuse {
  /** The object itself where nothing is to be corrected, and `undefined` to remove it. */
  readonly correct: (object: JsonObject, place: Place, surroundings: Surroundings) => JsonObject | undefined;
}

const TEXT_LINK = "http://hl7.org/fhir/StructureDefinition/textLink";
const UNSUPPORTED = { url: "http://hl7.org/fhir/StructureDefinition/data-absent-reason", valueCode: "unsupported" };

export const LINKS_TO_LEFT_OUT: Correction = {
  reason: "a link to a record that is left out keeps only the name, and a section's link goes",
  directions: ["R4 to STU3", "R4 to R5", "R4B to STU3", "R4B to R4", "R5 to STU3", "R5 to R4"],
  correct(object, { key, ownerType }, { linked, leftOut }) {
    const isGone = (reference: JsonObject): boolean => leftOut.has(linked.resolve(reference)?.resource);
    if (object.url === TEXT_LINK) {
      return objectsIn(object.extension).some(({ valueUri }) => isGone({ reference: valueUri })) ? undefined : object;
    }
    const target = linked.resolve(object);
    if (!target || !isGone(object)) return object;
    if (key === "entry" && ownerType === "Composition.section") return undefined;
    return withKeys(object, { reference: undefined, type: undefined, display: object.display ?? resourceName(target) });
  },
};

const DOSE_KEYS: Correction = {
  reason: "it writes a dose under doseSimpleQuantity, a key that STU3 lacks",
  directions: ["R4 to STU3", "R4B to STU3"],
  correct: (object) =>
    object.doseSimpleQuantity
      ? withKeys(object, { doseSimpleQuantity: undefined, doseQuantity: object.doseSimpleQuantity })
      : object,
};

const FORBIDDEN_TARGETS: Correction = {
  reason: "a reference that the target forbids points to the role's practitioner, or is a name where required, or goes",
  directions: ["R4 to STU3", "R4 to R5", "R4B to STU3", "R5 to STU3"],
  correct(object, { property }, { linked, urlOf }) {
    const allowed = property?.type.code === "Reference" ? property.type.targets : undefined;
    const referent = allowed && linked.resolve(object);
    const stated = /(?:^|\/)([A-Z]\w+)\/[^/]+(?:\/_history\/.+)?$/.exec(asString(object.reference) ?? "")?.[1];
    const type = asString(referent?.resource.resourceType) ?? stated;
    if (!allowed || !type || allowed.includes(type)) return object;
    const holder = type === "PractitionerRole" ? referent?.resolve(referent.resource.practitioner) : undefined;
    const reference = allowed.includes("Practitioner") ? urlOf(holder?.resource) : undefined;
    if (reference) return { reference };
    if (!property?.element.required) return undefined;
    return { extension: [UNSUPPORTED], display: object.display ?? (referent && resourceName(referent)) };
  },
};

export const CORRECTIONS: readonly Correction[] = [LINKS_TO_LEFT_OUT, DOSE_KEYS, FORBIDDEN_TARGETS];

/** The resource itself where nothing is to be corrected. `model` is the one in which it is written. */
export function corrected(
  resource: JsonObject,
  model: Model,
  { correct }: Correction,
  surroundings: Surroundings,
): JsonObject {
  const visit = (value: JsonValue | undefined, place: Place): JsonValue | undefined => {
    if (isArray(value)) {
      const items = value.map((item) => visit(item, place));
      return items.every((item, index) => item === value[index]) ? value : items.filter((item) => item !== undefined);
    }
    const object = isObject(value) ? correct(value, place, surroundings) : undefined;
    return isObject(value) ? object && visitMembers(object, place.property?.type.code) : value;
  };
  const visitMembers = (object: JsonObject, ownerType: string | undefined): JsonObject =>
    Object.entries(object).reduce((result, [key, member]) => {
      const visited = visit(member, {
        key,
        ownerType,
        property: ownerType ? model.property(ownerType, key) : undefined,
      });
      return visited === member ? result : withKeys(result, { [key]: visited });
    }, object);
  return visitMembers(resource, asString(resource.resourceType));
}
