/** How the user chose to sign, and the way from that choice to something that can sign. */
import { isValidAt } from "../../core/signing/certificate";
import { makeDeviceKey } from "../../core/signing/device-key";
import type { OwnKey } from "../../core/signing/key-files";
import type { Means } from "../../core/signing/seal";
import { keySigner, type Signer } from "../../core/signing/signer";
import { hasWebCrypto } from "../../core/signing/web-crypto";
import type { KeyStore } from "../../services/keys/key-store";
import type { Host } from "../state/host";

export type MeansChoice =
  | { readonly kind: "host" | "device" | "none" }
  | { readonly kind: "certificate"; readonly key?: OwnKey }
  | { readonly kind: "drawn"; readonly pngBase64?: string }
  | { readonly kind: "typed"; readonly name?: string };

/** The first is the usual one. */
export function meansOnOffer({ signer, keys }: Host): MeansChoice["kind"][] {
  const withKey = [signer && "host", keys && "device", "certificate"] as const;
  return [...(hasWebCrypto() ? withKey.filter((kind) => kind !== undefined) : []), "typed", "drawn", "none"];
}

/** What the user has yet to do, if anything. */
export function meansLacking(choice: MeansChoice): string | undefined {
  if (choice.kind === "certificate" && !choice.key) return "Choose and unlock your certificate.";
  if (choice.kind === "drawn" && !choice.pngBase64) return "Draw your signature.";
  return choice.kind === "typed" && !choice.name?.trim() ? "Type your name." : undefined;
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
  if (choice.kind === "none") return { kind: "none" };
  if (choice.kind === "drawn") return { kind: "drawn", pngBase64: choice.pngBase64 ?? "" };
  if (choice.kind === "typed") return { kind: "typed", name: choice.name ?? "" };
  const signer =
    choice.kind === "certificate"
      ? choice.key?.signer
      : choice.kind === "host"
        ? host.signer
        : host.keys && (await deviceSigner(host.keys, signatoryName));
  if (!signer) throw new Error("There is no key to sign with.");
  return { kind: "key", signer };
}
