import { deflateSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { readDocument, writeJson } from "../document/read-write";
import { writePdf } from "../pdf/write-pdf";
import { exampleDocument } from "../templates/example";

const json = writeJson(await exampleDocument());
const FHIR = "/Type/EmbeddedFile/Subtype/application#2ffhir+json";
const latin1 = (bytes: Uint8Array) => Buffer.from(bytes).toString("latin1");
const packed = latin1(deflateSync(json));
const plain = latin1(Buffer.from(json));

const stream = (dictionary: string, data: string, end = "\n") =>
  `7 0 obj${end}<<${dictionary}>>${end}stream${end}${data}${end}endstream${end}endobj${end}`;
const flate = (data: string) => stream(`${FHIR}/Filter/FlateDecode/Length ${data.length}`, data);
const pdfOf = (...objects: string[]) => Buffer.from(`%PDF-1.7\n${objects.join("")}%%EOF`, "latin1");

describe("a PDF that carries a document", () => {
  it("opens as that document, and says that its pages are not shown", async () => {
    const document = await readDocument(await writePdf(await readDocument(json)));
    expect(writeJson(document)).toBe(json);
    expect(document.source.notices).toEqual([expect.stringContaining("own pages are not shown")]);
  });

  it.each([
    ["unpacked", stream(`${FHIR}/Length ${plain.length}`, plain)],
    ["with its length in another object", stream(`/Length 12 0 R/Filter [ /FlateDecode ]${FHIR}`, packed, "\r\n")],
    ["with a wrong length", stream(`${FHIR}/Params<</Size 1>>/Filter/FlateDecode/Length 5`, packed)],
    ["beside object streams", stream("/Type/ObjStm/Filter/FlateDecode/Length 3", "abc") + flate(packed)],
    [
      "with spaces at the ends of its lines",
      stream(`${FHIR}/Filter/FlateDecode/Length ${packed.length}`, packed, " \n"),
    ],
    ["twice", flate(packed) + stream(FHIR, plain)],
  ])("opens when another program saved it %s", async (_, objects) => {
    expect(writeJson(await readDocument(pdfOf(objects)))).toBe(json);
  });

  it("is refused if one bit of the document has changed", async () => {
    const stored = latin1(deflateSync(json, { level: 0 }));
    await expect(readDocument(pdfOf(flate(stored)))).resolves.toBeDefined();
    await expect(readDocument(pdfOf(flate(stored.replace("Alex", "Aley"))))).rejects.toThrow(/damaged or cut short/);
  });

  it.each([
    [/damaged or cut short/, () => pdfOf(flate(packed)).subarray(0, 900)],
    [/damaged or cut short/, () => pdfOf(flate(""))],
    [/several FHIR documents/, () => pdfOf(flate(packed), stream(FHIR, plain.replace("Alex", "Alix")))],
    [/is encrypted/, () => pdfOf(flate("scrambled"), "trailer<</Encrypt 9 0 R>>")],
    [/packed in a way/, () => pdfOf(stream(`${FHIR}/Filter[/ASCII85Decode/FlateDecode]`, "abc"))],
    [/larger than 100 MB/, () => pdfOf(flate(latin1(deflateSync(Buffer.alloc(150 * 2 ** 20, " ")))))],
    [/is JSON, but not FHIR/, () => pdfOf(stream(FHIR, "{}"))],
    [
      /is a PDF, not a FHIR document/,
      () => pdfOf(stream(FHIR, latin1(pdfOf(flate(packed))).replaceAll("endstream", ""))),
    ],
  ])("is refused with %s", async (message, pdf) => {
    await expect(readDocument(pdf())).rejects.toThrow(message);
  });
});

it.each([
  ["with another attachment", stream("/Type/EmbeddedFile/Subtype/application#2Fjson", plain)],
  ["that only holds one of ours", stream(`/Subtype/application#2Fpdf/Length ${flate(packed).length}`, flate(packed))],
  ["of endless beginnings", ">> stream\n".repeat(200_000)],
])("a PDF %s is refused as a PDF", async (_, objects) => {
  await expect(readDocument(pdfOf(objects))).rejects.toThrow(/is a PDF, not a FHIR document/);
});
