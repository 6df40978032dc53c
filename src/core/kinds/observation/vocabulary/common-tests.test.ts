import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { hasTestData, testDataPath } from "../../../testing/test-data";
import { COMMON_TESTS } from "./common-tests";

const ucum = createRequire(import.meta.url)("@lhncbc/ucum-lhc").UcumLhcUtils.getInstance();
const VARIANTS = COMMON_TESTS.flatMap(({ name, variants }) => variants.map((variant) => ({ name, ...variant })));

/** Our everyday words, and LOINC's for the same thing. */
const LOINC_WORDING: readonly [RegExp, string][] = [
  [/^total (?=protein|cholesterol|iron|thyroxine|triiodo)| level$/, ""],
  [/red cell( count)?/, "erythrocyte"],
  [/white cell count/, "leukocytes"],
  [/antibody$(?<!screen)/, "ab"],
  [/\bantigen/, "ag"],
  [/immunoglobulin /, "ig"],
  [/csf/, "cerebral spinal fluid"],
  [/dipstick/, "test strip"],
  [/^urine blood/, "urine hemoglobin"],
  [/fecal occult blood/, "hemoglobin gastrointestinal stool"],
  [/fecal/, "stool"],
  [/estimated/, "predicted"],
  [/hydroxyvitamin d$/, "hydroxyvitamin d2 d3"],
  [/b-type/, "b"],
  [/nt-probnp/, "natriuretic peptide b prohormone"],
  [/triglycerides/, "triglyceride"],
  [/transferrin saturation/, "iron saturation"],
  [/cd4 count/, "cd4 cells"],
  [/thyroid-stimulating hormone/, "thyrotropin"],
  [/parathyroid hormone/, "parathyrin"],
  [/follicle-stimulating hormone/, "follitropin"],
  [/luteinizing hormone/, "lutropin"],
  [/chorionic gonadotropin/, "choriogonadotropin"],
  [/thyroid peroxidase/, "thyroperoxidase"],
  [/antinuclear/, "nuclear"],
  [/stranded/, "strand"],
  [/rapid plasma reagin/, "reagin rpr"],
  [/mrsa/, "methicillin resistant staphylococcus aureus"],
  [/ and /, " "],
];

/** If LOINC's name has one of these, ours must too: it makes another test of it. */
const QUALIFIERS =
  "urine stool arterial venous spinal fasting free direct indirect ionized corrected trough hdl ldl mb band igm igg iga core surface nitrogen beta feu ddu sensitivity prohormone a1c";

/** A unit of each LOINC property. */
const PROPERTY_UNITS: Record<string, readonly string[]> = {
  "Mass/volume": ["g/L"],
  "Moles/volume": ["mol/L", "eq/L"],
  "#/volume": ["/L"],
  "Partial pressure": ["Pa"],
  "Entitic volume": ["L"],
  "Entitic mass": ["g"],
  "Mass/time": ["g/d"],
};

const words = (text: string): string[] => text.toLowerCase().match(/[a-z\d]+/g) ?? [];
const converts = (from: string, to: string): boolean => ucum.convertUnitTo(from, 1, to).status === "succeeded";
/** Laboratories write U and IU alike, and mEq for mmol of a single charge. UCUM converts neither. */
const plain = (unit: string): string =>
  unit
    .replace(/\[(iU|IU|arb'U)\]/, "U")
    .replace("meq", "mmol")
    .replace(/(?<=.)\{.*\}$/, "");

it.each(VARIANTS)("$name is what LOINC calls $code", ({ name, loincName = "", units }) => {
  const ours = words(LOINC_WORDING.reduce((text, [from, to]) => text.replace(from, to), name.toLowerCase()));
  const theirs = words(loincName.replace("Microalbumin", "Albumin").replace("antibody", "antibody ab"));
  expect(ours.filter((word) => !theirs.includes(word) && !theirs.includes(`${word}s`))).toEqual([]);
  expect(QUALIFIERS.split(" ").filter((word) => theirs.includes(word) && !ours.includes(word))).toEqual([]);

  expect(units.length === 0).toBe(/\[(Presence|Type)\]|identified/.test(loincName));
  const expected = PROPERTY_UNITS[/\[(.+)\]/.exec(loincName)?.[1] ?? ""];
  for (const unit of units) {
    expect(ucum.validateUnitString(unit).status, unit).toBe("valid");
    if (expected)
      expect(
        expected.filter((other) => converts(unit, other)),
        unit,
      ).not.toEqual([]);
  }
});

it("lets the unit tell the variants of a test apart, and lists no code twice", () => {
  const marks = VARIANTS.flatMap(({ name, code, units }) => [code, ...units.map((unit) => `${name} ${unit}`)]);
  expect(marks.filter((mark, index) => marks.indexOf(mark) !== index)).toEqual([]);
});

it("lists a short name on every test that it may mean", () => {
  const meaning = (alias: string) =>
    COMMON_TESTS.filter(({ aliases }) => aliases.includes(alias)).map(({ name }) => name);
  expect(meaning("trop")).toEqual(["Troponin I", "Troponin T"]);
  expect(meaning("t4")).toEqual(["Free thyroxine", "Total thyroxine"]);
  expect(meaning("ph")).toEqual(["Arterial pH", "Venous pH", "Urine pH"]);
});

describe.skipIf(!hasTestData)("against LOINC's files", () => {
  const read = (name: string): string => readFileSync(testDataPath("terminology", name), "latin1");

  it("has LOINC's name for every code that the lists of common tests hold", () => {
    const rows = ["SI", "US"].flatMap((list) => Papa.parse<string[]>(read(`loinc-top2000-${list}.csv`)).data);
    const names = new Map(rows.map(([code, name]) => [code, name?.trim()]));
    const listed = VARIANTS.filter(({ code }) => names.has(code));
    expect(listed.filter(({ code, loincName }) => names.get(code) !== loincName)).toEqual([]);
    // The lists leave these out, so the files vouch only for their units.
    expect(
      VARIANTS.filter(({ code }) => !names.has(code))
        .map(({ code }) => code)
        .join(" "),
    ).toBe("1963-8 22664-7 3091-6 69405-9 59261-8 46099-8 33959-8 68438-1 32294-1 38445-3");
  });

  it("has units of the kind that LOINC gives for each code", () => {
    const examples: Record<string, string[]> = JSON.parse(read("loinc-units.json"));
    const fits = (unit: string, example: string): boolean =>
      plain(unit) === plain(example) || converts(plain(unit), plain(example));
    const misfits = VARIANTS.filter(
      ({ code, units }) => !units.every((unit) => examples[code]?.some((one) => fits(unit, one))),
    );
    // The file leaves out the body surface, the volume that arbitrary units are counted in, and the unit 1.
    expect(misfits.map(({ code, units }) => `${code}: ${units} for ${examples[code] ?? "none"}`)).toEqual([
      "69405-9: mL/min/{1.73_m2} for mL/min",
      ...["10334-1", "24108-3", "6875-9"].map((code) => `${code}: U/mL,kU/L for [arb'U]`),
      ...["33935-8", "31017-7"].map((code) => `${code}: U/mL for [arb'U]`),
      "2965-2: 1 for none",
    ]);
  });
});
