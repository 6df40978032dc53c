/** Names the files that people open by mistake. Only the content counts, never the file's name. */
import { ReadError } from "./read-error";

const ASK = "Ask the sender for the FHIR document, as JSON or XML.";
const UNPACK = "Unpack it, and open the JSON or XML file inside.";

const PDF_START = /^\s*%PDF-/;

type Kind = readonly [start: RegExp, description: string];

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: the signatures of binary formats hold them
/** Matched against bytes, one character each. */
const BINARY_KINDS: readonly Kind[] = [
  [PDF_START, `a PDF, not a FHIR document. Read it in a PDF viewer. ${ASK}`],
  [/^PK\x03\x04.*word\//s, `a Word document, not a FHIR document. Copy its text into a new document here. ${ASK}`],
  [/^PK\x03\x04.*(\[Content_Types\]|opendocument)/s, `a Word or other office file, not a FHIR document. ${ASK}`],
  [/^PK(\x03\x04|\x05\x06)/, `a zip archive. ${UNPACK}`],
  [/^(\x1F\x8B|7z\xBC\xAF|Rar!)/, `a compressed archive. ${UNPACK}`],
  [/^(\xD0\xCF\x11\xE0|\{\\rtf)/, `a Word or other office file, not a FHIR document. ${ASK}`],
  [
    /^(.PNG\r\n|\xFF\xD8\xFF|GIF8[79]a|II\*\0|MM\0\*|BM....\0{4}|RIFF....WEBP)/s,
    `an image, not a FHIR document. ${ASK}`,
  ],
  [/^....ftyp/s, `an image or a video, not a FHIR document. ${ASK}`],
  [/^.{128}DICM/s, `a DICOM image, not a FHIR document. Open it in an imaging viewer. ${ASK}`],
];

/** Matched against the text after any XML declaration and comments. */
const TEXT_KINDS: readonly Kind[] = [
  [/^<([\w.-]+:)?ClinicalDocument[\s>/]/, `a CDA document, an older HL7 format. Have it converted to FHIR. ${ASK}`],
  [/^\x0B?(MSH|FHS|BHS)\|/, `an HL7 v2 message, not a FHIR document. ${ASK}`],
  [/^<(!DOCTYPE\s+)?(html|head|body|div)[\s>]/i, `a web page (HTML). If it shows a document, download that. ${ASK}`],
  [/^<(!DOCTYPE\s+)?svg[\s>]/, `an image, not a FHIR document. ${ASK}`],
  [/^<feed[\s>]/, `an Atom feed, as the first FHIR draft (DSTU1) used, which is too old to open here. ${ASK}`],
  [/^$/, "empty. Save or download it again."],
  [/^(?![<{["])[^\0-\x08]*[\0-\x08]/, `binary data, not a FHIR document. ${ASK}`],
  [/^(?![<{["]|\/[/*])/, `plain text, neither JSON nor XML. ${ASK}`],
];
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: see above

const TELLING_LENGTH = 4096;

function refuse(kinds: readonly Kind[], start: string): void {
  const description = kinds.find(([pattern]) => pattern.test(start))?.[1];
  if (description) throw new ReadError(`The file is ${description}`);
}

export function refuseOtherText(text: string): void {
  const content = text.trimStart().slice(0, 16 * TELLING_LENGTH);
  const afterProlog = content.replace(/^(?:<\?.*?\?>\s*|<!--.*?-->\s*)+/s, "");
  // A file that ends within its prolog is XML that was cut short.
  refuse(TEXT_KINDS, /^[<]/.test(content) && !afterProlog.startsWith("<") ? content : afterProlog);
}

export const isPdf = (bytes: Uint8Array): boolean =>
  PDF_START.test(String.fromCharCode(...bytes.subarray(0, TELLING_LENGTH)));

/** Runs before decoding, so that a PDF or a CDA file never leads to a question about its encoding. */
export function refuseOtherBytes(input: string | Uint8Array): void {
  const head = input.slice(0, TELLING_LENGTH);
  const start = typeof head === "string" ? head : String.fromCharCode(...head);
  refuse(BINARY_KINDS, start);
  if (typeof head !== "string" && /^\s*[!-~][^\0]{3}/.test(start)) refuseOtherText(start);
}
