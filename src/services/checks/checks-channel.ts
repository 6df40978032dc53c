/** Where the checks run: in a worker, or on the page where none can start (another origin, or a policy). */
import type { CheckReply, CheckRequest } from "./protocol";

export type SendRequest = (request: CheckRequest) => void;
type Receive = (reply: CheckReply) => void;

function startWorker(receive: Receive, signal: AbortSignal): Promise<SendRequest> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(new URL("./checks-worker.ts", import.meta.url), { type: "module" });
    signal.addEventListener("abort", () => {
      worker.terminate();
      reject(signal.reason);
    });
    worker.onerror = reject;
    worker.onmessageerror = () => receive({ kind: "failure", message: "Their answer could not be read." });
    worker.onmessage = ({ data }: MessageEvent<CheckReply>) => {
      if (data.kind !== "started") return receive(data);
      worker.onerror = ({ message }) => receive({ kind: "failure", message: message || "Their program stopped." });
      resolve((request) => worker.postMessage(request));
    };
  });
}

/** Nothing is received once `signal` has aborted. */
export async function openChannel(receive: Receive, signal: AbortSignal): Promise<SendRequest> {
  const whileOpen: Receive = (reply) => {
    if (!signal.aborted) receive(reply);
  };
  try {
    return await startWorker(whileOpen, signal);
  } catch {
    signal.throwIfAborted();
    return (await import("./answer-checks")).answerChecks(whileOpen);
  }
}
