import { type Conversion, convertDocument } from "../../core/conversion/convert-document";
import { applyEdit } from "../../core/document/apply-edit";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { withKeys } from "../../core/json/json-path";
import type { FhirVersion } from "../../core/model/definitions";
import { inReplacement } from "../../core/revisions/replacement";

export interface ConvertedCopy extends Conversion {
  readonly isReplacement: boolean;
}

/** Every conversion drops the signature, which is no loss of content. */
async function losesContent(document: ClinicalDocument, to: FhirVersion): Promise<boolean> {
  const envelope = document.envelope && withKeys(document.envelope, { signature: undefined });
  const { changes } = await convertDocument({ ...document, envelope }, to);
  return changes.some(({ kind }) => kind === "left-out");
}

/** A copy that holds all of a finished document keeps its standing. One that holds less is not what was attested. */
export async function convertedCopy(
  document: ClinicalDocument,
  to: FhirVersion,
  isFinished: boolean,
): Promise<ConvertedCopy> {
  const conversion = await convertDocument(document, to);
  const leavesOut = conversion.changes.some(({ kind }) => kind === "left-out");
  if (!isFinished || !leavesOut || !(await losesContent(document, to))) return { ...conversion, isReplacement: false };
  const draft = applyEdit(
    document,
    inReplacement((unchanged) => unchanged),
  );
  return { ...conversion, document: (await convertDocument(draft, to)).document, isReplacement: true };
}
