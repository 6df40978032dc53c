/** Who signs, as the review's fields hold it. */
import type { ClinicalDocument, Entry } from "../../core/document/clinical-document";
import { compositionOf, findEntry } from "../../core/document/links";
import { authoredEntry } from "../../core/document/new-entry";
import { objectsIn } from "../../core/json/json-value";
import { authorsOf, type Mode, possibleAttesters } from "../../core/signing/attestation";
import type { Purpose } from "../../core/signing/purposes";
import { codesOf } from "../../core/text/concept-text";

export interface Signatory {
  /** The key of an entry, or empty for someone who is not yet in the document. */
  readonly partyKey: string;
  readonly newName: string;
  readonly mode: Mode;
  readonly purpose: Purpose;
  /** The key of an entry, or empty. */
  readonly onBehalfOfKey: string;
}

export function usualPurpose(document: ClinicalDocument, partyKey: string): Purpose {
  if (!authorsOf(document).some(({ key }) => key === partyKey)) return "verification";
  const relations = objectsIn(compositionOf(document).resource.relatesTo);
  const codes = relations.flatMap(({ code, type }) => codesOf(code ?? type));
  return codes.includes("replaces") ? "modification" : codes.includes("appends") ? "addendum" : "author";
}

/** Nobody but an author is chosen for the user, and never the sender of a document that is being replaced. */
export function usualSignatory(document: ClinicalDocument): Signatory {
  const allowed = possibleAttesters(document);
  const replacesReceived = document.replaces !== undefined && document.source !== undefined;
  const partyKey =
    authorsOf(document).find((author) => allowed.includes(author) && (author.isAuthored || !replacesReceived))?.key ??
    "";
  return { partyKey, newName: "", mode: "legal", purpose: usualPurpose(document, partyKey), onBehalfOfKey: "" };
}

export const signatoryLacking = ({ partyKey, newName }: Signatory): string | undefined =>
  partyKey === "" && newName.trim() === "" ? "Say who signs." : undefined;

export function partyOf(document: ClinicalDocument, partyKey: string, newName: string): Entry | undefined {
  if (partyKey !== "") return findEntry(document, partyKey);
  const text = newName.trim();
  return text === "" ? undefined : authoredEntry(document.model, "Practitioner", { name: [{ text }] });
}
