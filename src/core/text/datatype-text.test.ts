import { expect, test } from "vitest";
import { ExactNumber } from "../json/json-value";
import { loadModel } from "../model/model";
import { UCUM } from "../model/versions";
import { linkResource } from "../testing/linked-resources";
import { valueText } from "./datatype-text";
import { quantityText } from "./quantity-text";

const from = linkResource(
  await loadModel("R4"),
  { resourceType: "Basic" },
  {
    "urn:uuid:1": {
      resourceType: "Practitioner",
      name: [
        { use: "old", family: "Before" },
        { prefix: ["Dr"], given: ["Sam"], family: "Sample" },
      ],
    },
    "urn:uuid:2": { resourceType: "PractitionerRole", practitioner: { reference: "urn:uuid:1" } },
    "urn:uuid:3": { resourceType: "PractitionerRole", practitioner: { reference: "urn:uuid:3" } },
  },
);

test.each(["1.50", "0.010", "1.23456789012345678", "1e-7"])("the result %s keeps its spelling", (text) => {
  expect(quantityText({ value: new ExactNumber(text), unit: "g" })).toBe(`${text} g`);
});

test.each([
  ["mm[Hg]", "5 mmHg"],
  ["Cel", "5 °C"],
  ["10*9/L", "5 ×10⁹/L"],
  ["umol/L", "5 µmol/L"],
  ["{beats}/min", "5 beats/min"],
  ["mL/min/{1.73_m2}", "5 mL/min/1.73 m²"],
  ["a", "5 years"],
  ["%", "5%"],
])("the unit %s reads as in %s", (code, text) => expect(quantityText({ value: 5, system: UCUM, code })).toBe(text));

test.each([
  ["Quantity", { comparator: "<=", value: 0, unit: "g" }, "≤0 g"],
  ["Range", { low: { value: -2, unit: "g" }, high: { value: 2, unit: "g" } }, "-2 to 2 g"],
  ["Range", { low: { value: 500, unit: "mg" }, high: { value: 1, unit: "g" } }, "500 mg to 1 g"],
  ["Ratio", { numerator: { value: 1 }, denominator: { value: 128 } }, "1:128"],
  ["CodeableConcept", { coding: [{ system: "http://loinc.org", code: "2823-3" }] }, "LOINC 2823-3"],
  ["Identifier", { use: "old", value: "7" }, "ID 7 (old)"],
  ["Timing", { repeat: { count: 3 } }, "3 times in all"],
  ["Attachment", { contentType: "image/png", data: "AAAA" }, "Attachment (image/png)"],
  ["ContactDetail", { name: "Ward 4", telecom: [{ value: "555" }] }, "Ward 4 (phone or email: 555)"],
  ["Reference", { reference: "urn:uuid:2", display: "Stale" }, "Dr Sam Sample"],
  [
    "Consent.provision",
    { type: "deny", actor: [{ reference: { reference: "urn:uuid:1" } }] },
    "(type: deny, actor: Dr Sam Sample)",
  ],
  ["Reference", { reference: "urn:uuid:3" }, "Clinician's role"],
  ["Reference", { reference: "urn:uuid:9", display: "Dr Away" }, "Dr Away"],
  ["Reference", { reference: "urn:uuid:9", display: "urn:uuid:9" }, "Item not in this document"],
])("%s %j", (type, value, text) => expect(valueText(value, type, from)).toBe(text));
