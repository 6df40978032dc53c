/** Small documents for the tests, and the checks that every conversion must pass. */
import { expect } from "vitest";
import { assemble } from "../../document/assemble";
import type { ClinicalDocument } from "../../document/clinical-document";
import { takeApart } from "../../document/open";
import { readDocument, writeDocument } from "../../document/read-write";
import { withKeys } from "../../json/json-path";
import { asObject, type JsonObject, objectsIn } from "../../json/json-value";
import type { FhirVersion } from "../../model/definitions";
import { loadModel } from "../../model/model";
import { validateResource } from "../../validation/validate";
import { convertDocument } from "../convert-document";

export const urn = (position: number): string =>
  `urn:uuid:00000000-0000-4000-8000-${String(position).padStart(12, "0")}`;
export const PATIENT = { reference: urn(1) };
export const DIV = '<div xmlns="http://www.w3.org/1999/xhtml">As dictated</div>';

/** The further resources are at `urn(2)` and up, and the first of them is the entry of the only section. */
export async function letter(
  version: FhirVersion,
  header: JsonObject,
  ...others: JsonObject[]
): Promise<ClinicalDocument> {
  const composition = {
    resourceType: "Composition",
    status: "final",
    type: { text: "Letter" },
    subject: version === "R5" ? [PATIENT] : PATIENT,
    date: "2024-03-01",
    author: [PATIENT],
    title: "Letter",
    section: [
      { text: { status: "additional", div: DIV }, ...(others.length > 0 && { entry: [{ reference: urn(2) }] }) },
    ],
    ...header,
  };
  const time = "2024-03-01T10:00:00Z";
  const resources = [composition, { resourceType: "Patient", name: [{ text: "Pat Fictitious" }] }, ...others];
  const bundle = {
    resourceType: "Bundle",
    identifier: { system: "urn:ietf:rfc:3986", value: urn(99) },
    type: "document",
    ...(version === "STU3" ? { meta: { lastUpdated: time } } : { timestamp: time }),
    entry: resources.map((resource, position) => ({ fullUrl: urn(position), resource })),
  };
  return takeApart(bundle, await loadModel(version));
}

export function resourcesOf(document: ClinicalDocument): JsonObject[] {
  return objectsIn(assemble(document).entry).map(({ resource }) => asObject(resource) ?? {});
}

/** All that there and back must restore. */
export function contentOf(document: ClinicalDocument): JsonObject {
  const root = assemble(document);
  return root.resourceType === "Bundle" ? withKeys(root, { identifier: undefined, signature: undefined }) : root;
}

export async function errorsIn(document: ClinicalDocument): Promise<string[]> {
  const findings = await validateResource(assemble(document), document.model);
  return findings.filter(({ severity }) => severity === "error").map(({ rule, path }) => `${rule} ${path}`);
}

/** Converts, and checks that the result, by way of an XML file, converts back to the same content. */
export async function thereAndBack(
  document: ClinicalDocument,
  to: FhirVersion,
): Promise<{ resources: JsonObject[]; errors: string[]; messages: string }> {
  const { document: converted, changes } = await convertDocument(document, to);
  const reopened = await readDocument(await writeDocument(converted, { format: "xml" }), { version: to });
  expect(contentOf((await convertDocument(reopened, document.version)).document)).toEqual(contentOf(document));
  return {
    resources: resourcesOf(converted),
    errors: await errorsIn(converted),
    messages: changes.map(({ kind, message }) => `${kind}: ${message}`).join("\n"),
  };
}

export const borrowed = (release: string, path: string, value: JsonObject): JsonObject => ({
  url: `http://hl7.org/fhir/${release}/StructureDefinition/extension-${path}`,
  ...value,
});
