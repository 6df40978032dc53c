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
  ["R4", { status: "stopped", statusReason: [{ text: "kidney injury" }], reasonCode: [{ text: "pain" }] }],
  ["R5", { adherence: adherence("stopped"), reason: [{ concept: { text: "pain" } }] }],
  ["R5", { adherence: adherence("on-hold"), reason: [{ concept: { text: "pain" } }] }],
])("in %s the two reasons of %j are told apart", async (version, fields) => {
  const { details, reasons } = await summarise(version, { resourceType: "MedicationStatement", ...fields });
  expect(details).toEqual(["Reason: kidney injury", "Was for pain"]);
  expect(reasons).toEqual(details);
});

test("a dose that was given is not a medicine that has ended", async () => {
  expect((await summarise("R4", { resourceType: "MedicationAdministration", status: "completed" })).flags).toEqual([]);
});

const prescription = (fields) => summarise("R4", { resourceType: "MedicationRequest", ...fields });

test.each([
  ["stopped", "GI bleed", "Reason: GI bleed"],
  ["on-hold", "Resume Monday", "Reason: Resume Monday"],
  ["on-hold", "until renal function is rechecked", "Until renal function is rechecked"],
  ["stopped", "Not tolerated", "Reason: Not tolerated"],
  ["stopped", "Patient refused", "Reason: Patient refused"],
  ["stopped", "Ineffective", "Reason: Ineffective"],
  ["stopped", "Try another treatment first", "Reason: Try another treatment first"],
  ["on-hold", "for surgery", "Reason: for surgery"],
])("%s with the reason %j reads %j", async (status, text, reason) => {
  expect((await prescription({ status, statusReason: { text } })).reasons).toEqual([reason]);
});

test.each([
  [{ status: "active" }, "Stent", "For stent"],
  [{ status: "active" }, "Parkinson's disease", "For Parkinson's disease"],
  [{ status: "active" }, "To prevent clots", "To prevent clots"],
  [{ status: "on-hold" }, "To prevent clots", "Was to prevent clots"],
  [{ status: "stopped" }, "GI bleed", "Was for GI bleed"],
  [{ status: "active", doNotPerform: true }, "Asthma", "Reason: Asthma"],
])("%j with the indication %j reads %j", async (fields, text, reason) => {
  expect((await prescription({ ...fields, reasonCode: [{ text }] })).reasons).toEqual([reason]);
});

test.each([
  [{ status: "active", intent: "order" }, "new"],
  [{ status: "draft" }, undefined],
  [{ status: "unknown" }, undefined],
  [{}, undefined],
  [{ status: "active", intent: "proposal" }, undefined],
  [{ status: "active", intent: "plan" }, undefined],
  [{ status: "active", modifierExtension: [{ url: "http://example.org/withheld" }] }, undefined],
  [{ status: "cancelled" }, "not-to-take"],
  [{ status: "entered-in-error" }, undefined],
  [{ status: "cancelled", doNotPerform: true }, undefined],
  [{ status: "active", doNotPerform: true }, "not-to-take"],
  [{ status: "active", category: [change("04"), change("05")] }, "not-to-take"],
])("a medicine marked as new, with %j, is in the group %s", async (fields, group) => {
  expect((await prescription({ category: [change("04")], ...fields })).group).toBe(group);
});

test.each([
  ["http://snomed.info/sct", "Rash", "Because of rash"],
  ["http://terminology.hl7.org/CodeSystem/medicationrequest-status-reason", "Try another", "Reason: Try another"],
])("a reason coded in %s as %j reads %j", async (system, display, reason) => {
  const statusReason = { coding: [{ system, code: "1", display }] };
  expect((await prescription({ status: "stopped", statusReason })).reasons).toEqual([reason]);
});

test.each([
  [{ text: "Discontinued" }, false],
  [{ coding: [{ system: "http://snomed.info/sct", code: "266710000" }] }, false],
  [adherence("unknown").code, false],
  [adherence("taking").code, true],
])("with the adherence %j, that it is current is %s", async (code, isCurrent) => {
  const fields = { status: "recorded", category: [change("01")], adherence: { code } };
  const { group, isCurrentMedicine } = await summarise("R5", { resourceType: "MedicationStatement", ...fields });
  expect([group, isCurrentMedicine]).toEqual([isCurrent ? "continued" : undefined, isCurrent]);
});

test.each([
  ["cancelled", "Cancelled"],
  ["entered-in-error", "Entered in error"],
])("an order not to give that is %s forbids nothing", async (status, word) => {
  const { flags, group, isCurrentMedicine } = await prescription({ status, doNotPerform: true });
  expect(flags.map(({ text }) => text)).toEqual([word, "Withdrawn order not to give"]);
  expect([group, isCurrentMedicine]).toEqual([undefined, false]);
});

test.each([
  [{ doseQuantity: { value: 2, unit: "500 mg tablet" } }, "2 × 500 mg tablet"],
  [{ doseQuantity: { value: 1, unit: "½ tablet" } }, "1 × ½ tablet"],
  [
    { doseRange: { low: { value: 1, unit: "5 mL spoon" }, high: { value: 2, unit: "5 mL spoon" } } },
    "1 to 2 × 5 mL spoon",
  ],
])("the dose %j reads %j", async (dose, text) => {
  expect((await prescription({ dosageInstruction: [{ doseAndRate: [dose] }] })).value).toBe(text);
});

test.each([
  ["Morphine", "Morphine 100 mg tablet", ["Also named “Morphine 100 mg tablet”"]],
  ["Morphine 10 mg", "Morphine 100 mg tablet", ["Also named “Morphine 100 mg tablet”"]],
  ["Colecalciferol 1,000 units", "Vitamin D3 1000.0 UNT", []],
])("%j, which is also %j, has the details %j", async (text, display, details) => {
  const coded = { medicationCodeableConcept: { text, coding: [{ code: "1", display }] } };
  const referred = {
    medicationReference: { reference: "#m", display },
    contained: [{ resourceType: "Medication", id: "m", code: { text } }],
  };
  for (const fields of [coded, referred]) expect((await prescription(fields)).details).toEqual(details);
});
