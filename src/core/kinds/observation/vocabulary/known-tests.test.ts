import { createRequire } from "node:module";
import { describe, expect, it } from "vitest";
import { SIGNS } from "../../../validation/rules/vital-signs";
import { nameKey } from "../../../vocabulary/name-key";
import { KNOWN_TESTS, type KnownTest } from "./known-tests";

const ucum = createRequire(import.meta.url)("@lhncbc/ucum-lhc").UcumLhcUtils.getInstance();

const unitsOf = ({ variants }: KnownTest): string[] => variants.flatMap(({ units }) => units);
const keysOf = ({ name, aliases }: KnownTest): Set<string> => new Set([name, ...aliases].map(nameKey));
const repeated = <T>(items: T[]): T[] => items.filter((item, index) => items.indexOf(item) !== index);
const KEYS = new Map(KNOWN_TESTS.map((test) => [test, keysOf(test)]));
const keyed = (key: string): KnownTest[] => KNOWN_TESTS.filter((test) => KEYS.get(test)?.has(key));
const named = (text: string): KnownTest[] => keyed(nameKey(text));
const failing = (isWrong: (test: KnownTest) => boolean): string[] =>
  KNOWN_TESTS.filter(isWrong).map(({ name }) => name);

describe("names", () => {
  it("lets the unit tell the variants of a test apart, and lists no code or name twice", () => {
    const marks = KNOWN_TESTS.flatMap(({ name, variants }) => [
      name,
      ...variants.flatMap(({ code }) => code ?? []),
      ...variants.flatMap(({ units }) => (units.length > 0 ? units : ["in words"]).map((unit) => `${name} ${unit}`)),
    ]);
    expect(repeated(marks)).toEqual([]);
  });

  it.each([
    ["trop", "Troponin I, Troponin T"],
    ["t4", "Free thyroxine, Total thyroxine"],
    ["ph", "Blood pH, Arterial pH, Venous pH, Urine pH"],
    ["ketones", "Beta-hydroxybutyrate, Serum ketones, Urine ketones (dipstick)"],
    ["pregnancy test", "Serum pregnancy test, Urine pregnancy test"],
    ["pCO2", "Carbon dioxide pressure"],
    ["ABG pCO2", "Arterial carbon dioxide pressure"],
    ["urea", "Urea"],
    ["BUN", "Urea nitrogen"],
    ["ascites WBC", "Ascitic fluid white cell count"],
  ])("takes %s for %s", (text, names) => {
    expect(named(text).map(({ name }) => name)).toEqual(names.split(", "));
  });

  it("lets a test's own name mean nothing else", () => {
    expect(failing(({ name }) => named(name).length !== 1)).toEqual([]);
  });
});

describe("vital signs", () => {
  const vital = KNOWN_TESTS.filter(({ category }) => category === "vital-signs");

  it("come first, as their profiles define them", () => {
    const parts = ({ code, name }: { code: string; name: string }): string => `${code} ${name}`;
    expect(KNOWN_TESTS.slice(0, vital.length)).toEqual(vital);
    expect(
      vital.map((test) => [
        test.name,
        test.variants.map(({ code }) => code),
        unitsOf(test),
        test.components?.map(parts),
      ]),
    ).toEqual(
      SIGNS.filter(({ units, components }) => units ?? components).map(({ name, code, units, components }) => [
        name,
        [code],
        units ?? components?.[0]?.units,
        components?.map(parts),
      ]),
    );
  });

  it("are the only tests that a validator would hold to those profiles", () => {
    const codes = new Set(SIGNS.flatMap(({ code, variants = "" }) => [code, ...variants.split(/\s+/)]));
    expect(failing(({ variants }) => variants.some(({ code }) => code && codes.has(code)))).toEqual(
      vital.map(({ name }) => name),
    );
  });
});

/** Grams in a mole, by the start of LOINC's name, for the tests that have a mass and a molar concentration. */
const MOLAR_MASSES = `Urea 60.06; Creatinine 113.1; Calcium 40.08; Magnesium 24.31; Phosphate 30.97; Urate 168.1;
  Glucose 180.2; Fasting 180.2; Ammonia 17.03; Bilirubin 584.7; Cholesterol 386.7; Triglyceride 885.7; Iron 55.85;
  Folate 441.4; 25-Hydroxyvitamin 400.6; Retinol 286.5; Ascorbate 176.1; Zinc 65.38; Copper 63.55; Selenium 78.97;
  Thyroxine 776.9; Triiodothyronine 651; Parathyrin 9425; Cortisol 362.5; Corticotropin 4541; Aldosterone 360.4;
  C 3020; Insulin-like 7649; Estradiol 272.4; Progesterone 314.5; 17-Hydroxyprogesterone 330.5; Testosterone 288.4;
  Dehydroepiandrosterone 368.5; Mullerian 140000; Gastrin 2098; Ketones 102.1; Urobilinogen 592.7; Digoxin 780.9;
  Phenytoin 252.3; Valproate 144.2; Carbamazepine 236.3; Phenobarbital 232.2; Lamotrigine 256.1; Theophylline 180.2;
  Acetaminophen 151.2; Ethanol 46.07; Methanol 32.04; Ethylene 62.07; Lead 207.2; Mercury 200.6; Cobalamin 1355`;

