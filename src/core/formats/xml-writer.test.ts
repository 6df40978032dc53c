import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { numberFromText } from "../json/json-value";
import { loadModel } from "../model/model";
import { rootOf } from "./xml-narrative";
import { parseXml, readXml } from "./xml-reader";
import { writeXml } from "./xml-writer";

const model = await loadModel("R4");
const DIV = '<div xmlns="http://www.w3.org/1999/xhtml">';
const roundTrip = (resource) => readXml(parseXml(writeXml(resource, model)), model).resource;
const isWellFormed = (xml: string) => rootOf(xml.slice(xml.indexOf("\n"))) !== undefined;

describe("writing XML", () => {
  it("follows the model's order, and keeps line ends in values", () => {
    const patient = { odd: "1", name: [{ text: 'a\r\n\t"<&' }], active: true, resourceType: "Patient" };
    expect(writeXml(patient, model)).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<Patient xmlns="http://hl7.org/fhir">
  <active value="true"/>
  <name>
    <text value="a&#13;&#10;&#9;&quot;&lt;&amp;"/>
  </name>
  <odd value="1"/>
</Patient>
`);
  });

  it.each([
    [`${DIV}a&nbsp;b</div>`, "a&#160;b"],
    ["<div>a</div>", "a"],
    [`${DIV}K <3.5 & falling</div>`, "K &lt;3.5 &amp; falling"],
    [`${DIV}dose <max today</div>`, "dose &lt;max today"],
    [`${DIV}<P class=x>a<br>b<p>c`, '<p class="x">a<br/>b</p><p>c</p>'],
    ["<p>a</p> b", "<p>a</p> b"],
    ["no markup", "no markup"],
  ])("mends the narrative %s and keeps its words", (div, content) => {
    expect(roundTrip({ resourceType: "Patient", text: { div } }).text).toEqual({ div: `${DIV}${content}</div>` });
  });

  it("gives back any text and any decimal", () => {
    const text = fc.string({
      unit: fc.oneof(fc.constantFrom(..."\r\n\t<&\"' "), fc.string({ unit: "grapheme", maxLength: 1 })),
    });
    const decimal = fc.stringMatching(/^-?(0|[1-9]\d{0,20})(\.\d{1,20})?([eE][+-]?\d{1,3})?$/).map(numberFromText);
    const property = fc.property(text, text, decimal, (unit, id, value) => {
      const observation = { resourceType: "Observation", valueQuantity: { value, unit, _unit: { id } } };
      expect(roundTrip(observation)).toEqual(observation);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  it("is well-formed whatever the JSON holds", () => {
    const pieces = fc.constantFrom(
      DIV,
      "</div>",
      "<",
      ">",
      "&",
      "<b",
      "<o:p>",
      "]]>",
      "<!--",
      "<![CDATA[",
      "\0",
      ' a="',
      "&#1;",
    );
    const markup = fc.array(pieces).map((parts) => parts.join(""));
    const key = fc.oneof(
      fc.string({ unit: "binary", maxLength: 3 }),
      fc.constantFrom("id", "_id", "@id", "@value", "@xmlns", "@a", "div", "{a}b", "extension", "url", "resourceType"),
    );
    const { object } = fc.letrec((tie) => ({
      object: fc.dictionary(key, tie("value"), { maxKeys: 4 }),
      value: fc.oneof(
        { maxDepth: 3 },
        markup,
        fc.jsonValue({ maxDepth: 1 }),
        tie("object"),
        fc.array(tie("object"), { maxLength: 2 }),
      ),
    }));
    const property = fc.property(object, markup, (members, div) =>
      isWellFormed(writeXml({ ...members, resourceType: "Patient", text: { div } }, model)),
    );
    fc.assert(property, { seed: 4, numRuns: 1000 });
  });
});
