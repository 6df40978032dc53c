import type { Key } from "./web-crypto";

/** Whoever holds a private key: a file of the user's, this device, or the host. The public API declares the same. */
export interface Signer {
  /** PEM or base64 DER: the signer's certificate, then those that issued it. Its key decides the algorithm. */
  readonly certificates: readonly string[];
  /** Signs with SHA-256: RSASSA-PKCS1-v1_5 for an RSA key, ECDSA for a P-256 key. */
  sign(data: Uint8Array<ArrayBuffer>): Promise<ArrayBuffer | Uint8Array> | ArrayBuffer | Uint8Array;
}

export function keySigner(privateKey: Key, certificates: readonly string[]): Signer {
  return {
    certificates,
    sign: (data) => crypto.subtle.sign({ name: privateKey.algorithm.name, hash: "SHA-256" }, privateKey, data),
  };
}
