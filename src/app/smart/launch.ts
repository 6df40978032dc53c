/** Takes a page through a SMART launch: out to the sign-in page, back with its answer, and over later reloads. */
import type { ClinicalDocument } from "../../core/document/clinical-document";
import type { FhirVersion } from "../../core/model/definitions";
import type { Template } from "../../core/templates/templates";
import { Chart } from "../../services/fhir-server/chart";
import type { ServerConnection } from "../../services/fhir-server/connection";
import { FhirServer, TIME_LIMIT_MS } from "../../services/fhir-server/fhir-server";
import { launchDocument } from "../../services/fhir-server/launch-document";
import { type ListedServer, listedServersIn } from "../../services/fhir-server/listed-servers";
import { isFailure } from "../../services/fhir-server/server-error";
import { SmartSession } from "../../services/fhir-server/smart-session";
import { beginSignIn, clientFor, finishSignIn, type SmartClient } from "../../services/fhir-server/smart-sign-in";
import { isStorageOff, isStorageOffByAddress } from "../settings/storage-mode";
import { hasTokens, type KeptLaunch, keepLaunch, takeLaunch } from "./kept-launch";
import { CONFIG_ADDRESS } from "./launch-signs";
import { answerTo, handAnswerToOpener, openSignInWindow, WINDOW_STATE_PREFIX } from "./sign-in-window";

export interface Launched {
  readonly name: string;
  readonly server: ServerConnection;
  newDocument(template: Template): Promise<ClinicalDocument>;
}

export interface Launch {
  readonly launched?: Launched;
  readonly failure?: string;
  /** The page is on its way elsewhere, and shows only this. */
  readonly interlude?: string;
}

const redirectUri = (): string => new URL(".", location.href).href;

async function readListedServers(): Promise<ListedServer[]> {
  const response = await fetch(CONFIG_ADDRESS, { cache: "no-store", signal: AbortSignal.timeout(TIME_LIMIT_MS) });
  if (response.status === 404) return [];
  if (!response.ok) throw new Error(`This site's config.json could not be read (HTTP ${response.status}).`);
  return listedServersIn(await response.text());
}

/** Codes and launch handles do not stay in the history, and no draft of an earlier launch is resumed. */
function clearAddress(keepsStorageOff: boolean | undefined): void {
  history.replaceState(null, "", location.pathname + (keepsStorageOff ? "?storage=off" : ""));
}

function connect({ server: listed, version: keptVersion }: KeptLaunch, client: SmartClient): Launched {
  let version: FhirVersion | undefined = keptVersion;
  let { state } = client;
  const keep = (renewed = state): void => {
    state = renewed;
    keepLaunch({ server: listed, state, version });
  };
  const session = new SmartSession(client, keep);
  keep();

  const server: ServerConnection = {
    base: session.base,
    fetch: session.fetch,
    patientId: session.patientId,
    get version() {
      return version;
    },
    async signInAgain() {
      const opened = openSignInWindow();
      try {
        // An EHR's launch handle is spent, so this is a stand-alone launch.
        const begun = await beginSignIn({
          server: listed,
          redirectUri: redirectUri(),
          statePrefix: WINDOW_STATE_PREFIX,
        });
        const answer = answerTo(begun.state.key);
        opened.location.href = begun.url;
        session.renewWith(await finishSignIn(begun.state, await answer));
      } finally {
        opened.close();
      }
    },
  };
  return {
    name: listed.name,
    server,
    async newDocument(template) {
      const chart = await Chart.open(new FhirServer(server), server.patientId).catch((error: unknown) => {
        throw isFailure(error, "signed-out")
          ? new Error(
              `Your sign-in to ${listed.name} has expired. Launch the composer again, or disconnect and connect.`,
            )
          : error;
      });
      version = chart.model.version;
      keep();
      return launchDocument(chart, session, template);
    },
  };
}

async function leaveToSignIn(query: URLSearchParams): Promise<Launch> {
  const iss = query.get("iss");
  const server = (await readListedServers()).find((listed) => listed.iss === iss);
  if (!server) {
    throw new Error(
      `“${iss?.slice(0, 200)}” is not a server that this site accepts, so it was not contacted. ` +
        "If it should be, ask the site's administrator to list it in config.json.",
    );
  }
  const { url, state } = await beginSignIn({
    server,
    redirectUri: redirectUri(),
    launch: query.get("launch") ?? undefined,
  });
  keepLaunch({ server, state, isStorageOffByAddress: isStorageOffByAddress() });
  location.replace(url);
  return { interlude: `Signing in to ${server.name}…` };
}

async function resume(kept: KeptLaunch | undefined): Promise<Launch> {
  if (!kept || !hasTokens(kept) || isStorageOff()) return {};
  const launched = connect(kept, await clientFor(kept.state));
  // Without a network the list cannot be read, and the draft must open all the same.
  const listed = await readListedServers().catch(() => [kept.server]);
  if (listed.some(({ iss }) => iss === kept.server.iss)) return { launched };
  takeLaunch();
  throw new Error(`This site no longer accepts ${kept.server.name}, so you were signed out of it.`);
}

async function nextStep(): Promise<Launch> {
  const query = new URLSearchParams(location.search);
  const kept = takeLaunch();
  if (query.get("state")?.startsWith(WINDOW_STATE_PREFIX)) {
    handAnswerToOpener();
    return { interlude: "You can close this window." };
  }
  // An answer may hold an `iss` too, which names the sign-in server.
  if (query.has("state")) {
    clearAddress(kept?.isStorageOffByAddress);
    if (!kept)
      throw new Error("This sign-in did not begin in this tab, or is already used. Launch the composer again.");
    // The Back button leads to the answer again.
    if (hasTokens(kept)) return resume(kept);
    return { launched: connect(kept, await finishSignIn(kept.state, query)) };
  }
  if (!query.has("iss")) return resume(kept);
  clearAddress(isStorageOffByAddress());
  return leaveToSignIn(query);
}

/** Never rejects: after a failure the app starts with no server, and says why. */
export async function continueLaunch(): Promise<Launch> {
  try {
    return await nextStep();
  } catch (error) {
    if (error instanceof TypeError) return { failure: "The server could not be reached. Launch the composer again." };
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}