describe("units", () => {
  /** UCUM converts neither international units nor equivalents, which laboratories write for U and moles. */
  const plain = (unit: string, { name }: KnownTest): string =>
    unit.replace("[iU]", "U").replace("meq/L", name === "Magnesium" ? "mmol/(2.L)" : "mmol/L");

  /** Whether the range in one unit is, within rounding, the range in the other. Nothing if they do not convert. */
  function agree(test: KnownTest, from: string, to: string, molecularWeight?: number): boolean | undefined {
    const [given, wanted] = [test.possible[from] ?? [], test.possible[to] ?? []];
    const results = given.map((end) =>
      ucum.convertUnitTo(plain(from, test), end, plain(to, test), { molecularWeight }),
    );
    if (results.some(({ status }) => status !== "succeeded")) return undefined;
    return results.every(({ toVal }, end) => Math.abs(toVal - (wanted[end] ?? 0)) <= Math.abs(toVal) * 0.04);
  }

  it("are all valid UCUM", () => {
    const units = [...new Set(KNOWN_TESTS.flatMap(unitsOf))];
    expect(units.filter((unit) => ucum.validateUnitString(unit).status !== "valid")).toEqual([]);
  });

  it("each have a range of possible values", () => {
    expect(failing((test) => `${Object.keys(test.possible).sort()}` !== `${unitsOf(test).sort()}`)).toEqual([]);
    expect(failing(({ possible }) => Object.values(possible).some(([least, most]) => !(least < most)))).toEqual([]);
  });

  it("have the same range wherever they convert", () => {
    const disagree = (test: KnownTest, units: readonly string[]): boolean =>
      units.some((from) => units.some((to) => agree(test, from, to) === false));
    // Across variants too, but a share and a count are unrelated, and HbA1c's two scales have different zeros.
    const amounts = (test: KnownTest): string[] => unitsOf(test).filter((unit) => unit !== "%");
    expect(
      failing((test) => [amounts(test), ...test.variants.map(({ units }) => units)].some((all) => disagree(test, all))),
    ).toEqual([]);
  });

  it("have the same range by mass as by moles", () => {
    const masses = new Map(MOLAR_MASSES.split(/;\s+/).map((pair) => pair.split(" ") as [string, string]));
    const unconfirmed = failing((test) => {
      const [mass, molar] = [/^.?g\/.?L$/, /mol\/L$/].map((kind) => unitsOf(test).find((unit) => kind.test(unit)));
      const substance = test.variants[0]?.loincName?.split(/[ .]/)[0];
      if (!mass || !molar || !substance) return false;
      return !masses.has(substance) || !agree(test, mass, molar, Number(masses.get(substance)));
    });
    // Its particles vary in size.
    expect(unconfirmed).toEqual(["Lipoprotein (a)"]);
  });

  it("include the usual ones", () => {
    expect(failing((test) => Object.values(test.usualUnit).some((unit) => !unitsOf(test).includes(unit)))).toEqual([]);
  });

  it.each(["weight", "height", "troponin", "d-dimer", "neutrophils", "crp", "urea"])(
    "are not guessed for a US %s",
    (text) => {
      expect(new Set(named(text).map(({ usualUnit }) => usualUnit.conventional))).toEqual(new Set([undefined]));
    },
  );

  it.each([
    ["temperature", "Cel", 13.7, 98.6],
    ["temperature", "[degF]", 115.7, 37],
    ["potassium", "meq/L", 14, 41],
    ["sodium", "mmol/L", 255, 13.9],
    ["hemoglobin", "g/dL", 0.6, 135],
    ["hematocrit", "L/L", 0.85, 42],
    ["glucose", "mmol/L", 147.6, 180],
    ["creatinine", "umol/L", 6500, 1.1],
    ["hba1c", "mmol/mol", 20, 7.5],
    ["base excess", "mmol/L", -35, -120],
  ])("of %s in %s allow %d but not %d", (text, unit, real, slip) => {
    const [least = 0, most = 0] = named(text)[0]?.possible[unit] ?? [];
    expect([real, slip].map((value) => value >= least && value <= most)).toEqual([true, false]);
  });
});

it("knows the top of a scale that takes whole points", () => {
  expect(["gcs", "pain", "mmse"].flatMap(named).map(({ outOf, isWhole }) => isWhole && outOf)).toEqual([15, 10, 30]);
});
