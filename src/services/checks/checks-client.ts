/** The page's side of the checks. It imports only types from the engine, which loads in the worker alone. */

import type { JsonObject } from "../../core/json/json-value";
import type { FhirVersion } from "../../core/model/definitions";
import { loadModel } from "../../core/model/model";
import { claimsWithin } from "../../core/profiles/claims";
import type { ProfilePackage } from "../../core/profiles/definitions";
import type { Finding } from "../../core/validation/engine/finding";
import { openChannel, type SendRequest } from "./checks-channel";
import { type CheckReply, type Definitions, DeltaWriter } from "./protocol";

interface Waiting {
  readonly resolve: (findings: readonly Finding[]) => void;
  readonly reject: (reason: Error) => void;
  readonly onProgress: ((done: number, total: number) => void) | undefined;
}

interface Connection {
  readonly closer: AbortController;
  readonly channel: Promise<SendRequest>;
  readonly writer: DeltaWriter;
  readonly versionsSent: Set<FhirVersion>;
  /** The version and the claims for which packages were last sent. */
  claimsSent?: string;
  /** Keeps requests in order while one waits for its definitions. */
  turn: Promise<void>;
}

async function definitionsOf(version: FhirVersion): Promise<string> {
  const model = await loadModel(version);
  const definitions: Definitions = { structures: model.compiled.structures, rules: await model.loadRules() };
  return JSON.stringify(definitions);
}

export class ChecksClient {
  #connection: Connection | undefined;
  #waiting: Waiting[] = [];

  /** `ownPackages` are the profiles that are known besides those built in. */
  constructor(private readonly ownPackages: readonly ProfilePackage[] = []) {}

  /** Answers come in the order of the calls. After a failure or `dispose`, the next call starts a new worker. */
  check(
    resource: JsonObject,
    version: FhirVersion,
    onProgress?: (done: number, total: number) => void,
  ): Promise<readonly Finding[]> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject, onProgress });
      this.#connection ??= this.#connect();
      const connection = this.#connection;
      const { closer, channel, writer, versionsSent } = connection;
      const request = async (): Promise<void> => {
        const unsent = versionsSent.has(version) ? undefined : definitionsOf(version);
        const [send, definitions, packages] = await Promise.all([
          channel,
          unsent,
          this.#packagesFor(resource, version, connection),
        ]);
        closer.signal.throwIfAborted();
        send({ delta: writer.write(resource), version, definitions, packages });
        versionsSent.add(version);
      };
      connection.turn = connection.turn.then(request).catch((cause: unknown) => {
        if (!closer.signal.aborted) this.#fail(cause instanceof Error ? cause.message : String(cause));
      });
    });
  }

  dispose(): void {
    this.#stop(new Error("The checks were stopped before they finished."));
  }

  async #packagesFor(resource: JsonObject, version: FhirVersion, connection: Connection): Promise<string | undefined> {
    const claims = claimsWithin(resource);
    const key = JSON.stringify([version, claims]);
    if (claims.length === 0) return undefined;
    if (key === connection.claimsSent) return "same";
    connection.claimsSent = key;
    const { packagesFor } = await import("../../core/profiles/library");
    return JSON.stringify(await packagesFor(claims, version, this.ownPackages));
  }

  #connect(): Connection {
    const closer = new AbortController();
    const channel = openChannel((reply) => this.#receive(reply), closer.signal);
    return { closer, channel, writer: new DeltaWriter(), versionsSent: new Set(), turn: Promise.resolve() };
  }

  #receive(reply: CheckReply): void {
    if (reply.kind === "progress") this.#waiting[0]?.onProgress?.(reply.done, reply.total);
    else if (reply.kind === "findings") this.#waiting.shift()?.resolve(reply.findings);
    else if (reply.kind === "failure") this.#fail(reply.message);
  }

  #fail(cause: string): void {
    this.#stop(new Error(`The checks could not run. ${cause}`));
  }

  #stop(reason: Error): void {
    this.#connection?.closer.abort();
    this.#connection = undefined;
    for (const { reject } of this.#waiting.splice(0)) reject(reason);
  }
}
