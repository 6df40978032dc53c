import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fuzzRun } from "../testing/fuzz";
import { ReadError } from "./read-error";
import { readResource, requireDocument } from "./read-resource";
import { writeXml } from "./xml-writer";

const DIV = '<div xmlns="http://www.w3.org/1999/xhtml">\n<p>5 µg</p>\n</div>';
const COMPOSITION = { resourceType: "Composition", title: "Note", section: [{ text: { div: DIV } }] };
const bundle = (type: string | undefined, ...resources: object[]) =>
  JSON.stringify({ resourceType: "Bundle", type, entry: resources.map((resource) => ({ resource })) });
const JSON_TEXT = bundle("document", COMPOSITION, { resourceType: "Patient", name: [{ given: ["Testy"] }] });
const { resource, model } = await readResource(JSON_TEXT);
const XML_TEXT = writeXml(resource, model);
const bytes = (text: string) => Buffer.from(text, "latin1");
const open = async (input: string | Uint8Array) => requireDocument(await readResource(input));

describe("readResource", () => {
  it.each([
    ["json", JSON_TEXT],
    ["xml", XML_TEXT],
  ])("reads %s the same however it was saved", async (format, text) => {
    const forms = [
      `\uFEFF${text}`,
      `\n ${text}`,
      text.replaceAll("\n", "\r\n"),
      Buffer.from(text, "utf16le"),
      bytes(text),
    ];
    for (const form of forms) {
      const file = await readResource(form);
      expect([file.format, file.resource]).toEqual([format, resource]);
    }
  });

  it.each([
    [/is empty/, " \n"],
    [/is empty/, new Uint8Array()],
    [/is a PDF/, bytes("%PDF-1.7\n%\xE2\xE3\xCF\xD3")],
    [/is a Word document/, bytes("PK\x03\x04\x14\0word/document.xml")],
    [/is a zip archive/, bytes("PK\x03\x04\x14\0note.json")],
    [/is an image/, bytes("\x89PNG\r\n\x1A\n")],
    [/is an image/, bytes("\xFF\xD8\xFF\xE0")],
    [/is a CDA document/, bytes('<?xml version="1.0"?><!-- \xF8 -->\n<ClinicalDocument xmlns="urn:hl7-org:v3"/>')],
    [/is an HL7 v2 message/, "MSH|^~\\&|LAB"],
    [/is a web page/, "<!doctype html><html><p>Sign in"],
    [/is plain text/, "Dear colleague"],
    [/is XML, but not FHIR/, "<note/>"],
    [/is JSON, but not FHIR: it has no resourceType/, '{"name": "x"}'],
    [/is JSON, but not FHIR: it is a list/, "[]"],
    [/NDJSON/, '{"resourceType":"Patient"}\n{"resourceType":"Patient"}\n'],
    [/JSON is cut short: it ends at line 1, column 51/, JSON_TEXT.slice(0, 50)],
    [/JSON is cut short/, Buffer.from('{"a": "µ').subarray(0, -1)],
    [/XML is cut short: it ends at line 3, column 10/, XML_TEXT.slice(0, XML_TEXT.indexOf("<type") + 7)],
    [/not well-formed XML at line 2, column 9/, '<Bundle xmlns="http://hl7.org/fhir">\n<a></b  ></Bundle>'],
    [/has a DOCTYPE/, '<!DOCTYPE Bundle [<!ENTITY a "b">]><Bundle xmlns="http://hl7.org/fhir"/>'],
    [/nested more than 200 levels/, "[".repeat(100_000)],
    [/nested more than 200 levels/, `<Bundle xmlns="http://hl7.org/fhir"><div>${"<b>".repeat(100_000)}`],
    [/larger than 100 MB/, new Uint8Array(101 * 1024 * 1024)],
    [/more than 50,000 entries/, `{"entry": [${"{},".repeat(50_001)}`],
    [/more than 50,000 entries/, `<Bundle xmlns="http://hl7.org/fhir">${"<entry/>".repeat(50_001)}`],
    [/is a search result.*Download the one document/, bundle("searchset", COMPOSITION)],
    [/is a transaction/, bundle("transaction", COMPOSITION)],
    [/is a Bundle without a Composition/, bundle("document", { resourceType: "Patient" })],
    [/several Compositions/, bundle("collection", COMPOSITION, COMPOSITION)],
    [/"bundle" is no kind of resource/, '{"resourceType": "bundle"}'],
    [/is a single Patient resource/, '<Patient xmlns="http://hl7.org/fhir"/>'],
    [/OperationOutcome.*"Gone"/, '{"resourceType": "OperationOutcome", "issue": [{"diagnostics": "Gone"}]}'],
  ])("says that a file %s", async (message, input) => {
    const error = await open(input).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ReadError);
    expect(error.message).toMatch(message);
  });

  it("opens a bare Composition, and a document with a wrong type or order", async () => {
    const texts = [JSON.stringify(COMPOSITION), bundle(undefined, COMPOSITION), bundle("document", {}, COMPOSITION)];
    for (const text of texts) await expect(open(text)).resolves.toBeUndefined();
  });

  it("fuzz: either refuses a damaged file clearly, or reads it and can write it", async () => {
    const insertion = fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      fc.constantFrom("<", "&", '"', "]", "null", "__proto__", "constructor", "<a/>", "x:", "_", "@").map(bytes),
    );
    const damage = fc.tuple(fc.constantFrom(JSON_TEXT, XML_TEXT), fc.nat(700), fc.nat(8), insertion);
    const property = fc.asyncProperty(damage, async ([text, place, length, inserted]) => {
      const whole = Buffer.from(text);
      const at = place % whole.length;
      const input = Buffer.concat([whole.subarray(0, at), inserted, whole.subarray(at + length)]);
      const file = await readResource(input).catch((error) => expect(error).toBeInstanceOf(ReadError) && undefined);
      if (file) expect((await readResource(writeXml(file.resource, file.model))).format).toBe("xml");
    });
    await fc.assert(property, fuzzRun(2, 1000));
  });
});
