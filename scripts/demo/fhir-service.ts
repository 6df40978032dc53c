/** Medplum's FHIR router and in-memory repository, with what they leave to their host: HTTP, tokens and paging links. */
import { text } from "node:stream/consumers";
import { getStatus, indexSearchParameterBundle, indexStructureDefinitionBundle } from "@medplum/core";
import { readJson } from "@medplum/definitions";
import { FhirRouter, MemoryRepository, makeSimpleRequest } from "@medplum/fhir-router";
import type { Handler } from "./loopback";
import { SAMPLE_RESOURCES, type SampleResource } from "./sample-patients";

export interface FhirCall {
  readonly method: string;
  /** Below the base, with its query. */
  readonly path: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly body: string;
}

export interface FhirAnswer {
  readonly status: number;
  readonly body: string;
  readonly headers?: Readonly<Record<string, string>>;
}

/** Stands in front of the router, where tests put their faults. No answer drops the connection. */
export type Front = (call: FhirCall, pass: (call: FhirCall) => Promise<FhirAnswer>) => Promise<FhirAnswer | undefined>;

interface Setup {
  readonly base: string;
  readonly appOrigin: string;
  readonly smartConfiguration: object;
  readonly isValidToken: (token: string) => Promise<boolean>;
}

export const jsonAnswer = (status: number, body: object): FhirAnswer => ({ status, body: JSON.stringify(body) });

export const outcomeAnswer = (status: number, code: string, diagnostics: string): FhirAnswer =>
  jsonAnswer(status, { resourceType: "OperationOutcome", issue: [{ severity: "error", code, diagnostics }] });

export class FhirService {
  front: Front | undefined;
  readonly calls: FhirCall[] = [];
  readonly #router = new FhirRouter();
  readonly #repository = new MemoryRepository();

  constructor(private readonly setup: Setup) {
    for (const name of ["types", "resources"])
      indexStructureDefinitionBundle(readJson(`fhir/r4/profiles-${name}.json`));
    indexSearchParameterBundle(readJson("fhir/r4/search-parameters.json"));
  }

  async reset(): Promise<void> {
    this.front = undefined;
    this.calls.length = 0;
    this.#repository.clear();
    for (const resource of SAMPLE_RESOURCES) await this.put(resource);
  }

  async put(resource: SampleResource): Promise<void> {
    const path = `${resource.resourceType}/${resource.id}`;
    const { status, body } = await this.#route({ method: "PUT", path, headers: {}, body: JSON.stringify(resource) });
    if (status >= 300) throw new Error(`${path} was refused: ${body}`);
  }

  stored(resourceType: "Bundle" | "DocumentReference"): Promise<object[]> {
    return this.#repository.searchResources({ resourceType });
  }

  readonly handle: Handler = async (request, response) => {
    const { method = "GET", url = "", headers } = request;
    response.setHeader("Access-Control-Allow-Origin", this.setup.appOrigin);
    response.setHeader("Access-Control-Allow-Headers", "Authorization, Content-Type, If-None-Exist");
    response.setHeader("Access-Control-Expose-Headers", "Retry-After");
    if (method === "OPTIONS") return response.writeHead(204).end();

    const call = { method, path: url.replace(/^\/fhir\/?/, ""), headers, body: await text(request) };
    this.calls.push(call);
    const answer = await (this.front ? this.front(call, this.#answer) : this.#answer(call));
    if (!answer) return response.destroy();
    return response
      .writeHead(answer.status, { "Content-Type": "application/fhir+json", ...answer.headers })
      .end(answer.body);
  };

  readonly #answer = async (call: FhirCall): Promise<FhirAnswer> => {
    if (call.path === ".well-known/smart-configuration") return jsonAnswer(200, this.setup.smartConfiguration);
    if (call.path === "metadata") {
      return jsonAnswer(200, {
        resourceType: "CapabilityStatement",
        status: "active",
        kind: "instance",
        fhirVersion: "4.0.1",
      });
    }
    const token = /^Bearer (.+)$/.exec(String(call.headers.authorization))?.[1];
    if (!token || !(await this.setup.isValidToken(token)))
      return outcomeAnswer(401, "expired", "The token is not valid.");
    return this.#route(call);
  };

  async #route({ method, path, headers, body }: FhirCall): Promise<FhirAnswer> {
    if (method !== "GET" && method !== "POST" && method !== "PUT") return outcomeAnswer(405, "not-supported", method);
    const request = { ...makeSimpleRequest(method, path, body ? JSON.parse(body) : undefined), headers };
    const [outcome, resource] = await this.#router.handleRequest(request, this.#repository);
    const isSearch = resource?.resourceType === "Bundle" && resource.type === "searchset";
    const link = isSearch ? this.#nextLink(path, resource.entry?.length ?? 0, resource.total ?? 0) : undefined;
    return jsonAnswer(getStatus(outcome), resource ? { ...resource, ...(link && { link }) } : outcome);
  }

  #nextLink(path: string, count: number, total: number): object[] | undefined {
    const url = new URL(`${this.setup.base}/${path}`);
    const offset = Number(url.searchParams.get("_offset")) + count;
    url.searchParams.set("_offset", String(offset));
    return count > 0 && offset < total ? [{ relation: "next", url: url.href }] : undefined;
  }
}
