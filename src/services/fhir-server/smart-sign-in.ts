/**
 * SMART App Launch through fhirclient. Left alone it takes the server, the client and the patient from the page's
 * address, and stores tokens under names of its own. Here it sees neither: its state goes in and out as a value.
 */
import * as security from "fhirclient/lib/security/browser.js";
import { authorize, ready } from "fhirclient/lib/smart.js";
import type { fhirclient } from "fhirclient/lib/types";
import { toBase64Url, utf8 } from "../../core/signing/bytes";
import { webCrypto } from "../../core/signing/web-crypto";
import { TIME_LIMIT_MS } from "./fhir-server";
import { isSecureAddress, type ListedServer } from "./listed-servers";

export type SignInState = fhirclient.ClientState;
export type SmartClient = Awaited<ReturnType<typeof ready>>;

function environment(address: string, states: Map<string, SignInState>): fhirclient.Adapter {
  const notOffered = (): never => {
    throw new Error("fhirclient asked for something that a public client does not need.");
  };
  return {
    options: { replaceBrowserHistory: false, fullSessionStorageSupport: false, refreshTokenWithClientId: true },
    security,
    getUrl: () => new URL(address),
    getStorage: () => ({
      get: async (key) => states.get(key),
      set: async (key, state) => states.set(key, state),
      unset: async (key) => states.delete(key),
    }),
    relative: (path) => new URL(path, address).href,
    btoa: (text) => btoa(text),
    atob: (text) => atob(text.replaceAll("-", "+").replaceAll("_", "/")),
    base64urlencode: (input) => toBase64Url(typeof input === "string" ? utf8(input) : new Uint8Array(input)),
    base64urldecode: notOffered,
    getAbortController: () => AbortController,
    redirect: notOffered,
    getSmartApi: notOffered,
  };
}

export interface SignInRequest {
  readonly server: ListedServer;
  readonly redirectUri: string;
  /** The EHR's handle for its context. Without it the user is asked to pick a patient. */
  readonly launch?: string | undefined;
  /** Starts the `state`, so that the page at `redirectUri` knows what the answer is for. */
  readonly statePrefix?: string;
}

/** Gives the address of the sign-in page, and the state to keep until it answers. */
export async function beginSignIn(request: SignInRequest): Promise<{ url: string; state: SignInState }> {
  const { server, redirectUri, launch, statePrefix = "" } = request;
  // On a page that is not secure, this gives the clearer message.
  webCrypto();
  const states = new Map<string, SignInState>();
  const stateKey = statePrefix + toBase64Url(crypto.getRandomValues(new Uint8Array(24)));
  const discovery = { signal: AbortSignal.timeout(TIME_LIMIT_MS) };
  const url = await authorize(environment(redirectUri, states), {
    iss: server.iss,
    clientId: server.clientId,
    scope: `${launch ? "launch" : "launch/patient launch/encounter"} ${server.scope}`,
    launch,
    redirectUri,
    stateKey,
    pkceMode: "required",
    noRedirect: true,
    completeInTarget: true,
    wellKnownRequestOptions: discovery,
    conformanceRequestOptions: discovery,
  });
  const state = states.get(stateKey);
  if (!url || !state || !isSecureAddress(state.authorizeUri) || !isSecureAddress(state.tokenUri)) {
    throw new Error("The server names no secure address for signing in with SMART.");
  }
  // fhirclient adds a "?" even to an endpoint that has a query.
  return { url: state.authorizeUri?.includes("?") ? url.replace(/(\?[^?]*)\?/, "$1&") : url, state };
}

/** A client for a state that holds its tokens, or that gets them for `code`. */
export function clientFor(state: SignInState, code?: string): Promise<SmartClient> {
  const { key = "", redirectUri = "" } = state;
  // fhirclient puts the code into the form as it is.
  return ready(environment(redirectUri, new Map([[key, state]])), {
    stateKey: key,
    code: code && encodeURIComponent(code),
  });
}

/** `answer` is the query with which the sign-in page came back. */
export async function finishSignIn(state: SignInState, answer: URLSearchParams): Promise<SmartClient> {
  if (answer.get("state") !== state.key) throw new Error("The answer does not belong to a sign-in that began here.");
  const code = answer.get("code");
  if (!code) {
    const reason = answer.get("error_description") ?? answer.get("error") ?? "no reason";
    throw new Error(`The server did not sign you in. It said: “${reason.slice(0, 300)}”.`);
  }
  return clientFor(state, code);
}
