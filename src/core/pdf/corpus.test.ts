import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readDocument, writeJson } from "../document/read-write";
import { corpusDocuments, hasTestData } from "../testing/test-data";
import { safeLetterOf } from "./safe-letter";
import { misplacedText, missingWords } from "./testing/page-faults";
import { readPages } from "./testing/read-pages";
import { writePdf } from "./write-pdf";

/** The documents that get no PDF, and the scripts that the message names. */
const REFUSED = {
  "documents/r4/jp-jami--Bundle-Bundle-for-JP-MedReq-ePreBundleExample01.json": ["Chinese or Japanese"],
  "documents/r4/jp-jami--Bundle-JP-MedReq-ePreData-Example-bunkatsu.json": ["Chinese or Japanese"],
  "documents/r4/jp-jami--Bundle-example17-ng-obs-1.json": ["Chinese or Japanese"],
  "documents/r4/jp-jami--Composition-compositionReferralExample01.json": ["Chinese or Japanese"],
  "documents/r4/testcases--japanese-utf8-ok.xml": ["Chinese or Japanese"],
  "documents/r4/tw--TW_Li-Hui_Lee_01-modified.json": ["Chinese or Japanese"],
  "documents/r4/jp-jami--Bundle-Bundle-eCheckupReport-Sample-01.json": ["Chinese or Japanese"],
  "documents/r4/jp-jami--Bundle-bundleReferralExample01.json": ["Chinese or Japanese"],
  // A private character, which means whatever the sender's font drew for it.
  "documents/r5/gravitate--37796.xml.json": ["the character U+F0B7"],
};

describe.skipIf(!hasTestData)("the PDF of a public document", () => {
  it.each(corpusDocuments().map(({ name, path }) => [name, path]))(
    "%s has every word on its pages, or is refused for its script",
    async (name, path) => {
      const document = await readDocument(readFileSync(path));
      if (name in REFUSED) return expect(writePdf(document)).rejects.toMatchObject({ scripts: REFUSED[name] });
      const pdf = await writePdf(document);
      const pages = await readPages(pdf);
      expect(missingWords(safeLetterOf(document), pages)).toEqual([]);
      expect(misplacedText(pages)).toEqual([]);
      for (const [index, { artifacts }] of pages.entries())
        expect(artifacts).toContain(`Page ${index + 1} of ${pages.length}`);
      expect(writeJson(await readDocument(pdf))).toBe(writeJson(document));
    },
  );
});
