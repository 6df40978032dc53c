import type { ClinicalDocument } from "./clinical-document";

/** A signed document is never edited in place, whoever signed it and however. */
export function isSealed({ envelope }: ClinicalDocument): boolean {
  return envelope?.signature !== undefined;
}
