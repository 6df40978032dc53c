/** Takes resources out of a document, so that no reference is left dangling and no section loses its words. */
import { assembleComposition } from "../document/assemble";
import type { ClinicalDocument, Entry, Section } from "../document/clinical-document";
import { linkEntry } from "../document/linked-entry";
import { compositionOf, targetsOf, withEntries } from "../document/links";
import { divOf, withFreshSectionText } from "../document/narratives";
import { mapSections } from "../document/section-tree";
import { withKeys } from "../json/json-path";
import { asList, asObject, isArray, isObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import type { LinkedResource } from "../text/linked-resource";
import { resourceName } from "../text/resource-name";

/** Whole entries and contained resources alike, by identity. */
export type Resources = ReadonlySet<JsonValue | undefined>;

function withoutItems(owner: JsonObject, key: string, isGone: (item: JsonValue) => boolean): JsonObject {
  const items = asList(owner[key]);
  const kept = items.filter((item) => !isGone(item));
  return kept.length === items.length ? owner : withKeys(owner, { [key]: kept.length > 0 ? kept : undefined });
}

/** HL7's textLink extension ties a part of the narrative to a record by its address. */
function tiesTextTo(extension: JsonValue, from: LinkedResource, gone: Resources): boolean {
  const { url, extension: parts } = asObject(extension) ?? {};
  return (
    url === "http://hl7.org/fhir/StructureDefinition/textLink" &&
    objectsIn(parts).some(({ valueUri }) => gone.has(from.resolve({ reference: valueUri })?.resource))
  );
}

/** A reference keeps the name of what it pointed to. */
function withoutLinksTo(object: JsonObject, from: LinkedResource, gone: Resources): JsonObject {
  const target = from.resolve(object);
  if (target && gone.has(target.resource)) {
    return withKeys(object, { reference: undefined, type: undefined, display: object.display ?? resourceName(target) });
  }
  const visit = (value: JsonValue): JsonValue => {
    if (isArray(value)) return value.map(visit);
    return isObject(value) ? withoutLinksTo(value, from, gone) : value;
  };
  const untied = withoutItems(object, "extension", (item) => tiesTextTo(item, from, gone));
  const members = Object.entries(withoutItems(untied, "contained", (item) => gone.has(item)));
  return Object.fromEntries(members.map(([key, value]) => [key, value === undefined ? value : visit(value)]));
}

/** A section without text has it written from its entries first, or nothing would be left of them. */
function sectionWithout(document: ClinicalDocument, section: Section, gone: Resources): Section {
  const from = linkEntry(document, compositionOf(document));
  const isGone = (item: JsonValue): boolean => gone.has(from.resolve(item)?.resource);
  const needsText = asList(section.data.entry).some(isGone) && divOf(section.data) === undefined;
  const { data } = needsText ? withFreshSectionText(document, section, "") : section;
  return { ...section, data: withoutLinksTo(withoutItems(data, "entry", isGone), from, gone) };
}

/** The document must be settled, as one is that was just taken apart. */
export function leaveOut(document: ClinicalDocument, gone: Resources): ClinicalDocument {
  if (gone.size === 0) return document;
  const entries = document.entries
    .filter(({ resource }) => !gone.has(resource))
    .map((entry) => ({ ...entry, resource: withoutLinksTo(entry.resource, linkEntry(document, entry), gone) }));
  const sections = mapSections(document.sections, (section) => sectionWithout(document, section, gone));
  return withEntries({ ...document, sections }, entries);
}

/** The keys of the entries that links join to the Composition, whichever way they point. */
function joinedKeys(document: ClinicalDocument): Set<string> {
  const neighbours = new Map(document.entries.map(({ key }): [string, string[]] => [key, []]));
  for (const entry of document.entries) {
    const holder = entry.key === document.compositionKey ? assembleComposition(document) : entry.resource;
    for (const { key } of targetsOf(document, holder, entry)) {
      neighbours.get(entry.key)?.push(key);
      neighbours.get(key)?.push(entry.key);
    }
  }
  const joined = new Set([document.compositionKey]);
  // A Set visits what is added while it is iterated.
  for (const key of joined) for (const neighbour of neighbours.get(key) ?? []) joined.add(neighbour);
  return joined;
}

/** The entries that belonged to the document only through those that were left out. A document may not hold them. */
export function strandedEntries(before: ClinicalDocument, after: ClinicalDocument): Entry[] {
  if (before === after) return [];
  const [was, is] = [joinedKeys(before), joinedKeys(after)];
  return after.entries.filter(({ key }) => was.has(key) && !is.has(key));
}
