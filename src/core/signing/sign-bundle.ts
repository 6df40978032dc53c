/** The cryptographic signature of a Bundle, as Da Vinci CDex describes it. */
import { withKeys } from "../json/json-path";
import { asString, type JsonObject, objectsIn } from "../json/json-value";
import { type Bytes, toBase64, utf8 } from "./bytes";
import { DOCUMENT_METHOD, signedText } from "./canonical-json";
import { type Certificate, isValidAt, readCertificates } from "./certificate";
import { detachedJws } from "./jws";
import { isSignedBy, sideBySide, signingScheme, UNUSABLE_KEY } from "./public-key";
import type { Signer } from "./signer";
import { withStableNarratives } from "./stable-xhtml";

function requireFitToSign(certificate: Certificate, time: number): void {
  if (!certificate.maySign) throw new Error(`The certificate of ${certificate.name} is not meant for signing.`);
  if (isValidAt(certificate, time)) return;
  const [from, to] = [certificate.notBefore, certificate.notAfter].map((date) => date.slice(0, 10));
  throw new Error(`The certificate of ${certificate.name} is valid from ${from} to ${to}, so it cannot sign now.`);
}

function payloadOf(bundle: JsonObject): Bytes {
  try {
    return utf8(signedText(bundle, DOCUMENT_METHOD));
  } catch (cause) {
    throw new Error("The document cannot be signed: it holds a broken character or a number beyond 1e308.", { cause });
  }
}

/** `statementFor` gives the Signature without its data, which goes under `dataKey`. */
export async function withJws(
  unsigned: JsonObject,
  signer: Signer,
  dataKey: string,
  statementFor: (certificate: Certificate) => JsonObject,
): Promise<JsonObject> {
  const chain = await readCertificates(signer.certificates);
  const [certificate] = chain;
  if (!certificate) throw new Error("The signer has no certificate.");
  const scheme = await signingScheme(certificate);
  if (!scheme) throw new Error(UNUSABLE_KEY);
  const statement = statementFor(certificate);
  requireFitToSign(certificate, Date.parse(asString(statement.when) ?? ""));

  const header = {
    alg: scheme.algorithm,
    typ: "JOSE",
    sigT: statement.when,
    canon: DOCUMENT_METHOD,
    srCms: objectsIn(statement.type).map(({ code, display }) => ({ commId: { id: `urn:oid:${code}`, desc: display } })),
    x5c: chain.map(({ base64 }) => base64),
    // The payload leaves the Signature out, so only this copy protects who signed, and for whom.
    fhirSignature: statement,
  };
  const bundle = withStableNarratives(unsigned);
  const jws = await detachedJws(header, payloadOf(bundle), async (input) => {
    const answer = new Uint8Array(await signer.sign(input.slice()));
    for (const signature of [answer, sideBySide(certificate, answer)]) {
      if (await isSignedBy(certificate, scheme, signature, input)) return signature;
    }
    throw new Error(`The key that signed does not belong to the certificate of ${certificate.name}.`);
  });
  return withKeys(bundle, { signature: { ...statement, [dataKey]: toBase64(utf8(jws)) } });
}
