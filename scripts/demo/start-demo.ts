/** A portal with the built app, a FHIR server and a sign-in server, each at its own origin on loopback. */
import sirv from "sirv";
import { FhirService } from "./fhir-service";
import { type Handler, listenOnLoopback } from "./loopback";
import { patientList, sendPage } from "./pages";
import { CLIENT_ID, SignInService } from "./sign-in-service";

export interface Demo {
  readonly portalUrl: string;
  readonly appUrl: string;
  readonly fhirBase: string;
  readonly fhir: FhirService;
  readonly signIn: SignInService;
  stop(): Promise<void>;
}

interface DemoOptions {
  /** The portal's. The others are always free ones. */
  readonly port?: number;
  /** Where the built app is. Without it, only the servers are of use. */
  readonly appFolder?: string;
}

export async function startDemo({ port, appFolder }: DemoOptions = {}): Promise<Demo> {
  const portal = await listenOnLoopback(port);
  const [fhirHost, signInHost] = await Promise.all([listenOnLoopback(), listenOnLoopback()]);
  const appUrl = `${portal.origin}/composer/`;
  const fhirBase = `${fhirHost.origin}/fhir`;

  const signIn = new SignInService(signInHost.origin, fhirBase, appUrl);
  const { smartConfiguration, isValidToken } = signIn;
  const fhir = new FhirService({ base: fhirBase, appOrigin: portal.origin, smartConfiguration, isValidToken });
  await fhir.reset();

  const files = appFolder && sirv(appFolder, { dev: true });
  const config = { servers: [{ name: "Imaginary General Hospital", iss: fhirBase, clientId: CLIENT_ID }] };
  const handlePortal: Handler = (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? "", portal.origin);
    if (pathname === "/") {
      const list = patientList("Write about", "/launch?patient=");
      const alone = `<p>Or <a href="${appUrl}">start from the composer</a>, and connect from there.</p>`;
      return sendPage(
        response,
        "Demo portal",
        `<p>These patients are fictitious. Their charts last until the demo stops.</p>${list}${alone}`,
      );
    }
    if (pathname === "/launch") {
      const query = new URLSearchParams({ iss: fhirBase, launch: signIn.newLaunch(searchParams.get("patient") ?? "") });
      return response.writeHead(302, { Location: `${appUrl}?${query}` }).end();
    }
    if (pathname === "/composer/config.json") {
      return response.writeHead(200, { "Content-Type": "application/json" }).end(JSON.stringify(config));
    }
    if (!files || !pathname.startsWith("/composer/")) return response.writeHead(404).end();
    request.url = request.url?.slice("/composer".length);
    return files(request, response);
  };

  portal.serve(handlePortal);
  fhirHost.serve(fhir.handle);
  signInHost.serve(signIn.handle);
  const stop = async (): Promise<void> =>
    void (await Promise.all([portal, fhirHost, signInHost].map((host) => host.stop())));
  return { portalUrl: `${portal.origin}/`, appUrl, fhirBase, fhir, signIn, stop };
}
