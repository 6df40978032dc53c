/** The letter as a tagged PDF/A-3, with the document's JSON attached. */
import PDFDocument from "pdfkit";
import type { ClinicalDocument } from "../document/clinical-document";
import { writeJson } from "../document/read-write";
import { joinedBytes } from "../formats/joined-bytes";
import { drawSheets } from "./draw";
import { fontsOf } from "./fonts";
import { MissingScriptError } from "./missing-script";
import { picturesOf, type Redraw } from "./pictures";
import { pictureUrls, type SafeLetter, safeLetterOf } from "./safe-letter";
import { type Paper, sheetsOf } from "./sheets";

export interface PdfOptions {
  readonly paper?: Paper;
  readonly redraw?: Redraw;
}

/** Says that the file is PDF/UA-1. PDF/A allows that only beside a description of the property. */
const ACCESSIBILITY_CLAIM = `
<rdf:Description rdf:about="" xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/"><pdfuaid:part>1</pdfuaid:part></rdf:Description>
<rdf:Description rdf:about="" xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
    xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#" xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
  <pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
    <pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
    <pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
    <pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
    <pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
      <pdfaProperty:name>part</pdfaProperty:name>
      <pdfaProperty:valueType>Integer</pdfaProperty:valueType>
      <pdfaProperty:category>internal</pdfaProperty:category>
      <pdfaProperty:description>The part of ISO 14289 that the file follows</pdfaProperty:description>
    </rdf:li></rdf:Seq></pdfaSchema:property>
  </rdf:li></rdf:Bag></pdfaExtension:schemas>
</rdf:Description>`;

function startPdf({ heading, language, isEnteredInError }: SafeLetter): PDFKit.PDFDocument {
  const title = heading.title.replace(/[\s\p{C}]+/gu, " ").slice(0, 300);
  const tag = language.trim().replaceAll("_", "-");
  const pdf = new PDFDocument({
    pdfVersion: "1.7",
    subset: "PDF/A-3a",
    tagged: true,
    displayTitle: true,
    lang: /^[a-z]{2,8}(?:-[a-z\d]{1,8})*$/i.test(tag) ? tag : "und",
    info: { Title: isEnteredInError ? `ENTERED IN ERROR: ${title}` : title, Creator: "fhir-composer" },
    // Otherwise it would load Helvetica, which is not embedded.
    font: "",
    autoFirstPage: false,
  });
  pdf.appendXML(ACCESSIBILITY_CLAIM);
  return pdf;
}

function attach(pdf: PDFKit.PDFDocument, json: string): void {
  const options = {
    name: "document.json",
    type: "application/fhir+json",
    description: "The FHIR document from which these pages were made",
    relationship: "Source",
    creationDate: pdf.info.CreationDate,
    modifiedDate: pdf.info.CreationDate,
  };
  pdf.file(new TextEncoder().encode(json).buffer as ArrayBuffer, options);
}

async function finish(pdf: PDFKit.PDFDocument): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  pdf.on("data", (chunk: Uint8Array) => chunks.push(chunk));
  await new Promise((resolve) => pdf.on("end", resolve).end());
  return joinedBytes(chunks);
}

/** Rejects with a `MissingScriptError` if the fonts lack any character of the letter. */
export async function writeLetterPdf(
  letter: SafeLetter,
  json: string,
  { paper = "A4", redraw }: PdfOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const pictures = await picturesOf(pictureUrls(letter), redraw);
  const pdf = startPdf(letter);
  const typeface = fontsOf(pdf);
  const { sheets, structure } = sheetsOf(letter, paper, { typeface, pictures });
  if (typeface.lacking.size > 0) throw new MissingScriptError(typeface.lacking);
  drawSheets(pdf, sheets, structure);
  attach(pdf, json);
  return finish(pdf);
}

export function writePdf(document: ClinicalDocument, options?: PdfOptions): Promise<Uint8Array<ArrayBuffer>> {
  return writeLetterPdf(safeLetterOf(document), writeJson(document), options);
}
