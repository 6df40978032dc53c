import { readFileSync } from "node:fs";
import { JSDOM } from "jsdom";
import { describe, expect, it } from "vitest";
import { forEachText } from "../json/text-values";
import { corpusDocuments, hasTestData } from "../testing/test-data";
import { stringifyJson } from "./json-text";
import { readResource, requireDocument } from "./read-resource";
import { writeXml } from "./xml-writer";

const VERSIONS = { r2: "DSTU2", r2b: "1.4.0", r3: "STU3", r4: "R4", r4b: "R4B", r5: "R5" };

/** Files that fit the version given here as well as their own, and hold nothing that tells the two apart. */
const CANNOT_TELL = {
  "documents/r2b/hl7-spec--Composition-example.json": "DSTU2",
  "documents/r3/testcases--bundle-documentation-miss-last-updated.json": "R4",
  "documents/r4b/hl7-spec--Bundle-father.json": "R4",
  "documents/r4b/hl7-spec--Composition-example-mixed.json": "R4",
  "documents/r4b/hl7-spec--Composition-example.json": "R4",
};

const numbersIn = (json: string) => json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, "").match(/-?\d[\d.eE+-]*/g);

function narrativesIn(resource) {
  const divs = [];
  forEachText(resource, (text, key) => key === "div" && divs.push(text));
  return divs;
}

/** Read by jsdom, not by our reader. Order counts within narrative, and among elements of the same name. */
function contentOf(xml: string) {
  const outline = (element, inNarrative) => {
    const isNarrative = inNarrative || element.localName === "div";
    const attributes = [...element.attributes]
      .filter(({ name }) => !/^(xmlns|xsi:)/.test(name))
      .map(({ name, value }) => `${name}=${value}`);
    const nodes = [];
    for (let node = element.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === 1 || isNarrative || (node.nodeType === 3 && node.data.trim())) nodes.push(node);
    }
    if (!isNarrative) nodes.sort((left, right) => String(left.localName).localeCompare(right.localName));
    const children = nodes.map((node) => (node.nodeType === 1 ? outline(node, isNarrative) : node.data));
    return [element.namespaceURI, element.localName, attributes.sort(), children];
  };
  return outline(new JSDOM(xml, { contentType: "text/xml" }).window.document.documentElement, false);
}

describe.skipIf(!hasTestData)("public documents", () => {
  it.each(corpusDocuments())(
    "$name opens in its version and loses nothing",
    async ({ name, path, version, format }) => {
      const file = await readResource(readFileSync(path));
      requireDocument(file);
      expect([file.format, file.upgrade?.from ?? file.model.version]).toEqual([
        format,
        CANNOT_TELL[name] ?? VERSIONS[version],
      ]);

      const asRead = file.upgrade?.original ?? file.resource;
      expect(narrativesIn(file.resource)).toEqual(narrativesIn(asRead));
      const xml = writeXml(asRead, file.model);
      if (format === "xml") return expect(contentOf(xml)).toEqual(contentOf(file.text));
      const json = stringifyJson(asRead);
      expect(JSON.parse(json)).toEqual(JSON.parse(file.text));
      expect(numbersIn(json)).toEqual(numbersIn(file.text));
      expect(narrativesIn((await readResource(xml)).resource)).toHaveLength(narrativesIn(asRead).length);
    },
  );
});
