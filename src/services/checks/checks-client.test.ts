import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { ExactNumber, type JsonObject } from "../../core/json/json-value";
import { answerChecks } from "./answer-checks";
import { ChecksClient } from "./checks-client";
import { type CheckRequest, DeltaReader, DeltaWriter } from "./protocol";

let workers: InProcessWorker[] = [];

/** The real worker's code, behind the same structured cloning. */
class InProcessWorker {
  onmessage?: (event: { data: unknown }) => void;
  onerror?: (event: { message?: string }) => void;
  readonly terminate = vi.fn();
  readonly #take = answerChecks((reply) => this.onmessage?.({ data: structuredClone(reply) }));

  constructor() {
    workers.push(this);
    queueMicrotask(() => this.onmessage?.({ data: { kind: "started" } }));
  }

  readonly requests: CheckRequest[] = [];

  postMessage(request: CheckRequest) {
    this.requests.push(request);
    this.#take(structuredClone(request));
  }
}

beforeEach(() => {
  workers = [];
  vi.stubGlobal("Worker", InProcessWorker);
});
afterEach(() => void vi.unstubAllGlobals());

const patient = (gender: string) => ({ resourceType: "Patient", gender });
const bundle = (entry: JsonObject[]) => ({ resourceType: "Bundle", type: "batch-response", entry });

it("sends only what changed, and what did not keeps its identity", () => {
  const [writer, reader] = [new DeltaWriter(), new DeltaReader()];
  const entries = Array.from({ length: 20 }, () => ({
    resource: { value: new ExactNumber("1.50"), odd: JSON.parse('{"__proto__": "\\u0000p0"}') },
  }));
  const first = reader.read(structuredClone(writer.write(bundle(entries))));
  expect(first).toStrictEqual(bundle(entries));

  const edited = bundle([...entries.slice(1), { resource: patient("male") }]);
  const delta = writer.write(edited);
  const second = reader.read(structuredClone(delta));
  expect([delta.added.length, delta.dropped.length]).toEqual([3, 3]);
  expect(second).toStrictEqual(edited);
  expect((second.entry as JsonObject[])[0]).toBe((first.entry as JsonObject[])[1]);
  // An undo brings back what was dropped.
  expect(reader.read(structuredClone(writer.write(bundle(entries))))).toStrictEqual(bundle(entries));
});

it("answers in order, and reports progress", async () => {
  const client = new ChecksClient();
  const onProgress = vi.fn();
  const answers = await Promise.all([
    client.check(bundle([{ resource: patient("F"), response: { status: "200" } }]), "R5", onProgress),
    client.check(patient("female"), "R4"),
  ]);
  expect(answers).toMatchObject([[{ rule: "binding", location: ["entry", 0, "resource", "gender"] }], []]);
  expect(onProgress).toHaveBeenLastCalledWith(1, 1);
});

it("rejects when the worker fails, and starts afresh next time", async () => {
  const client = new ChecksClient();
  const resource = patient("female");
  await client.check(resource, "R4");
  const lost = client.check(resource, "R4");
  workers[0]?.onerror?.({});
  await expect(lost).rejects.toThrow("The checks could not run. Their program stopped.");
  expect(await client.check(resource, "R4")).toEqual([]);
  expect(workers).toHaveLength(2);
});

it("ends the worker, and what was waiting, when disposed", async () => {
  const client = new ChecksClient();
  const waiting = client.check(patient("female"), "R4");
  client.dispose();
  await expect(waiting).rejects.toThrow(/stopped/);
  expect(workers[0]?.terminate).toHaveBeenCalled();
});

it("sends the definitions of a version once", async () => {
  const client = new ChecksClient();
  await Promise.all((["R4", "R4", "R5"] as const).map((version) => client.check(patient("male"), version)));
  expect(workers[0]?.requests.map(({ definitions }) => definitions !== undefined)).toEqual([true, false, true]);
});

class ForeignWorker {
  constructor() {
    throw new DOMException("The script is on another origin.", "SecurityError");
  }
}

class ForbiddenWorker {
  onerror?: (event: object) => void;
  constructor() {
    queueMicrotask(() => this.onerror?.({}));
  }
}

it.each([ForeignWorker, ForbiddenWorker])("checks on the page where the worker cannot start", async (worker) => {
  vi.stubGlobal("Worker", worker);
  expect(await new ChecksClient().check(patient("F"), "R4")).toMatchObject([{ rule: "binding" }]);
});
