import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { hasTestData, testDataPath } from "../../core/testing/test-data";
import { loadBuiltIn } from "./built-in";
import { damageTo } from "./code-systems";
import { readCodeList } from "./read-list";
import { Terminology } from "./terminology";

const system = "https://hospital.example.org/codes";
const TERMS = [
  { system, code: "007", display: "Ménière's disease" },
  { system, code: "1.50", display: "Pain, chest" },
];
const PLAIN = `Code,Name\n007,Ménière's disease\n1.50,"Pain, chest"\n`;

describe("a table", () => {
  it.each<[string, string | Uint8Array]>([
    ["commas", PLAIN],
    ["a mark and Windows line ends", Buffer.from(`\uFEFF${PLAIN.replaceAll("\n", "\r\n")}`)],
    ["Windows-1252", Buffer.from(PLAIN, "latin1")],
    ["UTF-16 and tabs", Buffer.from("\uFEFFCode\tName\n007\tMénière's disease\n1.50\tPain, chest", "utf16le")],
    ["semicolons", "sep=;\nCode;Name\n007;Ménière's disease\n1.50;Pain, chest"],
    ["titles and blank rows", `Ward 4 codes, 2024\n,\n\n${PLAIN},\n`],
    ["other headings", `Description,Notes,Local code\nMénière's disease,,007\n"Pain, chest",x,1.50`],
    ["control characters", `Code,Name\n007,\x1B[32mMénière's disease\x1B[0m\n1.50,"Pain,\nchest\0"`],
    ["guarded zeros", `Code,Name\n"=""007""", Ménière's\u00A0disease \n1.50,"Pain, chest"`],
  ])("is read with %s", async (_, file) => expect((await readCodeList(file, { system })).terms).toEqual(TERMS));

  it("takes systems and synonyms from their columns, and says what it left out", async () => {
    const rows = ["System,Code,Display,Synonyms,Active", "ICD-10-CM,I480,Paroxysmal AF,paf; p.a.f.,yes"];
    expect(await readCodeList([...rows, "CVX,03,MMR,,no", ",,Total"].join("\n"))).toEqual({
      terms: [
        {
          system: "http://hl7.org/fhir/sid/icd-10-cm",
          code: "I48.0",
          display: "Paroxysmal AF",
          synonyms: ["paf", "p.a.f."],
        },
      ],
      notices: [
        "Left out for lack of a code or a name: row 4.",
        "Left out as inactive: row 3.",
        "Given the dot that ICD-10 codes need: row 2.",
      ],
    });
  });

  it("asks what it cannot tell, and takes the answer", async () => {
    const bare = PLAIN.replace("Code,Name\n", "");
    await expect(readCodeList(PLAIN)).rejects.toMatchObject({ name: "SystemError" });
    await expect(readCodeList(bare)).rejects.toMatchObject({ firstRow: ["007", "Ménière's disease"] });
    await expect(readCodeList("Old code,New code,Name\n1,2,x")).rejects.toThrow("More than one column");
    const columns = { code: 0, name: 1, hasHeadings: false };
    expect((await readCodeList(bare, { system, columns })).terms).toEqual(TERMS);
  });

  it.each([
    ["SNOMED CT,1.07231E+16,x", /row 2, "1.07231E\+16" was rounded/],
    ["SNOMED CT,15724005000119100,x", /was rounded/],
    ["SNOMED CT,195967002,x", /not a SNOMED CT code/],
    ["LOINC,Mar-23,x", /turned into a date/],
    ["CVX,3,MMR", /leading zero/],
    ["Ours,1,x", /"Ours", which is not known/],
    ["CVX,03,Measles, mumps", /Row 2 has too many columns/],
    ['CVX,03,"MMR\nCVX,04,MR', /Row 2 has a quotation mark/],
    ["", /lists no codes/],
  ])("refuses the row %j", (row, message) => expect(readCodeList(`System,Code,Name\n${row}`)).rejects.toThrow(message));

  it("names a workbook for what it is", () =>
    expect(readCodeList(Buffer.from("PK\x03\x04xl/"))).rejects.toThrow("CSV UTF-8"));

  it("finds no fault with any built-in code", async () => {
    const lists = await Promise.all(
      (["problem", "allergy", "test", "vaccine", "document", "unit"] as const).map(loadBuiltIn),
    );
    expect(lists.flat(2).filter((term) => damageTo(term.system, term.code))).toEqual([]);
  });
});

describe("a FHIR resource", () => {
  const concept = TERMS.map(({ code, display }) => ({ code, display }));
  const read = (resource: object) => readCodeList(JSON.stringify(resource));
  const valueSet = (compose: object) => read({ resourceType: "ValueSet", url: "urn:ward", compose });

  it("gives a code system's nested concepts without its headings", async () => {
    const heading = { code: "top", property: [{ code: "notSelectable", valueBoolean: true }], concept };
    expect((await read({ resourceType: "CodeSystem", url: system, concept: [heading] })).terms).toEqual(TERMS);
  });

  it("gives what a value set includes and does not exclude", async () => {
    const list = await valueSet({ include: [{ system, concept }], exclude: [{ system, concept: [{ code: "1.50" }] }] });
    expect(list).toMatchObject({ valueSet: "urn:ward", terms: [TERMS[0]], notices: [] });
  });

  it("is read from XML", async () => {
    const contains = `<system value="${system}"/><code value="007"/><display value="Ménière's disease"/>`;
    const xml = `<ValueSet xmlns="http://hl7.org/fhir"><expansion><contains>${contains}</contains></expansion></ValueSet>`;
    expect((await readCodeList(xml)).terms).toEqual([TERMS[0]]);
  });

  it("says where codes are given only by rules, or the resource is no list", async () => {
    await expect(valueSet({ include: [{ system }] })).rejects.toThrow("Load its expansion");
    expect((await valueSet({ include: [{ system }, { system, concept }] })).notices[0]).toContain("left out");
    await expect(read({ resourceType: "Patient" })).rejects.toThrow("holds a Patient");
  });
});

describe.skipIf(!hasTestData)("published lists", () => {
  const file = (name: string) => readFileSync(testDataPath("terminology", name));

  it("reads CVX and LOINC's common tests", async () => {
    expect((await readCodeList(file("cvx.json"))).terms).toContainEqual(expect.objectContaining({ code: "03" }));
    const { terms } = await readCodeList(file("loinc-top2000-US.csv"), { system: "LOINC" });
    expect(terms[0]).toMatchObject({ code: "2160-0", display: "Creatinine [Mass/volume] in Serum or Plasma" });
  });

  it("searches all of ICD-10-CM", async () => {
    const codes: Record<string, [boolean, string]> = JSON.parse(gunzipSync(file("icd10cm.json.gz")).toString());
    const csv = Papa.unparse([
      ["Code", "Description"],
      ...Object.entries(codes).map(([code, [, name]]) => [code, name]),
    ]);
    const { terms } = await readCodeList(csv, { system: "ICD-10-CM" });
    expect(terms).toHaveLength(95_622);
    const { search } = new Terminology({ lists: [{ name: "ICD-10-CM", domain: "problem", terms }] });
    const first = async (query: string) => (await search(query, { domain: "problem" })).terms[0]?.code;
    expect(await first("paroxysmal af")).toBe("I48.0");
    expect(await first("t2dm")).toBe("E11");
    expect(await first("J44.1")).toBe("J44.1");
  });
});
