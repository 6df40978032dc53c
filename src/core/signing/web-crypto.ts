/** Named through the global that Node and browsers share, since the core has no DOM types. */
type Subtle = typeof crypto.subtle;
export type Key = Awaited<ReturnType<Subtle["importKey"]>>;

export const NO_WEB_CRYPTO =
  "Browsers offer cryptography only on secure pages. Open this page by an https address, or on localhost.";

export const hasWebCrypto = (): boolean => globalThis.crypto?.subtle !== undefined;

export function webCrypto(): Subtle {
  if (!hasWebCrypto()) throw new Error(NO_WEB_CRYPTO);
  return globalThis.crypto.subtle;
}
