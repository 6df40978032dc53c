/** oidc-provider, with SMART's launch context added. There is no password: everyone is the sample user. */
import { generateKeyPairSync, randomUUID } from "node:crypto";
import Provider, { type Configuration, type KoaContextWithOIDC } from "oidc-provider";
import { DEFAULT_SCOPE } from "../../src/services/fhir-server/listed-servers";
import type { Handler } from "./loopback";
import { patientList, sendPage } from "./pages";
import { encounterIdOf, SAMPLE_PATIENTS, SAMPLE_USER } from "./sample-patients";

export const CLIENT_ID = "fhir-composer";
const HOUR = 3600;

function configuration(fhirBase: string, redirectUri: string): Configuration {
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  return {
    clients: [
      {
        client_id: CLIENT_ID,
        token_endpoint_auth_method: "none",
        grant_types: ["authorization_code", "refresh_token"],
        redirect_uris: [redirectUri],
      },
    ],
    jwks: { keys: [privateKey.export({ format: "jwk" })] },
    cookies: { keys: [randomUUID()], long: { sameSite: "lax" } },
    scopes: ["offline_access", "launch", "launch/patient", "launch/encounter", ...DEFAULT_SCOPE.split(" ")],
    claims: { fhirUser: ["fhirUser"] },
    conformIdTokenClaims: false,
    extraParams: ["launch", "aud"],
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    ttl: {
      AccessToken: HOUR,
      IdToken: HOUR,
      Interaction: HOUR,
      RefreshToken: 8 * HOUR,
      Grant: 8 * HOUR,
      Session: 8 * HOUR,
    },
    clientBasedCORS: (_context, origin) => origin === new URL(redirectUri).origin,
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, fhirUser: `${fhirBase}/${sub}` }) }),
    issueRefreshToken: (_context, _client, code) => code.scopes.has("online_access"),
    expiresWithSession: () => false,
    // Each launch is a grant of its own, for one patient.
    loadExistingGrant: ({ oidc }) => {
      const grantId = oidc.result?.consent?.grantId;
      return grantId ? oidc.provider.Grant.find(grantId) : undefined;
    },
  };
}

export class SignInService {
  readonly #provider: Provider;
  readonly #handleOAuth: Handler;
  readonly #patientByLaunch = new Map<string, string>();
  readonly #patientByGrant = new Map<string, string>();

  constructor(
    private readonly origin: string,
    private readonly fhirBase: string,
    redirectUri: string,
  ) {
    this.#provider = new Provider(origin, configuration(fhirBase, redirectUri));
    this.#provider.use(async (context, next) => {
      await next();
      const { oidc }: Partial<KoaContextWithOIDC> = context;
      const patient = oidc?.route === "token" && this.#patientByGrant.get(oidc.entities.AccessToken?.grantId ?? "");
      if (patient) context.body = Object.assign({ patient, encounter: encounterIdOf(patient) }, context.body);
    });
    this.#handleOAuth = this.#provider.callback();
  }

  get smartConfiguration(): object {
    return {
      issuer: this.origin,
      jwks_uri: `${this.origin}/jwks`,
      authorization_endpoint: `${this.origin}/auth`,
      token_endpoint: `${this.origin}/token`,
      grant_types_supported: ["authorization_code"],
      code_challenge_methods_supported: ["S256"],
      capabilities: ["launch-ehr", "launch-standalone", "client-public", "sso-openid-connect", "permission-v2"],
    };
  }

  /** A handle that works once. */
  newLaunch(patientId: string): string {
    const launch = randomUUID();
    this.#patientByLaunch.set(launch, patientId);
    return launch;
  }

  readonly isValidToken = async (token: string): Promise<boolean> => !!(await this.#provider.AccessToken.find(token));

  async expireAccessToken(token: string): Promise<void> {
    await (await this.#provider.AccessToken.find(token))?.destroy();
  }

  /** Ends every access token and refresh token. */
  async revokeAll(): Promise<void> {
    for (const grantId of this.#patientByGrant.keys()) {
      await this.#provider.AccessToken.revokeByGrantId(grantId);
      await this.#provider.RefreshToken.revokeByGrantId(grantId);
    }
  }

  readonly handle: Handler = async (request, response) => {
    const url = new URL(request.url ?? "", this.origin);
    if (!url.pathname.startsWith("/interaction/")) return this.#handleOAuth(request, response);

    const { params } = await this.#provider.interactionDetails(request, response);
    const refuse = (error_description: string): Promise<void> =>
      this.#provider.interactionFinished(request, response, { error: "access_denied", error_description });
    if (params.aud !== this.fhirBase) return refuse("The aud parameter names another server.");
    const launch = typeof params.launch === "string" ? params.launch : undefined;
    const chosen = launch ? this.#patientByLaunch.get(launch) : url.searchParams.get("patient");
    const patient = SAMPLE_PATIENTS.find(({ id }) => id === chosen);
    if (launch && !this.#patientByLaunch.delete(launch)) return refuse("This launch is unknown, or was already used.");
    if (!patient) return sendPage(response, "Sign in as Dr Sam Sample", patientList("Choose", "?patient="));

    const grant = new this.#provider.Grant({ accountId: SAMPLE_USER, clientId: CLIENT_ID });
    grant.addOIDCScope(String(params.scope));
    const grantId = await grant.save();
    this.#patientByGrant.set(grantId, patient.id);
    return this.#provider.interactionFinished(request, response, {
      login: { accountId: SAMPLE_USER },
      consent: { grantId },
    });
  };
}
