import { loadModel } from "../../core/model/model";
import { validateResource } from "../../core/validation/validate";
import { type CheckReply, type CheckRequest, DeltaReader } from "./protocol";

/** The worker's side: returns what takes its requests, and answers them strictly in turn. */
export function answerChecks(reply: (message: CheckReply) => void): (request: CheckRequest) => void {
  const reader = new DeltaReader();
  let turn = Promise.resolve();
  const answer = async ({ delta, version }: CheckRequest): Promise<void> => {
    try {
      const resource = reader.read(delta);
      const findings = await validateResource(resource, await loadModel(version), (done, total) =>
        reply({ kind: "progress", done, total }),
      );
      reply({ kind: "findings", findings });
    } catch (cause) {
      reply({ kind: "failure", message: cause instanceof Error ? cause.message : String(cause) });
    }
  };
  return (request) => {
    turn = turn.then(() => answer(request));
  };
}
