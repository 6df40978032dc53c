import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { SNOMED_CT } from "../../../model/versions";
import { hasTestData, testDataPath } from "../../../testing/test-data";
import { nameKey } from "../../../vocabulary/name-key";
import { MEDICINES, type Medicine } from "./medicines";

/** The code system's own word for the same substance. */
const OTHER_WORDINGS: Readonly<Record<string, string>> = {
  albumin: "albumin human, usp",
  "alpha lipoic acid": "thioctate",
  "alpha-1 antitrypsin": "alpha 1-antitrypsin",
  "aminocaproic acid": "6-aminocaproic acid",
  "azelaic acid": "azelate",
  "calcitonin salmon": "salmon calcitonin",
  carbocisteine: "carbocysteine",
  cholestyramine: "cholestyramine resin",
  chondroitin: "chondroitin sulfates",
  "coenzyme q10": "ubidecarenone",
  "conjugated estrogens": "estrogens, conjugated (usp)",
  "desiccated thyroid": "thyroid (usp)",
  "digoxin immune fab": "digoxin antibodies fab fragments",
  "esterified estrogens": "estrogens, esterified (usp)",
  "ethacrynic acid": "ethacrynate",
  "fish oil": "fish oil (containing omega-3 acids)",
  "flaxseed oil": "linseed oil",
  glycopyrrolate: "glycopyrronium",
  "immune globulin": "immunoglobulin g",
  "insulin aspart": "insulin aspart, human",
  "insulin aspart protamine": "insulin aspart protamine, human",
  "insulin glulisine": "insulin glulisine, human",
  "insulin lispro protamine": "insulin lispro protamine, human",
  "insulin regular": "insulin, regular, human",
  "iron dextran": "iron-dextran complex",
  "lactic acid": "lactate",
  "lactobacillus rhamnosus": "lacticaseibacillus rhamnosus",
  "light liquid paraffin": "mineral oil, light",
  "mefenamic acid": "mefenamate",
  methylcobalamin: "mecobalamin",
  "omega-3 acid ethyl esters": "omega-3 acid ethyl esters (usp)",
  pivmecillinam: "amdinocillin pivoxil",
  "polyethylene glycol": "polyethylene glycols",
  sennosides: "sennosides, usp",
  "sodium ferric gluconate": "sodium ferric gluconate complex",
  "sodium oxybate": "oxybate",
  "sodium picosulfate": "picosulfurate",
  tuberculin: "purified protein derivative of tuberculin",
  ursodiol: "ursodeoxycholate",
  vasopressin: "vasopressin (usp)",
  diatrizoate: "amidotrizoate",
};

/** The code's name is a little wider or narrower than ours. */
const NEAR_WORDINGS: Readonly<Record<string, string>> = {
  baloxavir: "baloxavir marboxil", // It is marketed as this prodrug alone.
  ceftaroline: "ceftaroline fosamil", // It is marketed as this prodrug alone.
  dabigatran: "dabigatran etexilate", // It is marketed as this prodrug alone.
  "fenofibric acid": "fenofibrate", // RxNorm files the active acid under fenofibrate.
  "gabapentin enacarbil": "gabapentin", // RxNorm files the prodrug under gabapentin.
  "isosorbide mononitrate": "isosorbide", // RxNorm files the mononitrate under isosorbide, and the dinitrate apart.
  loteprednol: "loteprednol etabonate", // It is marketed as this ester alone.
  "penicillin v": "penicillin v potassium", // It is marketed as this salt alone.
  protamine: "protamine sulfate (usp)", // It is marketed as this salt alone.
  thiopental: "thiopental sodium", // It is marketed as this salt alone.
};

/** Names that are rightly given their row's code, though RxNorm also has an ingredient of that name. */
const ALSO_INGREDIENTS: Readonly<Record<string, string>> = {
  "erythromycin ethylsuccinate": "A salt or ester has its ingredient's code.",
  "erythromycin lactobionate": "A salt or ester has its ingredient's code.",
  "erythromycin stearate": "A salt or ester has its ingredient's code.",
};

/** Brands whose ingredients RxTerms gives otherwise. */
const BRAND_DIFFERENCES: Readonly<Record<string, string>> = {
  AmLactin: "RxTerms has the lactate ion alone. We leave it uncoded.",
  "Lac-Hydrin": "RxTerms has the lactate ion alone. We leave it uncoded.",
  Erythrocin: "RxTerms names the salt.",
  INOmax: "RxTerms counts the carrier gas.",
};

const FORMS: Readonly<Record<string, Medicine["onlyAs"]>> = {
  "Oral Pill": "pill",
  "Oral Liquid": "liquid",
  Inhalant: "inhaled",
  Injectable: "injected",
  Topical: "topical",
  Ophthalmic: "eye",
  Otic: "ear",
  Nasal: "nasal",
};

interface Product {
  readonly name: string;
  readonly form: Medicine["onlyAs"];
  readonly group: string;
  readonly ingredients: string;
}

