/** Holds a launch's tokens, adds them to requests for its server, and renews them. */
import { TIME_LIMIT_MS } from "./fhir-server";
import type { LaunchContext } from "./launch-document";
import { ServerError } from "./server-error";
import type { SignInState, SmartClient } from "./smart-sign-in";

const statusOf = (error: unknown): number | undefined =>
  error instanceof Error && "status" in error && typeof error.status === "number" ? error.status : undefined;

export class SmartSession implements LaunchContext {
  readonly base: string;
  readonly patientId: string;
  readonly encounterId: string | undefined;
  readonly user: string | undefined;
  #client: SmartClient;

  /** `onRenewed` hears of each new state, to keep it. */
  constructor(
    client: SmartClient,
    private readonly onRenewed: (state: SignInState) => void,
  ) {
    const { serverUrl, tokenResponse } = client.state;
    if (!tokenResponse?.patient) throw new Error("The server signed you in, but named no patient. Open a chart first.");
    this.#client = client;
    this.base = serverUrl;
    this.patientId = tokenResponse.patient;
    this.encounterId = tokenResponse.encounter;
    // fhirclient's own reading drops the base, and would take another server's user for one of this server's.
    const claims = client.getIdToken();
    this.user = claims?.fhirUser ?? claims?.profile;
  }

  readonly fetch: typeof fetch = async (input, init) => {
    const request = new Request(input, init);
    if (new URL(request.url).origin !== new URL(this.base).origin) throw new ServerError("elsewhere");
    const send = (token: string | undefined): Promise<Response> => {
      const headers = new Headers(request.headers);
      headers.set("Authorization", `Bearer ${token}`);
      return fetch(request.clone(), { headers, redirect: "manual", credentials: "omit" });
    };
    // Some servers' 401 has no CORS headers and looks like a network failure, so a token is not used past its time.
    if ((this.#client.state.expiresAt ?? Number.POSITIVE_INFINITY) * 1000 < Date.now() && this.#hasLifetime)
      await this.#refresh();
    const used = this.#token;
    const response = await send(used);
    if (response.status !== 401) return response;
    if (used === this.#token) await this.#refresh();
    return send(this.#token);
  };

  /** Takes the tokens of a new sign-in, which must be the same user's, for the same patient. */
  renewWith(client: SmartClient): void {
    const other = new SmartSession(client, this.onRenewed);
    if (other.patientId !== this.patientId) {
      throw new Error(
        "That sign-in is for another patient's chart. Sign in again, and choose this document's patient.",
      );
    }
    if (other.user !== this.user || client.getIdToken()?.sub !== this.#client.getIdToken()?.sub) {
      throw new Error("That sign-in is another user's. Sign in again as the user who began this work.");
    }
    this.#client = client;
    this.#keep();
  }

  get #token(): string | undefined {
    return this.#client.state.tokenResponse?.access_token;
  }

  /** Without one, fhirclient guesses at the time. */
  get #hasLifetime(): boolean {
    return this.#client.state.tokenResponse?.expires_in !== undefined;
  }

  #keep(): void {
    const { state } = this.#client;
    const context = { patient: this.patientId, encounter: this.encounterId };
    this.onRenewed({ ...state, tokenResponse: { ...state.tokenResponse, ...context } });
  }

  async #refresh(): Promise<void> {
    const client = this.#client;
    const { refresh_token, scope = "" } = client.state.tokenResponse ?? {};
    if (!refresh_token || !/\b(on|off)line_access\b/.test(scope)) throw new ServerError("signed-out");
    try {
      await client.refresh({ redirect: "error", credentials: "omit", signal: AbortSignal.timeout(TIME_LIMIT_MS) });
    } catch (error) {
      const status = statusOf(error);
      if (status && status < 500 && status !== 429) throw new ServerError("signed-out");
      // fhirclient drops the refresh token after any failure, but only a refusal says that it is spent.
      client.state.tokenResponse = { ...client.state.tokenResponse, refresh_token };
      throw status ? new ServerError("broken") : error;
    } finally {
      this.#keep();
    }
  }
}
