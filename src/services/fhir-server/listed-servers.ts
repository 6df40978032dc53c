/** The servers that a deployment accepts launches from, as its config.json lists them. */
import { parseJson } from "../../core/formats/json-text";
import { asObject, asString, isArray, type JsonValue } from "../../core/json/json-value";

export interface ListedServer {
  /** The FHIR base URL, exactly as the launch will give it. */
  readonly iss: string;
  readonly clientId: string;
  readonly name: string;
  /** Without the scopes that ask for launch context. */
  readonly scope: string;
}

export const DEFAULT_SCOPE =
  "openid fhirUser online_access patient/*.rs patient/DocumentReference.c patient/Bundle.c " +
  "user/Practitioner.r user/PractitionerRole.r";

/** A token or a sign-in never crosses a network unencrypted. */
export function isSecureAddress(address: string | undefined): boolean {
  if (!address || !URL.canParse(address)) return false;
  const { protocol, hostname } = new URL(address);
  return protocol === "https:" || (protocol === "http:" && ["localhost", "127.0.0.1"].includes(hostname));
}

function listedServer(item: JsonValue, position: number): ListedServer {
  const { iss, clientId, name, scope } = asObject(item) ?? {};
  if (typeof iss !== "string" || !isSecureAddress(iss)) throw new Error(`Server ${position + 1} needs an https “iss”.`);
  if (typeof clientId !== "string" || !clientId) throw new Error(`Server ${position + 1} needs a “clientId”.`);
  return { iss, clientId, name: asString(name) || new URL(iss).host, scope: asString(scope) || DEFAULT_SCOPE };
}

export function listedServersIn(configText: string): ListedServer[] {
  try {
    const servers = asObject(parseJson(configText))?.servers;
    if (!isArray(servers)) throw new Error("It needs a list named “servers”.");
    return servers.map(listedServer);
  } catch (error) {
    throw new Error(
      `This site's config.json cannot be used. ${error instanceof Error ? error.message : String(error)}`,
    );
  }
}
