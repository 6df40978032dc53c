import { readFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { readDocument, writeJson } from "../document/read-write";
import { isSealed } from "../document/sealed";
import { signDocument } from "../index";
import { amend } from "../revisions/amend";
import { compareDocuments } from "../revisions/compare";
import { corpusDocuments, hasTestData } from "../testing/test-data";
import { plainText } from "../xhtml/section-narrative";
import { readyToSeal } from "./seal";
import { nodeAccepts } from "./testing/node-check";
import { Workshop } from "./testing/openssl";
import { verifyDocument } from "./verify";

const workshop = new Workshop();
afterAll(() => workshop.remove());
const signer = workshop.identity("Eli");

function wordsIn(document) {
  const words: string[] = [];
  JSON.parse(writeJson(document), (key, value) => {
    if (key === "div" && typeof value === "string") words.push(plainText(value).replace(/\s+/g, " ").trim());
    return value;
  });
  return words.sort();
}

describe.skipIf(!hasTestData)("public documents (needs FHIR_TEST_DATA)", () => {
  test.each(corpusDocuments())(
    "$name can be corrected, and signed with its words unchanged",
    async ({ path }) => {
      const original = await readDocument(readFileSync(path));
      const correction = amend(original, "correction");
      expect(compareDocuments(original, correction)).toEqual([]);
      expect(isSealed(amend(original, "addendum"))).toBe(false);

      const signed = await signDocument(correction, signer);
      expect((await verifyDocument(signed)).status).toBe("valid");
      expect(nodeAccepts(writeJson(signed))).toBe(true);
      expect(wordsIn(signed)).toEqual(wordsIn(readyToSeal(correction)));
    },
    60_000,
  );
});
