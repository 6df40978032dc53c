/** Any FHIR resource, from the bytes or text of a file. The XML parser, the PDF reader and the upgrade load only when needed. */

import { isArray, isObject, type JsonObject } from "../json/json-value";
import type { FhirVersion } from "../model/definitions";
import { loadModel, type Model } from "../model/model";
import { decodeText } from "./decode-text";
import { type Detection, detectVersion, type Source } from "./detect-version";
import { parseJson } from "./json-text";
import { checkSize } from "./limits";
import { isPdf, refuseOtherBytes, refuseOtherText } from "./other-files";
import { ReadError } from "./read-error";
import type { OldVersion } from "./upgrade/change";
import type { XmlProblem } from "./xml-reader";

export { requireDocument } from "./require-document";

export interface Upgrade {
  readonly from: OldVersion;
  /** What the upgrade changed, as sentences for a clinician. */
  readonly changed: readonly string[];
  /** What STU3 has no place for, or asks for in vain. */
  readonly kept: readonly string[];
  /** The resource in its own version's JSON form. */
  readonly original: JsonObject;
}

export interface ResourceFile {
  /** For a file older than STU3, its upgrade. */
  readonly resource: JsonObject;
  readonly model: Model;
  readonly format: "json" | "xml";
  /** Decoded, without a byte-order mark. */
  readonly text: string;
  readonly problems: readonly XmlProblem[];
  /** What the user should know about how the bytes were read. */
  readonly notices: readonly string[];
  readonly upgrade?: Upgrade;
}

export interface ReadOptions {
  /** Replaces detection, and so any upgrade. */
  readonly version?: FhirVersion;
  /** The answer to an `EncodingError`. */
  readonly encoding?: string;
}

function jsonSource(text: string): Source {
  const resource = parseJson(text);
  if (!isObject(resource) || typeof resource.resourceType !== "string" || resource.resourceType === "") {
    const cause = isArray(resource) ? "it is a list, not one resource" : "it has no resourceType";
    throw new ReadError(`The file is JSON, but not FHIR: ${cause}. Ask the sender for a FHIR document.`);
  }
  return { format: "json", read: () => ({ resource, problems: [], misplaced: new Set() }) };
}

async function xmlSource(text: string): Promise<Source> {
  const { parseXml, readXml } = await import("./xml-reader");
  const root = parseXml(text);
  return { format: "xml", read: (model) => readXml(root, model) };
}

async function readAs(version: FhirVersion, source: Source): Promise<Detection> {
  const model = await loadModel(version);
  return { model, reading: source.read(model) };
}

async function readText(input: string | Uint8Array, options: ReadOptions): Promise<ResourceFile> {
  refuseOtherBytes(input);
  const { text, notices } = decodeText(input, options.encoding);
  refuseOtherText(text);
  const source = text.trimStart().startsWith("<") ? await xmlSource(text) : jsonSource(text);
  const { model, reading, old } = await (options.version ? readAs(options.version, source) : detectVersion(source));
  const file = { resource: reading.resource, model, format: source.format, text, problems: reading.problems, notices };
  if (!old) return file;

  const { upgradeResource } = await import("./upgrade/upgrade");
  const { resource, changed, kept } = upgradeResource(reading.resource, old, model);
  return { ...file, resource, upgrade: { from: old, changed, kept, original: reading.resource } };
}

/** Anyone can change a PDF's pages and leave its attachment, or the reverse. */
const FROM_PDF = "This is the document attached to the PDF. The PDF's own pages are not shown or compared.";

/** Throws a `ReadError` that says what the file is and what to do. */
export async function readResource(input: string | Uint8Array, options: ReadOptions = {}): Promise<ResourceFile> {
  checkSize(input);
  const attached =
    typeof input !== "string" && isPdf(input) && (await import("./pdf-attachment")).attachedDocument(input);
  if (!attached) return readText(input, options);
  const file = await readText(attached, options);
  return { ...file, notices: [FROM_PDF, ...file.notices] };
}
