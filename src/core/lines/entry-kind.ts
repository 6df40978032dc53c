export const ENTRY_KINDS = ["medicine", "allergy", "problem", "procedure", "immunization", "result"] as const;

/** What a line of shorthand is read as, in the public API's words. One may serve several `ClinicalKind`s. */
export type EntryKind = (typeof ENTRY_KINDS)[number];

/** A name that a user confirmed and chose to remember. It has no code. */
export interface OwnTerm {
  readonly kind: EntryKind;
  readonly name: string;
}
