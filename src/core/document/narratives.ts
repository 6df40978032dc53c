/**
 * The narrative of sections and resources. What we generate carries a class, so that it is known again in a reopened
 * file and kept up to date. What another system wrote is left as it is, and marked when its data moves on.
 */

import { withKeys } from "../json/json-path";
import { asList, asObject, asString, type JsonObject, objectsIn } from "../json/json-value";
import { settle } from "../json/settle";
import { emptyReasonXhtml, entriesXhtml } from "../narrative/entry-tables";
import { factsBeyondText } from "../narrative/text-coverage";
import { displayOf } from "../text/resource-name";
import { hasVisibleContent, joinNarrative, plainText, splitNarrative } from "../xhtml/section-narrative";
import type { ClinicalDocument, Entry, Section } from "./clinical-document";
import { deriveXhtml, type Row, rowsOf } from "./linked-entry";
import { compositionOf } from "./links";
import { fitsFingerprint, hasFingerprint, withFingerprint } from "./table-fingerprint";

/** FHIR allows no section without content, and no narrative without text. */
const NO_TEXT = "<p>No text recorded.</p>";

interface NarrativeParts {
  readonly prose: string;
  readonly generated: string | undefined;
}

export const divOf = (owner: JsonObject): string | undefined => asString(asObject(owner.text)?.div);

const partsByText = new WeakMap<JsonObject, NarrativeParts>();

export function partsOf(owner: JsonObject): NarrativeParts {
  const text = asObject(owner.text);
  const div = divOf(owner);
  if (!text || div === undefined) return { prose: "", generated: undefined };
  const parts = partsByText.get(text) ?? splitNarrative(div);
  partsByText.set(text, parts);
  return parts;
}

function withText(owner: JsonObject, parts: NarrativeParts, status: string, language: JsonObject[string]): JsonObject {
  const div = joinNarrative(parts, divOf(owner), asString(language));
  return withKeys(owner, { text: withKeys(asObject(owner.text), { status, div }) });
}

/** What a section's data says: its entries, or why it has none. */
export function generatedXhtml(document: ClinicalDocument, section: Section): string {
  const summaries = rowsOf(document, section).map(({ summary }) => summary);
  return entriesXhtml(summaries) || emptyReasonXhtml(settle(section.data)?.emptyReason);
}

/** As it is stored in the section's text. */
export const freshTable = (document: ClinicalDocument, section: Section): string =>
  withFingerprint(document, section, generatedXhtml(document, section));

/** Our part of the section's text. Empty where that only says that there is none, which the status tells. */
export function storedTable({ data }: Section): string | undefined {
  const { generated } = partsOf(data);
  return generated !== undefined && asObject(data.text)?.status === "empty" ? "" : generated;
}

/** True where another system's narrative stands for the entries, so that a table of ours would say them twice. */
export function hasForeignNarrative(section: Section): boolean {
  const { prose, generated } = partsOf(section.data);
  return generated === undefined && objectsIn(section.data.entry).length > 0 && hasVisibleContent(prose);
}

/** `generated` is absent to leave the entries to the prose. */
export function withSectionText(
  document: ClinicalDocument,
  section: Section,
  prose: string,
  generated: string | undefined,
): Section {
  const hasProse = hasVisibleContent(prose);
  const status = hasProse ? "additional" : generated ? "generated" : "empty";
  const parts = { prose, generated: generated || (hasProse ? undefined : NO_TEXT) };
  return { ...section, data: withText(section.data, parts, status, compositionOf(document).resource.language) };
}

export function withFreshSectionText(document: ClinicalDocument, section: Section, prose: string): Section {
  return { ...withSectionText(document, section, prose, freshTable(document, section)), hasStaleNarrative: false };
}

/** Our column headings, which are never data. */
const HEADINGS = /<thead><tr>(?:<th>[^<]*<\/th>)*<\/tr><\/thead>/g;
const wordsOf = (table: string): string => plainText(table.replace(HEADINGS, "")).replace(/\s+/g, "");

