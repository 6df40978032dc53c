/** Puts picked rows of a chart into a section. What the author saw in the row is what the document gets. */
import type { ClinicalDocument, Edit, Entry } from "../../core/document/clinical-document";
import { inTurn } from "../../core/document/entry-edits";
import { linkEntry, rowsOf, subjectOf } from "../../core/document/linked-entry";
import { fullUrlOf, referenceTo, withEntries } from "../../core/document/links";
import { includedEntries } from "../../core/document/reachability";
import { referencesIn } from "../../core/document/references";
import { addRow } from "../../core/document/section-edits";
import { findSection } from "../../core/document/section-tree";
import { importResources } from "../../core/import/import-resources";
import { withValueAt } from "../../core/json/json-path";
import { asObject, asString, type JsonObject } from "../../core/json/json-value";
import { summariseEntry } from "../../core/narrative/entry-summary";
import { withoutHeading } from "../../core/text/linked-resource";
import type { Chart } from "./chart";
import type { ChartRow } from "./chart-lists";

/** "differs": the document has the record, but it was edited there or has changed in the chart since. */
export type Presence = "absent" | "in-document" | "in-section" | "differs";

function entriesIn(document: ClinicalDocument, sectionKey: string): (Entry | undefined)[] {
  const section = findSection(document.sections, sectionKey)?.section;
  return section ? rowsOf(document, section).map(({ entry }) => entry) : [];
}

export function presenceIn(document: ClinicalDocument, sectionKey: string): (row: ChartRow) => Presence {
  const byAddress = new Map(includedEntries(document).map((entry) => [fullUrlOf(entry), entry]));
  const inSection = new Set(entriesIn(document, sectionKey));
  return ({ address, summary }) => {
    const entry = byAddress.get(address);
    if (!entry) return "absent";
    if (JSON.stringify(summariseEntry(withoutHeading(linkEntry(document, entry)))) !== JSON.stringify(summary))
      return "differs";
    return inSection.has(entry) ? "in-section" : "in-document";
  };
}

/** A document that began elsewhere holds the patient at another address, and must not get them twice. */
function aboutSubject(chart: Chart, document: ClinicalDocument, resource: JsonObject): JsonObject {
  const subject = subjectOf(document);
  const address = subject && asString(referenceTo(subject).reference);
  if (!address) return resource;
  const holds = (reference: string): boolean => chart.isPatient(address) && !reference.includes("/_history/");
  return referencesIn(resource)
    .filter(({ reference }) => chart.isPatient(reference) && !holds(reference))
    .reduce((current, { path }) => asObject(withValueAt(current, path, address)) ?? current, resource);
}

/** Reads what the rows refer to, and gives the one edit that adds it all. */
export async function preparePull(chart: Chart, rows: readonly ChartRow[], sectionKey: string): Promise<Edit> {
  const picked = rows.map(({ resource }) => resource);
  const resources = [...picked, ...(await chart.referredBy(picked))];

  return (before) => {
    chart.requireOwn(before);
    chart.requireVersion(before);
    if (!findSection(before.sections, sectionKey)) throw new Error("The section is no longer in the document.");
    const addresses = (records: readonly JsonObject[]): Set<string | undefined> =>
      new Set(records.map((record) => chart.addressOf(record)));
    const arriving = addresses(resources);
    const included = new Set(includedEntries(before));

    const pull = (isOutdated: (entry: Entry) => boolean): ClinicalDocument => {
      const kept = before.entries.filter((entry) => !(arriving.has(fullUrlOf(entry)) && isOutdated(entry)));
      const { document, entries } = importResources(
        withEntries(before, kept),
        resources.map((resource) => aboutSubject(chart, before, resource)),
        chart.server.base,
      );
      const present = new Set(entriesIn(document, sectionKey));
      const added = [...new Set(entries.slice(0, rows.length))].filter((entry) => !present.has(entry));
      return inTurn(...added.map((entry) => addRow(sectionKey, referenceTo(entry))))(document);
    };
    // The document's own copies stay, unless a row would then read otherwise than it did in the chart.
    const sparing = pull((entry) => !included.has(entry));
    const presence = presenceIn(sparing, sectionKey);
    const outdated = addresses(
      rows.flatMap((row) => (presence(row) === "differs" ? [row.resource, ...row.shown] : [])),
    );
    return outdated.size === 0 ? sparing : pull((entry) => !included.has(entry) || outdated.has(fullUrlOf(entry)));
  };
}
