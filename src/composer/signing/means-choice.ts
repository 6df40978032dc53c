/** How the user chose to sign, and the way from that choice to something that can sign. */
import { isValidAt } from "../../core/signing/certificate";
import { makeDeviceKey } from "../../core/signing/device-key";
import type { OwnKey } from "../../core/signing/key-files";
import type { Means } from "../../core/signing/seal";
import { keySigner, type Signer } from "../../core/signing/signer";
import { hasWebCrypto } from "../../core/signing/web-crypto";
import type { KeyStore } from "../../services/keys/key-store";
import type { Host } from "../state/host";

export type MeansKind = "host" | "device" | "certificate" | "typed" | "drawn" | "none";

/** What was given for one means stays while another is chosen. Only the chosen one's is used. */
export interface MeansChoice {
  readonly means: MeansKind;
  readonly ownKey: OwnKey | null;
  readonly pngBase64: string;
  readonly typedName: string;
}

/** The first is the usual one. */
export function meansOnOffer({ signer, keys }: Host): MeansKind[] {
  const withKey = [signer && "host", keys && "device", "certificate"] as const;
  return [...(hasWebCrypto() ? withKey.filter((kind) => kind !== undefined) : []), "typed", "drawn", "none"];
}

/** What the user has yet to do, if anything. */
export function meansLacking({ means, ownKey, pngBase64, typedName }: MeansChoice): string | undefined {
  if (means === "certificate" && !ownKey) return "Choose and unlock your certificate.";
  if (means === "drawn" && !pngBase64) return "Draw your signature.";
  return means === "typed" && !typedName.trim() ? "Type your name." : undefined;
}

/** Each name has its own key, made when it first signs. */
async function deviceSigner({ deviceKeys }: KeyStore, name: string): Promise<Signer> {
  const usable = (await deviceKeys.list()).filter(({ certificate }) => isValidAt(certificate, Date.now()));
  const known = usable.find(({ certificate }) => certificate.name === name);
  const key = known ?? (await makeDeviceKey(name));
  if (!known) await deviceKeys.put(key);
  return keySigner(key.privateKey, [key.certificate.base64]);
}

export async function meansFor(choice: MeansChoice, host: Host, signatoryName: string): Promise<Means> {
  if (choice.means === "none") return { kind: "none" };
  if (choice.means === "drawn") return { kind: "drawn", pngBase64: choice.pngBase64 };
  if (choice.means === "typed") return { kind: "typed", name: choice.typedName };
  const signer =
    choice.means === "certificate"
      ? choice.ownKey?.signer
      : choice.means === "host"
        ? host.signer
        : host.keys && (await deviceSigner(host.keys, signatoryName));
  if (!signer) throw new Error("There is no key to sign with.");
  return { kind: "key", signer };
}
