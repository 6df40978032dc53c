/**
 * Whether a signer's certificate says who they are. That is a separate question from whether the content is intact.
 * The chain builder of @peculiar/x509 3.1 checks no dates, usage or constraints, so any signer could vouch for another.
 */
import { type Certificate, isValidAt } from "./certificate";
import { isIssuedBy } from "./public-key";

/**
 * - `trusted`: it, or an authority that issued it, is among the trusted certificates. Only this verifies an identity.
 * - `recognised`: the user or host added this very certificate, but no authority vouches for its name.
 * - `out-of-date`: it would be one of those, but for its own or an issuer's validity dates.
 */
export type Trust = "trusted" | "recognised" | "out-of-date" | "self-signed" | "untrusted";

export interface TrustList {
  /** Authorities, which vouch for what they issued, and signers. */
  readonly trusted: readonly Certificate[];
  /** Each stands for itself alone, even if it claims to be an authority, as OpenSSL's self-signed ones do. */
  readonly recognised: readonly Certificate[];
}

const isAmong = (list: readonly Certificate[], { fingerprint }: Certificate): boolean =>
  list.some((other) => other.fingerprint === fingerprint);

/** Breadth first, so each issuer is reached by its shortest chain and a file cannot make the search long. */
async function leadsToTrusted(
  signer: Certificate,
  issuers: readonly Certificate[],
  trusted: readonly Certificate[],
): Promise<boolean> {
  const depths = new Map([[signer, 0]]);
  for (const [certificate, depth] of depths) {
    if (isAmong(trusted, certificate)) return true;
    for (const issuer of issuers) {
      const mayIssue = !depths.has(issuer) && (issuer.issuingDepth ?? -1) >= depth && !issuer.hasUnknownLimits;
      if (mayIssue && (await isIssuedBy(certificate, issuer))) depths.set(issuer, depth + 1);
    }
  }
  return false;
}

/** The signing time is only the signer's word, so a certificate must be valid both then and now. */
export async function trustIn(
  signer: Certificate,
  carried: readonly Certificate[],
  { trusted, recognised }: TrustList,
  times: readonly number[],
): Promise<Trust> {
  const isInDate = (certificate: Certificate): boolean => times.every((time) => isValidAt(certificate, time));
  const isSelfSigned = signer.subject === signer.issuer;
  const issuers = [...trusted, ...carried];
  const mayBeVouchedFor = !isSelfSigned && signer.maySign && !signer.hasUnknownLimits;
  const isVouchedFor = mayBeVouchedFor && (await leadsToTrusted(signer, issuers, trusted));
  const isAdded = isAmong([...trusted, ...recognised], signer);

  if (!isVouchedFor && !isAdded) return isSelfSigned ? "self-signed" : "untrusted";
  if (!isInDate(signer)) return "out-of-date";
  if (!isVouchedFor) return "recognised";
  return (await leadsToTrusted(signer, issuers.filter(isInDate), trusted)) ? "trusted" : "out-of-date";
}
