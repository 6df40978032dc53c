/**
 * The cryptographic signature of a Bundle, as Da Vinci CDex describes it: a JWS that does not repeat its payload.
 * jose signs only with a key in hand, and a host's Signer is a function. So the JWS is joined here, and jose checks it.
 */
import { stringifyJson } from "../formats/json-text";
import { withKeys } from "../json/json-path";
import { asString, type JsonObject, objectsIn } from "../json/json-value";
import { type Bytes, toBase64, toBase64Url, utf8 } from "./bytes";
import { DOCUMENT_METHOD, signedText } from "./canonical-json";
import { type Certificate, isValidAt, readCertificates } from "./certificate";
import { isSignedBy, sideBySide, signingAlgorithm, UNUSABLE_KEY } from "./public-key";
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
  const algorithm = await signingAlgorithm(certificate);
  if (!algorithm) throw new Error(UNUSABLE_KEY);
  const statement = statementFor(certificate);
  requireFitToSign(certificate, Date.parse(asString(statement.when) ?? ""));

  const header = {
    alg: algorithm,
    typ: "JOSE",
    sigT: statement.when,
    canon: DOCUMENT_METHOD,
    srCms: objectsIn(statement.type).map(({ code, display }) => ({ commId: { id: `urn:oid:${code}`, desc: display } })),
    x5c: chain.map(({ base64 }) => base64),
    // The payload leaves the Signature out, so only this copy protects who signed, and for whom.
    fhirSignature: statement,
  };
  const bundle = withStableNarratives(unsigned);
  const encodedHeader = toBase64Url(utf8(JSON.stringify(JSON.parse(stringifyJson(header)))));
  const payload = toBase64Url(payloadOf(bundle));
  const answer = new Uint8Array(await signer.sign(utf8(`${encodedHeader}.${payload}`)));
  for (const signature of [answer, sideBySide(certificate, answer)].map(toBase64Url)) {
    if (await isSignedBy(certificate, algorithm, { protected: encodedHeader, payload, signature })) {
      const detachedJws = `${encodedHeader}..${signature}`;
      return withKeys(bundle, { signature: { ...statement, [dataKey]: toBase64(utf8(detachedJws)) } });
    }
  }
  throw new Error(`The key that signed does not belong to the certificate of ${certificate.name}.`);
}
