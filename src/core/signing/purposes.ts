/** The reasons for a signature, from ASTM E1762, as FHIR's signature-type value set lists them. */
import type { JsonObject } from "../json/json-value";

const PURPOSES = {
  author: [1, "Author's Signature"],
  coauthor: [2, "Coauthor's Signature"],
  transcriptionist: [4, "Transcriptionist/Recorder Signature"],
  verification: [5, "Verification Signature"],
  validation: [6, "Validation Signature"],
  consent: [7, "Consent Signature"],
  review: [13, "Review Signature"],
  addendum: [15, "Addendum Signature"],
  modification: [16, "Modification Signature"],
} as const;

export type Purpose = keyof typeof PURPOSES;

export const PURPOSE_NAMES = Object.keys(PURPOSES) as readonly Purpose[];

export function purposeCoding(purpose: Purpose): JsonObject & { readonly code: string; readonly display: string } {
  const [number, display] = PURPOSES[purpose];
  return { system: "urn:iso-astm:E1762-95:2013", code: `1.2.840.10065.1.12.1.${number}`, display };
}
