/** Documents, each converted to the other versions. */
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { convertDocument } from "../../../src/core/conversion/convert-document";
import { readDocument } from "../../../src/core/document/read-write";
import type { FhirVersion } from "../../../src/core/model/definitions";
import type { Submission } from "../validator/judge";
import type { Converted } from "./records";

interface ConvertedCase<Original> extends Converted {
  readonly name: string;
  readonly original: Original;
}

/** R4 has most documents, and R4B's clinical resources are R4's, so R4 to R4B is left to the unit tests. */
const TARGETS: Readonly<Record<FhirVersion, readonly FhirVersion[]>> = {
  STU3: ["R4", "R5"],
  R4: ["STU3", "R5"],
  R4B: ["STU3", "R4", "R5"],
  R5: ["STU3", "R4", "R4B"],
};

export async function convertedCases<Original extends Submission>(
  originals: readonly Original[],
): Promise<ConvertedCase<Original>[]> {
  const cases: ConvertedCase<Original>[] = [];
  for (const original of originals) {
    const source = await readDocument(readFileSync(original.file), { version: original.version });
    for (const version of TARGETS[original.version]) {
      const { document: result } = await convertDocument(source, version);
      cases.push({ name: basename(original.file), original, source, result });
    }
  }
  return cases;
}
