import { expect, test } from "vitest";
import { loadModel } from "../../model/model";
import { summariseEntry } from "../../narrative/entry-summary";
import { linkResource } from "../../testing/linked-resources";

const CHANGES = "urn:oid:1.2.36.1.2001.1001.101.104.16592";
const summarise = async (version, resource) => summariseEntry(linkResource(await loadModel(version), resource));
const change = (code, system = CHANGES) => ({ coding: [{ system, code }], text: "Neu" });
const adherence = (code) => ({
  code: { coding: [{ system: "http://hl7.org/fhir/CodeSystem/medication-statement-adherence", code }] },
  reason: { text: "kidney injury" },
});

test.each([
  ["R4", { status: "active", category: [change("04")] }, ["New"]],
  ["STU3", { status: "active", category: change("02") }, ["Changed"]],
  ["R5", { status: "active", category: [change("01")] }, ["Continued"]],
  ["R4", { status: "active", category: [change("04", "http://example.org")] }, []],
  ["R4", { status: "stopped", category: [change("01")] }, ["Stopped"]],
  ["R4B", { status: "on-hold", category: [change("04")] }, ["On hold"]],
])("a prescription in %s with %j is only %j", async (version, fields, words) => {
  const { flags, standing } = await summarise(version, { resourceType: "MedicationRequest", ...fields });
  expect(flags.map(({ text }) => text)).toEqual(words);
  expect(standing?.text).toBe(words[0]);
});

test.each([
  ["R4", { status: "stopped", statusReason: [{ text: "kidney injury" }], reasonCode: [{ text: "pain" }] }, "stopping"],
  ["R5", { adherence: adherence("stopped"), reason: [{ concept: { text: "pain" } }] }, "stopping"],
  ["R5", { adherence: adherence("on-hold"), reason: [{ concept: { text: "pain" } }] }, "holding"],
])("in %s the two reasons of %j are told apart", async (version, fields, verb) => {
  const { details, reasons } = await summarise(version, { resourceType: "MedicationStatement", ...fields });
  expect(details).toEqual(["Indication: pain", `Reason for ${verb}: kidney injury`]);
  expect(reasons).toEqual(details);
});

test("a dose that was given is not a medicine that has ended", async () => {
  expect((await summarise("R4", { resourceType: "MedicationAdministration", status: "completed" })).flags).toEqual([]);
});
