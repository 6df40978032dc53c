/**
 * A new document that starts from an earlier one. Its records keep their addresses, because they are the same facts:
 * under a new one, a prescription would be a second order.
 */

import { v4 as newUuid } from "uuid";
import { applyEdit } from "../document/apply-edit";
import { EMPTY_ENVELOPE, uuidIdentifier } from "../document/assemble";
import type { ClinicalDocument, Edit, Entry, Section } from "../document/clinical-document";
import { inTurn, regenerateEntryNarrative } from "../document/entry-edits";
import { compositionOf, fullUrlOf, withEntries } from "../document/links";
import { divOf, generatedXhtml, partsOf, storedTable, withFreshSectionText } from "../document/narratives";
import { authoredEntry } from "../document/new-entry";
import { includedEntries } from "../document/reachability";
import { allSections, mapSections } from "../document/section-tree";
import { withKeys } from "../json/json-path";
import { asObject, asString, type JsonObject, objectsIn } from "../json/json-value";
import { settle } from "../json/settle";
import { documentTitle } from "../letter/presentation";
import { inElement } from "../model/element-values";
import { statusText } from "../narrative/status-text";
import { withSendersStars } from "../phrases/blanks";
import { localNow } from "../reading/clock";
import { carryMarksOf, reviewableParts, withCarryMarks } from "../review/carry-marks";
import { repairAddresses } from "../review/repairs";
import { type UsualAuthor, writtenBy } from "../templates/usual-author";
import { confidentialityOf } from "../text/confidentiality";
import { dateText } from "../text/date-text";
import { joined, qualified } from "../words/joining";
import { hasVisibleContent } from "../xhtml/section-narrative";

/** What the document is and whom it is about. The rest tells who wrote or attested the earlier one, when and where. */
const CARRIED_ELEMENTS = [
  "language",
  "implicitRules",
  "modifierExtension",
  "type",
  "class",
  "category",
  "subject",
  "title",
  "confidentiality",
];

const listOrNone = (items: readonly JsonObject[]): readonly JsonObject[] | undefined => (items[0] ? items : undefined);

function securityOf(owner: JsonObject | undefined): JsonObject | undefined {
  const security = asObject(owner?.meta)?.security;
  return security ? { security } : undefined;
}

function sourceName(document: ClinicalDocument): string {
  const { resource } = compositionOf(document);
  const title = qualified(documentTitle(document), statusText(resource).toLowerCase());
  return joined(", ", [title, dateText(asString(resource.date)?.slice(0, 10))]).replace(/\s+/g, " ");
}

/** Contained resources stay if the content, or another that stays, mentions them. */
function containedFor(content: string, contained: readonly JsonObject[]): JsonObject[] {
  const isIn = (text: string, { id }: JsonObject): boolean =>
    ['"', "\\", "'"].some((end) => text.includes(`#${asString(id)}${end}`));
  const kept = new Set(contained.filter((item) => isIn(content, item)));
  for (const holder of kept) for (const item of contained) if (isIn(JSON.stringify(holder), item)) kept.add(item);
  return contained.filter((item) => kept.has(item));
}

function newComposition(earlier: ClinicalDocument, sectionsText: string): Entry {
  const old = compositionOf(earlier);
  const header = withKeys(Object.fromEntries(CARRIED_ELEMENTS.map((name) => [name, old.resource[name]])), {
    meta: securityOf(old.resource),
    extension: listOrNone(
      objectsIn(old.resource.extension).filter((extension) => confidentialityOf({ extension }).length > 0),
    ),
    ...inElement(earlier.model, "Composition", "identifier", uuidIdentifier(newUuid())),
    date: localNow(),
  });
  const contained = containedFor(JSON.stringify(header) + sectionsText, objectsIn(old.resource.contained));
  const entry = authoredEntry(earlier.model, "Composition", { ...header, contained: listOrNone(contained) });
  // Relative references resolve against this address, so it keeps its base.
  const base = /^https?:.*\/Composition\//.exec(fullUrlOf(old) ?? "")?.[0];
  return base ? { ...entry, frame: { fullUrl: base + entry.key } } : entry;
}

function withoutSignatures(resource: JsonObject): JsonObject {
  const contained = objectsIn(resource.contained);
  if (resource.resourceType === "Provenance") return withKeys(resource, { signature: undefined });
  return contained.some(({ signature }) => signature)
    ? { ...resource, contained: contained.map(withoutSignatures) }
    : resource;
}

/** Of what nothing refers to, only an image that the narrative shows stays. */
function carriedEntry(entry: Entry, sectionsText: string): Entry {
  const names = [fullUrlOf(entry), asString(entry.resource.id)];
  const isShown = (): boolean =>
    entry.resource.resourceType === "Binary" && names.some((name) => name && sectionsText.includes(name));
  return { ...entry, resource: withoutSignatures(entry.resource), isAnchored: entry.isAnchored && isShown() };
}

/** What was never reviewed in the earlier document keeps the source that it had there. */
function markedAs(source: string, document: ClinicalDocument, section: Section): Section {
  const hasText = hasVisibleContent(divOf(section.data) ?? "");
  const written = hasText ? section : withFreshSectionText(document, section, "");
  const older = carryMarksOf(written);
  const parts = reviewableParts(written).filter((part) => !older.some((mark) => mark.parts.includes(part)));
  return withCarryMarks(document, written, [...older, { source, parts }]);
}

/** A row that left the earlier author or encounter to the heading must now name them. */
function underNewHeading(earlier: ClinicalDocument, document: ClinicalDocument, section: Section): Section {
  if (!storedTable(section) || generatedXhtml(earlier, section) === generatedXhtml(document, section)) return section;
  return withFreshSectionText(document, section, partsOf(section.data).prose);
}

export function startFrom(original: ClinicalDocument, author: UsualAuthor | null = null): ClinicalDocument {
  // Marks know rows by their references, so those must not need repair later.
  const earlier = repairAddresses(original);
  const sections = mapSections(earlier.sections, (section) => ({
    ...withSendersStars(section, earlier),
    data: withKeys(settle(section.data), { author: undefined }),
  }));
  const sectionsText = JSON.stringify(allSections(sections).map(({ section }) => section.data));
  const composition = newComposition(earlier, sectionsText);
  const others = earlier.entries.filter(({ key }) => key !== earlier.compositionKey);
  const draft: ClinicalDocument = {
    version: earlier.version,
    model: earlier.model,
    envelope: withKeys(EMPTY_ENVELOPE, { meta: securityOf(earlier.envelope), language: earlier.envelope?.language }),
    entries: [composition, ...others].map((entry) => carriedEntry(entry, sectionsText)),
    compositionKey: composition.key,
    sections,
  };
  const source = sourceName(earlier);
  const mark: Edit = (document) => ({
    ...document,
    sections: mapSections(document.sections, (section) => markedAs(source, document, section)),
  });
  const edit = inTurn(writtenBy(author), regenerateEntryNarrative(composition.key), mark);
  const started = withEntries(draft, includedEntries(draft));
  const renewed = mapSections(sections, (section) => underNewHeading(earlier, started, section));
  return applyEdit({ ...started, sections: renewed }, edit);
}