/** Markup under which words may not mean what they spell. */
const TURNS_WORDS = /line-through|strikethrough|font-family|face=|<(?:s|del|strike|sup|sub|img)\b/i;

/**
 * What a section's data says beyond its text, be that the sender's or a table of the first release. `undefined` where
 * the text cannot stand for the data at all.
 */
export function dataBeyondText(document: ClinicalDocument, section: Section): string[] | undefined {
  const { data } = section;
  if (data.entry === undefined && data.emptyReason === undefined) return [];
  const table = storedTable(section);
  if (table && fitsFingerprint(document, section, table)) return [];
  if (table && wordsOf(table) === wordsOf(generatedXhtml(document, section))) return [];
  const xhtml = table || partsOf(data).prose;
  if (TURNS_WORDS.test(xhtml)) return undefined;
  const text = plainText(xhtml);
  const rows = rowsOf(document, section);
  if (rows.length === 0) {
    const whyEmpty = plainText(generatedXhtml(document, section));
    return text.toLowerCase().includes(whyEmpty.toLowerCase()) ? [] : undefined;
  }
  // A bare address of a record that is elsewhere has nothing to add.
  const saysSomething = ({ summary, index }: Row): boolean =>
    summary.headings.table !== "missing-entries" || displayOf(asList(data.entry)[index]) !== "";
  const entries = rows
    .filter(saysSomething)
    .map(({ entry, summary }) => ({ summary, resource: entry && settle(entry.resource) }));
  return factsBeyondText(text, entries);
}

/** No other system has had its hands on entries that were made in this draft. */
function isOwnWork(document: ClinicalDocument, section: Section): boolean {
  const rows = rowsOf(document, section);
  return rows.length > 0 && rows.every(({ entry }) => entry?.isAuthored);
}

/** A draft that the first release began takes today's tables, so that its stopped medicines stand apart too. */
export function withTodaysTable(document: ClinicalDocument, section: Section): Section {
  const table = storedTable(section);
  if (!table || hasFingerprint(table) || section.hasStaleNarrative || !isOwnWork(document, section)) return section;
  return withFreshSectionText(document, section, partsOf(section.data).prose);
}

/**
 * Why a section's text may no longer be true. "changed" is known: here, or by a system that left our table as it was.
 * "differs" is a table of the first release, which cannot tell a change of its data from one of our wording.
 */
export function doubtAboutText(document: ClinicalDocument, section: Section): "changed" | "differs" | undefined {
  if (section.hasStaleNarrative) return "changed";
  const table = storedTable(section);
  if (table === undefined) return undefined;
  const fits = fitsFingerprint(document, section, table);
  // Data may have changed in ways that no table shows, such as its addresses.
  if (fits || wordsOf(table) === wordsOf(generatedXhtml(document, section))) return undefined;
  if (fits === false || table === "") return "changed";
  return isOwnWork(document, section) || dataBeyondText(document, section) ? undefined : "differs";
}

export const isSectionNarrativeStale = (document: ClinicalDocument, section: Section): boolean =>
  doubtAboutText(document, section) !== undefined;

export function hasOurNarrative(entry: Entry): boolean {
  if (divOf(entry.resource) === undefined) return entry.isAuthored ?? false;
  return partsOf(entry.resource).generated !== undefined;
}

/** `prose` is what another system may have put in front of our text. */
export function withFreshNarrative(document: ClinicalDocument, entry: Entry, prose = ""): Entry {
  const resource = settle(entry.resource) ?? {};
  if (!document.model.element(asString(resource.resourceType) ?? "", "text")) return entry;
  const parts = { prose, generated: deriveXhtml(document, entry).value };
  const fromData = resource.extension || resource.modifierExtension ? "extensions" : "generated";
  const status = hasVisibleContent(prose) ? "additional" : fromData;
  return { ...entry, resource: withText(entry.resource, parts, status, resource.language), hasStaleNarrative: false };
}
