import { expect, test } from "vitest";
import { Unsettled } from "../../json/json-value";
import { editableFrequency, readFrequency } from "./typed-frequency";

test.each([
  ["daily", "Once a day", { frequency: 1, period: 1, periodUnit: "d" }],
  ["BD", "Twice a day", { frequency: 2, period: 1, periodUnit: "d" }],
  ["three times daily", "3 times a day", { frequency: 3, period: 1, periodUnit: "d" }],
  ["2-3 times per week", "2 to 3 times a week", { frequency: 2, frequencyMax: 3, period: 1, periodUnit: "wk" }],
  ["up to 4 times a day", "Up to 4 times a day", { frequencyMax: 4, period: 1, periodUnit: "d" }],
  ["q6h", "Every 6 hours", { frequency: 1, period: 6, periodUnit: "h" }],
  ["every 6 to 8 hours", "Every 6 to 8 hours", { frequency: 1, period: 6, periodMax: 8, periodUnit: "h" }],
  ["every other day", "Every 2 days", { frequency: 1, period: 2, periodUnit: "d" }],
  ["twice every 3 months", "Twice every 3 months", { frequency: 2, period: 3, periodUnit: "mo" }],
  ["yearly", "Once a year", { frequency: 1, period: 1, periodUnit: "a" }],
])("%s is %s", (text, shown, repeat) => {
  expect(readFrequency(text)).toEqual(repeat);
  expect(editableFrequency(repeat)).toBe(shown);
  expect(readFrequency(shown)).toEqual(repeat);
});

test.each([
  "od",
  "biweekly",
  "bi weekly",
  "twice",
  "a day",
  "every 0 hours",
  "every 8-6 hours",
  "every 6 m",
  "twice a day with food",
])("%s is not guessed at", (text) => {
  expect(readFrequency(text)).toEqual(new Unsettled(text, expect.any(String)));
});

test("keys that make no whole phrase have no text", () => {
  expect(editableFrequency({ period: 8 })).toBeUndefined();
  expect(editableFrequency({ frequency: "2", period: 1, periodUnit: "d" })).toBeUndefined();
  expect(editableFrequency({ when: ["AC"] })).toBe("");
});
