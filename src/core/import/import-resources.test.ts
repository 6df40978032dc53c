import { expect, test } from "vitest";
import { assemble } from "../document/assemble";
import { exportedResources, freshDocument } from "../testing/documents";
import { validateResource } from "../validation/validate";
import { importResources, isAbout, withContext } from "./import-resources";

const patient = {
  resourceType: "Patient",
  id: "p",
  name: [{ family: "Fictitious" }],
  birthDate: "1980-02-03",
  identifier: [{ system: "urn:oid:2.999.1", value: "7" }],
};
const author = { resourceType: "Practitioner", id: "a", name: [{ text: "Dr Sample" }] };
const encounter = {
  resourceType: "Encounter",
  id: "e",
  status: "finished",
  class: { code: "IMP" },
  subject: { reference: "Patient/p" },
};

test.each([undefined, "https://example.org/fhir/"])(
  "a context from %s makes a valid document with one patient",
  async (base) => {
    const document = withContext(await freshDocument(), { patient, author, encounter }, base);
    const findings = await validateResource(assemble(document), document.model);
    expect(findings.filter(({ severity, rule }) => severity === "error" || rule.startsWith("reference"))).toEqual([]);
    expect(exportedResources(document, "Patient")).toMatchObject([
      { id: "p", text: { div: expect.stringContaining("Fictitious") } },
    ]);
    expect(importResources(document, [patient], base).document.entries).toHaveLength(document.entries.length);
  },
);

test.each([
  [{ id: "p" }, true],
  [{ id: "other", identifier: patient.identifier }, true],
  [{ name: patient.name, birthDate: patient.birthDate }, true],
  [{ id: "p", birthDate: "1999-01-01" }, false],
  [{ id: "other", name: patient.name, birthDate: patient.birthDate }, false],
  [{ identifier: [{ system: "urn:oid:2.999.2", value: "7" }] }, false],
])("the document is about %j: %s", async (other, expected) => {
  expect(isAbout(withContext(await freshDocument(), { patient }), other)).toBe(expected);
});
