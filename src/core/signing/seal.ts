/** Gives a document its Signature, which locks it. The result is read back from its final text, as a receiver would. */
import { applyEdit, newRevision } from "../document/apply-edit";
import { assemble, EMPTY_ENVELOPE } from "../document/assemble";
import type { ClinicalDocument, Entry } from "../document/clinical-document";
import { inTurn } from "../document/entry-edits";
import { nameOf } from "../document/linked-entry";
import { referenceTo } from "../document/links";
import { includedEntries } from "../document/reachability";
import { readDocument } from "../document/read-write";
import { isSealed } from "../document/sealed";
import { stringifyJson } from "../formats/json-text";
import { withKeys } from "../json/json-path";
import { type JsonObject, objectsIn } from "../json/json-value";
import { settleValue } from "../json/settle";
import { TYPED_FORMAT } from "../letter/signature";
import { inElement } from "../model/element-values";
import { signatureKeys } from "../model/versions";
import { localNow } from "../reading/clock";
import { dropOutdated, dropUnattested, finalise } from "./attestation";
import { toBase64, utf8 } from "./bytes";
import { DOCUMENT_METHOD } from "./canonical-json";
import type { Certificate } from "./certificate";
import { type Purpose, purposeCoding } from "./purposes";
import type { Signer } from "./signer";

export type Means =
  | { readonly kind: "key"; readonly signer: Signer }
  | { readonly kind: "drawn"; readonly pngBase64: string }
  | { readonly kind: "typed"; readonly name: string }
  | { readonly kind: "none" };

export interface Signing {
  readonly means: Means;
  /** With a key it may be absent, and is then whoever the certificate names. */
  readonly who?: Entry;
  readonly onBehalfOf?: Entry;
  readonly purpose?: Purpose;
  readonly time?: string;
}

/** The document as it will be signed: final, in a Bundle, and with an identity of its own. */
export function readyToSeal(draft: ClinicalDocument): ClinicalDocument {
  const final = applyEdit(draft, inTurn(dropUnattested, finalise));
  return { ...final, envelope: final.envelope ?? EMPTY_ENVELOPE, revision: newRevision() };
}

/** CDex asks that the signer's identifier be one that the certificate holds. */
function partyReference(document: ClinicalDocument, party: Entry | undefined, certificate?: Certificate): JsonObject {
  const isIncluded = party && includedEntries(document).some(({ key }) => key === party.key);
  const shared = objectsIn(settleValue(party?.resource.identifier)).find(({ value }) =>
    certificate?.alternativeNames.some((name) => name === value),
  );
  return withKeys(isIncluded ? referenceTo(party) : {}, {
    identifier: shared ?? (certificate && { value: certificate.subject || certificate.alternativeNames[0] }),
    display: (party ? nameOf(document, party) : certificate?.name) || undefined,
  });
}

async function signedBundle(document: ClinicalDocument, signing: Signing): Promise<JsonObject> {
  const { means, who, onBehalfOf, purpose = "author", time = localNow() } = signing;
  const keys = signatureKeys(document.version);
  const bundle = assemble(document);
  const statement = (certificate?: Certificate): JsonObject =>
    withKeys(
      { type: [purposeCoding(purpose)], when: time },
      {
        [keys.who]: partyReference(document, who, certificate),
        [keys.onBehalfOf]: onBehalfOf && partyReference(document, onBehalfOf),
      },
    );

  if (means.kind === "key") {
    const { withJws } = await import("./sign-bundle");
    const target = `application/fhir+json;canonicalization=${DOCUMENT_METHOD}`;
    const formats = {
      ...inElement(document.model, "Signature", "targetFormat", target),
      [keys.format]: "application/jose",
    };
    return withJws(bundle, means.signer, keys.data, (certificate) => ({ ...statement(certificate), ...formats }));
  }
  if (!who) throw new Error("A signature without a key must say who signs.");
  if (means.kind === "none") return withKeys(bundle, { signature: statement() });
  const [format, data] =
    means.kind === "drawn" ? ["image/png", means.pngBase64] : [TYPED_FORMAT, toBase64(utf8(means.name.trim()))];
  if (data === "") throw new Error("The signature is empty.");
  return withKeys(bundle, { signature: { ...statement(), [keys.format]: format, [keys.data]: data } });
}

export async function sealDocument(draft: ClinicalDocument, signing: Signing): Promise<ClinicalDocument> {
  if (isSealed(draft)) {
    throw new Error("This document is already signed, and a Bundle holds one signature. Make a correction instead.");
  }
  const ready = readyToSeal(applyEdit(draft, dropOutdated));
  const text = `${stringifyJson(await signedBundle(ready, signing))}\n`;
  const sealed = await readDocument(text, { version: draft.version });
  const relatedDocuments = draft.relatedDocuments?.filter(({ role }) => role === "original");
  return { ...sealed, replaces: draft.replaces, relatedDocuments };
}
