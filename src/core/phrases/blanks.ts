/** `***` marks a place that is still to be filled in. Other systems also use it for emphasis, and theirs is no blank. */

import type { ClinicalDocument, Section } from "../document/clinical-document";
import { compositionOf } from "../document/links";
import { hasOurNarrative, partsOf } from "../document/narratives";
import { plainText } from "../xhtml/section-narrative";

export const BLANK = "***";

/** Where each blank starts. A longer row of stars is a rule or a redaction. */
export function blanksIn(text: string): number[] {
  return [...text.matchAll(/(?<!\*)\*{3}(?!\*)/g)].map(({ index }) => index);
}

function linesWithBlanks({ data }: Section): string[] {
  const { prose } = partsOf(data);
  const lines = prose.includes("*") ? plainText(prose).split("\n") : [];
  return lines.filter((line) => blanksIn(line).length > 0);
}

/** Notes which stars the sender wrote. Call it before the text of another system's document first changes. */
export function withSendersStars(section: Section, document: ClinicalDocument): Section {
  if (section.sendersStarredLines || hasOurNarrative(compositionOf(document))) return section;
  return { ...section, sendersStarredLines: linesWithBlanks(section) };
}

/** How many blanks are left in lines that were written or changed here. */
export function blanksLeft(document: ClinicalDocument, section: Section): number {
  const senders = [...(withSendersStars(section, document).sendersStarredLines ?? [])];
  const ours = linesWithBlanks(section).filter((line) => {
    const position = senders.indexOf(line);
    if (position >= 0) senders.splice(position, 1);
    return position < 0;
  });
  return ours.flatMap(blanksIn).length;
}
