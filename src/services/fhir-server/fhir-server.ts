/** FHIR's REST interactions. Every request passes through `send`, which lets none leave the server's origin. */
import { parseJson } from "../../core/formats/json-text";
import { asObject, asString, type JsonObject, objectsIn } from "../../core/json/json-value";
import { FHIR_VERSIONS, type FhirVersion } from "../../core/model/definitions";
import { releaseNumber } from "../../core/model/versions";
import type { ServerConnection } from "./connection";
import { failureOf, isFailure, outcomeText, ServerError } from "./server-error";

export const FHIR_JSON = "application/fhir+json";
export const TIME_LIMIT_MS = 30_000;

const LOCAL_REFERENCE = /^([A-Z][A-Za-z]+\/(?!\.+(?:\/|$))[A-Za-z0-9._-]+)(\/_history\/(?!\.+$)[A-Za-z0-9._-]+)?$/;

export interface Page {
  readonly resources: readonly JsonObject[];
  readonly next: string | undefined;
  /** What the server said about the search, such as that it held records back. */
  readonly warnings: readonly string[];
}

interface Answer {
  readonly status: number;
  readonly text: string;
  readonly body: JsonObject | undefined;
}

function objectIn(text: string): JsonObject | undefined {
  try {
    return asObject(parseJson(text));
  } catch {
    return undefined;
  }
}

export const typeAndIdOf = ({ resourceType, id }: JsonObject): string => `${asString(resourceType)}/${asString(id)}`;

export const versionOfRelease = (release: string): FhirVersion | undefined =>
  FHIR_VERSIONS.find((version) => `${release}.`.startsWith(`${releaseNumber(version)}.`));

/** A search value in which commas, bars and dollars are only characters. */
export const searchToken = (system: string, code: string): string =>
  [system, code].map((part) => part.replace(/[\\,|$]/g, "\\$&")).join("|");

export class FhirServer {
  /** Without a slash at the end. */
  readonly base: string;

  constructor(
    private readonly connection: Pick<ServerConnection, "base" | "fetch" | "version">,
    private readonly timeLimitMs: number = TIME_LIMIT_MS,
  ) {
    this.base = new URL(connection.base, globalThis.location?.href).href.replace(/\/+$/, "");
  }

  /** `Type/id` for a reference to a record on this server, and the path of the version that it names. */
  locate(reference: string | undefined): { readonly typeAndId: string; readonly path: string } | undefined {
    const relative = reference?.startsWith(`${this.base}/`) ? reference.slice(this.base.length + 1) : reference;
    const [path, typeAndId] = LOCAL_REFERENCE.exec(relative ?? "") ?? [];
    return path && typeAndId ? { typeAndId, path } : undefined;
  }

  async version(): Promise<FhirVersion> {
    if (this.connection.version) return this.connection.version;
    const release = asString((await this.send("metadata")).body?.fhirVersion);
    const version = versionOfRelease(release ?? "");
    if (version) return version;
    throw new Error(
      release
        ? `The server speaks FHIR ${release}. The composer works with ${FHIR_VERSIONS.join(", ")}.`
        : "The server does not say which version of FHIR it speaks.",
    );
  }

  async read(reference: string): Promise<JsonObject> {
    const place = this.locate(reference);
    if (!place) throw new ServerError("elsewhere");
    const { body } = await this.send(place.path);
    if (!body || typeAndIdOf(body) !== place.typeAndId) throw new ServerError("unreadable");
    return body;
  }

  search(type: string, parameters: Readonly<Record<string, string>>): Promise<Page> {
    return this.page(`${type}?${new URLSearchParams(parameters)}`);
  }

  async page(address: string): Promise<Page> {
    const { body } = await this.send(address);
    if (body?.resourceType !== "Bundle") throw new ServerError("unreadable");
    const all = objectsIn(body.entry).flatMap(({ resource }) => objectsIn(resource));
    return {
      resources: all.filter(({ resourceType, id }) => resourceType !== "OperationOutcome" && typeof id === "string"),
      next: asString(objectsIn(body.link).find(({ relation }) => relation === "next")?.url),
      warnings: all.map((resource) => outcomeText(resource, ["fatal", "error", "warning"])).filter(Boolean),
    };
  }

  async send(address: string, init: RequestInit = {}): Promise<Answer> {
    const url = URL.canParse(address, `${this.base}/`) ? new URL(address, `${this.base}/`) : undefined;
    if (!url?.href.startsWith(`${new URL(this.base).origin}/`)) throw new ServerError("elsewhere");
    const { response, text } = await this.#exchange(url, init);
    const body = objectIn(text);
    if (!response.ok) throw failureOf(response, body);
    const objection = outcomeText(body);
    if (objection) throw new ServerError("refused", objection);
    return { status: response.status, text, body };
  }

  async #exchange(url: URL, init: RequestInit): Promise<{ response: Response; text: string }> {
    const signal = AbortSignal.timeout(this.timeLimitMs);
    const headers = { Accept: FHIR_JSON, ...init.headers };
    const exchange = async (): Promise<{ response: Response; text: string }> => {
      const { fetch } = this.connection;
      const response = await fetch(url.href, { ...init, headers, signal, redirect: "manual", cache: "no-store" });
      return { response, text: await response.text() };
    };
    // A host's fetch may not heed the signal.
    const late = new Promise<never>((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
    try {
      return await Promise.race([exchange(), late]);
    } catch (error) {
      if (isFailure(error, "signed-out", "busy", "broken")) throw error;
      throw new ServerError(signal.aborted ? "timeout" : "network");
    }
  }
}
