import { answerChecks } from "./answer-checks";
import type { CheckRequest } from "./protocol";

const take = answerChecks((reply) => self.postMessage(reply));
self.addEventListener("message", ({ data }: MessageEvent<CheckRequest>) => take(data));
