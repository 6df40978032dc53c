/** What a document holds besides the rows of its sections. */
import type { ClinicalDocument, Entry } from "../document/clinical-document";
import { followed, listedEntries, typeOf } from "../document/deletion";
import { deriveSummary, linkEntry, referenceText, subjectOf } from "../document/linked-entry";
import { compositionOf, targetsOf } from "../document/links";
import { divOf, hasOurNarrative } from "../document/narratives";
import { includedEntries } from "../document/reachability";
import { allSections } from "../document/section-tree";
import { asString, objectsIn } from "../json/json-value";
import { filesIn } from "../letter/attachments";
import { summariseEntry } from "../narrative/entry-summary";
import type { EntrySummary } from "../summaries/summary-parts";
import { joined, qualified } from "../words/joining";
import { typeLabel } from "../words/labels";
import { plainText } from "../xhtml/section-narrative";

const PARTY_TYPES = ["Practitioner", "PractitionerRole", "RelatedPerson", "Organization", "Location"];

/** The encounter, the requests that hold recipients, and the people and places that these and the header name. */
export function headingEntries(document: ClinicalDocument): Set<Entry> {
  const composition = compositionOf(document);
  return followed([composition], (entry) => {
    const types = entry === composition ? [...PARTY_TYPES, "Encounter", "CommunicationRequest", "Device"] : PARTY_TYPES;
    return targetsOf(document, entry.resource, entry).filter((target) => types.includes(typeOf(target)));
  });
}

export interface OffPageItem {
  readonly label: string;
  readonly text: string;
}

export interface OffPage {
  readonly records: readonly OffPageItem[];
  readonly files: readonly OffPageItem[];
  /** What senders wrote inside single records, which no letter shows. */
  readonly texts: readonly OffPageItem[];
}

function summaryText({ name, flags, value, aside, details, notes }: EntrySummary): string {
  return joined(" · ", [qualified(name, flags.map(({ text }) => text).join(", ")), value, aside, ...details, ...notes]);
}

function containedItems(
  document: ClinicalDocument,
  entry: Entry,
  rows: ReadonlySet<string | undefined>,
): OffPageItem[] {
  const linked = linkEntry(document, entry);
  return objectsIn(linked.resource.contained).flatMap((resource) => {
    const reference = `#${asString(resource.id)}`;
    if (entry.key === document.compositionKey && rows.has(reference)) return [];
    const summary = summariseEntry(linked.resolve({ reference }) ?? { ...linked, resource, kind: undefined });
    return [{ label: typeLabel(asString(resource.resourceType) ?? "Resource"), text: summaryText(summary) }];
  });
}

/** Everything that is sent with the letter and is not on its page. */
export function offPage(document: ClinicalDocument): OffPage {
  const entries = includedEntries(document).filter(({ hollow }) => hollow === undefined);
  const withOwnText = [compositionOf(document), subjectOf(document)];
  const shown = new Set([...withOwnText, ...headingEntries(document), ...listedEntries(document)]);
  const rows = new Set(
    allSections(document.sections).flatMap(({ section }) => objectsIn(section.data.entry).map(referenceText)),
  );
  const summaryOf = (entry: Entry): EntrySummary => deriveSummary(document, entry).value;
  return {
    records: entries.flatMap((entry) => [
      ...(shown.has(entry) ? [] : [{ label: typeLabel(typeOf(entry)), text: summaryText(summaryOf(entry)) }]),
      ...containedItems(document, entry, rows),
    ]),
    files: entries.flatMap((entry) =>
      filesIn(document.model, entry).map(({ title, contentType, base64 }) => ({
        label: title ?? summaryOf(entry).name,
        text: `${contentType} · ${Math.max(1, Math.round((base64.length * 3) / 4000))} kB`,
      })),
    ),
    texts: entries
      .filter((entry) => !withOwnText.includes(entry) && !hasOurNarrative(entry) && divOf(entry.resource) !== undefined)
      .map((entry) => ({ label: summaryOf(entry).name, text: plainText(divOf(entry.resource) ?? "") })),
  };
}
