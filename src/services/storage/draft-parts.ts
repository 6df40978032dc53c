/**
 * A document as it is stored: named pieces of JSON text, one for each entry and section, so that a keystroke
 * writes one small piece. docs/storage.md describes the format. Users' drafts depend on it, so change it only
 * together with a migration.
 */
import { applyEdit } from "../../core/document/apply-edit";
import { lapseOutdatedAttesters } from "../../core/document/attesters";
import type { ClinicalDocument, Deletion, Entry, Section } from "../../core/document/clinical-document";
import { compositionOf } from "../../core/document/links";
import { allSections } from "../../core/document/section-tree";
import { parseJson, stringifyJson } from "../../core/formats/json-text";
import { type ResourceFile, readResource } from "../../core/formats/read-resource";
import { type JsonPath, withValueAt } from "../../core/json/json-path";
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
} from "../../core/json/json-value";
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

const sectionsOf = (document: ClinicalDocument | undefined): Section[] =>
  allSections(document?.sections ?? []).map(({ section }) => section);

const hasSameTree = (left: readonly Section[], right: readonly Section[]): boolean =>
  left === right ||
  (left.length === right.length &&
    left.every(
      ({ key, children }, index) => key === right[index]?.key && hasSameTree(children, right[index].children),
    ));

/** By identity. Lists are compared in place first, because typing moves nothing. */
function differences<Item extends { readonly key: string }>(
  before: readonly Item[],
  after: readonly Item[],
): { changed: Item[]; goneKeys: string[]; isInPlace: boolean } {
  const isInPlace = before.length === after.length && after.every(({ key }, index) => key === before[index]?.key);
  if (isInPlace) return { changed: after.filter((item, index) => item !== before[index]), goneKeys: [], isInPlace };
  const [old, keys] = [new Set(before), new Set(after.map(({ key }) => key))];
  const goneKeys = before.map(({ key }) => key).filter((key) => !keys.has(key));
  return { changed: after.filter((item) => !old.has(item)), goneKeys, isInPlace };
}

export interface PartChanges {
  readonly written: Parts;
  readonly removed: readonly string[];
}

/** Everything, when nothing is stored yet. */
export function changedParts(stored: ClinicalDocument | undefined, document: ClinicalDocument): PartChanges {
  const { version, envelope, compositionKey, revision, source, replaces, lapsedAttesters, deletions } = document;
  const entries = differences(stored?.entries ?? [], document.entries);
  const sections = differences(sectionsOf(stored), sectionsOf(document));
  const written: Record<string, string> = {
    head: encode({ version, envelope, compositionKey, revision: revision && { ...revision }, lapsedAttesters }),
  };
  if (!stored || !entries.isInPlace || !hasSameTree(stored.sections, document.sections)) {
    written.order = encode({ entries: document.entries.map(({ key }) => key), sections: treeOf(document.sections) });
  }
  if (source && source !== stored?.source) {
    written.source = encode({ text: source.text, notices: source.notices, isOldVersion: source.upgrade !== undefined });
  }
  if (replaces !== undefined && replaces !== stored?.replaces) written.replaces = encode({ text: replaces });
  if (deletions && deletions !== stored?.deletions) {
    written.deletions = encode({ items: deletions.map((deletion) => ({ ...deletion })) });
  }
  // Reading a draft can lapse an attester whom the stored Composition still lists.
  if (lapsedAttesters !== stored?.lapsedAttesters) entries.changed.push(compositionOf(document));
  for (const entry of entries.changed) written[`entry/${entry.key}`] = encode({ ...entry });
  for (const section of sections.changed)
    written[`section/${section.key}`] = encode({ ...section, children: undefined });
  const removed = [
    ...(["source", "replaces", "deletions"] as const).filter(
      (name) => stored?.[name] !== undefined && document[name] === undefined,
    ),
    ...entries.goneKeys.map((key) => `entry/${key}`),
    ...sections.goneKeys.map((key) => `section/${key}`),
  ];
  return { written, removed };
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

function deletionFrom(stored: JsonObject): Deletion {
  const { name, phrases, isText, value, keptKey, sectionKey, wasReceived, acceptedIn } = stored;
  return {
    name: asString(name) ?? "",
    phrases: textsIn(phrases),
    isText: isText === true,
    value: asString(value),
    keptKey: asString(keptKey),
    sectionKey: asString(sectionKey),
    wasReceived: wasReceived === true,
    acceptedIn: textsIn(acceptedIn),
  };
}

async function sourceFrom(parts: Parts, version: ClinicalDocument["version"]): Promise<ResourceFile | undefined> {
  if (parts.source === undefined) return undefined;
  const { text, notices, isOldVersion } = decode(parts, "source");
  return { ...(await readResource(asString(text) ?? "", isOldVersion ? {} : { version })), notices: textsIn(notices) };
}

/** A stored draft's Bundle identifier and relations, without reading the rest. */
export async function storedLinks(
  readPart: (name: string) => Promise<string | undefined>,
): Promise<{ identifier: JsonValue | undefined; relations: JsonObject[] }> {
  const read = async (name: string): Promise<JsonObject> => decode({ [name]: (await readPart(name)) ?? "{}" }, name);
  const { envelope, compositionKey } = await read("head");
  const { resource } = await read(`entry/${asString(compositionKey)}`);
  return { identifier: asObject(envelope)?.identifier, relations: objectsIn(asObject(resource)?.relatesTo) };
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
  const document: ClinicalDocument = {
    version,
    model: await loadModel(version),
    envelope: asObject(head.envelope),
    entries,
    compositionKey,
    sections: sectionsFrom(parts, order.sections),
    source: await sourceFrom(parts, version),
    ...(parts.replaces !== undefined && { replaces: asString(decode(parts, "replaces").text) }),
    revision: revision && { id: asString(revision.id) ?? "", time: asString(revision.time) ?? "" },
    ...(head.lapsedAttesters !== undefined && { lapsedAttesters: objectsIn(head.lapsedAttesters) }),
    ...(parts.deletions !== undefined && { deletions: objectsIn(decode(parts, "deletions").items).map(deletionFrom) }),
  };
  return applyEdit(document, lapseOutdatedAttesters);
}
