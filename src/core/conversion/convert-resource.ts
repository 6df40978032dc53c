/** One resource, along all the steps from its version to another. */

import { asObject, asString, isArray, isObject, type JsonObject, type JsonValue } from "../json/json-value";
import type { LinkedResource } from "../text/linked-resource";
import { resourceName } from "../text/resource-name";
import { withConfidentiality } from "./confidentiality";
import { convertObject } from "./engine/convert-object";
import type { Route } from "./engine/plan";
import type { Note, Referent, Step } from "./engine/step";
import { withTimeInPlace } from "./envelope";

export interface ConvertedResource {
  readonly resource: JsonObject;
  readonly notes: readonly Note[];
  readonly wasSigned: boolean;
}

const TYPE_IN_ADDRESS = /(?:^|\/)([A-Z][A-Za-z]+)\/[^/]+(?:\/_history\/[^/]+)?$/;

/** `addressOf` gives the address by which any entry can reach a resource. */
export function referentsFrom(
  linked: LinkedResource,
  addressOf: (resource: JsonObject) => string | undefined,
): Step["referentOf"] {
  return (reference): Referent | undefined => {
    const target = linked.resolve(reference);
    const stated = TYPE_IN_ADDRESS.exec(asString(reference.reference) ?? "")?.[1] ?? asString(reference.type);
    const type = asString(target?.resource.resourceType) ?? stated;
    if (type === undefined) return undefined;
    const holder = type === "PractitionerRole" ? target?.resolve(target.resource.practitioner) : undefined;
    return {
      type,
      get name(): string {
        return target ? resourceName(target) : "";
      },
      practitioner: holder?.resource.resourceType === "Practitioner" ? addressOf(holder.resource) : undefined,
    };
  };
}

/** Signatures vouch for the original only, and neither empty lists nor comments are part of the record. */
function withoutSignaturesAndBlanks(value: JsonValue, onSignature: () => void): JsonValue | undefined {
  if (isArray(value)) {
    const items = value.map((item) => withoutSignaturesAndBlanks(item, onSignature));
    return (items.length === 0 || items.includes(undefined)) && items.every((item) => (item ?? null) === null)
      ? undefined
      : items.map((item) => item ?? null);
  }
  if (!isObject(value)) return value;
  const members = Object.entries(value).flatMap(([key, member]) => {
    const isSignature = key === "signature" && (value.resourceType === "Bundle" || value.resourceType === "Provenance");
    if (isSignature) onSignature();
    const kept =
      isSignature || key === "fhir_comments" || member === undefined
        ? undefined
        : withoutSignaturesAndBlanks(member, onSignature);
    return kept === undefined ? [] : [[key, kept] as const];
  });
  return members.length === 0 && Object.keys(value).length > 0 ? undefined : Object.fromEntries(members);
}

function takeStep(step: Step, source: JsonObject, type: string): JsonObject | undefined {
  const isBundle = source.resourceType === "Bundle";
  const result = convertObject(step, isBundle ? withTimeInPlace(step, source, "before") : source, type, type);
  if (result && isBundle) return withTimeInPlace(step, result, "after");
  return result && source.resourceType === "Composition" ? withConfidentiality(step, source, result) : result;
}

/** `undefined` when it has no form in the last version. `type` is for a part that is no resource. */
export function convertResource(
  routes: readonly Route[],
  source: JsonObject,
  referentOf: Step["referentOf"],
  type = "Resource",
): ConvertedResource | undefined {
  const notes: Note[] = [];
  let wasSigned = false;
  let resource: JsonObject | undefined =
    asObject(
      withoutSignaturesAndBlanks(source, () => {
        wasSigned = true;
      }),
    ) ?? {};
  for (const route of routes) {
    resource &&= takeStep({ ...route, notes, referentOf, isCovered: true, convert: convertObject }, resource, type);
  }
  return resource && { resource, notes, wasSigned };
}
