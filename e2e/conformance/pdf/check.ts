/** Gives veraPDF our PDFs, and sabotaged twins: only its refusal of those shows that it looks. */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT_ROOT } from "../../../scripts/model/packages";
import { readDocument } from "../../../src/core/document/read-write";
import { MissingScriptError } from "../../../src/core/pdf/missing-script";
import { AWKWARD, DISCHARGE, letterWith, section } from "../../../src/core/pdf/testing/sample-letters";
import { writeLetterPdf, writePdf } from "../../../src/core/pdf/write-pdf";
import { exampleDocument } from "../../../src/core/templates/example";
import { corpusDocuments } from "../../../src/core/testing/test-data";
import { classPathOf } from "../validator/judge";
import { judgePdfs, STANDARDS, type Standard } from "./vera-pdf";

const FOLDER = join(PROJECT_ROOT, "reports/conformance-pdf");
/** The browser tests leave their downloads here. */
const FROM_BROWSER = join(PROJECT_ROOT, "reports/pdf");

/** Every fourth public document is judged, since all of them take two minutes. */
const CORPUS_STEP = 4;

/** Each misspells one key, which leaves every offset as it was, and names the clause that is then broken. */
const SABOTAGE: Readonly<Record<Standard, { readonly key: string; readonly clause: string }>> = {
  "3a": { key: "/AFRelationship", clause: "6.8" },
  ua1: { key: "/Alt ", clause: "7.3" },
};

const awkwardPdf = (xhtml: string): Promise<Uint8Array> => writeLetterPdf(letterWith([section("Notes", xhtml)]), "{}");

async function ourPdfs(): Promise<Map<string, Uint8Array>> {
  const pdfs = new Map<string, Uint8Array>([
    ["example", await writePdf(await exampleDocument(), { paper: "Letter" })],
    ["discharge", await writeLetterPdf(DISCHARGE, "{}")],
    ["entered in error", await writeLetterPdf({ ...DISCHARGE, isEnteredInError: true }, "{}")],
  ]);
  for (const [name, xhtml] of Object.entries(AWKWARD)) pdfs.set(name, await awkwardPdf(xhtml));
  for (const name of existsSync(FROM_BROWSER) ? readdirSync(FROM_BROWSER) : [])
    pdfs.set(`browser ${name}`, readFileSync(join(FROM_BROWSER, name)));
  for (const { name, path } of corpusDocuments().filter((_, index) => index % CORPUS_STEP === 0)) {
    try {
      pdfs.set(name, await writePdf(await readDocument(readFileSync(path))));
    } catch (error) {
      // The unit tests say which documents these may be.
      if (!(error instanceof MissingScriptError)) throw error;
    }
  }
  return new Map([...pdfs].map(([name, pdf]) => [`${name.replace(/\W+/g, "-")}.pdf`, pdf]));
}

export async function checkPdfs(): Promise<{ passed: number; failures: string[] }> {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const pdfs = await ourPdfs();
  for (const [name, pdf] of pdfs) writeFileSync(join(FOLDER, name), pdf);
  const original = Buffer.from(await awkwardPdf(AWKWARD.pictures ?? "")).toString("latin1");
  const classPath = classPathOf(import.meta.dirname, FOLDER);

  console.log(`Giving ${pdfs.size} PDFs to veraPDF…`);
  const failures: string[] = [];
  for (const standard of STANDARDS) {
    const { key, clause } = SABOTAGE[standard];
    writeFileSync(join(FOLDER, "sabotaged.pdf"), original.replaceAll(key, `/X${key.slice(2)}`), "latin1");
    const verdicts = judgePdfs(FOLDER, standard, classPath);
    const refused = [...pdfs.keys()].filter((name) => !verdicts.get(name)?.isCompliant);
    for (const name of refused) {
      const rules = verdicts.get(name)?.brokenRules.map((rule) => `${rule.clause}: ${rule.description}`) ?? [];
      failures.push([`veraPDF ${standard} ${name}`, ...rules].join("\n    "));
    }
    if (!verdicts.get("sabotaged.pdf")?.brokenRules.some((rule) => rule.clause === clause))
      failures.push(`veraPDF ${standard} did not refuse the sabotaged PDF under clause ${clause}.`);
    console.log(`pdf-${standard}: ${pdfs.size - refused.length} of ${pdfs.size} as they should be.`);
  }
  return { passed: STANDARDS.length * (pdfs.size + 1) - failures.length, failures };
}
