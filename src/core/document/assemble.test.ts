import { expect, test } from "vitest";
import { ExactNumber, Unsettled } from "../json/json-value";
import { FHIR_VERSIONS } from "../model/definitions";
import {
  edited,
  exportedResources,
  foreignDocument,
  freshDocument,
  sectionTitled,
  withRow,
} from "../testing/documents";
import { assemble } from "./assemble";
import { addEntry, deleteEntry, inTurn, setEntryValue, usesOf } from "./entry-edits";
import { referenceTo } from "./links";
import { newEntry } from "./new-entry";
import { readDocument, writeJson } from "./read-write";
import { addSection, deleteSection, newSection, removeRow, setSectionValue, slotInside } from "./section-edits";

const retitle = (document) => setSectionValue(document.sections[0].key, ["title"], "Renamed");

test.each(FHIR_VERSIONS)("a new %s document is a whole Bundle", async (version) => {
  const bundle = assemble(await freshDocument(version));
  expect(bundle).toMatchObject({ type: "document", identifier: { system: "urn:ietf:rfc:3986" } });
  expect(version === "STU3" ? bundle.meta.lastUpdated : bundle.timestamp).toMatch(/^\d{4}-.*Z$/);
  const [composition, patient] = bundle.entry;
  expect([composition.resource.subject].flat()).toEqual([{ reference: patient.fullUrl }]);
  for (const { text } of [composition.resource, patient.resource, ...composition.resource.section]) {
    expect(text.div).toMatch(/^<div xmlns="http:\/\/www.w3.org\/1999\/xhtml">.*\w/);
  }
});

test("an Observation three levels down brings its performer along, and both leave with the section", async () => {
  let document = await freshDocument();
  const deep = newSection({ title: "Second" }, [newSection({ title: "Third" })]);
  const performer = newEntry(document, "Practitioner", { name: [{ text: "Dr Sample" }] });
  document = await edited(document, inTurn(addSection(deep, slotInside(document.sections[0])), addEntry(performer)));
  expect(exportedResources(document, "Practitioner")).toEqual([]);

  [document] = await withRow(document, "Third", "Observation", { performer: [referenceTo(performer)] });
  expect(exportedResources(document, "Observation")).toHaveLength(1);
  expect(exportedResources(document, "Practitioner")).toHaveLength(1);

  document = await edited(document, deleteSection(deep.key));
  expect(assemble(document).entry.map(({ resource }) => resource.resourceType)).toEqual(["Composition", "Patient"]);
});

test("a clinician who is still an attester cannot be deleted", async () => {
  let document = await freshDocument();
  const clinician = newEntry(document, "Practitioner");
  const attest = setEntryValue(document.compositionKey, ["attester", 0], {
    mode: "legal",
    party: referenceTo(clinician),
  });
  document = await edited(document, inTurn(addEntry(clinician), attest));
  expect(usesOf(document, clinician.key).map(({ path }) => path)).toEqual([["attester", 0, "party"]]);
  expect(await edited(document, deleteEntry(clinician.key))).toBe(document);

  document = await edited(document, setEntryValue(document.compositionKey, ["attester"], undefined));
  document = await edited(document, deleteEntry(clinician.key));
  expect(document.entries.map(({ key }) => key)).not.toContain(clinician.key);
});

test("a blank row is no change to an opened file", async () => {
  const document = await foreignDocument([{ title: "A" }]);
  const withBlank = await edited(document, setEntryValue(document.compositionKey, ["attester", 0], new Unsettled()));
  expect(withBlank).not.toBe(document);
  expect(writeJson(withBlank)).toBe(document.source.text);
});

test("each edited state has its own identifier, and the same state keeps it", async () => {
  const document = await freshDocument();
  const renamed = await edited(document, retitle(document));
  expect(assemble(renamed).identifier).not.toEqual(assemble(document).identifier);
  expect(writeJson(renamed)).toBe(writeJson(renamed));
  expect(exportedResources(renamed, "Composition")[0].identifier).toEqual(
    exportedResources(document, "Composition")[0].identifier,
  );
});

test("an edit leaves the sender's orphans, oddities and spelling alone", async () => {
  const odd = {
    resourceType: "Observation",
    id: "o",
    note: [],
    ["__proto__"]: { a: null },
    valueQuantity: { value: new ExactNumber("1.50") },
  };
  const document = await foreignDocument([{ title: "A" }], odd);
  const renamed = await edited(document, retitle(document));
  expect(exportedResources(renamed, "Observation")).toEqual(exportedResources(document, "Observation"));
  expect(writeJson(renamed)).toMatch(
    /"note": \[\],\s+"__proto__": \{\s+"a": null\s+\},\s+"valueQuantity": \{\s+"value": 1\.50/,
  );
});

test("removing a row drops its record, unless another section still lists it", async () => {
  const rows = { entry: [{ reference: "Condition/c" }] };
  let document = await foreignDocument(
    [
      { title: "A", ...rows },
      { title: "B", ...rows },
    ],
    { resourceType: "Condition", id: "c" },
  );
  document = await edited(document, removeRow(sectionTitled(document, "A").key, 0));
  expect(exportedResources(document, "Condition")).toHaveLength(1);
  document = await edited(document, removeRow(sectionTitled(document, "B").key, 0));
  expect(exportedResources(document, "Condition")).toHaveLength(0);
});

test("a signature is kept while it is true, and no longer", async () => {
  const bundle = { ...assemble(await freshDocument()), signature: { data: "AAAA" } };
  const document = await readDocument(JSON.stringify(bundle));
  expect(assemble(document).signature).toEqual({ data: "AAAA" });
  expect(assemble(await edited(document, retitle(document)))).not.toHaveProperty("signature");
});

test("a lone Composition stays alone until it has an entry", async () => {
  let document = await readDocument(JSON.stringify({ resourceType: "Composition", section: [{ title: "A" }] }));
  document = await edited(document, retitle(document));
  expect(assemble(document)).toEqual({ resourceType: "Composition", section: [{ title: "Renamed" }] });
  [document] = await withRow(document, "Renamed", "Condition", { code: { text: "Asthma" } });
  expect(assemble(document)).toMatchObject({ resourceType: "Bundle", type: "document", entry: [{}, {}] });
});
