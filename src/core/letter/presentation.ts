/**
 * What a reader sees of a document, in order: its heading, the sender's text for the subject and the whole, the
 * sections, and further details. The preview, the page and the PDF all show these parts, so they cannot disagree.
 */

import type { ClinicalDocument, Entry, Section } from "../document/clinical-document";
import { deriveXhtml, linkEntry, subjectOf } from "../document/linked-entry";
import { compositionOf } from "../document/links";
import { divOf, hasOurNarrative, partsOf } from "../document/narratives";
import { titleOf } from "../document/section-tree";
import { escapeAttribute } from "../formats/xml-text";
import { asString } from "../json/json-value";
import { headingXhtml, notesXhtml } from "../narrative/heading-xhtml";
import { type LetterHeading, letterHeading } from "../narrative/letter-heading";
import { boldXhtml, linesXhtml } from "../narrative/summary-xhtml";
import { conceptText } from "../text/concept-text";
import { confidentialityOf } from "../text/confidentiality";
import { distinct, withLeadIn } from "../words/joining";
import { hasVisibleContent, narrativeDiv, plainText } from "../xhtml/section-narrative";
import { laterDocumentLines } from "./later-documents";
import { signOff } from "./sign-off";

export interface PresentedPart {
  readonly xhtml: string;
  /** Tells the reader where the text came from or why to doubt it. It is no part of the document. */
  readonly remark?: string;
}

export const OUT_OF_DATE = "The data changed after this text was written, so the text may be out of date.";

export const ENTERED_IN_ERROR =
  "ENTERED IN ERROR. Do not use this document, or any earlier issue of it, for patient care.";

export const FURTHER_DETAILS = "Further details";

const ERROR_BANNER = narrativeDiv(
  `<h2 style="border: 1px solid; padding: 8px; color: #a8231b; background-color: #ffffff">${ENTERED_IN_ERROR}</h2><br/>`,
);

export const isEnteredInError = (document: ClinicalDocument): boolean =>
  compositionOf(document).resource.status === "entered-in-error";

const headings = new WeakMap<Entry, LetterHeading>();

/** The Composition's heading, with what only the Bundle and this device know. */
export function documentHeading(document: ClinicalDocument): LetterHeading {
  const composition = compositionOf(document);
  const heading = headings.get(composition) ?? letterHeading(linkEntry(document, composition));
  headings.set(composition, heading);
  const labels = confidentialityOf({ meta: document.envelope?.meta }).map(({ text }) => text);
  return {
    ...heading,
    marks: distinct([...heading.marks, ...labels]),
    lines: [...heading.lines, ...laterDocumentLines(document)],
  };
}

function sendersText(entry: Entry | undefined, whose: string): PresentedPart[] {
  if (!entry) return [];
  const xhtml = hasOurNarrative(entry) ? narrativeDiv(partsOf(entry.resource).prose) : divOf(entry.resource);
  if (!xhtml || !hasVisibleContent(xhtml)) return [];
  return [{ xhtml, remark: entry.hasStaleNarrative ? OUT_OF_DATE : `The sender's text for the ${whose}:` }];
}

export function presentPreface(document: ClinicalDocument): PresentedPart[] {
  return [
    ...sendersText(subjectOf(document), "subject"),
    ...sendersText(compositionOf(document), "document as a whole"),
  ];
}

export function presentHeading(document: ClinicalDocument): PresentedPart[] {
  return [
    ...(isEnteredInError(document) ? [{ xhtml: ERROR_BANNER }] : []),
    { xhtml: narrativeDiv(headingXhtml(documentHeading(document))) },
    ...presentPreface(document),
  ];
}

/** The heading is drawn from the data. One in the file that says something else was attested too, so it is not lost. */
function storedHeading(document: ClinicalDocument): PresentedPart[] {
  const composition = compositionOf(document);
  const stored = partsOf(composition.resource).generated;
  const derived = deriveXhtml(document, composition).value;
  if (stored === undefined || stored === derived || (composition.isAuthored && !document.envelope?.signature))
    return [];
  const [words, derivedWords] = [stored, derived].map((xhtml) => plainText(xhtml).replace(/\s+/g, " "));
  if (words === derivedWords) return [];
  const xhtml = narrativeDiv(notesXhtml([plainText(stored).split("\n").join(" · ")]));
  return [{ xhtml, remark: "The heading as it is written in the file:" }];
}

/** What the patient's, the encounter's and the document's own records hold beyond the heading. */
export function presentFurtherDetails(document: ClinicalDocument): PresentedPart[] {
  const xhtml = notesXhtml(documentHeading(document).furtherDetails);
  return [...(xhtml ? [{ xhtml: narrativeDiv(xhtml) }] : []), ...storedHeading(document)];
}

export function presentSignOff(document: ClinicalDocument): PresentedPart[] {
  const { image, typedName, lines } = signOff(document);
  const xhtml = [
    image ? `<p><img src="${escapeAttribute(image)}" alt="Drawn signature" height="72"/></p>` : "",
    withLeadIn("<p><i>", linesXhtml(typedName ?? ""), "</i></p>"),
    ...lines.map(({ lead, rest }) =>
      lead ? `<p class="letter-line">${boldXhtml(lead)}${linesXhtml(rest)}</p>` : notesXhtml([rest]),
    ),
  ].join("");
  return xhtml ? [{ xhtml: narrativeDiv(xhtml) }] : [];
}

/** Sections from other systems often have a code and no title. */
export function headingOf(section: Section): string {
  return titleOf(section).trim() || conceptText(section.data.code) || "Untitled section";
}

export function documentTitle(document: ClinicalDocument): string {
  const { title, type } = compositionOf(document).resource;
  return asString(title)?.trim() || conceptText(type) || "Untitled document";
}
