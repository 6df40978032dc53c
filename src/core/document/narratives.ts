/**
 * The narrative of sections and resources. What we generate carries a class, so that it is known again in a reopened
 * file and kept up to date. What another system wrote is left as it is, and marked when its data moves on.
 */
import { withKeys } from "../json/json-path";
import { asObject, asString, type JsonObject, objectsIn } from "../json/json-value";
import { settle } from "../json/settle";
import { emptyReasonXhtml, entriesXhtml } from "../narrative/entry-tables";
import { hasVisibleContent, joinNarrative, plainText, splitNarrative } from "../xhtml/section-narrative";
import type { ClinicalDocument, Entry, Section } from "./clinical-document";
import { deriveXhtml, rowsOf } from "./linked-entry";
import { compositionOf } from "./links";

/** FHIR allows no section without content, and no narrative without text. */
export const NO_TEXT = "<p>No text recorded.</p>";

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
  return { ...withSectionText(document, section, prose, generatedXhtml(document, section)), hasStaleNarrative: false };
}

/** Also true where another system changed the entries and left our table as it was. */
export function isSectionNarrativeStale(document: ClinicalDocument, section: Section): boolean {
  if (section.hasStaleNarrative) return true;
  const { generated } = partsOf(section.data);
  if (generated === undefined) return false;
  const current = generatedXhtml(document, section) || NO_TEXT;
  const words = (xhtml: string): string => plainText(xhtml).replace(/\s+/g, "");
  return generated !== current && words(generated) !== words(current);
}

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
