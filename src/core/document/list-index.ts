/** The marks that a document's Lists put on its records. Built again only when a List or an address changes. */
import { asObject, asString, type JsonObject, objectsIn } from "../json/json-value";
import { settle } from "../json/settle";
import { kindOfType } from "../kinds/registry";
import { changeIn } from "../summaries/change-codes";
import { conceptText } from "../text/concept-text";
import type { ListMark } from "../text/list-marks";
import { primitiveText } from "../text/primitive-text";
import { upperFirst } from "../words/letter-case";
import type { ClinicalDocument, Entry } from "./clinical-document";
import type { Located } from "./links";
import { addressingOf, resolveLocated } from "./links";

interface Marked {
  readonly marks: readonly ListMark[];
  /** The data behind the marks, with none of our wording and no key, so that it is the same in a reopened file. */
  readonly basis: string;
}

type ListIndex = ReadonlyMap<string, Marked>;

/** An entry's own resource, or one that it contains. */
export const recordKey = (entry: Entry, containedId?: string): string =>
  containedId === undefined ? entry.key : `${entry.key}#${containedId}`;

const keyOf = ({ entry, resource }: Located): string =>
  recordKey(entry, resource === settle(entry.resource) ? undefined : asString(resource.id));

const isList = ({ resourceType }: JsonObject): boolean => resourceType === "List";

const holdsList = ({ resource }: Entry): boolean =>
  isList(resource) || (resource.contained !== undefined && objectsIn(resource.contained).some(isList));

/** What one item of a List says of one record. */
interface Listing extends ListMark {
  readonly item: JsonObject;
}

function wordOf({ deleted, flag }: JsonObject, record: JsonObject): Pick<ListMark, "says" | "word"> {
  const change = changeIn(flag);
  if (change?.group === "not-to-take") return { says: "halted", word: change.flag };
  if (deleted === true) return { says: "removed" };
  const words = !change && kindOfType(record.resourceType)?.isGiven ? upperFirst(conceptText(flag)) : "";
  return words ? { says: "doubted", word: { text: `Marked “${words}”`, tone: "caution" } } : { says: "kept" };
}

const isEnding = ({ says }: Pick<ListMark, "says">): boolean => says === "removed" || says === "halted";

function membersOf(document: ClinicalDocument, list: Located): { item: JsonObject; member: Located }[] {
  return objectsIn(list.resource.entry).flatMap((item) => {
    const member = resolveLocated(document, asString(asObject(item.item)?.reference), list.entry);
    return member ? [{ item, member }] : [];
  });
}

function listingsByRecord(document: ClinicalDocument, holders: readonly Entry[]): Map<string, Listing[]> {
  const lists = holders.flatMap((entry) => {
    const own = settle(entry.resource) ?? {};
    return [own, ...objectsIn(own.contained)].filter(isList).map((resource) => ({ entry, resource }));
  });
  const found = new Map<string, Listing[]>();
  const endedLists = new Set<JsonObject>();
  for (const list of lists.filter(({ resource }) => resource.status !== "entered-in-error")) {
    const listName = primitiveText(list.resource.title) || conceptText(list.resource.code);
    for (const { item, member } of membersOf(document, list)) {
      const listing = { ...wordOf(item, member.resource), list: list.resource, listName, item };
      // A List that is removed takes its members with it.
      const reached = new Map([[member.resource, member]]);
      for (const record of reached.values()) {
        if (record.resource === list.resource) continue;
        found.set(keyOf(record), [...(found.get(keyOf(record)) ?? []), listing]);
        if (!isEnding(listing) || !isList(record.resource)) continue;
        endedLists.add(record.resource);
        for (const inner of membersOf(document, record)) reached.set(inner.member.resource, inner.member);
      }
    }
  }
  const counts = ({ says, list }: Listing): boolean =>
    says !== "kept" || (list.status !== "retired" && !endedLists.has(list));
  return new Map([...found].map(([key, listings]) => [key, listings.filter(counts)]));
}

/** To be in another List disputes a removal. "Stopped" is disputed only by a word such as "Continued". */
const disputes = (kept: Listing, other: Listing): boolean =>
  kept.says === "kept" && (other.says === "removed" || (other.says === "halted" && Boolean(changeIn(kept.item.flag))));

function buildIndex(document: ClinicalDocument, holders: readonly Entry[]): ListIndex {
  const index = new Map<string, Marked>();
  for (const [key, listings] of listingsByRecord(document, holders)) {
    const against = listings.filter(({ says }) => says !== "kept");
    if (against.length === 0) continue;
    const marks = [
      ...against.map((one) => ({ ...one, isDisputed: listings.some((kept) => disputes(kept, one)) })),
      ...listings.filter((kept) => against.some((one) => disputes(kept, one))),
    ];
    const facts = marks.map(({ says, listName, item }) => JSON.stringify([says, listName, conceptText(item.flag)]));
    index.set(key, { marks, basis: facts.sort().join() });
  }
  return index;
}

const NO_MARKS: ListIndex = new Map();
const indexByEntries = new WeakMap<readonly Entry[], ListIndex>();
const latestByAddressing = new WeakMap<object, { holders: readonly Entry[]; index: ListIndex }>();

function currentIndex(document: ClinicalDocument): ListIndex {
  const holders = document.entries.filter(holdsList);
  if (holders.length === 0) return NO_MARKS;
  const latest = latestByAddressing.get(addressingOf(document));
  const isAsBefore = (holder: Entry, at: number): boolean => holder.resource === latest?.holders[at]?.resource;
  if (latest?.holders.length === holders.length && holders.every(isAsBefore)) return latest.index;
  const built = buildIndex(document, holders);
  const index = built.size > 0 ? built : NO_MARKS;
  latestByAddressing.set(addressingOf(document), { holders, index });
  return index;
}

/** By `recordKey`. The same object for as long as the Lists stay as they are. */
export function listIndexOf(document: ClinicalDocument): ListIndex {
  const index = indexByEntries.get(document.entries) ?? currentIndex(document);
  indexByEntries.set(document.entries, index);
  return index;
}
