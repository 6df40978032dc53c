/** The page's side of the checks. It imports only types from the engine, which loads in the worker alone. */
import type { JsonObject } from "../../core/formats/json-value";
import type { FhirVersion } from "../../core/model/definitions";
import type { Finding } from "../../core/validation/finding";
import { type CheckReply, type CheckRequest, DeltaWriter } from "./protocol";

interface Waiting {
  readonly resolve: (findings: readonly Finding[]) => void;
  readonly reject: (reason: Error) => void;
  readonly onProgress: ((done: number, total: number) => void) | undefined;
}

export class ChecksClient {
  #connection: { readonly worker: Worker; readonly writer: DeltaWriter } | undefined;
  #waiting: Waiting[] = [];

  /** Answers come in the order of the calls. After a failure or `dispose`, the next call starts a new worker. */
  check(
    resource: JsonObject,
    version: FhirVersion,
    onProgress?: (done: number, total: number) => void,
  ): Promise<readonly Finding[]> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject, onProgress });
      try {
        this.#connection ??= { worker: this.#startWorker(), writer: new DeltaWriter() };
        const { worker, writer } = this.#connection;
        worker.postMessage({ delta: writer.write(resource), version } satisfies CheckRequest);
      } catch (cause) {
        this.#fail(cause instanceof Error ? cause.message : String(cause));
      }
    });
  }

  dispose(): void {
    this.#stop(new Error("The checks were stopped before they finished."));
  }

  #startWorker(): Worker {
    const worker = new Worker(new URL("./checks-worker.ts", import.meta.url), { type: "module" });
    const whileCurrent = (act: () => void): void => {
      if (this.#connection?.worker === worker) act();
    };
    worker.onmessage = ({ data }: MessageEvent<CheckReply>) => whileCurrent(() => this.#receive(data));
    worker.onmessageerror = () => whileCurrent(() => this.#fail("Their answer could not be read."));
    worker.onerror = ({ message }) => whileCurrent(() => this.#fail(message || "Their program could not be loaded."));
    return worker;
  }

  #receive(reply: CheckReply): void {
    if (reply.kind === "progress") this.#waiting[0]?.onProgress?.(reply.done, reply.total);
    else if (reply.kind === "findings") this.#waiting.shift()?.resolve(reply.findings);
    // A worker never retries an import that failed, so only a new one can recover.
    else this.#fail(reply.message);
  }

  #fail(cause: string): void {
    this.#stop(new Error(`The checks could not run. ${cause}`));
  }

  #stop(reason: Error): void {
    this.#connection?.worker.terminate();
    this.#connection = undefined;
    for (const { reject } of this.#waiting.splice(0)) reject(reason);
  }
}
