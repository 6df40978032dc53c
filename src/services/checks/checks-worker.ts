/** Builds to one file that imports nothing, so that a host's bundler can carry it along. */
import { answerChecks } from "./answer-checks";
import type { CheckReply, CheckRequest } from "./protocol";

const reply = (message: CheckReply): void => self.postMessage(message);
const take = answerChecks(reply);
self.addEventListener("message", ({ data }: MessageEvent<CheckRequest>) => take(data));
reply({ kind: "started" });
