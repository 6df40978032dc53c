import { expect, test } from "vitest";
import { Unsettled } from "./json-value";
import { settle, unreadTextIn } from "./settle";

const blank = new Unsettled();
const unread = new Unsettled("1,000 mg", "Which?");
const mark = { extension: [{ url: "https://example.org/mark", valueBoolean: true }] };
const kept = { status: "final" };

test("a value with nothing unsettled is returned as it is, empty parts included", () => {
  const read = { a: {}, b: [], c: "", d: null, given: [null], extension: [{ url: "u" }], dosage: [{ sequence: 1 }] };
  expect(settle(read)).toBe(read);
});

test.each([
  ["a blank row", { attester: [blank] }],
  ["a deep cleared field", { dosage: [{ timing: { repeat: { frequency: blank } } }] }],
  ["an object left with only its id", { code: { id: "c", text: blank } }],
  ["an extension with no value", { extension: [{ url: "u", valueString: blank }] }],
  ["an extension with no URL", { extension: [{ url: unread, valueString: "x" }] }],
  ["an extension whose parts are blank", { extension: [{ url: "u", extension: [{ url: "p", valueCode: blank }] }] }],
  ["a step that is only a sequence", { dosageInstruction: [{ sequence: 2, route: blank }] }],
  ["a unit without its number", { valueQuantity: { value: blank, comparator: "<", unit: "mg", code: "mg" } }],
  ["a range with an unread end", { valueRange: { low: { value: 1 }, high: unread } }],
  ["a ratio with an unread part", { rateRatio: { numerator: { value: 1 }, denominator: { value: unread } } }],
])("%s goes", (_, part) => {
  expect(settle({ ...kept, ...part })).toEqual(kept);
});

test("a range whose end is merely blank is open-ended", () => {
  expect(settle({ low: blank, high: { value: 5 } })).toEqual({ high: { value: 5 } });
});

test("a primitive's extension stays with its own item", () => {
  expect(settle({ given: [blank, "B", "C"], _given: [null, mark, null] })).toEqual({
    given: ["B", "C"],
    _given: [mark, null],
  });
  expect(settle({ given: ["A", blank], _given: [null, mark] })).toEqual({ given: ["A", null], _given: [null, mark] });
  expect(settle({ given: [blank], _given: [mark] })).toEqual({ _given: [mark] });
  expect(settle({ given: ["A"], _given: [{ extension: [blank] }] })).toEqual({ given: ["A"] });
});

test("unread text is listed with its path, and blanks are not", () => {
  expect(unreadTextIn({ note: [blank], dosage: [{ doseQuantity: unread }] })).toEqual([
    { path: ["dosage", 0, "doseQuantity"], text: "1,000 mg", problem: "Which?" },
  ]);
});
