import { expect, it } from "vitest";
import { assemble } from "../../document/assemble";
import { loadModel } from "../../model/model";
import { exampleDocument } from "../../templates/example";
import { validateResource } from "../validate";

const UCUM = "http://unitsofmeasure.org";
const amount = (value, code) => ({ value, unit: code, system: UCUM, code });

/** Errors are left to the other tests. */
async function warnings(resource, version = "R4") {
  const findings = await validateResource(resource, await loadModel(version));
  return findings
    .filter(({ severity }) => severity === "warning")
    .map(({ rule, location }) => `${rule} ${location.join(".")}`);
}

const ofDosage = async (...dosage) =>
  (await warnings({ resourceType: "MedicationStatement", dosage }))
    .map((one) => one.replace("dosage.0.", ""))
    .join("; ");
const dose = (value, unit = "mg") => ({ doseAndRate: [{ doseQuantity: amount(value, unit) }] });
const taken = (repeat) => ({ timing: { repeat } });
const most = (value, unit = "mg", per = amount(1, "d")) => ({
  maxDosePerPeriod: { numerator: amount(value, unit), denominator: per },
});

it("the worked example has no warning", async () => {
  expect(await warnings(assemble(await exampleDocument()))).toEqual([]);
});

const snomed = (code, text) => ({ coding: [{ system: "http://snomed.info/sct", code }], text });
const rate = (value, hours) => ({
  doseAndRate: [{ rateRatio: { numerator: amount(value, "mg"), denominator: amount(hours, "h") } }],
});
const byMouth = { ...dose(10), route: snomed("26643006", "Oral") };

it.each([
  [[{ ...rate(50, 24), ...most(30) }], "over-maximum maxDosePerPeriod"],
  [[{ ...rate(30, 24), ...most(30) }], ""],
  [[{ ...rate(10, 1), ...most(30) }], ""],
  [[{ ...rate(10, 1), ...most(30), ...taken({ duration: 4, durationUnit: "h" }) }], "over-maximum maxDosePerPeriod"],
  [[dose(0), dose(2)], ""],
  [[dose(-1), dose(2)], "zero-dose doseAndRate.0.doseQuantity"],
  [[{ ...byMouth, text: "10 mg IV" }], "dosage-text-conflict text"],
  [[{ ...byMouth, text: "10 mg PO" }], ""],
])("rates, scales and routes (%#)", async (steps, expected) => {
  expect(await ofDosage(...steps)).toBe(expected);
});

const between = (low, high) => ({ low: amount(low, "mmol/L"), high: amount(high, "mmol/L") });
const flagged = (code, text) => ({ interpretation: [{ coding: [{ code }], text }] });
const withSecondRange = (text) => ({ referenceRange: [between(3.5, 5.3), { ...between(2, 7), type: { text } }] });

it.each([
  [flagged("H", "Low"), ["flag-conflict interpretation.0"]],
  [flagged("H", "High"), []],
  [{ interpretation: [snomed("281301001")] }, ["flag-conflict interpretation.0"]],
  [{ ...flagged("N"), ...withSecondRange("Critical") }, ["flag-conflict interpretation.0"]],
  [{ ...flagged("N"), ...withSecondRange("Therapeutic") }, []],
  [{ referenceRange: [between(5.3, 3.5)] }, ["range-conflict referenceRange.0.high"]],
  [{ referenceRange: [between(-3, -2)] }, []],
])("a potassium of 6.8 (%#)", async (fields, expected) => {
  const result = { valueQuantity: amount(6.8, "mmol/L"), referenceRange: [between(3.5, 5.3)], ...fields };
  expect(await warnings({ resourceType: "Observation", ...result })).toEqual(expected);
});

const until = (end) => taken({ boundsPeriod: { end } });
const active = { resourceType: "MedicationStatement", status: "active" };

it.each([
  [{ resourceType: "Condition", onsetAge: amount(190, "a") }, ["date-order entry.2.resource.onsetAge"]],
  [{ resourceType: "Condition", onsetAge: amount(60, "a") }, []],
  [{ ...active, effectivePeriod: { end: "2025-03-01" } }, ["status-conflict entry.2.resource.status"]],
  [{ ...active, dosage: [until("2025-03-01")] }, ["status-conflict entry.2.resource.status"]],
  [{ ...active, dosage: [until("2025-03-01"), dose(5)] }, []],
  [{ ...active, dosage: [until("2025-06-09")] }, []],
  [{ ...active, status: "completed", dosage: [until("2025-03-01")] }, []],
])("a record against its patient's age and its document's date (%#)", async (record, expected) => {
  const entry = [
    { resourceType: "Composition", date: "2025-06-10" },
    { resourceType: "Patient", birthDate: "1960-03-04" },
    { ...record, subject: { reference: "urn:oid:1.2.1" } },
  ].map((resource, index) => ({ fullUrl: `urn:oid:1.2.${index}`, resource }));
  const found = await warnings({ resourceType: "Bundle", type: "document", entry });
  expect(found.filter((one) => /^(date-order|status-conflict)/.test(one))).toEqual(expected);
});
