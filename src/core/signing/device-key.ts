/**
 * A key that is made in the browser and cannot be read out of it, with a certificate that it signs itself. jose writes
 * no certificates, and the generator of @peculiar/x509 needs a polyfill on the host page's global `Reflect`.
 */

import { ECDSASigValue } from "@peculiar/asn1-ecc";
import { AsnConvert, OctetString } from "@peculiar/asn1-schema";
import * as x509 from "@peculiar/asn1-x509";
import { DAY_MS } from "../reading/clock";
import { type CertificateFacts, COMMON_NAME, factsOf, readCertificate } from "./certificate";
import { ECDSA_WITH_SHA256 } from "./public-key";
import { type Key, webCrypto } from "./web-crypto";

export interface DeviceKey {
  readonly privateKey: Key;
  readonly certificate: CertificateFacts;
}

const LIFETIME_DAYS = 5 * 365;

/** DER integers are signed, and as short as they can be. */
function derInteger(digits: Uint8Array): ArrayBuffer {
  const short = digits.slice(digits.findIndex((byte) => byte !== 0));
  return Uint8Array.from((short[0] ?? 0) < 0x80 ? short : [0, ...short]).buffer;
}

export async function makeDeviceKey(holder: string): Promise<DeviceKey> {
  const subtle = webCrypto();
  const algorithm = { name: "ECDSA", namedCurve: "P-256", hash: "SHA-256" };
  const { privateKey, publicKey } = await subtle.generateKey(algorithm, false, ["sign", "verify"]);
  const value = new x509.AttributeValue({ utf8String: holder });
  const name = new x509.Name([
    new x509.RelativeDistinguishedName([new x509.AttributeTypeAndValue({ type: COMMON_NAME, value })]),
  ]);
  const usage = new x509.KeyUsage(x509.KeyUsageFlags.digitalSignature | x509.KeyUsageFlags.nonRepudiation);
  const signatureAlgorithm = new x509.AlgorithmIdentifier({ algorithm: ECDSA_WITH_SHA256 });
  const today = Math.floor(Date.now() / 1000) * 1000;
  const tbsCertificate = new x509.TBSCertificate({
    version: x509.Version.v3,
    serialNumber: derInteger(crypto.getRandomValues(new Uint8Array(16))),
    signature: signatureAlgorithm,
    issuer: name,
    subject: name,
    // It starts a day early, for receivers whose clocks are behind.
    validity: new x509.Validity({
      notBefore: new Date(today - DAY_MS),
      notAfter: new Date(today + LIFETIME_DAYS * DAY_MS),
    }),
    subjectPublicKeyInfo: AsnConvert.parse(await subtle.exportKey("spki", publicKey), x509.SubjectPublicKeyInfo),
    extensions: new x509.Extensions([
      new x509.Extension({
        extnID: x509.id_ce_keyUsage,
        critical: true,
        extnValue: new OctetString(AsnConvert.serialize(usage)),
      }),
    ]),
  });
  const numbers = new Uint8Array(await subtle.sign(algorithm, privateKey, AsnConvert.serialize(tbsCertificate)));
  const signatureValue = AsnConvert.serialize(
    new ECDSASigValue({ r: derInteger(numbers.slice(0, 32)), s: derInteger(numbers.slice(32)) }),
  );
  const der = AsnConvert.serialize(new x509.Certificate({ tbsCertificate, signatureAlgorithm, signatureValue }));
  return { privateKey, certificate: factsOf(await readCertificate(new Uint8Array(der))) };
}
