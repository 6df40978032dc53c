/**
 * A document as it is stored: named pieces of JSON text, one for each entry and section, so that a keystroke
 * writes one small piece. docs/storage.md describes the format. Users' drafts depend on it, so change it only
 * together with a migration.
 */
import type { ClinicalDocument, Entry, Section } from "../../core/document/clinical-document";
import { allSections } from "../../core/document/section-tree";
import { type JsonPath, withValueAt } from "../../core/formats/json-path";
import { parseJson, stringifyJson } from "../../core/formats/json-text";
import {
  asList,
  asObject,
  asString,
  isArray,
  isObject,
  type JsonObject,
  type JsonValue,
  objectsIn,
  Unsettled,
} from "../../core/formats/json-value";
import { type ResourceFile, readResource } from "../../core/formats/read-resource";
import { FHIR_VERSIONS } from "../../core/model/definitions";
import { loadModel } from "../../core/model/model";
import type { Parts } from "./stored-draft";

/** Unsettled values are listed beside the JSON, so no content of a document can be mistaken for one. */
function encode(value: JsonObject): string {
  const unsettled: JsonObject[] = [];
  const strip = (item: JsonValue | undefined, path: JsonPath): JsonValue | undefined => {
    if (isArray(item)) return item.map((child, index) => strip(child, [...path, index]) ?? null);
    if (isObject(item))
      return Object.fromEntries(Object.entries(item).map(([key, child]) => [key, strip(child, [...path, key])]));
    if (!(item instanceof Unsettled)) return item;
    unsettled.push({ path, text: item.text, problem: item.problem });
    return null;
  };
  return stringifyJson({ value: strip(value, []), unsettled });
}

function decode(parts: Parts, name: string): JsonObject {
  const text = parts[name];
  const part = text === undefined ? undefined : asObject(parseJson(text));
  const value = objectsIn(part?.unsettled).reduce((current, { path, text: typed, problem }) => {
    const steps = asList(path).filter((step) => typeof step === "string" || typeof step === "number");
    return withValueAt(current, steps, new Unsettled(asString(typed), asString(problem)));
  }, part?.value);
  if (!isObject(value)) throw new Error(`Its part “${name}” is missing or damaged.`);
  return value;
}

const treeOf = (sections: readonly Section[]): JsonObject[] =>
  sections.map(({ key, children }) => ({ key, children: treeOf(children) }));

/** For each part, what it is made from, and how. The first is compared by identity to see what changed. */
function recipes(document: ClinicalDocument): Map<string, { readonly from: unknown; readonly make: () => string }> {
  const { version, envelope, compositionKey, revision, source, entries, sections } = document;
  const all = new Map<string, { from: unknown; make: () => string }>();
  all.set("head", {
    from: document,
    make: () => encode({ version, envelope, compositionKey, revision: revision && { ...revision } }),
  });
  const placed = allSections(sections);
  all.set("order", {
    from: [...entries.map(({ key }) => key), ...placed.map(({ section, depth }) => `${depth}:${section.key}`)].join(),
    make: () => encode({ entries: entries.map(({ key }) => key), sections: treeOf(sections) }),
  });
  if (source) {
    const { text, notices, upgrade } = source;
    all.set("source", { from: source, make: () => encode({ text, notices, isOldVersion: upgrade !== undefined }) });
  }
  const { replaces } = document;
  if (replaces !== undefined) all.set("replaces", { from: replaces, make: () => encode({ text: replaces }) });
  for (const entry of entries) all.set(`entry/${entry.key}`, { from: entry, make: () => encode({ ...entry }) });
  for (const { section } of placed) {
    all.set(`section/${section.key}`, { from: section, make: () => encode({ ...section, children: undefined }) });
  }
  return all;
}

export interface PartChanges {
  readonly written: Parts;
  readonly removed: readonly string[];
}

/** Everything, when nothing is stored yet. */
export function changedParts(stored: ClinicalDocument | undefined, document: ClinicalDocument): PartChanges {
  const before = stored && recipes(stored);
  const after = recipes(document);
  const changed = [...after].filter(([name, { from }]) => before?.get(name)?.from !== from);
  return {
    written: Object.fromEntries(changed.map(([name, { make }]) => [name, make()])),
    removed: [...(before?.keys() ?? [])].filter((name) => !after.has(name)),
  };
}

const textsIn = (value: JsonValue | undefined): string[] => asList(value).filter((item) => typeof item === "string");

function entryFrom(parts: Parts, key: string): Entry {
  const { frame, resource, hollow, staleDosageTexts, ...flags } = decode(parts, `entry/${key}`);
  return {
    key,
    frame: asObject(frame) ?? {},
    resource: asObject(resource) ?? {},
    hollow,
    isAuthored: flags.isAuthored === true,
    isAnchored: flags.isAnchored === true,
    hasStaleNarrative: flags.hasStaleNarrative === true,
    staleDosageTexts: textsIn(staleDosageTexts),
  };
}

function sectionsFrom(parts: Parts, tree: JsonValue | undefined): Section[] {
  return objectsIn(tree).map((node) => {
    const key = asString(node.key) ?? "";
    const { data, hasStaleNarrative, sendersStarredLines } = decode(parts, `section/${key}`);
    return {
      key,
      data: asObject(data) ?? {},
      children: sectionsFrom(parts, node.children),
      hasStaleNarrative: hasStaleNarrative === true,
      ...(sendersStarredLines !== undefined && { sendersStarredLines: textsIn(sendersStarredLines) }),
    };
  });
}

async function sourceFrom(parts: Parts, version: ClinicalDocument["version"]): Promise<ResourceFile | undefined> {
  if (parts.source === undefined) return undefined;
  const { text, notices, isOldVersion } = decode(parts, "source");
  return { ...(await readResource(asString(text) ?? "", isOldVersion ? {} : { version })), notices: textsIn(notices) };
}

/** Rejects with an Error that names the part at fault. */
export async function documentFrom(parts: Parts): Promise<ClinicalDocument> {
  const head = decode(parts, "head");
  const order = decode(parts, "order");
  const version = FHIR_VERSIONS.find((known) => known === head.version);
  const entries = textsIn(order.entries).map((key) => entryFrom(parts, key));
  const compositionKey = entries.find(({ key }) => key === head.compositionKey)?.key;
  if (!version || !compositionKey) throw new Error("Its part “head” is damaged.");
  const revision = asObject(head.revision);
  return {
    version,
    model: await loadModel(version),
    envelope: asObject(head.envelope),
    entries,
    compositionKey,
    sections: sectionsFrom(parts, order.sections),
    source: await sourceFrom(parts, version),
    ...(parts.replaces !== undefined && { replaces: asString(decode(parts, "replaces").text) }),
    revision: revision && { id: asString(revision.id) ?? "", time: asString(revision.time) ?? "" },
  };
}
