import { expect, test } from "vitest";
import { ExactNumber, Unsettled } from "../../json/json-value";
import { UCUM } from "../../model/versions";
import { editableQuantity, editableRange, readQuantity, readRange } from "./typed-quantity";

test.each([
  ["40 mg", { value: 40, unit: "mg", system: UCUM, code: "mg" }],
  ["1,5ml", { value: 1.5, unit: "ml", system: UCUM, code: "mL" }],
  ["≤ 0.010 ng/mL", { value: new ExactNumber("0.010"), comparator: "<=", unit: "ng/mL", system: UCUM, code: "ng/mL" }],
  ["72/min", { value: 72, unit: "/min", system: UCUM, code: "/min" }],
  ["6.1 x10^9/L", { value: 6.1, unit: "x10^9/L", system: UCUM, code: "10*9/L" }],
  ["2 tablet", { value: 2, unit: "tablet" }],
  ["3 épingles", { value: 3, unit: "épingles" }],
  ["250 mg/5 mL", { value: 250, unit: "mg/5 mL" }],
  ["1,000 mg", { value: 1000, unit: "mg", system: UCUM, code: "mg" }],
  ["1/2 tablet", { value: 0.5, unit: "tablet" }],
  ["1½ tablets", { value: 1.5, unit: "tablets" }],
  ["1 and a half tablets", { value: 1.5, unit: "tablets" }],
  ["7", { value: 7 }],
])("%s is read", (text, quantity) => {
  expect(readQuantity(text)).toEqual(quantity);
});

test.each([
  ...[
    "mg",
    "1.000 IU",
    "1,125 mg",
    "1 000 mg",
    "1/2 tablets",
    "1/2 mg",
    "1-2 tablet",
    "1 to 2 tablet",
    "1 or 2 tablets",
  ],
  ...["2 x 500 mg", "2x500mg", "1O mg", "1Omg", "1Oml", "5k units", "128/76", "5 ft 10"],
])("%s never becomes another amount", (text) => {
  expect(readQuantity(text)).toEqual(new Unsettled(text, expect.any(String)));
});

test("a unit that was not retyped keeps its own code", () => {
  const previous = { value: 1, unit: "Tablet", system: "https://units.example", code: "T" };
  expect(readQuantity("2 Tablet", previous)).toEqual({ ...previous, value: 2 });
  expect(readQuantity("2 capsule", previous)).toEqual({ value: 2, unit: "capsule" });
});

test.each(["1-2 tablet", "1 to 2 tablet", "1 tablet – 2 tablet"])("%s is a range", (text) => {
  const range = readRange(text);
  expect(range).toEqual({ low: { value: 1, unit: "tablet" }, high: { value: 2, unit: "tablet" } });
  expect(editableRange(range)).toBe("1-2 tablet");
});

test("what is not a rising range in one unit is not read as one", () => {
  expect(readRange("2-1 mg").problem).toBe("Put the lower number first.");
  expect(readRange("500 mg - 1 g")).toBeUndefined();
  expect(readRange("1e-7 mol")).toBeUndefined();
  expect(editableRange({ low: { value: 1, unit: "mg" } })).toBeUndefined();
  expect(editableQuantity(readQuantity("<1e-7 mol"))).toBe("<1e-7 mol");
});
