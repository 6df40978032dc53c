/** The fields of the review's form. */
import type { ClinicalDocument } from "../../core/document/clinical-document";
import type { Host } from "../state/host";
import { type MeansChoice, meansOnOffer } from "./means-choice";
import { type Signatory, usualSignatory } from "./signatory";

export interface ReviewValues extends Signatory, MeansChoice {
  readonly keyFiles: readonly File[];
  readonly password: string;
  /** The text of the warnings that were ticked as read. */
  readonly acknowledged: string;
}

export function usualReviewValues(document: ClinicalDocument, host: Host): ReviewValues {
  return {
    ...usualSignatory(document),
    means: meansOnOffer(host)[0] ?? "none",
    ownKey: null,
    pngBase64: "",
    typedName: "",
    keyFiles: [],
    password: "",
    acknowledged: "",
  };
}
