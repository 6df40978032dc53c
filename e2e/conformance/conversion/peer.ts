/** Asks HL7's converter what it makes of resources. */
import { join } from "node:path";
import { PROJECT_ROOT } from "../../../scripts/model/packages";
import { parseJson, stringifyJson } from "../../../src/core/formats/json-text";
import { asObject, type JsonObject } from "../../../src/core/json/json-value";
import { runJava } from "../validator/judge";
import type { Direction } from "./excuse";

export interface Question {
  readonly direction: Direction;
  readonly resource: JsonObject;
}

/** One answer for each question, `undefined` where it refuses. */
export type Peer = (questions: readonly Question[]) => (JsonObject | undefined)[];

/** HL7 has no converter from R4B to the versions before it. R4B's clinical resources are R4's, so R4 stands in. */
const STAND_INS: Partial<Record<Direction, Direction>> = { "R4B to STU3": "R4 to STU3", "R4B to R4": "R4 to R4" };

export const hl7Converter =
  (workFolder: string): Peer =>
  (questions) => {
    const lines = questions.map(({ direction, resource }) => {
      const versions = (STAND_INS[direction] ?? direction).replace(" to ", " ");
      return `${versions} ${stringifyJson(resource).replace(/\n */g, "")}\n`;
    });
    const program = join(PROJECT_ROOT, "e2e/conformance/conversion/Converter.java");
    const answers = runJava([program], lines.join(""), workFolder)
      .split("\n")
      .filter((line) => /^(null$|\{)/.test(line));
    if (answers.length !== questions.length) {
      throw new Error(`The converter answered ${answers.length} of ${questions.length} times.`);
    }
    return answers.map((answer) => asObject(parseJson(answer)));
  };
