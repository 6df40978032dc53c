/** An EHR launch without a browser, for tests of the client. */
import { CLIENT_ID } from "../../scripts/demo/sign-in-service";
import type { Demo } from "../../scripts/demo/start-demo";
import { DEFAULT_SCOPE } from "../../src/services/fhir-server/listed-servers";
import { beginSignIn, finishSignIn, type SmartClient } from "../../src/services/fhir-server/smart-sign-in";

export function beginLaunch(demo: Demo, patientId: string, scope = DEFAULT_SCOPE): ReturnType<typeof beginSignIn> {
  const server = { iss: demo.fhirBase, clientId: CLIENT_ID, name: "Demo", scope };
  return beginSignIn({ server, redirectUri: demo.appUrl, launch: demo.signIn.newLaunch(patientId) });
}

/** Follows the sign-in server's redirects until they lead back to the app. */
export async function answerAt(demo: Demo, address: string): Promise<URLSearchParams> {
  const cookies = new Map<string, string>();
  let url = new URL(address);
  while (!url.href.startsWith(demo.appUrl)) {
    const response = await fetch(url, { redirect: "manual", headers: { Cookie: [...cookies.values()].join("; ") } });
    for (const cookie of response.headers.getSetCookie()) cookies.set(cookie.split("=")[0], cookie.split(";")[0]);
    const next = response.headers.get("Location");
    if (!next) throw new Error(`The sign-in stopped at ${url}: ${await response.text()}`);
    url = new URL(next, url);
  }
  return url.searchParams;
}

export async function signIn(demo: Demo, patientId: string, scope?: string): Promise<SmartClient> {
  const { url, state } = await beginLaunch(demo, patientId, scope);
  return finishSignIn(state, await answerAt(demo, url));
}
