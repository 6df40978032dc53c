/** `fetch` across the frame, as `fhir.http`: one request in a batch Bundle. Tokens never leave the host. */
import { asPayload, type Channel, type Payload } from "./channel";

const CONDITIONS = { ifNoneExist: "If-None-Exist", ifMatch: "If-Match" } as const;

const firstEntry = ({ bundle }: Payload): Payload => {
  const { entry } = asPayload(bundle);
  return asPayload(Array.isArray(entry) ? entry[0] : undefined);
};

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A resource travels parsed, as the standard asks, and as text too, which keeps the spelling of its numbers. */
const bodyOf = (payload: Payload): string | undefined =>
  typeof payload.text === "string" ? payload.text : JSON.stringify(firstEntry(payload).resource);

export function fetchThrough(channel: Channel): typeof fetch {
  return async (input, init) => {
    const sent = new Request(input, init);
    const text = await sent.text();
    const conditions = Object.entries(CONDITIONS).flatMap(([name, header]) =>
      sent.headers.has(header) ? [[name, sent.headers.get(header)]] : [],
    );
    const request = { method: sent.method, url: sent.url, ...Object.fromEntries(conditions) };
    const bundle = { resourceType: "Bundle", type: "batch", entry: [{ request, resource: parsed(text) }] };
    const aborted = new Promise<never>((_, reject) =>
      sent.signal.addEventListener("abort", () => reject(sent.signal.reason)),
    );
    sent.signal.throwIfAborted();
    const answer = await Promise.race([channel.request("fhir.http", { bundle, text }), aborted]);
    const { status, location } = asPayload(firstEntry(answer).response);
    const headers = {
      "Content-Type": "application/fhir+json",
      ...(typeof location === "string" && { Location: location }),
    };
    return new Response(bodyOf(answer) || null, { status: Number.parseInt(String(status), 10), headers });
  };
}

function isUnder(url: URL, base: string): boolean {
  const { origin, pathname } = new URL(base);
  return url.origin === origin && `${url.pathname}/`.startsWith(pathname.replace(/\/*$/, "/"));
}

/** The host's side. Its `fetch` carries its credentials, so it goes only to the servers that the host named. */
export async function answerFhirHttp(payload: Payload, send: typeof fetch, bases: readonly string[]): Promise<Payload> {
  const request = asPayload(firstEntry(payload).request);
  const url = new URL(String(request.url));
  if (!bases.some((base) => isUnder(url, base))) throw new Error(`${url.origin} is not a server that this page named.`);
  const body = bodyOf(payload) || undefined;
  const headers = new Headers({
    Accept: "application/fhir+json",
    ...(body && { "Content-Type": "application/fhir+json" }),
  });
  for (const [name, header] of Object.entries(CONDITIONS))
    if (request[name]) headers.set(header, String(request[name]));
  const received = await send(url.href, {
    method: String(request.method),
    headers,
    body,
    redirect: "error",
    cache: "no-store",
  });
  const text = await received.text();
  const response = { status: String(received.status), location: received.headers.get("Location") ?? undefined };
  return {
    text,
    bundle: { resourceType: "Bundle", type: "batch-response", entry: [{ response, resource: parsed(text) }] },
  };
}
