/** A verification in a clinician's words. Content and signer are always two statements. */

import type { CertificateFacts } from "../../core/signing/certificate";
import type { Verification } from "../../core/signing/verification";
import { dateText } from "../../core/text/date-text";

export interface Statement {
  readonly tone: "good" | "neutral" | "caution" | "danger";
  readonly headline: string;
  readonly explanation: string;
}

export const validityText = ({ notBefore, notAfter }: CertificateFacts): string =>
  `${dateText(notBefore.slice(0, 10))} to ${dateText(notAfter.slice(0, 10))}`;

export const fingerprintText = ({ fingerprint }: CertificateFacts): string =>
  fingerprint.toUpperCase().replace(/.{4}(?!$)/g, "$& ");

export function contentStatement({ status, isCryptographic, message }: Verification): Statement {
  if (status === "valid") return { tone: "good", headline: "Content intact", explanation: message };
  if (status === "invalid") {
    return { tone: "danger", headline: "Signature invalid", explanation: `${message} Do not rely on this copy.` };
  }
  if (isCryptographic) return { tone: "caution", headline: "Signature cannot be checked", explanation: message };
  const explanation = `${message} Nothing shows whether the content changed afterwards.`;
  return { tone: "neutral", headline: "No cryptographic signature", explanation };
}

export function signerStatement({ trust, certificate, isCryptographic }: Verification): Statement {
  const name = `“${certificate?.name}”`;
  const unverified = (explanation: string): Statement => ({
    tone: isCryptographic ? "caution" : "neutral",
    headline: "Identity not verified",
    explanation,
  });
  switch (trust) {
    case "trusted":
      return {
        tone: "good",
        headline: `Trusted signer: ${certificate?.name}`,
        explanation: "The certificate, or an authority that issued it, is on the trusted list.",
      };
    case "recognised":
      return {
        tone: "neutral",
        headline: `Known certificate: ${certificate?.name}`,
        explanation: "This very certificate was added to the trusted list. No authority vouches for the name in it.",
      };
    case "out-of-date":
      return unverified(`The certificate of ${name} is known, but it or its issuer's is outside its validity dates.`);
    case "self-signed":
      return unverified(`The certificate is self-signed. Anyone can make one in the name of ${name}.`);
    case "untrusted":
      return unverified(`No authority on the trusted list vouches for the certificate of ${name}.`);
    case "unknown":
      return unverified("The name is only what the file says.");
  }
}

/** Titles, order and punctuation differ between a record and a certificate, so one name need only lie within the other. */
export function namesAgree(left: string, right: string): boolean {
  const wordsOf = (name: string): string[] => name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const liesWithin = (part: string, whole: string): boolean =>
    wordsOf(part).every((word) => wordsOf(whole).includes(word));
  return liesWithin(left, right) || liesWithin(right, left);
}
