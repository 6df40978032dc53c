/** What a Bundle's Signature says of itself, in any version. Nothing here is verified. */

import type { ClinicalDocument } from "../document/clinical-document";
import { linkEntry, referenceText as referenceUrl } from "../document/linked-entry";
import { compositionOf, resolveEntry } from "../document/links";
import { asObject, asString, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { signatureKeys } from "../model/versions";
import { codesOf, knownConceptText } from "../text/concept-text";
import { referenceText } from "../text/resource-name";

export interface StatedSignature {
  readonly who: string;
  /** The key of the signer's entry, where the document holds one. */
  readonly whoKey: string | undefined;
  readonly onBehalfOf: string;
  readonly when: string | undefined;
  readonly purpose: string;
  /** It is of a kind that "Signed by" alone would overstate or blur, such as an interpreter's. */
  readonly hasUnusualPurpose: boolean;
  /** It holds data that is neither a drawing nor a typed name. */
  readonly needsVerifying: boolean;
  /** A drawn signature, as a data URL. */
  readonly image?: string;
  readonly typedName?: string;
}

export const TYPED_FORMAT = "text/plain;charset=utf-8";

const astmCode = (number: number): string => `1.2.840.10065.1.12.1.${number}`;

/** ASTM E1762's kinds in the order of their codes, for a coding with no display. */
const PURPOSE_WORDS: Readonly<Record<string, string>> = Object.fromEntries(
  [
    ...["Author's", "Coauthor's", "Co-participant's", "Transcriptionist/Recorder", "Verification", "Validation"],
    ...["Consent", "Signature Witness", "Event Witness", "Identity Witness", "Consent Witness", "Interpreter"],
    ...["Review", "Source", "Addendum", "Modification", "Administrative (Error/Edit)", "Timestamp"],
  ].map((kind, index) => [astmCode(index + 1), `${kind} Signature`]),
);

/** The author's, and those for verifying, adding to and correcting a document. */
const USUAL_PURPOSES = [1, 5, 15, 16].map(astmCode);

const LONGEST_TYPED_NAME = 200;

/** A drawn or typed signature. Either shows intent, and neither proves anything. */
function markOf(format: string, data: string): Pick<StatedSignature, "image" | "typedName"> {
  if (/^image\/(png|jpe?g|gif)$/.test(format) && /^[A-Za-z0-9+/]+=*$/.test(data)) {
    return { image: `data:${format.replace("jpg", "jpeg")};base64,${data}` };
  }
  if (!format.startsWith("text/plain")) return {};
  try {
    const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
    return { typedName: new TextDecoder().decode(bytes).slice(0, LONGEST_TYPED_NAME) };
  } catch {
    // What is not base64 holds no name, and Checks reports it.
    return {};
  }
}

export function statedSignature(document: ClinicalDocument): StatedSignature | undefined {
  if (document.envelope?.signature === undefined) return undefined;
  const signature: JsonObject = asObject(document.envelope.signature) ?? {};
  const keys = signatureKeys(document.version);
  const nameOf = (party: JsonValue | undefined): string =>
    party === undefined ? "" : referenceText(party, linkEntry(document, compositionOf(document)));
  const data = asString(signature[keys.data])?.replace(/\s/g, "") ?? "";
  const mark = markOf(asString(signature[keys.format]) ?? "", data);
  return {
    whoKey: resolveEntry(document, referenceUrl(signature[keys.who]), compositionOf(document))?.key,
    who: nameOf(signature[keys.who]) || (asString(signature.whoUri) ?? ""),
    onBehalfOf: nameOf(signature[keys.onBehalfOf]) || (asString(signature.onBehalfOfUri) ?? ""),
    when: asString(signature.when),
    purpose: objectsIn(signature.type)
      .map((coding) => knownConceptText({ coding: [coding] }, PURPOSE_WORDS))
      .join(", "),
    hasUnusualPurpose: objectsIn(signature.type).some((coding) => !USUAL_PURPOSES.includes(codesOf(coding).join())),
    needsVerifying: data !== "" && mark.image === undefined && mark.typedName === undefined,
    ...mark,
  };
}
