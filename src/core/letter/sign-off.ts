/** Who vouches for a letter, as its foot says it. A page cannot be verified, so it says only what the file states. */
import type { ClinicalDocument } from "../document/clinical-document";
import { zonedDateText } from "../text/date-text";
import { joined, withLeadIn } from "../words/joining";
import { statedSignature } from "./signature";

export interface SignOffLine {
  /** Stressed, as "Signed by Dr Sam Sample". A line without one is small print. */
  readonly lead: string;
  /** Follows the lead directly, so it brings its own comma. */
  readonly rest: string;
}

export interface SignOff {
  /** A drawn signature, as a data URL. */
  readonly image?: string;
  readonly typedName?: string;
  readonly lines: readonly SignOffLine[];
}

export function signOff(document: ClinicalDocument): SignOff {
  const stated = statedSignature(document);
  if (!stated) return { lines: [] };
  const { who, onBehalfOf, when, image, typedName } = stated;
  const rest = withLeadIn(", ", joined(", ", [withLeadIn("on behalf of ", onBehalfOf), zonedDateText(when)]));
  return { image, typedName, lines: [{ lead: `Stated signer: ${who || "not named"}`, rest }] };
}
