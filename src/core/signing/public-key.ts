/** Checks signatures with a certificate's key. The key decides which algorithms can apply, never the signature alone. */
import { ECDSASigValue, ECParameters } from "@peculiar/asn1-ecc";
import { AsnConvert } from "@peculiar/asn1-schema";
import type { Bytes } from "./bytes";
import type { Certificate } from "./certificate";
import { type Key, webCrypto } from "./web-crypto";

export interface Scheme {
  readonly name: "RSASSA-PKCS1-v1_5" | "RSA-PSS" | "ECDSA";
  readonly bits: number;
}

interface Curve {
  readonly name: string;
  readonly bytes: number;
}

const CURVES: ReadonlyMap<string, Curve> = new Map([
  ["1.2.840.10045.3.1.7", { name: "P-256", bytes: 32 }],
  ["1.3.132.0.34", { name: "P-384", bytes: 48 }],
  ["1.3.132.0.35", { name: "P-521", bytes: 66 }],
]);

const RSA_KEY = "1.2.840.113549.1.1.1";
const EC_KEY = "1.2.840.10045.2.1";
export const ECDSA_WITH_SHA256 = "1.2.840.10045.4.3.2";

/** RFC 7518 forbids shorter ones. */
const SHORTEST_RSA_KEY = 2048;

const CERTIFICATE_SCHEMES: ReadonlyMap<string, Scheme> = new Map([
  ["1.2.840.113549.1.1.11", { name: "RSASSA-PKCS1-v1_5", bits: 256 }],
  ["1.2.840.113549.1.1.12", { name: "RSASSA-PKCS1-v1_5", bits: 384 }],
  ["1.2.840.113549.1.1.13", { name: "RSASSA-PKCS1-v1_5", bits: 512 }],
  [ECDSA_WITH_SHA256, { name: "ECDSA", bits: 256 }],
  ["1.2.840.10045.4.3.3", { name: "ECDSA", bits: 384 }],
  ["1.2.840.10045.4.3.4", { name: "ECDSA", bits: 512 }],
]);

export function jwsScheme(algorithm: string): Scheme | undefined {
  const [, family, bits] = /^([RPE])S(256|384|512)$/.exec(algorithm) ?? [];
  if (!family) return undefined;
  return { name: family === "R" ? "RSASSA-PKCS1-v1_5" : family === "P" ? "RSA-PSS" : "ECDSA", bits: Number(bits) };
}

function curveOf({ parsed }: Certificate): Curve | undefined {
  const { algorithm, parameters } = parsed.tbsCertificate.subjectPublicKeyInfo.algorithm;
  try {
    const id = algorithm === EC_KEY && parameters ? AsnConvert.parse(parameters, ECParameters).namedCurve : undefined;
    return CURVES.get(id ?? "");
  } catch {
    return undefined;
  }
}

export function importParameters(
  certificate: Certificate,
  { name, bits }: Scheme,
): { name: string; hash: string; namedCurve: string } {
  return { name, hash: `SHA-${bits}`, namedCurve: curveOf(certificate)?.name ?? "" };
}

/** Absent where the key is of another kind, damaged or too short. */
async function publicKey(certificate: Certificate, scheme: Scheme): Promise<Key | undefined> {
  const info = AsnConvert.serialize(certificate.parsed.tbsCertificate.subjectPublicKeyInfo);
  const key = await webCrypto()
    .importKey("spki", info, importParameters(certificate, scheme), false, ["verify"])
    .catch(() => undefined);
  const isShort = key && "modulusLength" in key.algorithm && Number(key.algorithm.modulusLength) < SHORTEST_RSA_KEY;
  return isShort ? undefined : key;
}

export async function isSignedBy(
  certificate: Certificate,
  scheme: Scheme,
  signature: Bytes,
  data: Bytes,
): Promise<boolean> {
  const key = await publicKey(certificate, scheme);
  if (!key) return false;
  const parameters = { name: scheme.name, hash: `SHA-${scheme.bits}`, saltLength: scheme.bits / 8 };
  return webCrypto()
    .verify(parameters, key, signature, data)
    .catch(() => false);
}

export interface SigningScheme extends Scheme {
  readonly algorithm: "RS256" | "ES256";
}

/** Absent for a key that cannot sign here. */
export async function signingScheme(certificate: Certificate): Promise<SigningScheme | undefined> {
  const isRsa = certificate.parsed.tbsCertificate.subjectPublicKeyInfo.algorithm.algorithm === RSA_KEY;
  if (!isRsa && curveOf(certificate)?.name !== "P-256") return undefined;
  const scheme: SigningScheme = isRsa
    ? { algorithm: "RS256", name: "RSASSA-PKCS1-v1_5", bits: 256 }
    : { algorithm: "ES256", name: "ECDSA", bits: 256 };
  return (await publicKey(certificate, scheme)) && scheme;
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
  const signature = sideBySide(issuer, new Uint8Array(signatureValue));
  return isSignedBy(issuer, scheme, signature, new Uint8Array(tbsCertificateRaw));
}
