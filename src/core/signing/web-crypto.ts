export const NO_WEB_CRYPTO =
  "Browsers offer cryptography only on secure pages. Open this page by an https address, or on localhost.";

export const hasWebCrypto = (): boolean => globalThis.crypto?.subtle !== undefined;

export function webCrypto(): SubtleCrypto {
  if (!hasWebCrypto()) throw new Error(NO_WEB_CRYPTO);
  return globalThis.crypto.subtle;
}
