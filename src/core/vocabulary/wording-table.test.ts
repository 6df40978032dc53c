import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { loadAllergens } from "../kinds/allergy/vocabulary/allergens";
import { loadReactions, REACTION_NAMES } from "../kinds/allergy/vocabulary/reactions";
import { loadDevices } from "../kinds/device/vocabulary/devices";
import { loadVaccines, VACCINE_WORDINGS } from "../kinds/immunization/vocabulary/vaccines";
import { loadEverydayProblems, loadProblems } from "../kinds/problem/vocabulary/problems";
import { loadProcedures, PROCEDURE_WORDINGS } from "../kinds/procedure/vocabulary/procedures";
import { loadBodySites } from "../lines/statements/body-sites";
import { hasTestData, testDataPath } from "../testing/test-data";
import { codedTerms } from "./coded-wordings";
import { compiledLists } from "./generated/index.js";
import { nameKey } from "./name-key";
import type { KnownTerm } from "./term";
import { CVX, ICD_10_CM, readWordings } from "./wording-table";

const sureWordings = ({ name, synonyms = [] }: KnownTerm): string[] => [name, ...synonyms].map(nameKey);
const meaning = <T extends KnownTerm>(terms: readonly T[], wording: string): T | undefined =>
  terms.find((term) => sureWordings(term).includes(nameKey(wording)));

describe("a wording table", () => {
  it("codes a row exactly, by something broader, by a given code or not at all", async () => {
    const table = `
Stroke* = cva = shock? | Cerebrovascular accident
Double pneumonia | < Pneumonia
Gout | icd M10.9
Seroma | uncoded`;
    const system = "http://snomed.info/sct";
    expect(await codedTerms(readWordings(table), ["disorders"])).toEqual([
      {
        name: "Stroke",
        synonyms: ["Cerebrovascular accident", "cva"],
        doubtful: ["shock"],
        takesSite: true,
        coding: { system, code: "230690007", display: "Cerebrovascular accident" },
      },
      { name: "Double pneumonia", isCodeBroader: true, coding: { system, code: "233604007", display: "Pneumonia" } },
      { name: "Gout", isCodeBroader: true, coding: { system: ICD_10_CM, code: "M10.9" } },
      { name: "Seroma" },
    ]);
  });

  it("refuses a name that no list has", async () => {
    await expect(codedTerms(readWordings("Stroke | < Strok"), ["disorders"])).rejects.toThrow('"Strok"');
  });
});

describe.each<[string, () => Promise<readonly KnownTerm[]>]>([
  ["problems", loadEverydayProblems],
  ["body sites", loadBodySites],
  ["allergens", loadAllergens],
  ["procedures", () => codedTerms(readWordings(PROCEDURE_WORDINGS), ["procedures"])],
  ["vaccines", () => codedTerms(readWordings(VACCINE_WORDINGS), ["vaccines"])],
  ["devices", loadDevices],
])("our %s", (_, load) => {
  it("give a sure wording one meaning, and no doubtful one besides", async () => {
    const terms = await load();
    const doubtful = new Set(terms.flatMap(({ doubtful = [] }) => doubtful.map(nameKey)));
    const keys = [...terms.flatMap(sureWordings), ...doubtful].sort();
    expect(keys.filter((key, place) => key === keys[place + 1])).toEqual([]);
  });
});

describe("the vocabularies", () => {
  it("add the lists' other terms, but not what nobody has or has had done", async () => {
    const [problems, procedures, vaccines] = await Promise.all([loadProblems(), loadProcedures(), loadVaccines()]);
    const known = (terms: readonly KnownTerm[], names: string[]): string[] =>
      names.filter((name) => terms.some((term) => term.name === name));
    const others = ["Alive", "Male", "Disease", "No present pain", "At risk of apnea", "Fear of heart attack"];
    expect(known(problems, ["Acromegaly", "Polyuria", ...others])).toEqual(["Acromegaly", "Polyuria"]);
    expect(known(procedures, ["Stapedectomy", "Counseling", "Aspiration", "Follow-up visit"])).toEqual([
      "Stapedectomy",
    ]);
    expect(known(vaccines, ["anthrax vaccine", "AS03 Adjuvant"])).toEqual(["anthrax vaccine"]);
  });

  it.each(["MS", "PE", "RA", "PID", "AS", "PD", "CP", "ED", "MR"])("offer several meanings of %s", async (typed) => {
    const problems = await loadEverydayProblems();
    expect(problems.filter(({ doubtful }) => doubtful?.includes(typed.toLowerCase())).length).toBeGreaterThan(1);
  });

  it("never take the list's name for one thing as a wording of another", async () => {
    const lists = await Promise.all([compiledLists.disorders(), compiledLists.findings()]);
    const listed = new Set(lists.flatMap((list) => list.default).map(({ display }) => nameKey(display)));
    const taken = (await loadEverydayProblems()).flatMap((term) =>
      sureWordings(term).filter((key) => listed.has(key) && key !== nameKey(term.coding?.display ?? "")),
    );
    expect(taken).toEqual([]);
  });

  it("leave denial, doubt, the past and relatives to the grammar", async () => {
    const frame =
      /^(no|not|denies|possible|suspected|previous|past|prior|s\/p)\b|history|\bhx\b|^(mother|father|family)\b/;
    expect((await loadEverydayProblems()).flatMap(sureWordings).filter((key) => frame.test(key))).toEqual([]);
  });

  it.each(["sulfa", "sulpha", "sulfa drugs", "Sulfa (Sulfonamide Antibiotics)"])("are sure of %j", async (typed) => {
    expect(meaning(await loadAllergens(), typed)?.coding?.display).toMatch(/sulfonamide structure and antibacterial/);
  });

  it("know the category of an allergen", async () => {
    const allergens = await loadAllergens();
    expect(meaning(allergens, "PCN")).toMatchObject({ category: "medication", coding: { code: "373270004" } });
    expect(meaning(allergens, "peanuts")?.category).toBe("food");
  });

  it("have every reaction among the problems", async () => {
    expect((await loadReactions()).map(({ name }) => name).sort()).toEqual([...REACTION_NAMES].sort());
  });
});

