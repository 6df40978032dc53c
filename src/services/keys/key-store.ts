/** The keys made on this device, and the certificates that its user chose to trust. */
import type { CertificateFacts } from "../../core/signing/certificate";
import type { DeviceKey } from "../../core/signing/device-key";

export interface TrustedCertificate {
  readonly certificate: CertificateFacts;
  /** It also vouches for the certificates that it issued. */
  readonly isAuthority: boolean;
}

export interface Shelf<Item> {
  list(): Promise<Item[]>;
  put(item: Item): Promise<void>;
  remove(fingerprint: string): Promise<void>;
}

export interface KeyStore {
  /** False where everything is forgotten when the page closes. */
  readonly isLasting: boolean;
  readonly deviceKeys: Shelf<DeviceKey>;
  readonly trusted: Shelf<TrustedCertificate>;
}

function memoryShelf<Item extends { certificate: CertificateFacts }>(): Shelf<Item> {
  const items = new Map<string, Item>();
  return {
    list: async () => [...items.values()],
    put: async (item) => void items.set(item.certificate.fingerprint, item),
    remove: async (fingerprint) => void items.delete(fingerprint),
  };
}

export function memoryKeyStore(): KeyStore {
  return { isLasting: false, deviceKeys: memoryShelf(), trusted: memoryShelf() };
}
