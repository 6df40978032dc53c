/** What a Bundle's Signature says of itself, in any version. Nothing here is verified. */

import type { ClinicalDocument } from "../document/clinical-document";
import { linkEntry } from "../document/linked-entry";
import { compositionOf } from "../document/links";
import { asObject, asString, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { signatureKeys } from "../model/versions";
import { conceptText } from "../text/concept-text";
import { referenceText } from "../text/resource-name";

export interface StatedSignature {
  readonly who: string;
  readonly onBehalfOf: string;
  readonly when: string | undefined;
  readonly purpose: string;
  /** A drawn signature, as a data URL. */
  readonly image?: string;
  readonly typedName?: string;
}

export const TYPED_FORMAT = "text/plain;charset=utf-8";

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
  return {
    who: nameOf(signature[keys.who]) || (asString(signature.whoUri) ?? ""),
    onBehalfOf: nameOf(signature[keys.onBehalfOf]) || (asString(signature.onBehalfOfUri) ?? ""),
    when: asString(signature.when),
    purpose: objectsIn(signature.type)
      .map((coding) => conceptText({ coding: [coding] }))
      .join(", "),
    ...markOf(asString(signature[keys.format]) ?? "", asString(signature[keys.data])?.replace(/\s/g, "") ?? ""),
  };
}
