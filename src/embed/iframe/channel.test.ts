// @vitest-environment jsdom
import { expect, test, vi } from "vitest";
import { Channel, requireOrigin } from "./channel";
import { answerFhirHttp, fetchThrough } from "./fhir-http";

const ORIGIN = "https://portal.example.org";

test("hears only its own peer, at its exact origin, with the handle", async () => {
  const peer = document.body.appendChild(document.createElement("iframe")).contentWindow;
  const post = vi.spyOn(peer, "postMessage").mockImplementation(() => undefined);
  const handler = vi.fn();
  const channel = new Channel({ window: () => peer, origin: ORIGIN, handle: "h" }, { ping: handler });
  const send = (name, changes = {}, messagingHandle = "h") =>
    window.dispatchEvent(
      new MessageEvent("message", {
        origin: ORIGIN,
        source: peer,
        data: { messagingHandle, messageId: name, messageType: "ping", payload: { name } },
        ...changes,
      }),
    );
  send("longer origin", { origin: `${ORIGIN}.example.net` });
  send("other port", { origin: `${ORIGIN}:8443` });
  send("other window", { source: window });
  send("other handle", {}, "x");
  send("right");
  channel.close();
  send("after closing");

  expect(handler.mock.calls).toEqual([[{ name: "right" }]]);
  await vi.waitFor(() =>
    expect(post.mock.calls).toEqual([[expect.objectContaining({ responseToMessageId: "right" }), ORIGIN]]),
  );
});

test.each(["*", "null", "", `${ORIGIN}/`, "https://*.example.org", "file://"])("%j is no exact origin", (text) => {
  expect(() => requireOrigin(text)).toThrow("not an exact origin");
});

test("a request through the frame keeps its body's spelling and its condition, and goes only to named servers", async () => {
  const send = vi.fn(async () => new Response('{"value":1.50}', { status: 201 }));
  const fetch = fetchThrough({ request: (_, payload) => answerFhirHttp(payload, send, [`${ORIGIN}/fhir`]) });
  const response = await fetch(`${ORIGIN}/fhir/Bundle`, {
    method: "POST",
    body: '{"a":0.10}',
    headers: { "If-None-Exist": "identifier=x" },
  });
  expect([response.status, await response.text()]).toEqual([201, '{"value":1.50}']);
  const [, { body, headers }] = send.mock.calls[0];
  expect([body, headers.get("If-None-Exist")]).toEqual(['{"a":0.10}', "identifier=x"]);

  for (const url of [`${ORIGIN}/fhirx/Patient`, `${ORIGIN}/fhir/../admin`, "https://other.example.org/fhir/Patient"]) {
    await expect(fetch(url)).rejects.toThrow("not a server that this page named");
  }
  expect(send).toHaveBeenCalledTimes(1);
});
