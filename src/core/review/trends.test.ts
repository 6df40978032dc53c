import { expect, test } from "vitest";
import type { JsonObject } from "../json/json-value";
import { foreignDocument } from "../testing/documents";
import { trendsOf } from "./trends";

const result = (day: string, valueQuantity: JsonObject, more: JsonObject = {}): JsonObject => ({
  resourceType: "Observation",
  status: "final",
  code: { text: "Troponin" },
  effectiveDateTime: `2026-03-${day}`,
  valueQuantity: { unit: "ng/L", ...valueQuantity },
  ...more,
});

async function trends(...resources: JsonObject[]) {
  const document = await foreignDocument([], ...resources);
  return trendsOf(document, document.entries).map(
    ({ name, unit, readings }) => `${name} ${readings.map(({ text }) => text)} ${unit}`,
  );
}

test("readings are put in the order of time, with their comparators", async () => {
  expect(await trends(result("03", { value: 40 }), result("01", { value: 5, comparator: "<" }))).toEqual([
    "Troponin <5,40 ng/L",
  ]);
});

test.each<[string, JsonObject, JsonObject]>([
  ["another unit", { unit: "ng/mL" }, {}],
  ["another test", {}, { code: { text: "CK" } }],
  ["another subject", {}, { subject: { reference: "Patient/baby" } }],
  ["another site", {}, { bodySite: { text: "Left" } }],
  ["an error", {}, { status: "entered-in-error" }],
  ["no day", {}, { effectiveDateTime: "2026" }],
  ["the same time", {}, { effectiveDateTime: "2026-03-01" }],
])("%s makes no trend", async (_name, quantity, more) => {
  expect(await trends(result("01", { value: 5 }), result("02", { value: 6, ...quantity }, more))).toEqual([]);
});

test("components count, and a result that is also in a panel counts once", async () => {
  const pressure = (day: string, value: number) =>
    result(day, {}, { id: day, component: [{ code: { text: "Systolic" }, valueQuantity: { value, unit: "mmHg" } }] });
  const panel = { resourceType: "DiagnosticReport", result: [{ reference: "Observation/01" }] };
  expect(await trends(panel, pressure("01", 150), pressure("02", 128))).toEqual(["Systolic 150,128 mmHg"]);
});
