/** Finds out what kind of signature a document has. The cryptography loads only for one that needs it. */
import { assemble } from "../document/assemble";
import type { ClinicalDocument } from "../document/clinical-document";
import { withKeys } from "../json/json-path";
import { asObject, asString, type JsonObject } from "../json/json-value";
import { FHIR_VERSIONS, type FhirVersion } from "../model/definitions";
import { signatureKeys } from "../model/versions";
import { fromBase64, toBinary } from "./bytes";
import { readJws } from "./jws";
import { unverifiable, type Verification, type VerifyOptions } from "./verification";
import { hasWebCrypto, NO_WEB_CRYPTO } from "./web-crypto";

const withoutProof = (message: string): Verification => ({ ...unverifiable(message), isCryptographic: false });

export async function verifyBundle(
  bundle: JsonObject,
  version: FhirVersion,
  options: VerifyOptions = {},
): Promise<Verification> {
  if (bundle.signature === undefined) return { ...withoutProof("The document is not signed."), status: "unsigned" };
  const signature = asObject(bundle.signature);
  if (!signature) return unverifiable("The signature does not have the form that FHIR prescribes.");
  // A file that is read as the wrong version must not pass for one without a key.
  const keys = [version, ...FHIR_VERSIONS].map(signatureKeys).find(({ data }) => signature[data] !== undefined);
  if (!keys) return withoutProof("It was finalised without a key.");
  const format = asString(signature[keys.format]) ?? "";
  const bytes = fromBase64(asString(signature[keys.data]) ?? "?");
  if (!bytes) return unverifiable("The signature's data is not base64, as FHIR requires.");

  const jws = readJws(toBinary(bytes));
  if (jws && !hasWebCrypto()) return unverifiable(NO_WEB_CRYPTO);
  if (jws) {
    const { verifyJws } = await import("./verify-jws");
    return verifyJws(bundle, withKeys(signature, { [keys.data]: undefined }), jws, options);
  }
  if (format.startsWith("image/")) return withoutProof("The signature is a picture.");
  if (format.startsWith("text/plain")) return withoutProof("The signature is a typed name.");
  return unverifiable(
    format === "" || /jose|jwt/.test(format)
      ? "The signature is damaged, or is not a JSON Web Signature."
      : "The signature is of a kind that cannot be checked here. Only JSON Web Signatures can.",
  );
}

export async function verifyDocument(document: ClinicalDocument, options?: VerifyOptions): Promise<Verification> {
  const source = document.revision ? undefined : document.source;
  const bundle = source ? (source.upgrade?.original ?? source.resource) : assemble(document);
  const verification = await verifyBundle(bundle, document.version, options);
  // XML does not keep the spelling of narrative, so a mismatch there shows nothing either way.
  return source?.format === "xml" && verification.integrity === "broken"
    ? unverifiable("The signature does not match this XML copy. It was made over JSON: ask for that file.")
    : verification;
}