describe.skipIf(!hasTestData)("a code that we give ourselves", () => {
  /** Where the code system's description has none of our wordings in it, what it must say. */
  const DESCRIBED_AS: Readonly<Record<string, string>> = {
    "Alcohol use disorder": "alcohol related disorders",
    "Anal cancer": "malignant neoplasm of anus",
    "Bleeding disorder": "hemorrhagic condition",
    "Brain abscess": "intracranial abscess",
    "Cancer pain": "neoplasm related pain",
    Chylothorax: "chylous effusion",
    "Dumping syndrome": "postgastric surgery syndromes",
    "Enteric fistula": "fistula of intestine",
    "Esophageal perforation": "perforation of esophagus",
    "Gout flare": "gout",
    "Homicidal ideation": "homicidal ideations",
    "Left-sided weakness": "weakness",
    "Metabolic alkalosis": "alkalosis",
    "Opioid use disorder": "opioid related disorders",
    "Paraesophageal hernia": "diaphragmatic hernia",
    "Perthes disease": "legg calve perthes",
    "Platelet dysfunction": "qualitative platelet defects",
    "Polycystic kidney disease": "polycystic kidney",
    "Reflex sympathetic dystrophy": "complex regional pain syndrome i",
    "Right-sided weakness": "weakness",
    "Splenic infarct": "infarction of spleen",
    "Takayasu arteritis": "takayasu",
    "Vertebrobasilar insufficiency": "vertebro-basilar artery syndrome",
    Abrysvo: "RSV bivalent protein subunit",
    Arexvy: "RSV protein subunit adjuvant",
    Jynneos: "mpox vaccine live SQ or ID",
    mRESVIA: "RSV mRNA",
  };

  function misdescribed(terms: readonly KnownTerm[], descriptionOf: (code: string) => string | undefined): string[] {
    const wordsOf = (text: string): string[] => nameKey(text).split(" ");
    return terms.flatMap((term) => {
      const description = descriptionOf(term.coding?.code ?? "") ?? "";
      const words = wordsOf(description);
      const expected = DESCRIBED_AS[term.name];
      const wordings = expected ? [expected] : sureWordings(term);
      const fits = wordings.some((wording) => wordsOf(wording).every((word) => words.includes(word)));
      return fits ? [] : [`${term.name}: ${description}`];
    });
  }

  it("is found out when it is another thing's, or nobody's", () => {
    const gout = [{ name: "Gout", coding: { system: ICD_10_CM, code: "M11.9" } }];
    expect(misdescribed(gout, () => "Crystal arthropathy, unspecified")).toHaveLength(1);
    expect(misdescribed(gout, () => undefined)).toHaveLength(1);
  });

  it("is described so in ICD-10-CM", async () => {
    const file = gunzipSync(readFileSync(testDataPath("terminology/icd10cm.json.gz")));
    const codes: Record<string, [isBillable: boolean, description: string]> = JSON.parse(file.toString());
    const terms = (await loadEverydayProblems()).filter(({ coding }) => coding?.system === ICD_10_CM);
    expect(terms.length).toBeGreaterThan(0);
    expect(terms.filter(({ coding }) => !/^[A-Z]\d\d(\.\w+)?$/.test(coding?.code ?? ""))).toEqual([]);
    expect(misdescribed(terms, (code) => codes[code.replace(".", "")]?.[1])).toEqual([]);
  });

  it("is described so in CVX", async () => {
    const { concept }: { concept: { code: string; display: string }[] } = JSON.parse(
      readFileSync(testDataPath("terminology/cvx.json"), "utf8"),
    );
    const terms = (await loadVaccines()).filter(({ coding }) => coding?.system === CVX && !coding.display);
    expect(terms.length).toBeGreaterThan(0);
    expect(misdescribed(terms, (code) => concept.find((entry) => entry.code === code)?.display)).toEqual([]);
  });
});
