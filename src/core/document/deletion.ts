/**
 * What the author deletes leaves the file, and so does every link to it. A record stays only where the rest would
 * say something else without it. Each deletion is noted, so that Checks can name what still holds or repeats it.
 */
import { withKeys } from "../json/json-path";
import { asObject, asString, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { settle } from "../json/settle";
import { withoutElement } from "../model/element-removal";
import { summariseEntry } from "../narrative/entry-summary";
import { conceptText } from "../text/concept-text";
import type { LinkedResource } from "../text/linked-resource";
import { namingElement } from "../text/resource-name";
import { distinct } from "../words/joining";
import { plainText } from "../xhtml/section-narrative";
import type { ClinicalDocument, Deletion, Entry, Section } from "./clinical-document";
import { SHORTEST_SENTENCE, sentencesOf, tracesOf } from "./deleted-traces";
import { linkEntry, referenceText } from "./linked-entry";
import { compositionOf, fullUrlOf, resolveEntry, targetsOf, withEntries } from "./links";
import { partsOf, withFreshNarrative } from "./narratives";
import { referencesIn } from "./references";
import { allSections, titleOf } from "./section-tree";

/** They say who, where, what drug or what sample, so a record that loses one says something else. */
const DEFINING_TYPES = new Set([
  ...["Patient", "Group", "RelatedPerson", "Practitioner", "PractitionerRole", "Organization", "Location"],
  ...["Medication", "Substance", "Specimen", "BodyStructure", "BodySite"],
]);
const DEFINING_ELEMENTS = new Set<unknown>(["subject", "patient", "focus"]);
/** The elements whose records a row shows as its own parts. */
const MEMBER_ELEMENTS = ["entry", "result", "hasMember", "related", "activity"];

export const typeOf = ({ resource }: Entry): string => asString(resource.resourceType) ?? "";

const targetsOfEntry = (document: ClinicalDocument, entry: Entry): Entry[] =>
  targetsOf(document, entry.resource, entry);

const targetsUnder = (document: ClinicalDocument, value: JsonValue | undefined, from: Entry): Entry[] =>
  referencesIn(value).flatMap(({ reference }) => resolveEntry(document, reference, from) ?? []);

export function followed(start: Iterable<Entry>, next: (entry: Entry) => readonly Entry[]): Set<Entry> {
  const reached = new Set(start);
  // A Set visits what is added while it is iterated.
  for (const entry of reached) for (const other of next(entry)) reached.add(other);
  return reached;
}

const withMembers = (document: ClinicalDocument, rows: readonly Entry[]): Set<Entry> =>
  followed(rows, (entry) => MEMBER_ELEMENTS.flatMap((key) => targetsUnder(document, entry.resource[key], entry)));

/** The entries that the sections show, as rows or as parts of rows. */
export function listedEntries(document: ClinicalDocument): Set<Entry> {
  const composition = compositionOf(document);
  const rows = allSections(document.sections).flatMap(({ section }) =>
    targetsUnder(document, section.data.entry, composition),
  );
  return withMembers(document, rows);
}

/** `undefined` where the holder cannot lose one of the links. */
function withoutLinks(
  document: ClinicalDocument,
  holder: Entry,
  isGone: (entry: Entry) => boolean,
): JsonObject | undefined {
  let resource: JsonObject | undefined = holder.resource;
  while (resource) {
    const targetOf = (reference: string): Entry | undefined => resolveEntry(document, reference, holder);
    const site = referencesIn(resource).findLast(({ reference }) =>
      [targetOf(reference)].some((to) => to && isGone(to)),
    );
    const target = site && targetOf(site.reference);
    if (!site || !target) break;
    const isOnlyAbout = typeOf(holder) === "Provenance" && site.path[0] === "target";
    const isDefining = DEFINING_TYPES.has(typeOf(target)) || site.path.some((step) => DEFINING_ELEMENTS.has(step));
    const isInHeading =
      holder.key === document.compositionKey && ["author", "encounter"].includes(String(site.path[0]));
    if (isInHeading || (isDefining && !isOnlyAbout)) return undefined;
    resource = withoutElement(document.model, resource, typeOf(holder), site.path.slice(0, -1));
  }
  return resource;
}

interface Outcome {
  readonly gone: ReadonlySet<Entry>;
  readonly staying: ReadonlySet<Entry>;
}

/** What goes with the deleted entries: all that only they lead to, and any Provenance of nothing else. */
function outcomeOf(document: ClinicalDocument, deleted: readonly Entry[], spared: ReadonlySet<Entry>): Outcome {
  const composition = compositionOf(document);
  const gone = new Set(deleted.filter((entry) => !spared.has(entry)));
  const reachedFrom = (roots: readonly Entry[]): Set<Entry> =>
    followed(roots, (entry) => targetsOfEntry(document, entry).filter((target) => !gone.has(target)));
  const rows = allSections(document.sections).flatMap(({ section }) => targetsOf(document, section.data, composition));
  const inDocument = reachedFrom([composition, ...rows, ...spared]);
  const trailOf = (start: Iterable<Entry>): Set<Entry> =>
    followed(start, (entry) => targetsOfEntry(document, entry).filter((target) => !inDocument.has(target)));

  for (const entry of trailOf(gone)) if (!entry.isAnchored) gone.add(entry);
  const anchored = document.entries.filter(({ isAnchored }) => isAnchored);
  for (const entry of anchored.filter((other) => typeOf(other) === "Provenance" && !spared.has(other))) {
    const targets = objectsIn(entry.resource.target).map((target) =>
      resolveEntry(document, referenceText(target), entry),
    );
    if (targets.length > 0 && targets.every((target) => target && gone.has(target))) gone.add(entry);
  }
  const trail = trailOf(gone);
  const staying = reachedFrom([...inDocument, ...anchored.filter((entry) => !trail.has(entry))]);
  for (const entry of trail) if (!staying.has(entry)) gone.add(entry);
  return { gone, staying };
}

/** A sender may repeat an entry, and references reach only the first. */
function copiesOf(document: ClinicalDocument, entries: ReadonlySet<Entry>): Entry[] {
  const identityOf = (entry: Entry): string =>
    JSON.stringify([typeOf(entry), fullUrlOf(entry) ?? asString(entry.resource.id) ?? entry.key, entry.resource.code]);
  const identities = new Set([...entries].map(identityOf));
  return document.entries.filter((entry) => entry.isAnchored && identities.has(identityOf(entry)));
}

/** Narrative that its sender declares to be made from the data holds nothing that writing it anew could lose. */
function withRenewedText(document: ClinicalDocument, entry: Entry): Entry {
  const isDerived = asObject(entry.resource.text)?.status === "generated" && entry.key !== document.compositionKey;
  return isDerived ? withFreshNarrative(document, entry) : entry;
}

interface Removal {
  readonly document: ClinicalDocument;
  /** Those that had to stay. */
  readonly spared: ReadonlySet<Entry>;
}

function withoutEntries(document: ClinicalDocument, deleted: readonly Entry[]): Removal {
  const composition = compositionOf(document);
  const inSections = allSections(document.sections).flatMap(({ section }) =>
    targetsOf(document, section.data, composition),
  );
  const spared = new Set([composition, ...inSections].filter((entry) => deleted.includes(entry)));
  for (;;) {
    const { gone, staying } = outcomeOf(document, [...deleted, ...copiesOf(document, new Set(deleted))], spared);
    const holders = [...staying].filter((entry) => targetsOfEntry(document, entry).some((target) => gone.has(target)));
    const unlinked = new Map(holders.map((holder) => [holder, withoutLinks(document, holder, (to) => gone.has(to))]));
    const needed = holders
      .filter((holder) => !unlinked.get(holder))
      .flatMap((holder) => {
        const targets = targetsOfEntry(document, holder).filter((target) => gone.has(target));
        const indispensable = targets.filter((target) => !withoutLinks(document, holder, (to) => to === target));
        return indispensable.length > 0 ? indispensable : targets;
      });
    for (const entry of needed) spared.add(entry);
    if (needed.length > 0) continue;

    const entries = document.entries.map((entry) => {
      const resource = unlinked.get(entry);
      if (resource) return { ...entry, resource };
      return gone.has(entry) && entry.isAnchored ? { ...entry, isAnchored: false } : entry;
    });
    const result = withEntries(document, entries);
    const keys = new Set(holders.map(({ key }) => key));
    const renewed = entries.map((entry) => (keys.has(entry.key) ? withRenewedText(result, entry) : entry));
    return { document: withEntries(result, renewed), spared };
  }
}

/** The Composition's contained resources that its header or sections lead to, by a reference or as a picture. */
function containedInUse(document: ClinicalDocument, alsoFrom: readonly JsonObject[] = []): Set<JsonObject> {
  const { contained, ...header } = compositionOf(document).resource;
  const usedBy = (value: JsonValue): JsonObject[] => {
    const ids = new Set(JSON.stringify(value).match(/(?<=["']#)[\w.-]+/g));
    return objectsIn(contained).filter(({ id }) => ids.has(asString(id) ?? ""));
  };
  const used = new Set(
    usedBy([header, ...allSections(document.sections).map(({ section }) => section.data), ...alsoFrom]),
  );
  for (const holder of used) for (const item of usedBy(holder)) used.add(item);
  return used;
}

function withoutLostContained(before: ClinicalDocument, after: ClinicalDocument): ClinicalDocument {
  const composition = compositionOf(after);
  const contained = objectsIn(composition.resource.contained);
  if (contained.length === 0) return after;
  const usedBefore = containedInUse(before);
  const neverUsed = contained.filter((item) => !usedBefore.has(item));
  const used = containedInUse(after, neverUsed);
  const kept = contained.filter((item) => used.has(item) || !usedBefore.has(item));
  if (kept.length === contained.length) return after;
  const resource = withKeys(composition.resource, { contained: kept.length > 0 ? kept : undefined });
  return withEntries(
    after,
    after.entries.map((entry) => (entry === composition ? { ...entry, resource } : entry)),
  );
}

/** The entries that only the Composition's narrative shows, as pictures. */
function picturesIn(document: ClinicalDocument, sections: readonly Section[]): Entry[] {
  const composition = compositionOf(document);
  return [composition.resource, ...allSections(sections).map(({ section }) => section.data)]
    .flatMap((owner) => [...partsOf(owner).prose.matchAll(/\s(?:src|href)=["']#?([^"']{1,2000})["']/g)])
    .flatMap(([, address]) => resolveEntry(document, address, composition) ?? [])
    .filter(({ isAnchored }) => isAnchored);
}

function recordDeletion(linked: LinkedResource): Deletion {
  const { name, value } = summariseEntry(linked);
  const naming = namingElement(linked);
  const concept = naming && objectsIn(linked.resource[naming.key])[0];
  const codings = objectsIn((asObject(concept?.concept) ?? concept)?.coding);
  const displays = codings.map(({ display }) => asString(display) ?? "");
  const phrases = distinct([naming?.name ?? "", conceptText(concept), ...displays]);
  return { name, value, phrases, traces: tracesOf(linked.resource, name, codings) };
}

function proseDeletion(section: Section): Deletion[] {
  const sentences = sentencesOf(plainText(partsOf(section.data).prose));
  const phrases = distinct(
    sentences.filter((words) => words.length >= SHORTEST_SENTENCE && words !== titleOf(section)),
  );
  const hasText = sentences.some(Boolean);
  return hasText ? [{ name: titleOf(section) || sentences[0] || "", phrases, isText: true }] : [];
}

export interface Deleted {
  /** References, as they stood in a section. */
  readonly rows?: readonly JsonValue[];
  readonly entries?: readonly Entry[];
  readonly sections?: readonly Section[];
  /** The section that lost the rows. */
  readonly sectionKey?: string;
}

/** `after` is `before` without the rows or sections. */
export function completeDeletion(
  before: ClinicalDocument,
  after: ClinicalDocument,
  deleted: Deleted,
): ClinicalDocument {
  const composition = compositionOf(before);
  const sections = allSections(deleted.sections ?? []).map(({ section }) => section);
  const rows = objectsIn([...(deleted.rows ?? []), ...sections.flatMap(({ data }) => objectsIn(data.entry))]);
  const [listed, pictures] = [listedEntries(after), new Set(picturesIn(after, after.sections))];
  const direct = [...(deleted.entries ?? []), ...targetsUnder(before, rows, composition)];
  const records = [...withMembers(before, direct)].filter((entry) => !listed.has(entry));
  const lostPictures = picturesIn(before, deleted.sections ?? []).filter((entry) => !pictures.has(entry));
  const { document, spared } = withoutEntries(withoutLostContained(before, after), [...records, ...lostPictures]);

  const header = linkEntry(before, composition);
  const stillListed = new Set(
    allSections(after.sections).flatMap(({ section }) => objectsIn(section.data.entry).map(referenceText)),
  );
  const ofOtherRows = rows
    .filter(
      (row) =>
        !resolveEntry(before, referenceText(row), composition) &&
        !(row.reference && stillListed.has(referenceText(row))),
    )
    .flatMap((row): Deletion[] => {
      const [contained, name] = [header.resolve(row), asString(settle(row)?.display)];
      return contained ? [recordDeletion(contained)] : name ? [{ name, phrases: [name] }] : [];
    });
  const wasReceived = before.source !== undefined || before.replaces !== undefined;
  const deletions = [
    ...records.map((entry) => ({
      ...recordDeletion(linkEntry(before, entry)),
      keptKey: spared.has(entry) ? entry.key : undefined,
      wasReceived: !entry.isAuthored,
    })),
    ...[...ofOtherRows, ...sections.flatMap(proseDeletion)].map((deletion) => ({ ...deletion, wasReceived })),
  ].map((deletion) => ({ ...deletion, sectionKey: deleted.sectionKey }));
  return deletions.length > 0 ? { ...document, deletions: [...(document.deletions ?? []), ...deletions] } : document;
}
