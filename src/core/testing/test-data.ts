/** Public documents that belong to others. Tests that need them are skipped unless FHIR_TEST_DATA names their folder. */
import { readFileSync } from "node:fs";
import { join } from "node:path";

const folder = process.env.FHIR_TEST_DATA;

export const hasTestData = Boolean(folder);

export function testDataPath(...parts: string[]): string {
  if (!folder) throw new Error("FHIR_TEST_DATA is not set.");
  return join(folder, ...parts);
}

export interface CorpusDocument {
  readonly name: string;
  readonly path: string;
  /** r2, r2b, r3, r4, r4b or r5. */
  readonly version: string;
  readonly format: string;
}

/** Empty without the test data. */
export function corpusDocuments(): CorpusDocument[] {
  if (!folder) return [];
  const rows = readFileSync(testDataPath("corpus/documents.tsv"), "utf8").trim().split("\n").slice(1);
  return rows.map((row) => {
    const [name = "", version = "", format = ""] = row.split("\t");
    return { name, path: testDataPath("corpus", name), version, format };
  });
}
