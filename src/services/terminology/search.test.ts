import { describe, expect, it } from "vitest";
import { nameKey } from "../../core/vocabulary/name-key";
import { loadBuiltIn, thesaurusOf } from "./built-in";
import { Terminology } from "./terminology";
import { type CodeList, conceptOf, DOMAIN_LABELS, type Domain } from "./terms";

const builtIn = new Terminology();
const find = async (query: string, domain: Domain, service = builtIn) =>
  (await service.search(query, { domain })).terms;

describe("the built-in lists", () => {
  it.each<[Domain, string, string]>([
    ["problem", "copd", "13645005"],
    ["problem", "UTI", "68566005"],
    ["problem", "aki", "14669001"],
    ["problem", "t2dm", "44054006"],
    ["problem", "af", "49436004"],
    ["problem", "cap", "385093006"],
    ["problem", "community-acquired  pneumonia ", "385093006"],
    ["problem", "hypertension", "38341003"],
    ["problem", "heart attack", "22298006"],
    ["problem", "ckd stage 3", "433144002"],
    ["problem", "hx of mi", "399211009"],
    ["problem", "diarrhoea", "62315008"],
    ["problem", "ischaemic heart disease", "414545008"],
    ["allergy", "penicillin", "373270004"],
    ["allergy", "sulpha", "372788003"],
    ["allergy", "iodine", "44588005"],
    ["allergy", "aspirin", "1191"],
    ["allergy", "peanuts", "762952008"],
    ["allergy", "nkda", "409137002"],
    ["procedure", "appendicectomy", "80146002"],
    ["procedure", "cabg", "232717009"],
    ["vaccine", "flu", "88"],
    ["vaccine", "mmr", "03"],
    ["medicine", "paracetamol", "161"],
    ["medicine", "lasix", "4603"],
    ["medicine", "hctz", "5487"],
    ["observation", "heart rate", "8867-4"],
    ["observation", "wt", "29463-7"],
    ["test", "k", "2823-3"],
    ["document", "discharge summary", "18842-5"],
    ["section", "hpi", "10164-2"],
    ["unit", "mmol/kg", "mmol/kg"],
  ])("codes the %s %j", async (domain, query, code) => {
    const terms = await find(query, domain);
    expect(terms[0]).toMatchObject({ code, isExact: true });
    expect(terms.filter(({ isExact }) => isExact)).toHaveLength(1);
  });

  it.each<[Domain, string, string]>([
    ["problem", "pnuemonia", "Pneumonia"],
    ["problem", "astmha", "Asthma"],
    ["problem", "stoke", "Stroke"],
    ["problem", "pneu", "Pneumonia"],
    ["problem", "hyper", "Hypertension"],
    ["problem", "heart att", "Myocardial infarction"],
    ["problem", "failure heart", "Heart failure"],
    ["problem", "?pneumonia", "Pneumonia"],
    ["problem", "pe", "Pulmonary embolism"],
    ["problem", "diabetes", "Diabetes mellitus"],
    ["problem", "233604007", "Pneumonia"],
    ["medicine", "amoxicilin", "Amoxicillin"],
    ["test", "trop", "Troponin I"],
    ["test", "glucose", "Glucose"],
    ["unit", "MMOL/KG", "millimole per kilogram"],
  ])("offers the %s %j, and leaves the choice", async (domain, query, display) => {
    const terms = await find(query, domain);
    expect(terms[0]?.display).toBe(display);
    expect(terms.some(({ isExact }) => isExact)).toBe(false);
  });

  it.each(["no pneumonia", "possible uti", "asthma?", "r/o mi", "ms", "fh of mi", "hiv-", "__proto__", "(", ""])(
    "never codes %j",
    async (query) => expect((await find(query, "problem")).filter(({ isExact }) => isExact)).toEqual([]),
  );

  it("does not take one real word for a slip of another", async () => {
    const medicines = (await find("hydralazine", "medicine")).map(({ display }) => display);
    expect(medicines).toEqual(["Hydralazine", "Isosorbide dinitrate/hydralazine"]);
    const names = (await find("hypotensoin", "problem")).map(({ display }) => display);
    expect(names).toContain("Hypotension");
    expect(names.filter((name) => /hypertens/i.test(name))).toEqual([]);
  });

  it("keeps everyday wording out of a coding's display", async () => {
    const concept = async (query: string, domain: Domain) => (await find(query, domain)).map(conceptOf)[0];
    expect(await concept("aki", "problem")).toEqual({
      coding: [{ system: "http://snomed.info/sct", code: "14669001", display: "Acute renal failure syndrome" }],
      text: "Acute kidney injury",
    });
    expect(await concept("anaemia", "problem")).toMatchObject({ coding: [{ display: "Anemia" }], text: "Anaemia" });
    expect(await concept("hb", "test")).toEqual({
      coding: [{ system: "http://loinc.org", code: "718-7" }],
      text: "Hemoglobin",
    });
  });

  it.each(Object.keys(DOMAIN_LABELS) as Domain[])("has no %s wording that stands for two codes", async (domain) => {
    const thesaurus = thesaurusOf(domain);
    const codes = new Map<string, Set<string>>();
    for (const { display, code } of (await loadBuiltIn(domain)).flat()) {
      const usual = thesaurus.usualWording(nameKey(display));
      if (usual) codes.set(usual, (codes.get(usual) ?? new Set<string>()).add(code));
    }
    expect([...codes].filter(([, found]) => found.size > 1)).toEqual([]);
  });

  it("stops when it is cancelled", async () => {
    const search = builtIn.search("asthma", { domain: "problem", signal: AbortSignal.abort() });
    await expect(search).rejects.toMatchObject({ name: "AbortError" });
  });
});

describe("a site's lists", () => {
  const system = "https://hospital.example.org/codes";
  const list: CodeList = {
    name: "Ward problems",
    domain: "problem",
    valueSet: "https://hospital.example.org/problems",
    terms: [
      { system, code: "J44.9", display: "Chronic obstructive pulmonary disease" },
      { system, code: "007", display: "Ménière's disease", synonyms: ["endolymphatic hydrops"] },
      { system, code: "A", display: "Cold" },
      { system, code: "B", display: "Cold" },
      { system, code: "C", display: "Пневмония" },
    ],
  };
  const site = new Terminology({ lists: [list] });

  it("come before the built-in ones, and share their abbreviations", async () => {
    const [first, ...rest] = await find("copd", "problem", site);
    expect(first).toMatchObject({ code: "J44.9", isExact: true });
    expect(rest).toContainEqual(expect.objectContaining({ code: "13645005", isExact: false }));
  });

  it.each([
    ["menieres disease", "007"],
    ["endolymphatic hydrops", "007"],
    ["j449", "J44.9"],
    ["пневм", "C"],
  ])("finds %j", async (query, code) => expect((await find(query, "problem", site))[0]?.code).toBe(code));

  it("leaves the choice between two codes of one name", async () => {
    const terms = await find("cold", "problem", site);
    expect(terms.slice(0, 2)).toMatchObject([
      { code: "A", isExact: false },
      { code: "B", isExact: false },
    ]);
  });

  it("serve their own domain and value set, and their own service alone", async () => {
    expect(await find("пневм", "procedure", site)).toEqual([]);
    expect(await find("пневм", "problem")).toEqual([]);
    const { terms } = await site.search("пневм", { domain: "other", valueSet: `${list.valueSet}|1.0` });
    expect(terms).toHaveLength(1);
  });
});
