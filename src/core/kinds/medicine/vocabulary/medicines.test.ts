import { describe, expect, it } from "vitest";
import { SNOMED_CT } from "../../../model/versions";
import { compiledLists } from "../../../vocabulary/generated/index.js";
import { nameKey } from "../../../vocabulary/name-key";
import { MEDICINES, type Medicine } from "./medicines";
import { SNOMED_NAMES } from "./snomed-names";

const keysOf = ({ name, synonyms = [] }: Medicine): string[] => [name, ...synonyms].map(nameKey);
const byKey = new Map(MEDICINES.flatMap((medicine) => keysOf(medicine).map((key) => [key, medicine] as const)));
const named = (text: string): Medicine | undefined => byKey.get(nameKey(text));
const namesWhere = (test: (medicine: Medicine) => unknown): string[] => MEDICINES.filter(test).map(({ name }) => name);

describe("the medicines", () => {
  it.each<[string, string, string | undefined]>([
    ["paracetamol", "Paracetamol", "161"],
    ["APAP", "Acetaminophen", "161"],
    ["lasix", "Lasix", "4603"],
    ["metoprolol succ", "Metoprolol succinate", "6918"],
    ["salbutamol sulphate", "Salbutamol sulfate", "435"],
    ["prochlpzine mal", "Prochlorperazine maleate", "8704"],
    ["vit B-12", "Vitamin B12", "11248"],
    ["gliclazide", "Gliclazide", undefined],
    ["gaviscon", "Gaviscon", undefined],
    ["vitamin D", "Vitamin D", undefined],
  ])("know %j", (text, name, code) => {
    expect(named(text)?.name).toBe(name);
    expect(named(text)?.coding?.code).toBe(code);
  });

  it("tell a brand's combination from its namesake", () => {
    expect(named("tylenol")).toMatchObject({ isBrand: true, ingredients: ["acetaminophen"] });
    expect(named("tylenol no. 3")).toMatchObject({ ingredients: ["acetaminophen", "codeine"], onlyAs: "pill" });
  });

  it.each(["ms", "mtx", "ns", "oxy", "nitro", "inh", "pred"])("are not sure of %j", (text) => {
    expect(named(text)).toBeUndefined();
    expect(namesWhere(({ doubtful }) => doubtful?.includes(text))).not.toEqual([]);
  });

  it("give no name or sure synonym to two medicines", () => {
    expect(MEDICINES.flatMap((medicine) => keysOf(medicine).filter((key) => byKey.get(key) !== medicine))).toEqual([]);
  });

  it("hold no wording both as sure and as doubtful", () => {
    expect(MEDICINES.flatMap(({ doubtful = [] }) => doubtful).filter(named)).toEqual([]);
  });

  it("leave no mark of the tables in a name, and no dose form", () => {
    const stray = /^$|^\s|\s$|[=?|[\],]| (er|xl|xr|sr|hfa|tablet|capsule)$/i;
    expect(namesWhere(({ name }) => stray.test(name))).toEqual([]);
  });

  it("name each ingredient as its own row does", () => {
    const ingredients = [...new Set(MEDICINES.flatMap(({ ingredients }) => ingredients))];
    expect(ingredients.filter((name) => named(name)?.ingredients.join("/") !== name)).toEqual([]);
    expect(ingredients.length).toBeGreaterThan(1200);
    expect(namesWhere(({ isBrand }) => isBrand).length).toBeGreaterThan(2500);
  });

  it("code a single ingredient in one way under all its names", () => {
    const differs = ({ ingredients: [first = "", second], coding }: Medicine): boolean =>
      second === undefined && coding?.code !== named(first)?.coding?.code;
    expect(namesWhere(differs)).toEqual([]);
  });

  it("never code a combination as an ingredient, and give each coded one its form", () => {
    const singles = new Set(MEDICINES.map(({ ingredients, coding }) => ingredients.length === 1 && coding?.code));
    expect(
      namesWhere(({ ingredients, coding }) => ingredients.length > 1 && coding && singles.has(coding.code)),
    ).toEqual([]);
    const isGroup = ({ ingredients, coding }: Medicine): boolean =>
      ingredients.length > 1 && coding !== undefined && coding.system !== SNOMED_CT;
    expect(namesWhere((medicine) => isGroup(medicine) !== (medicine.onlyAs !== undefined))).toEqual([]);
  });

  it("take SNOMED CT codes from the Global Patient Set alone, with its names", async () => {
    const lists = await Promise.all([compiledLists.products(), compiledLists.substances()]);
    const displays = new Map(lists.flatMap((list) => list.default).map(({ code, display }) => [code, display]));
    const used = new Set<string>();
    for (const { name, coding } of MEDICINES) {
      const isSnomed = coding?.system === SNOMED_CT;
      if (isSnomed) used.add(coding.code);
      expect(coding?.display, name).toBe(isSnomed ? (displays.get(coding.code) ?? "a name in the set") : undefined);
    }
    expect([...used].sort()).toEqual(Object.keys(SNOMED_NAMES).sort());
  });
});
