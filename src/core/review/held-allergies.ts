/** The patient's allergy records, wherever the file keeps them: in a section or none, in Lists, or contained. */
import type { ClinicalDocument, Entry, Section } from "../document/clinical-document";
import { linkEntry } from "../document/linked-entry";
import { compositionOf } from "../document/links";
import { includedEntries } from "../document/reachability";
import { type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { settleValue } from "../json/settle";
import { isOnlyAboutAllergy, namesAllergy } from "../kinds/allergy/allergy-words";
import { kindOfType } from "../kinds/registry";
import { codesOf, conceptText } from "../text/concept-text";
import type { LinkedResource } from "../text/linked-resource";

/** In an allergy section these stand for an allergy. Elsewhere they do when they say so. */
const STAND_INS: readonly unknown[] = ["Condition", "Flag"];

export function isAllergy({ resourceType, code, category }: JsonObject): boolean {
  if (!STAND_INS.includes(resourceType)) return resourceType === "AllergyIntolerance";
  return namesAllergy(conceptText(code)) || codesOf(category).includes("allergy");
}

const standsForAllergy = (resource: JsonObject): boolean =>
  isAllergy(resource) || (STAND_INS.includes(resource.resourceType) && !isOnlyAboutAllergy(conceptText(resource.code)));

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
  /** What a List says against a resource that it holds. */
  readonly listDoubts: ReadonlyMap<JsonObject | undefined, string>;
}

function doubtAbout({ status }: JsonObject, { deleted }: JsonObject): string | undefined {
  if (deleted === true) return "removed from its list";
  if (status === "entered-in-error") return "its list was entered in error";
  return status === "retired" ? "its list is retired" : undefined;
}

export function heldAllergies(document: ClinicalDocument): HeldAllergies {
  const found = includedEntries(document)
    .filter(holdsAny)
    .flatMap((entry) => recordsIn(document, entry));
  const doubts = found.flatMap(({ linked }) =>
    objectsIn(linked.resource.entry).flatMap((row) => {
      const doubt = doubtAbout(linked.resource, row);
      return doubt ? [[linked.resolve(row.item)?.resource, doubt] as const] : [];
    }),
  );
  return { records: found.filter(({ linked }) => isAllergy(linked.resource)), listDoubts: new Map(doubts) };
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
    const { resourceType, entry, note, status = "current" } = linked?.resource ?? {};
    if (linked && resourceType === "List") {
      for (const { item } of objectsIn(entry)) waiting.push([item, linked]);
      listsMore ||= entry === undefined || note !== undefined || status !== "current";
    } else if (linked && standsForAllergy(linked.resource)) {
      records.push(linked);
    } else listsMore = true;
  }
  return { records, listsMore };
}
