import { expect, test } from "vitest";
import { LOINC } from "../model/versions";
import { amend } from "../revisions/amend";
import { foreignDocument, freshDocument, narrative } from "../testing/documents";
import { deniedAllergyNotes, recordedAllergies } from "./recorded-allergies";

const code = { coding: [{ system: LOINC, code: "48765-2" }] };
const latex = { resourceType: "AllergyIntolerance", id: "latex", code: { text: "Latex" } };
const entry = (...ids) => ids.map((id) => ({ reference: `AllergyIntolerance/${id}` }));
const SEE = "Allergies: see the section";

test.each([
  ["a record", { code, text: narrative("Latex"), entry: entry("latex") }, [latex], ["Allergy: latex"]],
  ["text alone", { code, text: narrative("Cashew: anaphylaxis") }, [], [SEE]],
  ["text under a title, with no code", { title: "Alergias", text: narrative("Penicilina") }, [], [SEE]],
  ["a record that is not in the file", { code, entry: entry("latex", "gone") }, [latex], ["Allergy: latex", SEE]],
  ["a reason for being empty", { code, emptyReason: { text: "Not asked" } }, [], ["Allergies: not asked"]],
  ["another section's text", { title: "Plan", text: narrative("Review") }, [], []],
])("the banner tells of %s", async (_name, section, records, texts) => {
  const flags = recordedAllergies(await foreignDocument([section], ...records));
  expect(flags.map(({ text }) => text)).toEqual(texts);
});

test("a new document claims nothing", async () => {
  expect(recordedAllergies(await freshDocument())).toEqual([]);
});

test("an addendum points to the document that holds the allergies", async () => {
  const original = await foreignDocument([{ code, entry: entry("latex") }], latex);
  expect(recordedAllergies(amend(original, "addendum"))).toMatchObject([
    { text: "Allergies: see the original document" },
  ]);
});

test.each([
  ["nka", {}, 1],
  ["nka", { category: ["environment"] }, 1],
  ["nkda", {}, 1],
  ["nkda", { category: ["environment"] }, 0],
  ["nka", { verificationStatus: { coding: [{ code: "refuted" }] } }, 0],
])("%s beside an allergy with %j gets %i warning", async (text, more, count) => {
  const denial = { resourceType: "AllergyIntolerance", id: "none", code: { text } };
  const document = await foreignDocument([{ code, entry: entry("latex", "none") }], { ...latex, ...more }, denial);
  expect(deniedAllergyNotes(document)).toHaveLength(count);
});
