/**
 * A signer from the user's own key and certificate. The key stays in memory, and cannot be read out again.
 * jose imports it once it is plain PKCS#8. Neither jose nor @peculiar/x509 opens PKCS#12 or an encrypted key.
 */
import { AsnConvert } from "@peculiar/asn1-schema";
import { FlattenedSign, importPKCS8 } from "jose";
import { fromBinary, toBinary, utf8 } from "./bytes";
import { type Certificate, type CertificateFacts, factsOf, readCertificate } from "./certificate";
import { asPkcs8, contentsOf } from "./key-containers";
import { isSignedBy, signingAlgorithm, UNUSABLE_KEY } from "./public-key";
import { keySigner, type Signer } from "./signer";
import type { Key } from "./web-crypto";

export interface OwnKey {
  readonly signer: Signer;
  readonly certificate: CertificateFacts;
}

/** The key, if it is the one that the certificate is for. */
async function matchingKey(key: string, certificate: Certificate): Promise<Key | undefined> {
  const alg = await signingAlgorithm(certificate);
  if (!alg) return undefined;
  const identifier = AsnConvert.serialize(certificate.parsed.tbsCertificate.subjectPublicKeyInfo.algorithm);
  try {
    const pkcs8 = btoa(asPkcs8(key, toBinary(new Uint8Array(identifier))));
    const pem = `-----BEGIN PRIVATE KEY-----\n${pkcs8}\n-----END PRIVATE KEY-----`;
    const privateKey = await importPKCS8(pem, alg, { extractable: false });
    const sample = new FlattenedSign(utf8("Does this key belong to this certificate?")).setProtectedHeader({ alg });
    return (await isSignedBy(certificate, alg, await sample.sign(privateKey))) ? privateKey : undefined;
  } catch {
    return undefined;
  }
}

/** `x5c` lists each certificate before its issuer, whereas files hold them in any order. */
function chainFrom(signer: Certificate, certificates: readonly Certificate[]): string[] {
  const chain = new Set([signer]);
  for (const { subject, issuer } of chain) {
    const next = subject === issuer ? undefined : certificates.find((other) => other.subject === issuer);
    if (next) chain.add(next);
  }
  return [...chain].map(({ base64 }) => base64);
}

/** One PKCS#12 file, or PEM or DER files that between them hold a key and its certificate. */
export async function readKeyFiles(files: readonly Uint8Array[], password: string): Promise<OwnKey> {
  const { keys, certificates: encoded } = contentsOf(files, password);
  if (keys.length === 0) throw new Error("There is no private key here. Choose the key's file with the certificate.");
  if (encoded.length === 0) throw new Error("There is no certificate here. Choose its file together with the key's.");
  const certificates = await Promise.all(encoded.map((der) => readCertificate(fromBinary(der))));

  // A file may hold one key for encryption and another for signing.
  for (const certificate of certificates.toSorted((left, right) => Number(right.maySign) - Number(left.maySign))) {
    for (const key of keys) {
      const privateKey = await matchingKey(key, certificate);
      if (!privateKey) continue;
      return { signer: keySigner(privateKey, chainFrom(certificate, certificates)), certificate: factsOf(certificate) };
    }
  }
  const issuesNone = (one: Certificate): boolean =>
    certificates.every((other) => other === one || other.issuer !== one.subject);
  const holder = certificates.find(issuesNone);
  if (holder && !(await signingAlgorithm(holder))) throw new Error(UNUSABLE_KEY);
  throw new Error(`The private key does not belong to the certificate${holder ? ` of ${holder.name}` : ""}.`);
}
