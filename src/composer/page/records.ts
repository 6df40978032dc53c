import type { ClinicalDocument, Entry } from "../../core/document/clinical-document";
import { referenceText, subjectOf } from "../../core/document/linked-entry";
import { compositionOf, resolveEntry } from "../../core/document/links";
import { includedEntries } from "../../core/document/reachability";
import { allSections } from "../../core/document/section-tree";
import { asList, asString, type JsonValue } from "../../core/json/json-value";
import { headingEntries } from "../../core/review/off-page";
import { panelOfRecord } from "../state/navigation";
import type { Panel } from "../state/store";

const keysByRows = new WeakMap<object, readonly (string | undefined)[]>();
const recordsByDocument = new WeakMap<ClinicalDocument, readonly Entry[]>();

function rowKeys(document: ClinicalDocument, rows: JsonValue | undefined): readonly (string | undefined)[] {
  if (typeof rows !== "object" || rows === null) return [];
  const keys =
    keysByRows.get(rows) ??
    asList(rows).map((row) => resolveEntry(document, referenceText(row), compositionOf(document))?.key);
  keysByRows.set(rows, keys);
  return keys;
}

function recordsOf(document: ClinicalDocument): readonly Entry[] {
  const shown = new Set([document.compositionKey, subjectOf(document)?.key]);
  for (const { section } of allSections(document.sections)) {
    for (const key of rowKeys(document, section.data.entry)) shown.add(key);
  }
  const included = new Set(includedEntries(document));
  // People who are no longer used stay listed, as the pickers still offer them.
  const isListed = (entry: Entry): boolean => included.has(entry) || panelOf(entry) === "people";
  return document.entries.filter((entry) => entry.hollow === undefined && !shown.has(entry.key) && isListed(entry));
}

const panelOf = (entry: Entry): Panel => panelOfRecord(asString(entry.resource.resourceType));

function allRecords(document: ClinicalDocument): readonly Entry[] {
  const records = recordsByDocument.get(document) ?? recordsOf(document);
  recordsByDocument.set(document, records);
  return records;
}

const headingByDocument = new WeakMap<ClinicalDocument, ReadonlySet<Entry>>();

function isInHeading(document: ClinicalDocument, entry: Entry): boolean {
  const heading = headingByDocument.get(document) ?? headingEntries(document);
  headingByDocument.set(document, heading);
  return panelOf(entry) === "records" && heading.has(entry);
}

/** The entries that neither a section nor the letter's heading shows, and that a panel therefore lists. */
export function recordsIn(document: ClinicalDocument, panel: Panel): Entry[] {
  return allRecords(document).filter((entry) => panelOf(entry) === panel && !isInHeading(document, entry));
}

/** The encounter, its places and the recipients. The heading's people have a panel of their own. */
export function headingRecords(document: ClinicalDocument): Entry[] {
  return allRecords(document).filter((entry) => isInHeading(document, entry));
}
