/** What a tab keeps of its launch, in sessionStorage: the sign-in under way, or the tokens that came of it. */
import type { FhirVersion } from "../../core/model/definitions";
import type { ListedServer } from "../../services/fhir-server/listed-servers";
import type { SignInState } from "../../services/fhir-server/smart-sign-in";
import { isErasing, isStorageOff } from "../settings/storage-mode";
import { SESSION_KEY } from "./launch-signs";

export interface KeptLaunch {
  readonly server: ListedServer;
  readonly state: SignInState;
  readonly version?: FhirVersion | undefined;
  /** The launch address asked to store nothing, and the address that comes back cannot say so. */
  readonly isStorageOffByAddress?: boolean;
}

export const hasTokens = ({ state }: KeptLaunch): boolean => state.tokenResponse?.access_token !== undefined;

/** Even the mode that stores nothing must keep a sign-in under way, as the page leaves. That holds no token. */
export function keepLaunch(launch: KeptLaunch): void {
  if (isErasing() || (hasTokens(launch) && isStorageOff())) return;
  sessionStorage.setItem(SESSION_KEY, JSON.stringify(launch));
}

export function forgetLaunch(): void {
  sessionStorage.removeItem(SESSION_KEY);
}

/** Takes it out, so that a launch that fails leaves nothing behind. */
export function takeLaunch(): KeptLaunch | undefined {
  const text = sessionStorage.getItem(SESSION_KEY);
  forgetLaunch();
  return text ? JSON.parse(text) : undefined;
}
