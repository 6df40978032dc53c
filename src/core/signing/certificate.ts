/**
 * X.509 certificates, read into the facts that signing and trust need. Peculiar's ASN.1 schemas do the parsing.
 * @peculiar/x509 3.1, which wraps them, is not used: its tsyringe throws on loading unless the global `Reflect` has a
 * metadata polyfill, and reflect-metadata would add ten functions to the `Reflect` of every page that embeds us.
 */
import { AsnConvert } from "@peculiar/asn1-schema";
import * as x509 from "@peculiar/asn1-x509";
import { type Bytes, fromBase64, toBase64, toHex } from "./bytes";
import { webCrypto } from "./web-crypto";

export interface CertificateFacts {
  /** The common name, or else the whole subject. Anyone can put any name in a certificate of their own. */
  readonly name: string;
  readonly subject: string;
  readonly issuer: string;
  readonly notBefore: string;
  readonly notAfter: string;
  /** SHA-256, in hexadecimal. */
  readonly fingerprint: string;
  /** DER, as `x5c` holds it. */
  readonly base64: string;
}

export interface Certificate extends CertificateFacts {
  readonly parsed: x509.Certificate;
  readonly alternativeNames: readonly string[];
  readonly maySign: boolean;
  /** How many authorities may stand between this one and a signer. Absent unless it may issue certificates. */
  readonly issuingDepth: number | undefined;
  /** It carries a limit that is not evaluated here, so no chain through it can be trusted. */
  readonly hasUnknownLimits: boolean;
}

export const COMMON_NAME = "2.5.4.3";

const NAME_PARTS: ReadonlyMap<string, string> = new Map([
  [COMMON_NAME, "CN"],
  ["2.5.4.6", "C"],
  ["2.5.4.7", "L"],
  ["2.5.4.8", "ST"],
  ["2.5.4.10", "O"],
  ["2.5.4.11", "OU"],
  ["1.2.840.113549.1.9.1", "E"],
]);

const UNDERSTOOD = [
  x509.id_ce_basicConstraints,
  x509.id_ce_keyUsage,
  x509.id_ce_subjectAltName,
  x509.id_ce_certificatePolicies,
];

/** Control and direction characters could make one name look like another. */
const shown = (value: x509.AttributeValue): string => value.toString().replace(/[\p{Cc}\p{Bidi_Control}]/gu, "\uFFFD");

const partsOf = (name: x509.Name): x509.AttributeTypeAndValue[] => Array.from(name, (part) => Array.from(part)).flat();

function nameText(name: x509.Name): string {
  return partsOf(name)
    .map(({ type, value }) => `${NAME_PARTS.get(type) ?? type}=${shown(value).replace(/[,\\]/g, "\\$&")}`)
    .reverse()
    .join(",");
}

function describe(der: Bytes): Omit<Certificate, "fingerprint"> {
  const parsed = AsnConvert.parse(der, x509.Certificate);
  const { subject, issuer, validity } = parsed.tbsCertificate;
  const extensions = Array.from(parsed.tbsCertificate.extensions ?? []);
  const extension = <Value>(id: string, type: new () => Value): Value | undefined => {
    const found = extensions.find(({ extnID }) => extnID === id);
    return found && AsnConvert.parse(found.extnValue, type);
  };
  const usage = extension(x509.id_ce_keyUsage, x509.KeyUsage)?.toJSON();
  const constraints = extension(x509.id_ce_basicConstraints, x509.BasicConstraints);
  const commonName = partsOf(subject).findLast(({ type }) => type === COMMON_NAME);
  const alternatives = Array.from(extension(x509.id_ce_subjectAltName, x509.SubjectAlternativeName) ?? []);
  const mayIssue = constraints?.cA && (usage?.includes("keyCertSign") ?? true);
  return {
    parsed,
    base64: toBase64(der),
    name: commonName ? shown(commonName.value) : nameText(subject),
    subject: nameText(subject),
    issuer: nameText(issuer),
    notBefore: validity.notBefore.getTime().toISOString(),
    notAfter: validity.notAfter.getTime().toISOString(),
    alternativeNames: alternatives.flatMap(
      (name) => name.rfc822Name ?? name.dNSName ?? name.uniformResourceIdentifier ?? [],
    ),
    maySign: !usage || usage.includes("digitalSignature") || usage.includes("nonRepudiation"),
    issuingDepth: mayIssue ? (constraints.pathLenConstraint ?? Number.POSITIVE_INFINITY) : undefined,
    hasUnknownLimits: extensions.some(
      ({ extnID, critical }) => extnID === x509.id_ce_nameConstraints || (critical && !UNDERSTOOD.includes(extnID)),
    ),
  };
}

const NOT_A_CERTIFICATE = "This is not an X.509 certificate, or it is damaged.";

export async function readCertificate(der: Bytes): Promise<Certificate> {
  const fingerprint = toHex(new Uint8Array(await webCrypto().digest("SHA-256", der)));
  try {
    return { ...describe(der), fingerprint };
  } catch (cause) {
    throw new Error(NOT_A_CERTIFICATE, { cause });
  }
}

/** Each text is base64 DER, or PEM with any number of certificates. */
export function readCertificates(texts: readonly string[]): Promise<Certificate[]> {
  const bodies = texts.flatMap((text) => {
    const blocks = [...text.matchAll(/-----BEGIN CERTIFICATE-----([^-]*)-----END CERTIFICATE-----/g)];
    return blocks.length > 0 ? blocks.map(([, body = ""]) => body) : [text];
  });
  return Promise.all(bodies.map((body) => readCertificate(fromBase64(body) ?? new Uint8Array())));
}

/** The first byte of every DER certificate, key and PKCS#12 file. */
export const isDer = (file: Uint8Array): boolean => file[0] === 0x30;

export function readCertificateFile(file: Uint8Array): Promise<Certificate[]> {
  return readCertificates([isDer(file) ? toBase64(file) : new TextDecoder().decode(file)]);
}

export function factsOf(certificate: Certificate): CertificateFacts {
  const { name, subject, issuer, notBefore, notAfter, fingerprint, base64 } = certificate;
  return { name, subject, issuer, notBefore, notAfter, fingerprint, base64 };
}

export function isValidAt({ notBefore, notAfter }: CertificateFacts, time: number): boolean {
  return Date.parse(notBefore) <= time && time <= Date.parse(notAfter);
}
