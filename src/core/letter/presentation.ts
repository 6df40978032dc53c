/**
 * What a reader sees of a document, in order: its heading, the subject's and the Composition's narrative, and the
 * sections. The preview and the HTML page both show these parts, so they cannot disagree.
 */

import type { ClinicalDocument, Entry, Section } from "../document/clinical-document";
import { deriveXhtml, subjectOf } from "../document/linked-entry";
import { compositionOf } from "../document/links";
import { divOf, doubtAboutText, generatedXhtml, hasOurNarrative, partsOf, storedTable } from "../document/narratives";
import { titleOf } from "../document/section-tree";
import { asString } from "../json/json-value";
import { conceptText } from "../text/concept-text";
import { hasVisibleContent, narrativeDiv } from "../xhtml/section-narrative";

export interface PresentedPart {
  readonly xhtml: string;
  /** Tells the reader where the text came from or why to doubt it. It is no part of the document. */
  readonly remark?: string;
}

const MADE_FOR_DISPLAY = "The document has no text here. This was generated from its data, for display only.";
const OUT_OF_DATE = "The data changed after this text was written, so the text may be out of date.";
const NOT_AS_THE_DATA = "The data would be worded differently today, so this text may be out of date.";

export const ENTERED_IN_ERROR =
  "ENTERED IN ERROR. Do not use this document, or any earlier issue of it, for patient care.";

const ERROR_BANNER = narrativeDiv(
  `<h2 style="border: 1px solid; padding: 8px; color: #a8231b; background-color: #ffffff">${ENTERED_IN_ERROR}</h2><br/>`,
);

export const isEnteredInError = (document: ClinicalDocument): boolean =>
  compositionOf(document).resource.status === "entered-in-error";

function ownNarrative(entry: Entry | undefined, whose: string): PresentedPart[] {
  const xhtml = entry && divOf(entry.resource);
  if (!xhtml || !hasVisibleContent(xhtml)) return [];
  return [{ xhtml, remark: entry.hasStaleNarrative ? OUT_OF_DATE : `The sender's text for the ${whose}:` }];
}

/** Our Composition narrative is the heading, and names the subject too. Any other needs a heading made for it. */
export function presentHeading(document: ClinicalDocument): PresentedPart[] {
  const composition = compositionOf(document);
  const subject = subjectOf(document);
  const ourDiv = hasOurNarrative(composition) ? divOf(composition.resource) : undefined;
  return [
    ...(isEnteredInError(document) ? [{ xhtml: ERROR_BANNER }] : []),
    { xhtml: ourDiv ?? narrativeDiv(deriveXhtml(document, composition).value) },
    ...(subject && hasOurNarrative(subject) && !partsOf(subject.resource).prose
      ? []
      : ownNarrative(subject, "subject")),
    ...(ourDiv ? [] : ownNarrative(composition, "document as a whole")),
  ];
}

export function presentSection(document: ClinicalDocument, section: Section): PresentedPart | undefined {
  const xhtml = divOf(section.data);
  if (xhtml === undefined || !hasVisibleContent(xhtml)) {
    const generated = generatedXhtml(document, section);
    return generated ? { xhtml: narrativeDiv(generated), remark: MADE_FOR_DISPLAY } : undefined;
  }
  // Above subsections, saying that there is no text would be wrong.
  if (storedTable(section) === "" && partsOf(section.data).prose === "" && section.children.length > 0)
    return undefined;
  const doubt = doubtAboutText(document, section);
  return { xhtml, remark: doubt && (doubt === "changed" ? OUT_OF_DATE : NOT_AS_THE_DATA) };
}

/** Sections from other systems often have a code and no title. */
export function headingOf(section: Section): string {
  return titleOf(section).trim() || conceptText(section.data.code) || "Untitled section";
}

export function documentTitle(document: ClinicalDocument): string {
  const { title, type } = compositionOf(document).resource;
  return asString(title)?.trim() || conceptText(type) || "Untitled document";
}
