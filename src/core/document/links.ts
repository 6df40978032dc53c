/** Who refers to whom among a document's entries. Built once, and handed on for as long as no address changes. */
import { asString, type JsonObject, objectsIn } from "../json/json-value";
import { settle } from "../json/settle";
import type { ClinicalDocument, Entry } from "./clinical-document";
import { type Addressable, addressOf, ReferenceIndex, referencesIn } from "./references";

export const fullUrlOf = (entry: Entry): string | undefined => asString(entry.frame.fullUrl);

const addressable = (entry: Entry): Addressable => ({
  fullUrl: fullUrlOf(entry),
  resource: entry.hollow === undefined ? entry.resource : undefined,
});

class Links {
  readonly index: ReferenceIndex;
  readonly positionByKey: ReadonlyMap<string, number>;
  readonly targetsByHolder = new WeakMap<JsonObject, readonly number[]>();

  constructor(entries: readonly Entry[]) {
    this.index = new ReferenceIndex(entries.map(addressable));
    this.positionByKey = new Map(entries.map(({ key }, position) => [key, position]));
  }
}

const linksByEntries = new WeakMap<readonly Entry[], Links>();

function linksOf({ entries }: ClinicalDocument): Links {
  const links = linksByEntries.get(entries) ?? new Links(entries);
  linksByEntries.set(entries, links);
  return links;
}

/** The same object for all states of a document whose entries have the same places and addresses. */
export const addressingOf = (document: ClinicalDocument): object => linksOf(document);

/** The one way to change a document's entries. */
export function withEntries(document: ClinicalDocument, entries: readonly Entry[]): ClinicalDocument {
  const keepsAddress = (entry: Entry, position: number): boolean => {
    const old = document.entries[position];
    return old === entry || (old?.key === entry.key && addressOf(addressable(old)) === addressOf(addressable(entry)));
  };
  if (entries.length === document.entries.length && entries.every(keepsAddress)) {
    linksByEntries.set(entries, linksOf(document));
  }
  return { ...document, entries };
}

export function findEntry(document: ClinicalDocument, key: string): Entry | undefined {
  return document.entries[linksOf(document).positionByKey.get(key) ?? -1];
}

export function compositionOf(document: ClinicalDocument): Entry {
  const entry = findEntry(document, document.compositionKey);
  if (!entry) throw new Error("The document has lost its Composition.");
  return entry;
}

export function resolveEntry(
  document: ClinicalDocument,
  reference: string | undefined,
  from: Entry,
): Entry | undefined {
  const resolution = reference && linksOf(document).index.resolve(reference, fullUrlOf(from));
  return resolution ? document.entries[resolution.position] : undefined;
}

/** A settled resource, with the entry that it is or is contained in. */
export interface Located {
  readonly entry: Entry;
  readonly resource: JsonObject;
}

/** Also finds a contained resource. */
export function resolveLocated(
  document: ClinicalDocument,
  reference: string | undefined,
  from: Entry,
): Located | undefined {
  const id = reference?.startsWith("#") ? reference.slice(1) : undefined;
  const entry = id === undefined ? resolveEntry(document, reference, from) : from;
  const own = entry && settle(entry.resource);
  const resource = id ? objectsIn(own?.contained).find((one) => one.id === id) : own;
  return entry && resource && { entry, resource };
}

export function resolvesExactly(document: ClinicalDocument, reference: string, from: Entry): boolean {
  return linksOf(document).index.resolve(reference, fullUrlOf(from))?.isExact ?? false;
}

/** The entries that `holder` refers to. It is the resource of `from`, or one of the Composition's sections. */
export function targetsOf(document: ClinicalDocument, holder: JsonObject, from: Entry): Entry[] {
  return targetPositions(document, holder, from)
    .map((position) => document.entries[position])
    .filter((entry) => entry !== undefined);
}

export function targetPositions(document: ClinicalDocument, holder: JsonObject, from: Entry): readonly number[] {
  const { index, targetsByHolder } = linksOf(document);
  const known = targetsByHolder.get(holder);
  if (known) return known;
  const positions = referencesIn(holder).flatMap(
    ({ reference }) => index.resolve(reference, fullUrlOf(from))?.position ?? [],
  );
  targetsByHolder.set(holder, positions);
  return positions;
}

/** The Reference by which others reach an entry. */
export function referenceTo(entry: Entry): JsonObject {
  const fullUrl = fullUrlOf(entry);
  const { resourceType, id } = entry.resource;
  const isUsable = fullUrl !== undefined && (fullUrl.includes(":") || typeof id !== "string");
  return { reference: isUsable ? fullUrl : `${asString(resourceType)}/${asString(id)}` };
}

/** False for an entry with neither a fullUrl nor an id, and for the later of two with one fullUrl. */
export function canBeReferredTo(document: ClinicalDocument, entry: Entry): boolean {
  return resolveEntry(document, asString(referenceTo(entry).reference), compositionOf(document)) === entry;
}
