/** Asks a FHIR terminology server with ValueSet/$expand. */
import { asObject, asString, type JsonObject, type JsonValue, objectsIn } from "../../core/json/json-value";
import { LOINC, SNOMED_CT, UCUM } from "../../core/model/versions";
import { expansionTerms } from "./concept-tree";
import type { Domain, ListedTerm, SearchOptions } from "./terms";

const kindsOf = (code: string): string => `${SNOMED_CT}?fhir_vs=isa/${code}`;
const hl7 = (name: string): string => `http://hl7.org/fhir/ValueSet/${name}`;

const USUAL_VALUE_SETS: Readonly<Partial<Record<Domain, string>>> = {
  problem: hl7("condition-code"),
  allergy: hl7("allergyintolerance-code"),
  procedure: hl7("procedure-code"),
  medicine: hl7("medication-codes"),
  vaccine: hl7("vaccine-code"),
  test: `${LOINC}/vs`,
  observation: `${LOINC}/vs`,
  result: hl7("clinical-findings"),
  bodySite: hl7("body-site"),
  specimen: kindsOf("123038009"),
  device: kindsOf("49062001"),
  document: hl7("doc-typecodes"),
  section: hl7("doc-section-codes"),
  unit: `${UCUM}/vs`,
};

/** Keys that follow each other faster than this make one request. */
const TYPING_PAUSE_MS = 150;
/** A server that is down is left alone this long, so that not every search waits for it. */
const REST_MS = 30_000;

export interface ServerAnswer {
  readonly terms: readonly ListedTerm[];
  /** Why there is no answer, as a sentence. */
  readonly failure?: string;
}

/** Why an address will not do, or nothing if it will. */
export function addressProblem(address: string): string | undefined {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) return "The terminology server's address must start with https://.";
  return url.username || url.password ? "The terminology server's address must not hold a password." : undefined;
}

function reasonIn(outcome: JsonObject | undefined): string {
  const [issue] = objectsIn(outcome?.issue);
  const reason = asString(asObject(issue?.details)?.text) ?? asString(issue?.diagnostics);
  return reason ? `: ${reason.slice(0, 200).replace(/\.$/, "")}` : "";
}

export class TerminologyServer {
  readonly #address: string;
  readonly #fetch: typeof fetch;
  readonly #timeoutMs: number;
  #outage: { readonly until: number; readonly failure: string } | undefined;

  constructor(address: string, send?: typeof fetch, timeoutMs = 3000) {
    this.#address = address.trim();
    // A browser's fetch throws when it is called as another object's method.
    this.#fetch = (url, init) => (send ?? fetch)(url, init);
    this.#timeoutMs = timeoutMs;
  }

  /** Rejects only when the signal aborts. */
  async expand(filter: string, { domain, valueSet, signal }: SearchOptions): Promise<ServerAnswer> {
    const canonical = valueSet ?? USUAL_VALUE_SETS[domain];
    if (canonical === undefined || filter.length < 2) return { terms: [] };
    const isResting = this.#outage !== undefined && Date.now() < this.#outage.until;
    const failure = addressProblem(this.#address) ?? (isResting ? this.#outage?.failure : undefined);
    if (failure) return { terms: [], failure };
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    signal?.throwIfAborted();

    const timeout = AbortSignal.timeout(this.#timeoutMs);
    const either = AbortSignal.any(signal ? [signal, timeout] : [timeout]);
    // A host's own fetch may ignore the signal.
    const stopped = new Promise<never>((_, reject) => either.addEventListener("abort", () => reject(either.reason)));
    try {
      return await Promise.race([stopped, this.#ask(canonical, filter, either)]);
    } catch {
      signal?.throwIfAborted();
      return this.#down(timeout.aborted ? "took too long to answer" : "could not be reached");
    }
  }

  async #ask(canonical: string, filter: string, signal: AbortSignal): Promise<ServerAnswer> {
    const url = new URL(this.#address);
    url.pathname = `${url.pathname.replace(/\/+$/, "")}/ValueSet/$expand`;
    const parameters = { url: canonical.split("|")[0] ?? canonical, filter, count: "20" };
    for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
    const response = await this.#fetch(url.href, {
      signal,
      headers: { Accept: "application/fhir+json" },
      referrerPolicy: "no-referrer",
    });
    const json: JsonValue | undefined = await response.json().catch(() => undefined);
    signal.throwIfAborted();
    const body = asObject(json);
    if (response.ok && body?.resourceType === "ValueSet") return { terms: expansionTerms(body) };
    if (response.ok) return this.#down("did not answer with a list of codes");
    const refusal = `answered with error ${response.status}${reasonIn(body)}`;
    if (response.status >= 500 || response.status === 429) return this.#down(refusal);
    // It may lack this one value set and still serve the others.
    return { terms: [], failure: `The terminology server ${refusal}.` };
  }

  #down(cause: string): ServerAnswer {
    const failure = `The terminology server ${cause}.`;
    this.#outage = { until: Date.now() + REST_MS, failure };
    return { terms: [], failure };
  }
}
