/** The files that go before the judge, and what must be true of each verdict. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT_ROOT } from "../../scripts/model/packages";
import { applyEdit } from "../../src/core/document/apply-edit";
import type { ClinicalDocument } from "../../src/core/document/clinical-document";
import { setEntryValue } from "../../src/core/document/entry-edits";
import { writeDocument } from "../../src/core/document/read-write";
import type { FhirVersion } from "../../src/core/model/definitions";
import { loadModel } from "../../src/core/model/model";
import { corpusDocuments } from "../../src/core/testing/test-data";
import type { Finding } from "../../src/core/validation/engine/finding";
import { validateText } from "../../src/core/validation/validate-text";
import { randomDocument } from "./random-documents";
import { shorthandDocument } from "./shorthand-document";
import { signedCases } from "./signed-documents";
import type { Submission } from "./validator/judge";

export interface Case extends Submission {
  readonly group:
    | "authored"
    | "shorthand"
    | "random"
    | "broken"
    | "refused"
    | "corpus"
    | "signed"
    | "tampered"
    | "profiled"
    | "profile-broken";
  /** How each side names the fault that was put in. */
  readonly expected?: { readonly theirs: RegExp; readonly ours: RegExp };
  readonly ourErrors: readonly Finding[];
}

const DOCUMENTS_PER_VERSION = Number(process.env.CONFORMANCE_DOCUMENTS ?? 75);
const FIRST_SEED = Number(process.env.CONFORMANCE_SEED ?? 1);
const CORPUS_FOLDERS: Readonly<Record<FhirVersion, string>> = { STU3: "r3", R4: "r4", R4B: "r4b", R5: "r5" };

async function caseOf(group: Case["group"], version: FhirVersion, file: string): Promise<Case> {
  const findings = await validateText(readFileSync(file), { version });
  return { group, version, file, ourErrors: findings.filter(({ severity }) => severity === "error") };
}

function authoredFiles(version: FhirVersion): string[] {
  const folder = join(PROJECT_ROOT, "reports/authored", version);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => /\.(json|xml)$/.test(name)).map((name) => join(folder, name));
}

export async function casesOf(version: FhirVersion, workFolder: string): Promise<Case[]> {
  const model = await loadModel(version);
  const cases: Case[] = [];
  for (const file of authoredFiles(version)) cases.push(await caseOf("authored", version, file));
  const typed = join(workFolder, `${version}-shorthand.json`);
  writeFileSync(typed, await writeDocument(await shorthandDocument(model), { format: "json" }));
  cases.push(await caseOf("shorthand", version, typed));
  for (let seed = FIRST_SEED; seed < FIRST_SEED + DOCUMENTS_PER_VERSION; seed++) {
    const add = async (group: Case["group"], document: ClinicalDocument): Promise<void> => {
      const format = seed % 3 === 0 && group === "random" ? "xml" : "json";
      const file = join(workFolder, `${version}-${group}-${seed}.${format}`);
      writeFileSync(file, await writeDocument(document, { format }));
      cases.push(await caseOf(group, version, file));
    };
    const { document, refused } = await randomDocument(model, seed);
    await add("random", document);
    if (refused && seed % 5 === 1) await add("refused", refused);
    if (seed === FIRST_SEED)
      await add("broken", applyEdit(document, setEntryValue(document.compositionKey, ["status"], "done")));
  }
  for (const { group, name, text } of await signedCases(version)) {
    const file = join(workFolder, `${version}-${group}-${name}.json`);
    writeFileSync(file, text);
    cases.push(await caseOf(group, version, file));
  }
  for (const { path, version: folder } of corpusDocuments()) {
    if (folder === CORPUS_FOLDERS[version]) cases.push(await caseOf("corpus", version, path));
  }
  return cases;
}
