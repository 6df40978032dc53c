/** A signed document cannot change, so its page names what came after it from what was found on the device. */
import { relationsOf, targetOf } from "../document/amend-relation";
import type { ClinicalDocument, RelatedDocument } from "../document/clinical-document";

const LEAD_INS: Readonly<Record<RelatedDocument["role"], readonly [finished: string, draft: string]>> = {
  addendum: ["Addendum", "Draft addendum, not signed"],
  replacement: ["Replaced by", "Draft replacement, not signed"],
  retraction: ["Retracted by", "Draft retraction, not signed"],
  original: ["Earlier document", "Earlier draft"],
};

export const relatedDocumentText = ({ role, isDraft, citation }: RelatedDocument): string =>
  `${LEAD_INS[role][isDraft ? 1 : 0]}: ${citation}`;

/** The earlier document is among them only where the file names it by nothing but an identifier. */
export function laterDocumentLines(document: ClinicalDocument): string[] {
  const namesEarlierInWords = relationsOf(document).every((relation) => targetOf(relation).display !== undefined);
  return (document.relatedDocuments ?? [])
    .filter(({ role }) => role !== "original" || !namesEarlierInWords)
    .map(relatedDocumentText);
}
