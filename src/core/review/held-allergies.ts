/** The patient's allergy records, wherever the file keeps them: in a section or none, in Lists, or contained. */
import type { ClinicalDocument, Entry, Section } from "../document/clinical-document";
import { linkEntry } from "../document/linked-entry";
import { compositionOf } from "../document/links";
import { includedEntries } from "../document/reachability";
import { type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { settleValue } from "../json/settle";
import { mentionsAllergy } from "../kinds/allergy/allergy-words";
import { kindOfType } from "../kinds/registry";
import { codesOf, conceptText } from "../text/concept-text";
import type { LinkedResource } from "../text/linked-resource";

/** In an allergy section these stand for an allergy. Elsewhere they do when they say so. */
const STAND_INS: readonly unknown[] = ["Condition", "Flag"];

function isAllergy({ resourceType, code, category }: JsonObject): boolean {
  if (!STAND_INS.includes(resourceType)) return resourceType === "AllergyIntolerance";
  return mentionsAllergy(conceptText(code)) || codesOf(category).includes("allergy");
}

/** A resource and all that it holds, as contained resources or as a Bundle's entries. */
function withInner(resource: JsonObject): JsonObject[] {
  const bundled = resource.resourceType === "Bundle" ? objectsIn(resource.entry).map((entry) => entry.resource) : [];
  return [resource, ...[resource.contained, ...bundled].flatMap(objectsIn).flatMap(withInner)];
}

const isOfInterest = (resource: JsonObject): boolean => isAllergy(resource) || resource.resourceType === "List";
const interestByEntry = new WeakMap<Entry, boolean>();

function holdsAny(entry: Entry): boolean {
  const holds = interestByEntry.get(entry) ?? withInner(entry.resource).some(isOfInterest);
  interestByEntry.set(entry, holds);
  return holds;
}

export interface HeldRecord {
  /** The entry that is the record, or holds it. */
  readonly entry: Entry;
  readonly linked: LinkedResource;
}

function recordsIn(document: ClinicalDocument, entry: Entry): HeldRecord[] {
  const holder = linkEntry(document, entry);
  return withInner(holder.resource)
    .filter(isOfInterest)
    .map((resource) => ({ entry, linked: { ...holder, resource, kind: kindOfType(resource.resourceType) } }));
}

export interface HeldAllergies {
  readonly records: readonly HeldRecord[];
  /** The resources that a List marks as removed. */
  readonly removed: ReadonlySet<JsonObject | undefined>;
}

export function heldAllergies(document: ClinicalDocument): HeldAllergies {
  const found = includedEntries(document)
    .filter(holdsAny)
    .flatMap((entry) => recordsIn(document, entry));
  const removed = found.flatMap(({ linked }) =>
    objectsIn(linked.resource.entry)
      .filter(({ deleted }) => deleted === true)
      .map(({ item }) => linked.resolve(item)?.resource),
  );
  return { records: found.filter(({ linked }) => isAllergy(linked.resource)), removed: new Set(removed) };
}

export interface ListedRecords {
  readonly records: readonly LinkedResource[];
  /** The section also lists something that no badge can stand for, such as a record that is not in the file. */
  readonly listsMore: boolean;
}

/** What an allergy section lists, through any depth of Lists. */
export function listedIn(document: ClinicalDocument, section: Section): ListedRecords {
  const records: LinkedResource[] = [];
  const seen = new Set<JsonObject>();
  let listsMore = false;
  const composition = linkEntry(document, compositionOf(document));
  const waiting = objectsIn(settleValue(section.data.entry)).map((item): [JsonValue | undefined, LinkedResource] => [
    item,
    composition,
  ]);
  for (const [reference, from] of waiting) {
    const linked = from.resolve(reference);
    if (linked && seen.has(linked.resource)) continue;
    if (linked) seen.add(linked.resource);
    const { resourceType, entry, note } = linked?.resource ?? {};
    if (linked && resourceType === "List") {
      for (const { item } of objectsIn(entry)) waiting.push([item, linked]);
      listsMore ||= entry === undefined || note !== undefined;
    } else if (linked && (resourceType === "AllergyIntolerance" || STAND_INS.includes(resourceType))) {
      records.push(linked);
    } else listsMore = true;
  }
  return { records, listsMore };
}
