/** Edits that mend a fault of form. They are offered, and never made unasked. */
import { v4 as newUuid } from "uuid";
import { EMPTY_ENVELOPE } from "../document/assemble";
import type { ClinicalDocument, Edit, Entry } from "../document/clinical-document";
import { setEntryValue } from "../document/entry-edits";
import { compositionOf, findEntry, fullUrlOf, resolveEntry, resolvesExactly, withEntries } from "../document/links";
import { divOf, partsOf } from "../document/narratives";
import { referencesIn } from "../document/references";
import { regenerateSection, setSectionValue } from "../document/section-edits";
import { mapSections } from "../document/section-tree";
import { valueAt, withKeys, withValueAt } from "../json/json-path";
import { asObject, asString, isArray, isObject, type JsonObject, type JsonValue, Unsettled } from "../json/json-value";
import { joinNarrative } from "../xhtml/section-narrative";
import { parseXhtml } from "../xhtml/xhtml-parser";
import { repairXhtml } from "../xhtml/xhtml-repair";
import { writeXhtml } from "../xhtml/xhtml-tree";
import { danglingRepairs, holderAt, orphanRepairs, unusedContainedRepairs } from "./link-repairs";
import type { DocumentLocation } from "./location";
import type { Repair } from "./note";

const UUID_URL = /^urn:uuid:[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
const OID_URL = /^urn:oid:[0-2](\.(0|[1-9]\d*))+$/;

function hasSoundFullUrl(entry: Entry): boolean {
  const url = fullUrlOf(entry) ?? "";
  const { resourceType, id } = entry.resource;
  return (
    UUID_URL.test(url) ||
    OID_URL.test(url) ||
    (/^https?:\/\/\S+$/.test(url) && url.endsWith(`/${asString(resourceType)}/${asString(id)}`))
  );
}

/** Gives each entry a fullUrl of its own, and points each reference exactly at the entry that it is shown to mean. */
export const repairAddresses: Edit = (before) => {
  const taken = new Set<string>();
  const addressed = withEntries(
    before,
    before.entries.map((entry) => {
      if (entry.hollow !== undefined) return entry;
      const address = `${fullUrlOf(entry)} ${asString(asObject(entry.resource.meta)?.versionId)}`;
      const isFine = hasSoundFullUrl(entry) && !taken.has(address);
      taken.add(address);
      if (isFine) return entry;
      const { fullUrl: _old, ...rest } = entry.frame;
      return { ...entry, frame: { fullUrl: `urn:uuid:${newUuid()}`, ...rest } };
    }),
  );
  const repointed = (holder: JsonObject, key: string): JsonObject => {
    const [from, newFrom] = [findEntry(before, key), findEntry(addressed, key)];
    if (!from || !newFrom) return holder;
    return referencesIn(holder).reduce((current, { path, reference }) => {
      const target = findEntry(addressed, resolveEntry(before, reference, from)?.key ?? "");
      const stillHolds =
        resolvesExactly(addressed, reference, newFrom) && resolveEntry(addressed, reference, newFrom) === target;
      return !target || stillHolds ? current : (asObject(withValueAt(current, path, fullUrlOf(target))) ?? current);
    }, holder);
  };
  const sections = mapSections(before.sections, (section) => ({
    ...section,
    data: repointed(section.data, before.compositionKey),
  }));
  const entries = addressed.entries.map((entry) => ({ ...entry, resource: repointed(entry.resource, entry.key) }));
  return withEntries({ ...addressed, sections }, entries);
};

const compositionFirst: Edit = (document) => {
  const composition = compositionOf(document);
  return withEntries(document, [composition, ...document.entries.filter((entry) => entry !== composition)]);
};

/** Any change gives the Bundle a new identifier and time. */
const reassemble: Edit = (document) => ({
  ...document,
  envelope: withKeys(document.envelope ?? EMPTY_ENVELOPE, { type: "document" }),
});

const setAt = ({ kind, key, path }: DocumentLocation, value: JsonValue): Edit =>
  kind === "section" ? setSectionValue(key, path, value) : setEntryValue(key, path, value);

function isEmpty(value: JsonValue | undefined): boolean {
  if (isArray(value)) return value.every(isEmpty);
  if (isObject(value)) return Object.values(value).every(isEmpty);
  return value === null || (typeof value === "string" && value.trim() === "");
}

function removeEmptyValue(where: DocumentLocation): Edit {
  return (document) =>
    isEmpty(valueAt(holderAt(document, where), where.path)) ? setAt(where, new Unsettled())(document) : document;
}

function repairMarkup(where: DocumentLocation): Edit {
  return (document) => {
    const ownerPath = where.path.slice(0, Math.max(0, where.path.lastIndexOf("text")));
    const owner = asObject(valueAt(holderAt(document, where), ownerPath));
    if (!owner || divOf(owner) === undefined) return document;
    const { prose, generated } = partsOf(owner);
    const div = joinNarrative({ prose: writeXhtml(repairXhtml(parseXhtml(prose))), generated }, divOf(owner));
    return setAt({ ...where, path: [...ownerPath, "text", "div"] }, div)(document);
  };
}

const ADDRESS_REPAIR: Repair = { label: "Repair the links between records", edit: repairAddresses };
const BUNDLE_REPAIR: Repair = { label: "Give the document a new identifier and time", edit: reassemble };

const REPAIRS: Readonly<Record<string, (where: DocumentLocation | undefined) => Repair | undefined>> = {
  "full-url-missing": () => ADDRESS_REPAIR,
  "full-url-invalid": () => ADDRESS_REPAIR,
  "full-url-duplicate": () => ADDRESS_REPAIR,
  "reference-inexact": () => ADDRESS_REPAIR,
  "composition-first": () => ({ label: "Put the document's header first", edit: compositionFirst }),
  "bundle-identifier": () => BUNDLE_REPAIR,
  "bundle-timestamp": () => BUNDLE_REPAIR,
  "section-empty": (where) =>
    where && { label: "Say that no text was recorded", edit: regenerateSection(where.key, "keep") },
  "empty-value": (where) =>
    where?.path.length ? { label: "Remove the empty value", edit: removeEmptyValue(where) } : undefined,
  xhtml: (where) => where && { label: "Repair the markup and keep the words", edit: repairMarkup(where) },
};

const LINK_REPAIRS: Readonly<Record<string, (where: DocumentLocation, document: ClinicalDocument) => Repair[]>> = {
  "reference-dangling": danglingRepairs,
  "ref-1": danglingRepairs,
  orphan: orphanRepairs,
  "unlisted-entry": orphanRepairs,
  "dom-3": unusedContainedRepairs,
};

/** `rule` is a finding's. */
export function repairsFor(rule: string, where: DocumentLocation | undefined, document: ClinicalDocument): Repair[] {
  if (where && Object.hasOwn(LINK_REPAIRS, rule)) return LINK_REPAIRS[rule]?.(where, document) ?? [];
  const repair = Object.hasOwn(REPAIRS, rule) ? REPAIRS[rule]?.(where) : undefined;
  return repair ? [repair] : [];
}
