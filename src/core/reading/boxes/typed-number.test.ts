import { expect, test } from "vitest";
import { numberText, Unsettled } from "../../json/json-value";
import { readDecimal, readInteger, readInteger64 } from "./typed-number";

test.each(["1.50", "0.010", "123456789.123456789", "1e-7", "1E3", "-0.5", "0"])("%s keeps its spelling", (text) => {
  expect(numberText(readDecimal(text))).toBe(text);
});

test.each([
  ["1,5", "1.5"],
  ["0,125", "0.125"],
  [".5", "0.5"],
  ["1,000,000", "1000000"],
  ["1,000.5", "1000.5"],
  ["1.000,5", "1000.5"],
  [" +7 ", "7"],
  ["−2", "-2"],
  ["１２．５", "12.5"],
])("%s is read as %s", (text, spelling) => {
  expect(numberText(readDecimal(text))).toBe(spelling);
});

test("a comma that could be either mark is asked about", () => {
  expect(readDecimal("1,000").problem).toContain("as 1000 or as 1?");
  expect(readDecimal("10,000").problem).toContain("as 10000 or as 10?");
  expect(readDecimal("2,500").problem).toContain("as 2500 or as 2.5?");
});

test.each(["05", "1 000", "1.2.3", "1,2,3", "5.", "--1", "+-1", "0x10", "NaN", "1/2"])(
  "%s is refused and kept",
  (text) => {
    expect(readDecimal(text)).toEqual(new Unsettled(text, expect.any(String)));
  },
);

test("spaces are a blank, not a fault", () => {
  expect(readDecimal("  ")).toEqual(new Unsettled("  "));
});

test("whole numbers keep to their range", () => {
  expect(readInteger("0", 0)).toBe(0);
  expect(readInteger("0", 1).problem).toBe("The number must be 1 or more.");
  expect(readInteger("1.5").problem).toBe("Type a whole number.");
  expect(readInteger("2147483648").problem).toContain("2147483647 or less");
  expect(readInteger64("9223372036854775807")).toBe("9223372036854775807");
  expect(readInteger64("9223372036854775808")).toBeInstanceOf(Unsettled);
});
