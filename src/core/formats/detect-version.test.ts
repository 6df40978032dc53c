import { describe, expect, it } from "vitest";
import { readResource } from "./read-resource";

async function versionOf(input: object | string) {
  const text = typeof input === "string" ? input : JSON.stringify({ resourceType: "Composition", ...input });
  const file = await readResource(text);
  return file.upgrade?.from ?? file.model.version;
}

const coded = (system: string) => ({ coding: [{ system }] });
const holding = (resource: object) => ({ contained: [resource] });

describe("version detection", () => {
  it.each([
    ["R4", { title: "Nothing tells" }],
    ["R4", { unknownEverywhere: 1 }],
    ["R4", { text: { div: "<div>No namespace</div>" } }],
    ["R4", { category: [coded("http://hl7.org/fhir/v3/ActCode")] }],
    ["R4", { type: coded("http://terminology.hl7.org/CodeSystem/v2-0270"), class: {} }],
    ["STU3", { attester: [{ mode: ["legal"] }] }],
    ["STU3", { type: coded("http://hl7.org/fhir/v3/ActCode") }],
    ["STU3", { resourceType: "Bundle", type: "document", meta: { lastUpdated: "2020-01-01T00:00:00Z" } }],
    ["STU3", { class: { fhir_comments: ["a"] }, fhir_comments: ["b"] }],
    ["R4B", { meta: { profile: ["http://hl7.org/fhir/StructureDefinition/Composition|4.3.0"] } }],
    ["R4B", { subject: {}, ...holding({ resourceType: "Ingredient", status: "active" }) }],
    ["R5", { subject: [{ display: "Testy" }] }],
    ["DSTU2", holding({ resourceType: "Practitioner", name: { family: ["Example"] } })],
    ["1.4.0", holding({ resourceType: "Practitioner", name: [{ family: ["Example"] }] })],
  ])("says %s for %j", async (version, members) => {
    expect(await versionOf(members)).toBe(version);
  });

  it("knows an old Composition in XML by its order", async () => {
    const content = '<date value="2015"/><type/><title value="Note"/><status value="final"/>';
    expect(await versionOf(`<Composition xmlns="http://hl7.org/fhir">${content}</Composition>`)).toBe("DSTU2");
  });

  it("lets an explicit version win", async () => {
    const file = await readResource('{"resourceType": "MedicationOrder", "patient": {}}', { version: "R5" });
    expect([file.model.version, file.upgrade]).toEqual(["R5", undefined]);
  });
});
