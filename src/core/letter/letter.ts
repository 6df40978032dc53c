/** A whole letter as plain data. The web page, print and the PDF each draw this, so they cannot disagree. */
import type { ClinicalDocument } from "../document/clinical-document";
import { linkEntry } from "../document/linked-entry";
import { compositionOf } from "../document/links";
import { allSections } from "../document/section-tree";
import { asString } from "../json/json-value";
import { type LetterHeading, letterHeading } from "../narrative/letter-heading";
import { statusText } from "../narrative/status-text";
import { headingOf, isEnteredInError, type PresentedPart, presentHeading, presentSection } from "./presentation";
import { type SignOff, signOff } from "./sign-off";

export interface LetterSection {
  /** 0 for a section at the top. */
  readonly depth: number;
  readonly heading: string;
  readonly parts: readonly PresentedPart[];
}

/** What every page carries. */
export interface PageMarks {
  /** The patient, and the confidentiality. */
  readonly patient: string;
  /** Such as "Draft". Empty for a final document. */
  readonly status: string;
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
  const composition = linkEntry(document, compositionOf(document));
  const heading = letterHeading(composition);
  return {
    language: asString(composition.resource.language) ?? "en",
    isEnteredInError: isEnteredInError(document),
    heading,
    preface: presentHeading(document).filter(({ remark }) => remark),
    sections: allSections(document.sections).map(({ section, depth }) => ({
      depth,
      heading: headingOf(section),
      parts: [presentSection(document, section) ?? []].flat(),
    })),
    signOff: signOff(document),
    pageMarks: { patient: heading.blocks[0]?.lines.join(" · ") ?? "", status: statusText(composition.resource) },
  };
}
