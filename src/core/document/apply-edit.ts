/** Runs an edit, then brings everything that follows from it up to date: dosage text, narrative, attesters and identity. */

import { v4 as newUuid } from "uuid";
import { isSameValue } from "../json/json-value";
import { settle } from "../json/settle";
import { assembleComposition } from "./assemble";
import { withTrueAttesters } from "./attesters";
import type { ClinicalDocument, Edit, Entry, Revision, Section } from "./clinical-document";
import { withDosageTexts } from "./dosage-texts";
import { deriveSummary, deriveXhtml, keysShowingSurroundings } from "./linked-entry";
import { compositionOf, findEntry, targetPositions, withEntries } from "./links";
import {
  divOf,
  freshTable,
  generatedXhtml,
  hasForeignNarrative,
  hasOurNarrative,
  partsOf,
  storedTable,
  withFreshNarrative,
  withSectionText,
  withTodaysTable,
} from "./narratives";
import { isSealed } from "./sealed";
import { findSection, mapSections } from "./section-tree";
import { fitsFingerprint, withFingerprint, withoutFingerprint } from "./table-fingerprint";

export function newRevision(): Revision {
  return { id: newUuid(), time: new Date().toISOString() };
}

export function applyEdit(before: ClinicalDocument, edit: Edit): ClinicalDocument {
  const edited = edit(before);
  if (edited === before) return before;
  const after = refresh(before, edited);
  if (hasSameContent(before, after)) return after;
  const attested = withTrueAttesters(before, after);
  return { ...withTodaysTables(attested === after ? after : refresh(after, attested)), revision: newRevision() };
}

/** Words that someone is attesting stay as they saw them. */
function withTodaysTables(document: ClinicalDocument): ClinicalDocument {
  if (compositionOf(document).resource.attester !== undefined || isSealed(document)) return document;
  const sections = mapSections(document.sections, (section) => withTodaysTable(document, section));
  return sections === document.sections ? document : { ...document, sections };
}

function refresh(before: ClinicalDocument, edited: ClinicalDocument): ClinicalDocument {
  return refreshSections(before, edited.entries === before.entries ? edited : refreshEntries(before, edited));
}

/** The entries that show something of the changed ones, such as a prescription that shows its Medication. */
function dependentKeys(document: ClinicalDocument, changed: ReadonlySet<string>): Set<string> {
  const readsChanged = (reads: ReadonlySet<string>): boolean => [...reads].some((key) => changed.has(key));
  const leading = new Set(changed);
  const dependents = new Set<string>();
  const isLeading = (position: number): boolean => leading.has(document.entries[position]?.key ?? "");
  for (let size = 0; size !== leading.size; ) {
    size = leading.size;
    for (const entry of document.entries) {
      if (!targetPositions(document, entry.resource, entry).some(isLeading) || leading.has(entry.key)) continue;
      leading.add(entry.key);
      const showsChanged =
        readsChanged(deriveSummary(document, entry).reads) || readsChanged(deriveXhtml(document, entry).reads);
      if (showsChanged) dependents.add(entry.key);
    }
  }
  return dependents;
}

function refreshEntries(before: ClinicalDocument, edited: ClinicalDocument): ClinicalDocument {
  // Nearly all entries are where they were, which spares looking them up.
  const isChanged = (entry: Entry, position: number): boolean =>
    before.entries[position] !== entry && findEntry(before, entry.key)?.resource !== entry.resource;
  const removed = before.entries.filter(
    (entry, position) => edited.entries[position] !== entry && !findEntry(edited, entry.key),
  );
  const changedEntries = [...edited.entries.filter(isChanged), ...removed];
  const changed = new Set(changedEntries.map(({ key }) => key));
  const dependents = new Set([
    ...dependentKeys(before, changed),
    ...keysShowingSurroundings(before, edited, changedEntries),
  ]);

  const renewed = withEntries(
    edited,
    edited.entries.map((entry) => {
      if (!changed.has(entry.key) && !dependents.has(entry.key)) return entry;
      return { ...withDosageTexts(edited.model, findEntry(before, entry.key), entry) };
    }),
  );
  return withEntries(
    renewed,
    renewed.entries.map((entry) =>
      changed.has(entry.key) || dependents.has(entry.key) ? refreshNarrative(before, renewed, entry) : entry,
    ),
  );
}

function refreshNarrative(before: ClinicalDocument, after: ClinicalDocument, entry: Entry): Entry {
  const old = findEntry(before, entry.key);
  const isOurs = hasOurNarrative(entry);
  if (!isOurs && divOf(entry.resource) === undefined) return entry;
  const saysTheSame = old !== undefined && deriveXhtml(before, old).value === deriveXhtml(after, entry).value;
  if (saysTheSame) return entry;
  if (isOurs) return withFreshNarrative(after, entry, partsOf(entry.resource).prose);
  return old ? { ...entry, hasStaleNarrative: true } : entry;
}

function refreshSections(before: ClinicalDocument, after: ClinicalDocument): ClinicalDocument {
  const composition = compositionOf(after);
  const hasChangedAt = (position: number): boolean => {
    const entry = before.entries[position];
    return entry !== undefined && after.entries[position] !== entry && findEntry(after, entry.key) !== entry;
  };
  const showsChangedEntry = (section: Section): boolean =>
    after.entries !== before.entries && targetPositions(before, section.data, composition).some(hasChangedAt);

  const sections = mapSections(after.sections, (section) => {
    const old = findSection(before.sections, section.key)?.section;
    if (!old) return withSectionText(after, section, partsOf(section.data).prose, freshTable(after, section));
    const hasSameData = old.data.entry === section.data.entry && old.data.emptyReason === section.data.emptyReason;
    if (hasSameData && !showsChangedEntry(old)) return section;
    const generated = generatedXhtml(after, section);
    if (generated === generatedXhtml(before, old)) return withRenewedFingerprint(before, old, after, section);
    if (hasForeignNarrative(old)) return { ...section, hasStaleNarrative: true };
    const { prose } = partsOf(section.data);
    // Another system's words for an empty section, such as "No known allergies", may now be untrue.
    const contradicts = old.data.emptyReason && partsOf(old.data).generated === undefined && prose !== "";
    return {
      ...withSectionText(after, section, prose, withFingerprint(after, section, generated)),
      ...(contradicts && { hasStaleNarrative: true }),
    };
  });
  return sections === after.sections ? after : { ...after, sections };
}

/** After a change that the table does not show. One that was already out of date must stay known as such. */
function withRenewedFingerprint(
  before: ClinicalDocument,
  old: Section,
  after: ClinicalDocument,
  section: Section,
): Section {
  const table = storedTable(section);
  if (!table || !fitsFingerprint(before, old, table)) return { ...section };
  const renewed = withFingerprint(after, section, withoutFingerprint(table));
  return renewed === table ? { ...section } : withSectionText(after, section, partsOf(section.data).prose, renewed);
}

/** A blank row or a dismissed warning is an edit to undo, but no change to the Bundle. */
function hasSameContent(before: ClinicalDocument, after: ClinicalDocument): boolean {
  const isSameEntry = (entry: Entry, position: number): boolean => {
    const old = before.entries[position];
    if (old === entry) return true;
    return (
      old?.frame === entry.frame &&
      old.isAnchored === entry.isAnchored &&
      isSameValue(settle(old.resource), settle(entry.resource))
    );
  };
  return (
    before.envelope === after.envelope &&
    before.entries.length === after.entries.length &&
    after.entries.every(isSameEntry) &&
    isSameValue(assembleComposition(before), assembleComposition(after))
  );
}
