/** The records behind the boxes: where they are, and whether typing may change them or must take their place. */
import type { ClinicalDocument, Edit, Entry } from "../../document/clinical-document";
import { addEntry, deleteEntry, inTurn, updateEntry, usesOf } from "../../document/entry-edits";
import { linkEntry, referenceText } from "../../document/linked-entry";
import { compositionOf, findEntry, fullUrlOf, referenceTo, resolveEntry } from "../../document/links";
import { hasOurNarrative } from "../../document/narratives";
import { authoredEntry } from "../../document/new-entry";
import { type JsonPath, valueAt, withKeys, withValueAt } from "../../json/json-path";
import { asList, asObject, asString, isArray, isObject, type JsonObject, type JsonValue } from "../../json/json-value";
import { settle } from "../../json/settle";
import type { LinkedResource } from "../../text/linked-resource";

/** An entry's resource, or one that it contains. */
export interface Site {
  readonly entry: Entry;
  readonly path: JsonPath;
  /** May hold unsettled values. */
  readonly resource: JsonObject;
}

const siteOf = (entry: Entry): Site => ({ entry, path: [], resource: entry.resource });

export const compositionSite = (document: ClinicalDocument): Site => siteOf(compositionOf(document));

export const linkSite = (document: ClinicalDocument, { entry }: Site): LinkedResource => linkEntry(document, entry);

export function follow(document: ClinicalDocument, from: Site, reference: JsonValue | undefined): Site | undefined {
  const address = referenceText(reference);
  if (!address?.startsWith("#")) {
    const entry = resolveEntry(document, address, from.entry);
    return entry && siteOf(entry);
  }
  const contained = asList(from.entry.resource.contained);
  const index = contained.findIndex((item) => asObject(item)?.id === address.slice(1));
  const resource = asObject(contained[index]);
  return resource && { entry: from.entry, path: ["contained", index], resource };
}

/** Setting nothing also takes away the objects and lists on the path that this leaves empty. */
export function withPruned(root: JsonValue | undefined, path: JsonPath, value: JsonValue | undefined): JsonObject {
  if (value === undefined && valueAt(root, path) === undefined) return asObject(root) ?? {};
  const changed = withValueAt(root, path, value);
  const parent = valueAt(changed, path.slice(0, -1));
  const isEmpty = (isObject(parent) || isArray(parent)) && Object.keys(parent).length === 0;
  return isEmpty && path.length > 1 ? withPruned(changed, path.slice(0, -1), undefined) : (asObject(changed) ?? {});
}

export function changeAt({ entry, path }: Site, change: (resource: JsonObject) => JsonObject): Edit {
  return updateEntry(entry.key, (present) => {
    const resource = withValueAt(present.resource, path, change(asObject(valueAt(present.resource, path)) ?? {}));
    return { ...present, resource: asObject(resource) ?? present.resource };
  });
}

export const setAt = (site: Site, path: JsonPath, value: JsonValue | undefined): Edit =>
  changeAt(site, (resource) => withPruned(resource, path, value));

/** By this composer, now or before the file was saved. A host's record gets an address that is not its id. */
export const isMadeHere = ({ entry, path }: Site): boolean =>
  path.length === 0 && hasOurNarrative(entry) && fullUrlOf(entry) === `urn:uuid:${asString(entry.resource.id)}`;

export const holdsOnly = ({ resource }: Site, names: readonly string[]): boolean =>
  Object.keys(settle(resource) ?? {}).every((key) => ["resourceType", "id", "text", ...names].includes(key));

/** Whether a record is nothing but what was typed into one box, which refers to it from `uses` places. */
export const belongsToBox = (document: ClinicalDocument, site: Site, names: readonly string[], uses = 1): boolean =>
  isMadeHere(site) && holdsOnly(site, names) && usesOf(document, site.entry.key).length <= uses;

function withoutUnusedContained(entry: Entry, id: JsonValue | undefined, document: ClinicalDocument): Entry {
  const sections = entry.key === document.compositionKey ? document.sections : [];
  if (JSON.stringify([entry.resource, sections]).includes(`"#${asString(id)}"`)) return entry;
  const index = asList(entry.resource.contained).findIndex((item) => asObject(item)?.id === id);
  return { ...entry, resource: withPruned(entry.resource, ["contained", index], undefined) };
}

/** For a record that a box no longer refers to. One that was more than typing stays on offer in the pickers. */
export function release(site: Site | undefined, wasTyped: boolean): Edit {
  return (document) => {
    if (!site || !findEntry(document, site.entry.key)) return document;
    const { key } = site.entry;
    if (site.path.length > 0) {
      return updateEntry(key, (entry) => withoutUnusedContained(entry, site.resource.id, document))(document);
    }
    return wasTyped && usesOf(document, key).length === 0 ? deleteEntry(key)(document) : document;
  };
}

/** A record that typed words describe. Words that may name anyone have no type, and stay in the Reference. */
export type Described = { readonly type: string; readonly content: JsonObject } | { readonly display: string };

export interface Relinking {
  /** What the box referred to, and from where. */
  readonly from: Site;
  readonly old: readonly JsonObject[];
  /** The elements that typing in this box fills. */
  readonly typedElements: readonly string[];
  readonly uses?: number;
  readonly link: (references: readonly JsonObject[]) => Edit;
}

/** Points a box at records that exist, or at those that its words describe. Only its own are ever rewritten. */
export function relink(
  { from, old, typedElements, uses, link }: Relinking,
  wanted: { readonly references: readonly JsonObject[] } | { readonly described: readonly Described[] },
): Edit {
  return (document) => {
    const sites = old.flatMap((reference) => follow(document, from, reference) ?? []);
    const own = sites.filter((site) => belongsToBox(document, site, typedElements, uses));
    const cleared = Object.fromEntries(typedElements.map((name) => [name, undefined]));
    const edits: Edit[] = [];
    const referenceFor = (record: Described): JsonObject => {
      if ("display" in record) return { display: record.display };
      const reused = own.find(({ resource }) => resource.resourceType === record.type);
      const entry = reused?.entry ?? authoredEntry(document.model, record.type, record.content);
      edits.push(
        reused ? changeAt(reused, (was) => withKeys(was, { ...cleared, ...record.content })) : addEntry(entry),
      );
      return referenceTo(entry);
    };
    const references = "references" in wanted ? wanted.references : wanted.described.map(referenceFor);
    return inTurn(...edits, link(references), ...sites.map((site) => release(site, own.includes(site))))(document);
  };
}
