import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { hasTestData, testDataPath } from "../../../testing/test-data";
import { KNOWN_TESTS } from "./known-tests";

const ucum = createRequire(import.meta.url)("@lhncbc/ucum-lhc").UcumLhcUtils.getInstance();
const VARIANTS = KNOWN_TESTS.flatMap(({ name, variants }) =>
  variants.flatMap(({ code, ...rest }) => (code ? { name, code, ...rest } : [])),
);

/** Our everyday words, and LOINC's for the same thing. */
const LOINC_WORDING: readonly [RegExp, string][] = [
  [/^total (?=protein|cholesterol|iron|thyroxine|triiodo)| level$/, ""],
  [/red cell folate/, "folate red blood cells"],
  [/red cell casts/, "rbc casts"],
  [/white cell casts/, "wbc casts"],
  [/red cell( count)?/, "erythrocyte"],
  [/white cell( count|s)/, "leukocytes"],
  [/antibody$(?<!screen)/, "ab"],
  [/\bantigen/, "ag"],
  [/immunoglobulin /, "ig"],
  [/csf/, "cerebral spinal fluid"],
  [/dipstick/, "test strip"],
  [/^urine blood/, "urine hemoglobin"],
  [/fecal occult blood/, "hemoglobin gastrointestinal stool"],
  [/fecal/, "stool"],
  [/estimated(?= glomerular)/, "predicted"],
  [/hydroxyvitamin d$/, "hydroxyvitamin d2 d3"],
  [/b-type/, "b"],
  [/nt-probnp/, "natriuretic peptide b prohormone"],
  [/triglycerides/, "triglyceride"],
  [/transferrin saturation/, "iron saturation"],
  [/(?<=cd\d) count/, " cells"],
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
  [/^oxygen saturation/, "arterial oxygen saturation"],
  [/calculated/, "calculation"],
  [/average|mean arterial/, "mean"],
  [/mb index/, "mb total"],
  [/whole blood/, "blood"],
  [/gradient/, "difference"],
  [/sickle solubility/, "hemoglobin s solubility"],
  [/atypical/, "variant"],
  [/platelet smear/, "platelets microscopy"],
  [/teardrop cells/, "dacrocytes"],
  [/dohle bodies/, "dohle body"],
  [/granulation/, "granules"],
  [/clumps/, "clump"],
  [/antithrombin activity/, "antithrombin actual normal"],
  [/growth hormone/, "somatotropin"],
  [/anti-mullerian hormone/, "mullerian inhibiting substance"],
  [/endomysial/, "endomysium"],
  [/lyme/, "borrelia burgdorferi"],
  [/fungal/, "fungus"],
  [/mycobacterial/, "mycobacterium"],
  [/cryptococcal/, "cryptococcus"],
  [/ascitic/, "peritoneal"],
  [/immunochemical test/, "hemoglobin immunologic"],
  [/qt interval/, "q t interval"],
  [/pr interval/, "p r interval"],
  [/peak expiratory/, "maximum expiratory"],
  [/inspired/, "inhaled"],
  [/ and /, " "],
];

/** If LOINC's name has one of these, ours must too: it makes another test of it. */
const QUALIFIERS =
  "urine stool arterial venous spinal fasting free direct indirect ionized corrected trough hdl ldl mb band igm igg iga core surface nitrogen beta feu ddu sensitivity prohormone a1c pleural peritoneal synovial sweat peak morning segmented immature nucleated left right";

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

const IN_WORDS = /\[(Presence|[Tt]ype|Identifier|interpretation)\]|identified|^(Color|Appearance|Clarity) of/;

/** The lists of common tests leave these out, so the files vouch only for their units. */
const UNLISTED = `9279-1 8867-4 8302-2 9843-4 39156-5 85354-9 1963-8 22664-7 3091-6 69405-9 33863-2 46099-8 38230-9
  59261-8 33959-8 89579-7 67151-1 68438-1 34728-6 19991-9 2519-7 30451-9 26505-8 30395-8 51584-1 38518-7 19048-8
  30392-5 22700-9 32294-1 34366-5 10548-6 2520-5 2528-8 26467-1 26456-4 26519-9 26481-2 33362-5 30379-2 40520-9
  30431-1 2882-9 1748-3 2530-4 2346-5 2750-8 1796-2 14399-0 9619-8 14421-2 26468-9 26457-2 26520-7 26482-0 26488-7
  30380-0 40517-5 30432-9 2883-7 1749-1 2531-2 2347-3 1797-0 12191-3 14447-7 14422-0 26469-7 26522-3 17835-0 38445-3
  8339-4 55283-6 9187-6 79892-6 79893-4 8478-0 60985-9 8636-3 8634-8 8625-6 8633-0 33452-4 20150-9 19868-9 19926-5
  20077-4 10230-1 9269-2 72514-3 72106-8 72172-0 44261-6 55758-7 70274-6 75626-2 9272-6 9274-2 9271-8`;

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

  expect(units.length === 0).toBe(IN_WORDS.test(loincName));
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

describe.skipIf(!hasTestData)("against LOINC's files", () => {
  const read = (name: string): string => readFileSync(testDataPath("terminology", name), "latin1");

  it("has LOINC's name for every code that the lists of common tests hold", () => {
    const rows = ["SI", "US"].flatMap((list) => Papa.parse<string[]>(read(`loinc-top2000-${list}.csv`)).data);
    const names = new Map(rows.map(([code, name]) => [code, name?.trim()]));
    const listed = VARIANTS.filter(({ code }) => names.has(code));
    expect(listed.filter(({ code, loincName }) => names.get(code) !== loincName)).toEqual([]);
    expect(VARIANTS.filter(({ code }) => !names.has(code)).map(({ code }) => code)).toEqual(UNLISTED.split(/\s+/));
  });

  it("has units of the kind that LOINC gives for each code", () => {
    const examples: Record<string, string[]> = JSON.parse(read("loinc-units.json"));
    const fits = (unit: string, example: string): boolean =>
      plain(unit) === plain(example) || converts(plain(unit), plain(example));
    const misfits = VARIANTS.filter(
      ({ code, units }) => !units.every((unit) => examples[code]?.some((one) => fits(unit, one))),
    );
    // The file leaves out panels, the body surface, the volume that arbitrary units are counted in, and the unit 1.
    expect(misfits.map(({ code, units }) => `${code}: ${units} for ${examples[code] ?? "none"}`)).toEqual([
      "85354-9: mm[Hg] for none",
      "69405-9: mL/min/{1.73_m2} for mL/min",
      ...["10334-1", "24108-3", "6875-9", "17842-6"].map((code) => `${code}: U/mL,kU/L for [arb'U]`),
      "48378-4: {ratio} for none",
      ...["33935-8", "31017-7"].map((code) => `${code}: U/mL for [arb'U]`),
      "2965-2: 1 for none",
    ]);
  });
});