const read = (file: string): string => readFileSync(testDataPath("terminology", file), "utf8");
const wordingOf = (name: string): string => OTHER_WORDINGS[name] ?? NEAR_WORDINGS[name] ?? name;
const asSet = (names: readonly string[]): string => [...new Set(names)].sort().join(" + ");
const ingredientsOf = ({ ingredients }: Medicine): string => asSet(ingredients.map(wordingOf));

describe.skipIf(!hasTestData)("the medicines, against the reference files", () => {
  const ingredientNames = new Map<string, string>();
  const products: Product[] = [];

  beforeAll(() => {
    const { names, groups }: { names: Record<string, string>; groups: Record<string, string[]> } = JSON.parse(
      read("rxterms-2026-ingredients.json"),
    );
    for (const [code, name] of Object.entries(names)) ingredientNames.set(code, name.toLowerCase());
    const rows: [label: string, group: string][] = JSON.parse(read("rxterms-2026-names.json"));
    for (const [label, group] of rows) {
      const [, name = "", route = ""] = /^(.*) \(([^()]*)\)$/.exec(label) ?? [];
      const ingredients = asSet((groups[group] ?? []).map((code) => ingredientNames.get(code) ?? code));
      // A pack has no group of its own.
      if (group !== "NA") products.push({ name, form: FORMS[route] ?? "other", group, ingredients });
    }
  });

  it("give each single ingredient the code of that name", () => {
    const wrong = MEDICINES.filter((medicine) => {
      const { ingredients, coding } = medicine;
      if (!coding || ingredients.length > 1) return false;
      const name = coding.display?.replace("Product containing ", "") ?? ingredientNames.get(coding.code);
      return name?.toLowerCase() !== ingredientsOf(medicine);
    });
    expect(wrong).toEqual([]);
  });

  it("give no name the code of another ingredient", () => {
    const codes = new Map([...ingredientNames].map(([code, name]) => [nameKey(name), code]));
    const clashes = MEDICINES.flatMap(({ name, synonyms = [], coding }) =>
      [name, ...synonyms].map(nameKey).filter((key) => coding && (codes.get(key) ?? coding.code) !== coding.code),
    );
    expect(clashes.sort()).toEqual(Object.keys(ALSO_INGREDIENTS).sort());
  });

  it("agree with dm+d on the SNOMED CT codes that it has", () => {
    const rows = read("dmd-vtm-2019.xml").matchAll(/<VTMID>(\d+)<\/VTMID>[\s\S]*?<NM>(.*?)<\/NM>/g);
    const names = new Map([...rows].map(([, id, name]) => [id, name?.toLowerCase()]));
    const shared = MEDICINES.filter(({ coding }) => coding?.system === SNOMED_CT && names.has(coding.code));
    expect(shared.length).toBeGreaterThan(0);
    for (const medicine of shared) expect(names.get(medicine.coding?.code)).toBe(ingredientsOf(medicine));
  });

  it("give each coded combination the generic group of its ingredients and form", () => {
    // RxTerms writes a brand in capitals, and a generic combination with slashes or as a mixed insulin.
    const generics = products.filter(({ name }) => /[a-z]{3}/.test(name) && /\/|^Insulin/.test(name));
    const known = new Set(generics.map(({ group, ingredients, form }) => `${group} ${ingredients} ${form}`));
    const wrong = MEDICINES.filter(
      (medicine) =>
        medicine.onlyAs && !known.has(`${medicine.coding?.code} ${ingredientsOf(medicine)} ${medicine.onlyAs}`),
    );
    expect(wrong).toEqual([]);
  });

  describe("brands", () => {
    const formulas = new Map<string, Set<string>>();
    const differs = (medicine: Medicine): boolean =>
      [...(formulas.get(nameKey(medicine.name)) ?? [])].some((formula) => formula !== ingredientsOf(medicine));
    const brands = MEDICINES.filter(({ isBrand, ingredients }) => isBrand && ingredients.length > 0);

    beforeAll(() => {
      for (const { name, ingredients } of products) {
        // RxTerms marks release with these words, whatever the label says.
        const key = nameKey(name.replace(/ (XR|EC)$/, ""));
        formulas.set(key, (formulas.get(key) ?? new Set<string>()).add(ingredients));
      }
    });

    it("have the ingredients that RxTerms gives them", () => {
      expect(
        brands
          .filter(differs)
          .map(({ name }) => name)
          .sort(),
      ).toEqual(Object.keys(BRAND_DIFFERENCES).sort());
    });

    it("are found out when they are wrong", () => {
      expect(differs({ name: "Lasix", ingredients: ["bumetanide"] })).toBe(true);
      expect(differs({ name: "Tylenol PM", ingredients: ["acetaminophen"] })).toBe(true);
    });

    it("are counted where RxTerms, a list of today's US products, cannot check them", () => {
      const checked = brands.filter(({ name }) => formulas.has(nameKey(name))).length;
      expect(checked).toBeGreaterThan(1400);
      expect(brands.length - checked).toBeLessThan(1800);
    });
  });
});
