import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { hasTestData, testDataPath } from "../../../testing/test-data";
import { COMMON_MEDICINES } from "./common-medicines";

/** Where RxNorm's name for the ingredient is not its usual US name. */
const RXNORM_WORDING: Record<string, string> = {
  glycopyrrolate: "glycopyrronium",
  "insulin aspart": "insulin aspart, human",
  sennosides: "sennosides, usp",
  ursodiol: "ursodeoxycholate",
};

it("gives no code or name twice", () => {
  const all = COMMON_MEDICINES.flatMap(({ code, names }) => [code, ...names.map((name) => name.toLowerCase())]);
  expect(all.filter((text, index) => all.indexOf(text) !== index)).toEqual([]);
});

it.skipIf(!hasTestData)("names each code as RxNorm does, and by no other ingredient's name", () => {
  const file = readFileSync(testDataPath("terminology/rxterms-2026-ingredients.json"), "utf8");
  const reference: Record<string, string> = JSON.parse(file).names;
  const codeOf = new Map(Object.entries(reference).map(([code, name]) => [name.toLowerCase(), code]));
  for (const { code, names } of COMMON_MEDICINES) {
    const [usName = "", ...others] = names.map((name) => name.toLowerCase());
    expect(reference[code]?.toLowerCase()).toBe(RXNORM_WORDING[usName] ?? usName);
    for (const name of others) expect(codeOf.get(name) ?? code, name).toBe(code);
  }
});
