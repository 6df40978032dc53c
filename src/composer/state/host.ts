/** What the composer asks of whoever shows it: the stand-alone app, or a portal. */

import { type Context, createContext, useContext } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import type { JsonObject } from "../../core/json/json-value";
import type { ProfilePackage } from "../../core/profiles/definitions";
import type { Habits } from "../../core/reading/habits";
import type { Signer } from "../../core/signing/signer";
import type { ServerConnection } from "../../services/fhir-server/connection";
import type { KeyStore } from "../../services/keys/key-store";
import type { SettingsStore } from "../../services/storage/settings-store";

export interface Host {
  /** Shows a new draft. The present document is kept as it is. */
  startDocument(document: ClinicalDocument): void;
  readonly settings: SettingsStore;
  /** Without it, no key can be made on the device and no certificate added. */
  readonly keys?: KeyStore;
  readonly signer?: Signer;
  /** Who is at the keyboard, where the host says. */
  readonly author?: JsonObject;
  /** The server that holds the patient's chart. */
  readonly server?: ServerConnection;
  /** Known besides the built-in ones and the user's own. */
  readonly profiles?: readonly ProfilePackage[];
  /** PEM or base64 DER: authorities or signers that the host trusts. */
  readonly trustedCertificates?: readonly string[];
  /** Each field that is given takes the place of the user's setting. */
  readonly habits?: Habits;
  /** The user can open Settings, so a hint may point there. */
  readonly offersSettings?: boolean;
}

export const HostContext: Context<Host | undefined> = createContext<Host | undefined>(undefined);

export function useHost(): Host {
  const host = useContext(HostContext);
  if (!host) throw new Error("The composer needs a HostContext around it.");
  return host;
}
