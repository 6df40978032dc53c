/**
 * Checks signatures with a certificate's key. The key decides which algorithms can apply, never the signature alone.
 * jose imports the key and checks a JWS. It cannot check the signature on a certificate, so WebCrypto does that:
 * @peculiar/x509 3.1 accepts SHA-1 and 1024-bit RSA there, and needs a polyfill on the host page's global `Reflect`.
 */
import { ECDSASigValue, ECParameters } from "@peculiar/asn1-ecc";
import { AsnConvert } from "@peculiar/asn1-schema";
import { errors, type FlattenedJWSInput, flattenedVerify, importSPKI } from "jose";
import { type Bytes, toBase64 } from "./bytes";
import type { Certificate } from "./certificate";
import { type Key, webCrypto } from "./web-crypto";

interface Curve {
  readonly algorithm: string;
  readonly bytes: number;
}

const CURVES: ReadonlyMap<string, Curve> = new Map([
  ["1.2.840.10045.3.1.7", { algorithm: "ES256", bytes: 32 }],
  ["1.3.132.0.34", { algorithm: "ES384", bytes: 48 }],
  ["1.3.132.0.35", { algorithm: "ES512", bytes: 66 }],
]);

const EC_KEY = "1.2.840.10045.2.1";
export const ECDSA_WITH_SHA256 = "1.2.840.10045.4.3.2";

/** RFC 7518 forbids shorter ones. jose refuses them in a JWS, but imports them. */
const SHORTEST_RSA_KEY = 2048;

const CERTIFICATE_SCHEMES: ReadonlyMap<string, { name: string; bits: number }> = new Map([
  ["1.2.840.113549.1.1.11", { name: "RSASSA-PKCS1-v1_5", bits: 256 }],
  ["1.2.840.113549.1.1.12", { name: "RSASSA-PKCS1-v1_5", bits: 384 }],
  ["1.2.840.113549.1.1.13", { name: "RSASSA-PKCS1-v1_5", bits: 512 }],
  [ECDSA_WITH_SHA256, { name: "ECDSA", bits: 256 }],
  ["1.2.840.10045.4.3.3", { name: "ECDSA", bits: 384 }],
  ["1.2.840.10045.4.3.4", { name: "ECDSA", bits: 512 }],
]);

/** The header parameters that a signer may mark as critical. */
export const UNDERSTOOD_PARAMETERS = { sigT: true, srCms: true, canon: true, fhirSignature: true };

function curveOf({ parsed }: Certificate): Curve | undefined {
  const { algorithm, parameters } = parsed.tbsCertificate.subjectPublicKeyInfo.algorithm;
  try {
    const id = algorithm === EC_KEY && parameters ? AsnConvert.parse(parameters, ECParameters).namedCurve : undefined;
    return CURVES.get(id ?? "");
  } catch {
    return undefined;
  }
}

/** Absent where the key is of another kind, damaged or too short. */
async function publicKey({ parsed }: Certificate, algorithm: string): Promise<Key | undefined> {
  const info = toBase64(new Uint8Array(AsnConvert.serialize(parsed.tbsCertificate.subjectPublicKeyInfo)));
  const pem = `-----BEGIN PUBLIC KEY-----\n${info}\n-----END PUBLIC KEY-----`;
  const key = await importSPKI(pem, algorithm).catch(() => undefined);
  const isShort = key && "modulusLength" in key.algorithm && Number(key.algorithm.modulusLength) < SHORTEST_RSA_KEY;
  return isShort ? undefined : key;
}

/** Rejects for a header that breaks RFC 7515. */
export async function isSignedBy(
  certificate: Certificate,
  algorithm: string,
  jws: FlattenedJWSInput,
): Promise<boolean> {
  const key = await publicKey(certificate, algorithm);
  if (!key) return false;
  try {
    await flattenedVerify(jws, key, { algorithms: [algorithm], crit: UNDERSTOOD_PARAMETERS });
    return true;
  } catch (error) {
    if (error instanceof errors.JWSSignatureVerificationFailed) return false;
    throw error;
  }
}

/** Absent for a key that cannot sign here. */
export async function signingAlgorithm(certificate: Certificate): Promise<"RS256" | "ES256" | undefined> {
  const algorithm = curveOf(certificate) ? "ES256" : "RS256";
  return (await publicKey(certificate, algorithm)) && algorithm;
}

export const UNUSABLE_KEY = "The certificate's key cannot sign here. It must be RSA of 2048 bits or more, or EC P-256.";

/** ECDSA's two numbers side by side, as JWS and WebCrypto hold them, from the DER that X.509 and OpenSSL use. */
export function sideBySide(certificate: Certificate, der: Bytes): Bytes {
  const size = curveOf(certificate)?.bytes;
  if (!size) return der;
  try {
    const { r, s } = AsnConvert.parse(der, ECDSASigValue);
    const result = new Uint8Array(size * 2);
    for (const [index, number] of [r, s].entries()) {
      const digits = new Uint8Array(number).slice(-size);
      result.set(digits, (index + 1) * size - digits.length);
    }
    return result;
  } catch {
    return der;
  }
}

export async function isIssuedBy(certificate: Certificate, issuer: Certificate): Promise<boolean> {
  const { signatureAlgorithm, signatureValue, tbsCertificateRaw } = certificate.parsed;
  const scheme = CERTIFICATE_SCHEMES.get(signatureAlgorithm.algorithm);
  if (!scheme || !tbsCertificateRaw || certificate.issuer !== issuer.subject) return false;
  const key = await publicKey(issuer, curveOf(issuer)?.algorithm ?? `RS${scheme.bits}`);
  if (!key) return false;
  const signature = sideBySide(issuer, new Uint8Array(signatureValue));
  return webCrypto()
    .verify({ name: scheme.name, hash: `SHA-${scheme.bits}` }, key, signature, tbsCertificateRaw)
    .catch(() => false);
}
