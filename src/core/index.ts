/** The public API of `fhir-composer/core`. It needs no DOM, and runs in Node, a worker and the page. */
import { assemble } from "./document/assemble";
import type { ClinicalDocument } from "./document/clinical-document";
import { parseJson } from "./formats/json-text";
import { objectsIn } from "./formats/json-value";
import type { FhirVersion } from "./model/definitions";
import { dosageText as textOfDosages } from "./narrative/dosage-text";

export { type ReadOptions, readDocument, type WriteOptions, writeDocument } from "./document/read-write";
export { renderDocument } from "./document/render";
export type { ClinicalDocument, FhirVersion };

/** A FHIR Dosage of any version, as plain JSON. */
export type Dosage = object;

export interface Issue {
  readonly severity: "error" | "warning" | "information";
  readonly path: string;
  readonly message: string;
}

export function dosageText(dosages: readonly Dosage[], version: FhirVersion): string {
  if (!Array.isArray(dosages)) throw new Error("dosageText takes a list of Dosages.");
  return textOfDosages(objectsIn(parseJson(JSON.stringify(dosages))), version);
}

export async function validate(
  input: ClinicalDocument | string | Uint8Array,
  options: { readonly version?: FhirVersion } = {},
): Promise<Issue[]> {
  const { validateResource, validateText } = await import("./validation/validate");
  const isText = typeof input === "string" || ArrayBuffer.isView(input);
  const findings = isText ? await validateText(input, options) : await validateResource(assemble(input), input.model);
  return findings.map(({ severity, path, message }) => ({ severity, path, message }));
}
