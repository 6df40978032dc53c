/** The answer to "is this signature good?", which is really several questions. */
import type { CertificateFacts } from "./certificate";
import type { Trust } from "./trust";

export interface Verification {
  /** `valid` says that the signature fits the content and the certificate. Whose that is, `trust` says. */
  readonly status: "valid" | "invalid" | "unverifiable" | "unsigned";
  readonly integrity: "intact" | "broken" | "unknown";
  /** `unknown` unless the signature is valid. */
  readonly trust: Trust | "unknown";
  /** The reason for the status, as a sentence. */
  readonly message: string;
  /** False when there is no signature, or only a drawn, typed or empty one. */
  readonly isCryptographic: boolean;
  /** The rest is given for a valid signature alone. */
  readonly certificate?: CertificateFacts;
  /** By the signer's own clock, from the protected header. */
  readonly signedAt?: string;
  /** Sentences on the certificate's dates. */
  readonly warnings?: readonly string[];
  /** What could have changed without breaking the signature, as sentences. */
  readonly notCovered?: readonly string[];
}

export interface VerifyOptions {
  /** PEM or base64 DER: authorities, or signers. */
  readonly trustedCertificates?: readonly string[];
  /** Each is accepted for its own signatures, and vouches for no other certificate. */
  readonly recognisedCertificates?: readonly string[];
}

export function unverifiable(message: string): Verification {
  return { status: "unverifiable", integrity: "unknown", trust: "unknown", message, isCryptographic: true };
}

export function invalid(message: string, integrity: Verification["integrity"] = "broken"): Verification {
  return { ...unverifiable(message), status: "invalid", integrity };
}
