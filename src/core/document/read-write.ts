/** Documents from and to text. */

import { stringifyJson } from "../formats/json-text";
import { type ReadOptions, readResource, requireDocument } from "../formats/read-resource";
import type { FhirVersion } from "../model/definitions";
import { loadModel } from "../model/model";
import { DEFAULT_VERSION } from "../model/versions";
import { assemble } from "./assemble";
import type { ClinicalDocument } from "./clinical-document";
import { takeApart } from "./open";

export type { ReadOptions };

export interface WriteOptions {
  readonly format?: "json" | "xml";
}

/** Rejects with an Error whose message names the cause. */
export async function readDocument(input: string | Uint8Array, options: ReadOptions = {}): Promise<ClinicalDocument> {
  const source = await readResource(input, options);
  requireDocument(source);
  return { ...takeApart(source.resource, source.model), source };
}

/** Synchronous, so that a download holds the last character typed. An unedited file comes back as it was read. */
export function writeJson(document: ClinicalDocument): string {
  const source = document.revision ? undefined : document.source;
  if (source?.format === "json") return source.text;
  return `${stringifyJson(source ? (source.upgrade?.original ?? source.resource) : assemble(document))}\n`;
}

export async function writeDocument(
  document: ClinicalDocument,
  { format = "json" }: WriteOptions = {},
): Promise<string> {
  if (format === "json") return writeJson(document);
  if (format !== "xml") throw new Error(`"${format}" is not a format that can be written. Use "json" or "xml".`);
  if (!document.revision && document.source?.format === "xml") return document.source.text;
  const { writeXml } = await import("../formats/xml-writer");
  return writeXml(assemble(document), document.model);
}

/** The same content under another version's model, for when detection was wrong. Nothing is converted. */
export async function readAsVersion(document: ClinicalDocument, version: FhirVersion): Promise<ClinicalDocument> {
  const { source, revision } = document;
  return readDocument(source && !revision ? source.text : writeJson(document), { version });
}

/** Loads the model that every file is first tried against. */
export async function prepareToRead(): Promise<void> {
  await loadModel(DEFAULT_VERSION);
}
