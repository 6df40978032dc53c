import { expect, test } from "vitest";
import { loadModel } from "../model/model";
import { CHANGE_TYPES, LOINC } from "../model/versions";
import { linkResource } from "../testing/linked-resources";
import { plainText } from "../xhtml/section-narrative";
import { summariseEntry } from "./entry-summary";
import { entriesXhtml } from "./entry-tables";

const model = await loadModel("R4");
const linesOf = (...resources) =>
  plainText(entriesXhtml(resources.map((resource) => summariseEntry(linkResource(model, resource))))).split("\n");

const medicine = (text, value, more = {}) => ({
  resourceType: "MedicationRequest",
  status: "active",
  intent: "order",
  medicationCodeableConcept: { text },
  dosageInstruction: [{ doseAndRate: [{ doseQuantity: { value, unit: "mg" } }] }],
  ...more,
});
const change = (code) => ({ category: [{ coding: [{ system: CHANGE_TYPES, code }] }] });
const problem = (text, more = {}) => ({ resourceType: "Condition", code: { text }, ...more });
const result = (text, effectiveDateTime) => ({
  resourceType: "Observation",
  status: "final",
  code: { text },
  valueQuantity: { value: 4, unit: "mmol/L" },
  effectiveDateTime,
});

test("medicines are grouped, also across an entry of another kind", () => {
  expect(
    linesOf(
      medicine("Ibuprofen", 400, { status: "stopped" }),
      medicine("Aspirin", 75, change("01")),
      problem("Gout"),
      medicine("Statin", 20, { status: "draft" }),
      medicine("Senna", 15),
      medicine("Amoxicillin", 500, { status: "completed" }),
      medicine("Codeine", 30, { doNotPerform: true }),
      medicine("Ramipril", 5, change("02")),
      medicine("Metformin", 500, { status: "on-hold", ...change("01") }),
      medicine("Clopidogrel", 75, change("04")),
    ),
  ).toEqual([
    "Medicine\tDirections",
    ...["New", "Clopidogrel\t75 mg", "Changed", "Ramipril\t5 mg", "Continue", "Aspirin\t75 mg"],
    ...[
      "Change not stated",
      "Senna\t15 mg",
      "Not confirmed as current",
      "Statin (Draft)\t20 mg",
      "Finished",
      "Amoxicillin\tCompleted (was 500 mg)",
    ],
    ...[
      "Do not take",
      "Ibuprofen\tStopped (was 400 mg)",
      "Codeine\tDo not give: 30 mg",
      "Metformin\tOn hold (was 500 mg)",
    ],
    "Gout",
  ]);
});

test("medicines with no stated change need no heading, and a stopped dose points to the present one", () => {
  expect(linesOf(medicine("Ramipril 2.5 mg tablets", 2.5, { status: "stopped" }), medicine("Ramipril", 5))).toEqual([
    "Medicine\tDirections\tNotes",
    "Ramipril\t5 mg",
    "Do not take",
    "Ramipril 2.5 mg tablets\tStopped (was 2.5 mg)\tSee also Ramipril, above",
  ]);
});

test("the principal diagnosis leads, and what was ruled out stands apart", () => {
  expect(
    linesOf(
      problem("Embolism", { verificationStatus: { coding: [{ code: "refuted" }] } }),
      problem("Asthma"),
      problem("Pneumonia", { category: [{ coding: [{ system: LOINC, code: "18630-4" }] }] }),
    ),
  ).toEqual(["Pneumonia (Principal)", "Asthma", "Ruled out: Embolism"]);
});

test("results of one time say it once, and others each say their own", () => {
  expect(linesOf(result("Potassium", "2026-12-16"), result("Urea", "2026-12-16"))).toEqual([
    ...["Test\tResult, 16 Dec 2026", "Potassium\t4 mmol/L", "Urea\t4 mmol/L"],
  ]);
  expect(linesOf(result("Potassium", "2026-12-16"), result("Urea", undefined))).toEqual([
    ...["Test\tResult\tTime", "Potassium\t4 mmol/L\t16 Dec 2026", "Urea\t4 mmol/L"],
  ]);
});
