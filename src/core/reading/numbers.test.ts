import { expect, test } from "vitest";
import { digitsDoubt } from "./digits";
import { wholly } from "./grammar";
import { number } from "./numbers";
import { lineOf } from "./tokens";

test.each([
  ["point five", "0.5"],
  ["nought point oh five", "0.05"],
  ["two point twenty five", "2.25"],
  ["2 point 5", "2.5"],
  ["thirty two", "32"],
  ["thirty-two", "32"],
  ["two hundred and fifty", "250"],
  ["twelve hundred", "1200"],
  ["fifty thousand", "50000"],
  ["1.2 million", "1200000"],
  ["a half", "0.5"],
  ["one and one-half", "1.5"],
  ["1 1/2", "1.5"],
  ["2¼", "2.25"],
  [".50", "0.50"],
])("%s is %s", (typed, spelling) => {
  expect(wholly(number, lineOf(typed))).toBe(spelling);
});

test.each(["two fifty", "one two", "twenty 5", "1/2", "05", "1 000", "1.2.3", "five point"])(
  "%s is not one number",
  (typed) => {
    expect(wholly(number, lineOf(typed))).toBeUndefined();
  },
);

test.each([
  ["1.000 IU", undefined, ["1000", "1"]],
  ["1.000 IU", "GB", ["1000", "1"]],
  ["1,125 mg", undefined, ["1125", "1.125"]],
  ["1,125 mg", "GB", undefined],
  ["1,000 mg", undefined, undefined],
  ["3.125 mg", undefined, undefined],
] as const)("%s in region %s offers %j", (typed, region, rewordings) => {
  expect(digitsDoubt(lineOf(typed, { habits: { region } }), 0)?.rewordings).toEqual(rewordings);
});
