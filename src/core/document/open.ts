/** Takes a Bundle, or a lone Composition, apart into a document. Nothing is repaired or left out. */
import { v4 as newUuid } from "uuid";
import { ReadError } from "../formats/read-error";
import { withKeys } from "../json/json-path";
import { asList, asObject, isObject, type JsonObject, type JsonValue, objectsIn, Unsettled } from "../json/json-value";
import type { Model } from "../model/model";
import type { ClinicalDocument, Entry, Section } from "./clinical-document";
import { withEntries } from "./links";
import { reachableKeys } from "./reachability";

interface Lifted {
  readonly data: JsonObject;
  readonly children: readonly Section[];
}

function liftSections(owner: JsonObject, nextKey: () => string): Lifted {
  const children = objectsIn(owner.section).map((section) => ({ key: nextKey(), ...liftSections(section, nextKey) }));
  if (children.length === 0) return { data: owner, children };
  const strays = asList(owner.section).filter((item) => !isObject(item));
  return { data: withKeys(owner, { section: strays.length > 0 ? strays : new Unsettled() }), children };
}

function toEntry(item: JsonValue, key: string): Entry {
  const resource = asObject(asObject(item)?.resource);
  if (!isObject(item) || !resource) return { key, frame: {}, resource: {}, hollow: item };
  // The null keeps the resource's place among the keys.
  return { key, frame: withKeys(item, { resource: null }), resource };
}

export function takeApart(resource: JsonObject, model: Model): ClinicalDocument {
  const prefix = newUuid().slice(0, 8);
  let count = 0;
  const nextKey = (): string => `${prefix}-${count++}`;

  const isBundle = resource.resourceType === "Bundle";
  const items = isBundle ? asList(resource.entry) : [{ fullUrl: `urn:uuid:${newUuid()}`, resource }];
  const entries = items.map((item) => toEntry(item, nextKey()));
  const composition = entries.find((entry) => entry.resource.resourceType === "Composition");
  if (!composition) throw new ReadError("The Bundle holds no Composition, so it is not a document.");
  const { data, children } = liftSections(composition.resource, nextKey);

  const document: ClinicalDocument = {
    version: model.version,
    model,
    envelope: isBundle ? withKeys(resource, { entry: [] }) : undefined,
    entries: entries.map((entry) => (entry === composition ? { ...entry, resource: data } : entry)),
    compositionKey: composition.key,
    sections: children,
  };
  const reachable = reachableKeys(document);
  return withEntries(
    document,
    document.entries.map((entry) => (reachable.has(entry.key) ? entry : { ...entry, isAnchored: true })),
  );
}
