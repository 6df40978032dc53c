/** Puts the document back together as a Bundle. Parts that did not change keep their identity from call to call. */
import { withKeys } from "../json/json-path";
import { asList, asObject, asString, isArray, isObject, type JsonObject, type JsonValue } from "../json/json-value";
import { settle } from "../json/settle";
import type { Model } from "../model/model";
import type { ClinicalDocument, Entry, Revision, Section } from "./clinical-document";
import { compositionOf } from "./links";
import { includedEntries } from "./reachability";

const assembledSections = new WeakMap<Section, JsonObject | undefined>();
const assembledEntries = new WeakMap<Entry, JsonValue>();
const assembledDocuments = new WeakMap<ClinicalDocument, JsonObject>();

/** The owner's `section` holds only what was not lifted into the tree: a blank, or items that are no sections. */
function withSections(owner: JsonObject, sections: readonly Section[]): JsonObject | undefined {
  const settled = settle(owner);
  if (sections.length === 0) return settled;
  const section = [...sections.map(assembleSection).filter(isObject), ...asList(settled?.section)];
  return withKeys(settled, { section });
}

function assembleSection(section: Section): JsonObject | undefined {
  if (!assembledSections.has(section)) assembledSections.set(section, withSections(section.data, section.children));
  return assembledSections.get(section);
}

/** JSON gives order no meaning, but people read what we make, and expect the specification's. */
function inModelOrder(model: Model, object: JsonObject, typeName: string): JsonObject {
  const elements = model.elements(typeName);
  const members = Object.entries(object).map(([key, value]) => {
    const property = model.property(typeName, key.replace(/^_/, ""));
    const type = property?.type.code;
    const order = (item: JsonValue): JsonValue =>
      isObject(item) && type && type !== "Composition.section" ? inModelOrder(model, item, type) : item;
    const ordered = isArray(value) ? value.map(order) : order(value ?? null);
    return { key, ordered, rank: property ? elements.indexOf(property.element) : -1 };
  });
  return Object.fromEntries(members.sort((a, b) => a.rank - b.rank).map(({ key, ordered }) => [key, ordered]));
}

function settledResource({ model }: ClinicalDocument, entry: Entry): JsonObject {
  const resource = settle(entry.resource) ?? {};
  return entry.isAuthored ? inModelOrder(model, resource, asString(resource.resourceType) ?? "") : resource;
}

export function assembleComposition(document: ClinicalDocument): JsonObject {
  return withSections(settledResource(document, compositionOf(document)), document.sections) ?? {};
}

function assembleEntry(document: ClinicalDocument, entry: Entry): JsonValue {
  if (entry.hollow !== undefined) return entry.hollow;
  if (entry.key === document.compositionKey) return withKeys(entry.frame, { resource: assembleComposition(document) });
  const item = assembledEntries.get(entry) ?? withKeys(entry.frame, { resource: settledResource(document, entry) });
  assembledEntries.set(entry, item);
  return item;
}

export const uuidIdentifier = (uuid: string): JsonObject => ({
  system: "urn:ietf:rfc:3986",
  value: `urn:uuid:${uuid}`,
});

export const EMPTY_ENVELOPE: JsonObject = { resourceType: "Bundle", type: "document" };

/** The old signature covered other content, so it would only mislead. */
function revised(model: Model, envelope: JsonObject, { id, time }: Revision): JsonObject {
  const assemblyTime = model.element("Bundle", "timestamp")
    ? { timestamp: time }
    : { meta: withKeys(asObject(envelope.meta), { lastUpdated: time }) };
  const changes = { identifier: uuidIdentifier(id), ...assemblyTime, signature: undefined, entry: undefined };
  return inModelOrder(model, withKeys(envelope, changes), "Bundle");
}

/** A Composition that came alone stays alone until there is something to bundle it with. */
export function isBareComposition(document: ClinicalDocument): boolean {
  return !document.envelope && includedEntries(document).length === 1;
}

function assembleAnew(document: ClinicalDocument): JsonObject {
  if (isBareComposition(document)) return assembleComposition(document);
  const { model, envelope = EMPTY_ENVELOPE, revision } = document;
  const entry = includedEntries(document).map((item) => assembleEntry(document, item));
  return withKeys(revision ? revised(model, envelope, revision) : envelope, { entry });
}

/** The Bundle, or the lone Composition, exactly as it is exported. */
export function assemble(document: ClinicalDocument): JsonObject {
  const resource = assembledDocuments.get(document) ?? assembleAnew(document);
  assembledDocuments.set(document, resource);
  return resource;
}
