import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageFolder } from "../../../scripts/model/packages";
import { takeApart } from "../document/open";
import { readDocument } from "../document/read-write";
import { parseJson, stringifyJson } from "../formats/json-text";
import { FHIR_VERSIONS } from "../model/definitions";
import { misfitsIn } from "../model/misfits";
import { loadModel } from "../model/model";
import { corpusDocuments, hasTestData } from "../testing/test-data";
import { convertDocument } from "./convert-document";
import { COVERED_TYPES } from "./tables/covered-types";
import { contentOf } from "./testing/conversions";

const VERSIONS = { r3: "STU3", r4: "R4", r4b: "R4B", r5: "R5" };

/** White space in base64 is no content, and R5 forbids it. Nor is an empty list, which every version forbids. */
const comparable = (document) =>
  parseJson(
    stringifyJson(contentOf(document))
      .replace(/"\w+": \[\],|,\s*"\w+": \[\]/g, "")
      .replace(/(?<="(data|content)": ")[^"]+/g, (text) => text.replace(/\\[nrt]|\s/g, "")),
  );

/** `undefined` where the conversion left something out, and said so. */
async function returned(source, to) {
  const { document, changes } = await convertDocument(source, to);
  if (misfitsIn(contentOf(source), source.model).length === 0)
    expect(misfitsIn(contentOf(document), document.model)).toEqual([]);
  const losses = changes.filter(
    ({ kind, message }) => kind === "left-out" && !(source.envelope?.signature && message.includes("signature")),
  );
  return losses.length > 0 ? undefined : (await convertDocument(document, source.version)).document;
}

describe.each(["r3", "r4", "r5"])("HL7's %s examples", (release) => {
  const folder = packageFolder(`hl7.fhir.${release}.examples`);
  const files = readdirSync(folder).filter(
    (name) => COVERED_TYPES.includes(name.split("-")[0]) && !name.startsWith("Bundle"),
  );

  test.each(FHIR_VERSIONS.filter((to) => to !== VERSIONS[release]))("come back the same from %s", async (to) => {
    const model = await loadModel(VERSIONS[release]);
    let count = 0;
    for (const file of files) {
      const resource = parseJson(readFileSync(join(folder, file), "utf8").replace(/^\uFEFF/, ""));
      const entry = [{ resource: { resourceType: "Composition" } }, { resource }];
      const source = takeApart({ resourceType: "Bundle", type: "document", entry }, model);
      const back = await returned(source, to);
      if (!back) continue;
      count++;
      expect(comparable(back).entry[1], file).toEqual(comparable(source).entry[1]);
    }
    expect(count / files.length).toBeGreaterThan(0.95);
  });
});

/** Each of these breaks a rule of its own version, and comes back mended in that one respect. */
const MENDED = {
  "ar--AR_Repository_Example_01.json": "Bundle.timestamp is missing, and Immunization.notGiven is STU3's",
  "lantana--document-example-dischargesummary.json": "MedicationStatement.taken is missing",
  "testcases--japanese-utf8-ok.xml": "Encounter.class is missing",
  "testcases--au-js.json": "Bundle.timestamp is missing",
  "jp-jami--Bundle-JP-MedReq-ePreData-Example-bunkatsu.json": "Composition.identifier is a list, as in R5",
  "hl7-clindoc--compositionRevised.json": "R5's Composition.version is given as a number",
  "hl7-clindoc--dischargeSummary.json": "R5's Composition.version is given as a number",
};

describe.skipIf(!hasTestData)("public documents", () => {
  const documents = corpusDocuments().filter(
    ({ name, version }) => version in VERSIONS && !(name.split("/").at(-1) in MENDED),
  );
  test.each(documents)("$name comes back the same, unless it is told what is left out", async ({ path, version }) => {
    const source = await readDocument(readFileSync(path), { version: VERSIONS[version] });
    for (const to of FHIR_VERSIONS.filter((other) => other !== source.version)) {
      const back = await returned(source, to);
      if (back) expect(comparable(back), to).toEqual(comparable(source));
    }
  });
});
