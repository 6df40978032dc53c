/** A document in another FHIR version, with the list of what that changed. The original is not touched. */

import { assemble, assembleComposition, isBareComposition } from "../document/assemble";
import type { ClinicalDocument, Entry } from "../document/clinical-document";
import { linkEntry } from "../document/linked-entry";
import { compositionOf, fullUrlOf } from "../document/links";
import { takeApart } from "../document/open";
import { withKeys } from "../json/json-path";
import { asString, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import type { FhirVersion } from "../model/definitions";
import { loadModel } from "../model/model";
import type { LinkedResource } from "../text/linked-resource";
import { resourceName } from "../text/resource-name";
import { type Change, elementChanges, inReadingOrder, type LeftOut, leftOutChanges, type RecordNotes } from "./changes";
import { convertResource, referentsFrom } from "./convert-resource";
import type { Route } from "./engine/plan";
import type { Step } from "./engine/step";
import { withNewIdentifier } from "./envelope";
import { withKeptTables } from "./kept-tables";
import { leaveOut, strandedEntries } from "./leave-out";
import { routesBetween } from "./route";
import { COVERED_TYPES } from "./tables/covered-types";

export interface Conversion {
  readonly document: ClinicalDocument;
  readonly changes: readonly Change[];
}

const SIGNATURE_REMOVED: Change = {
  kind: "left-out",
  message: "The signature is removed, because it vouches for the original only. The converted document is unsigned.",
};

const NEW_IDENTIFIER: Change = { kind: "reworded", message: "The converted document has an identifier of its own." };

const typeOf = (resource: JsonObject): string => asString(resource.resourceType) ?? "";

function referentsIn(document: ClinicalDocument): (entry: Entry) => Step["referentOf"] {
  const addresses = new Map(document.entries.map((entry) => [entry.resource, fullUrlOf(entry)]));
  return (entry) => referentsFrom(linkEntry(document, entry), (resource) => addresses.get(resource));
}

function unconvertible(document: ClinicalDocument, routes: readonly Route[]): LinkedResource[] {
  const referents = referentsIn(document);
  return document.entries.flatMap((entry) => {
    const linked = linkEntry(document, entry);
    const fails = (resource: JsonObject): boolean =>
      (typeOf(resource) === "Bundle" || !COVERED_TYPES.includes(typeOf(resource))) &&
      !convertResource(routes, withKeys(resource, { contained: undefined }), referents(entry));
    if (entry.hollow === undefined && fails(entry.resource)) return [linked];
    return objectsIn(entry.resource.contained)
      .filter(fails)
      .map((resource) => ({ ...linked, resource }));
  });
}

/** The document without what the other version cannot hold. */
function convertiblePart(
  source: ClinicalDocument,
  routes: readonly Route[],
): { document: ClinicalDocument; leftOut: LeftOut[] } {
  const failing = unconvertible(source, routes);
  const reduced = leaveOut(source, new Set(failing.map(({ resource }) => resource)));
  const stranded = strandedEntries(source, reduced);
  const named = (linked: LinkedResource, reason: LeftOut["reason"]): LeftOut => ({
    resourceType: typeOf(linked.resource),
    name: resourceName(linked),
    reason,
  });
  const reasonFor = ({ resource }: LinkedResource): LeftOut["reason"] =>
    routes.at(-1)?.to.model.type(typeOf(resource)) ? "does-not-fit" : "no-such-type";
  return {
    document: leaveOut(reduced, new Set(stranded.map(({ resource }) => resource))),
    leftOut: [
      ...failing.map((linked) => named(linked, reasonFor(linked))),
      ...stranded.map((entry) => named(linkEntry(reduced, entry), "stranded")),
    ],
  };
}

export async function convertDocument(original: ClinicalDocument, to: FhirVersion): Promise<Conversion> {
  if (to === original.version) return { document: original, changes: [] };
  const model = await loadModel(to);
  const routes = await routesBetween(original.version, to);
  const source = takeApart(assemble(original), original.model);
  const { document, leftOut } = convertiblePart(source, routes);
  const referents = referentsIn(document);
  const records: RecordNotes[] = [];
  let wasSigned = false;

  const convert = (part: JsonObject, entry: Entry, type?: string): JsonObject => {
    const resourceType = type ? "Bundle" : typeOf(part);
    const converted = convertResource(routes, part, referents(entry), type);
    if (!converted)
      throw new Error(`This ${resourceType} holds something that cannot be written in ${to} in any form.`);
    records.push({ resourceType, notes: converted.notes });
    wasSigned ||= converted.wasSigned;
    return converted.resource;
  };
  const composition = convert(assembleComposition(document), compositionOf(document));
  const convertEntry = (entry: Entry): JsonValue => {
    if (entry.hollow !== undefined) return entry.hollow;
    const resource = entry.key === document.compositionKey ? composition : convert(entry.resource, entry);
    return { ...convert(withKeys(entry.frame, { resource: undefined }), entry, "Bundle.entry"), resource };
  };
  const isBundle = !isBareComposition(source);
  const envelope = withKeys(withNewIdentifier(source.envelope ?? {}), { entry: undefined });
  const result = isBundle
    ? { ...convert(envelope, compositionOf(document)), entry: document.entries.map(convertEntry) }
    : composition;

  return {
    document: withKeptTables(source, takeApart(result, model)),
    changes: inReadingOrder([
      ...(wasSigned ? [SIGNATURE_REMOVED] : []),
      ...leftOutChanges(leftOut, to),
      ...elementChanges(records, to),
      ...(isBundle ? [NEW_IDENTIFIER] : []),
    ]),
  };
}
