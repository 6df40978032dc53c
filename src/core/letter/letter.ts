/** A whole letter as plain data. The web page, print and the PDF each draw this, so they cannot disagree. */
import type { ClinicalDocument } from "../document/clinical-document";
import { compositionOf } from "../document/links";
import { allSections } from "../document/section-tree";
import { asString } from "../json/json-value";
import type { LetterHeading } from "../narrative/letter-heading";
import { type PageMarks, pageMarksOf } from "./page-margins";
import {
  documentHeading,
  FURTHER_DETAILS,
  headingOf,
  isEnteredInError,
  type PresentedPart,
  presentFurtherDetails,
  presentPreface,
} from "./presentation";
import { presentSection } from "./section-parts";
import { type SignOff, signOff } from "./sign-off";

export interface LetterSection {
  /** 0 for a section at the top. */
  readonly depth: number;
  readonly heading: string;
  readonly parts: readonly PresentedPart[];
}

export interface Letter {
  readonly language: string;
  readonly isEnteredInError: boolean;
  readonly heading: LetterHeading;
  /** The sender's own text for the patient and for the document as a whole. */
  readonly preface: readonly PresentedPart[];
  /** In reading order, subsections included. */
  readonly sections: readonly LetterSection[];
  readonly signOff: SignOff;
  readonly pageMarks: PageMarks;
}

export function letterOf(document: ClinicalDocument): Letter {
  const furtherDetails = presentFurtherDetails(document);
  const sections = allSections(document.sections).map(({ section, depth }) => ({
    depth,
    heading: headingOf(section),
    parts: presentSection(document, section),
  }));
  return {
    language: asString(compositionOf(document).resource.language) ?? "en",
    isEnteredInError: isEnteredInError(document),
    heading: documentHeading(document),
    preface: presentPreface(document),
    sections:
      furtherDetails.length > 0
        ? [...sections, { depth: 0, heading: FURTHER_DETAILS, parts: furtherDetails }]
        : sections,
    signOff: signOff(document),
    pageMarks: pageMarksOf(document),
  };
}
