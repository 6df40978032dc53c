import { once } from "node:events";
import { createServer, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { afterEach, expect, it, vi } from "vitest";
import { Terminology } from "./terminology";

const system = "https://hospital.example.org/codes";
const problem = { domain: "problem" } as const;
let server: Server | undefined;

async function serve(answer: (response: ServerResponse) => void) {
  const asked: URL[] = [];
  server = createServer((request, response) => {
    asked.push(new URL(request.url ?? "", "http://127.0.0.1"));
    answer(response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { asked, serverUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}/fhir/` };
}

const json =
  (body: object, status = 200) =>
  (response: ServerResponse) =>
    response.writeHead(status).end(JSON.stringify(body));
const expansion = (...contains: unknown[]) => json({ resourceType: "ValueSet", expansion: { contains } });

afterEach(() => {
  vi.useRealTimers();
  server?.closeAllConnections();
  server?.close();
});

it("asks for an expansion, and offers only the codes that may be recorded", async () => {
  const gout = { system, code: "1", display: "Gout" };
  const { asked, serverUrl } = await serve(
    expansion({ system, code: "0", abstract: true, contains: [gout] }, { system, code: "2", inactive: true }, null),
  );
  const { terms, notice } = await new Terminology({ serverUrl }).search("gout", { ...problem, valueSet: "urn:a&b|1" });
  expect(notice).toBeUndefined();
  expect(terms[0]).toEqual({ ...gout, isExact: true });
  expect(terms.filter((term) => term.system === system)).toHaveLength(1);
  expect(asked.map(({ pathname, searchParams }) => [pathname, Object.fromEntries(searchParams)])).toEqual([
    ["/fhir/ValueSet/$expand", { url: "urn:a&b", filter: "gout", count: "20" }],
  ]);
});

it.each<[string, (response: ServerResponse) => void]>([
  ["could not be reached", (response) => response.destroy()],
  ["took too long", () => undefined],
  ["took too long", (response) => response.write("{")],
  ["did not answer with a list", (response) => response.end("<html>Sign in</html>")],
  ["error 503", json({}, 503)],
  ["error 404: No such set.", json({ issue: [{ diagnostics: "No such set" }] }, 404)],
])("falls back on the built-in lists and says: %s", async (cause, answer) => {
  const { serverUrl } = await serve(answer);
  const timeoutMs = cause === "took too long" ? 200 : 60_000;
  const { terms, notice } = await new Terminology({ serverUrl, timeoutMs }).search("asthma", problem);
  expect(notice).toContain(cause);
  expect(terms[0]).toMatchObject({ code: "195967001", isExact: true });
});

it("leaves a failed server alone for a while, then asks again", async () => {
  const { asked, serverUrl } = await serve(json({}, 500));
  const { search } = new Terminology({ serverUrl, timeoutMs: 60_000 });
  await search("asth", problem);
  expect((await search("asthma", problem)).notice).toContain("error 500");
  expect(asked).toHaveLength(1);
  vi.setSystemTime(Date.now() + 60_000);
  await search("asthma", problem);
  expect(asked).toHaveLength(2);
});

it("hangs up on a cancelled search, and does not count it as a failure", async () => {
  const controller = new AbortController();
  let hungUp: Promise<unknown> | undefined;
  const { serverUrl } = await serve((response) => {
    if (hungUp) return expansion()(response);
    hungUp = once(response, "close");
    controller.abort();
  });
  const { search } = new Terminology({ serverUrl, timeoutMs: 60_000 });
  await expect(search("asth", { ...problem, signal: controller.signal })).rejects.toMatchObject({ name: "AbortError" });
  await hungUp;
  expect((await search("asthma", problem)).notice).toBeUndefined();
});

it("uses the host's fetch, and gives up even if that ignores the signal", async () => {
  const { asked, serverUrl } = await serve(expansion());
  const fetch = vi.fn(() => new Promise<Response>(() => undefined));
  const { notice } = await new Terminology({ serverUrl, fetch, timeoutMs: 20 }).search("asthma", problem);
  expect(notice).toContain("took too long");
  expect([fetch.mock.calls.length, asked.length]).toEqual([1, 0]);
});

it("sends nothing without a usable address, or when told to stay offline", async () => {
  const { serverUrl } = await serve(expansion());
  const fetch = vi.fn();
  await new Terminology({ fetch }).search("asthma", problem);
  await new Terminology({ fetch, serverUrl }).search("asthma", { ...problem, isOffline: true });
  const { notice } = await new Terminology({ fetch, serverUrl: "our server" }).search("asthma", problem);
  expect(notice).toContain("must start with https://");
  expect(fetch).not.toHaveBeenCalled();
});
