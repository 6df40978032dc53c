import { expect, test } from "vitest";
import { suggestUnits, UNITS, ucumCodeOf } from "./units";

test.each([
  ["mcg/kg/min", "ug/kg/min"],
  ["µmol/l", "umol/L"],
  ["mmHg", "mm[Hg]"],
  ["kg/m²", "kg/m2"],
  ["/hour", "/h"],
  ["Days", "d"],
  ["mIU/L", "m[iU]/L"],
])("%s is %s", (text, code) => {
  expect(ucumCodeOf(text)).toBe(code);
});

test.each(["Mg", "MG", "G/L", "C", "F", "units", "oz", "a", "tablet", "mg/", "/", "", "mg/5 mL"])(
  "“%s” is not certain",
  (text) => {
    expect(ucumCodeOf(text)).toBeUndefined();
  },
);

test("no spelling names two units", () => {
  for (const { code, spellings } of UNITS) {
    expect(spellings.map(ucumCodeOf)).toEqual(spellings.map(() => code));
  }
});

test("suggestions follow the typed start and the kind", () => {
  expect(suggestUnits("mc")).toEqual(["micrograms"]);
  expect(suggestUnits("mo", "time")).toEqual(["months"]);
});
