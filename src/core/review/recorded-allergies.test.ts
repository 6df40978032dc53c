import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readDocument } from "../document/read-write";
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

const banner = (document) => recordedAllergies(document).map(({ text }) => text);
const fault = (name) => readDocument(readFileSync(`src/core/testing/faults/${name}.json`, "utf8"));

test("the mother's allergy is not in the baby's banner", async () => {
  expect(banner(await fault("other-person-allergy"))).toEqual([]);
});

test("an allergy contained in a List stands beside the others", async () => {
  expect(banner(await fault("contained-allergy"))).toEqual(["Allergy: penicillin", "Allergy: pollen"]);
});

const NONE = "No known allergies";
const noneCoded = { coding: [{ system: "http://snomed.info/sct", code: "716186003" }] };
const none = { resourceType: "AllergyIntolerance", id: "none", code: noneCoded };
const to = (...addresses) => addresses.map((reference) => ({ reference }));
const list = (id, ...addresses) => ({ resourceType: "List", id, entry: to(...addresses).map((item) => ({ item })) });
const record = (resourceType, text, more = {}) => ({ resourceType, id: "x", code: { text }, ...more });
const refuted = { verificationStatus: { coding: [{ code: "refuted" }] } };

test.each([
  [
    "nested Lists that loop",
    to("List/a"),
    [list("a", "List/b"), list("b", "List/a", "AllergyIntolerance/latex"), latex],
    ["Allergy: latex"],
  ],
  [
    "a List's item that is not in the file",
    to("List/a"),
    [list("a", "AllergyIntolerance/none", "AllergyIntolerance/gone"), none],
    [SEE],
  ],
  [
    "an item removed from its List",
    to("List/a"),
    [{ ...list("a"), entry: [{ deleted: true, item: entry("latex")[0] }] }, latex],
    ["Allergy: latex (removed from its list)"],
  ],
  ["a record in no section", entry("none"), [none, latex], ["Allergy: latex"]],
  [
    "a record contained anywhere",
    entry("none"),
    [none, record("Procedure", "Repair", { contained: [latex] })],
    ["Allergy: latex"],
  ],
  [
    "a record in an inner Bundle",
    entry("none"),
    [none, { resourceType: "Bundle", entry: [{ resource: latex }] }],
    ["Allergy: latex"],
  ],
  [
    "only a reaction's substance",
    entry("latex"),
    [{ ...latex, code: undefined, reaction: [{ substance: { text: "Egg" } }] }],
    ["Allergy: egg"],
  ],
  [
    "a reaction's more exact substance",
    entry("latex"),
    [{ ...latex, code: { text: "Nuts" }, reaction: [{ substance: { text: "Cashew" } }] }],
    ["Allergy: nuts, cashew"],
  ],
  [
    "a Condition",
    to("Condition/x", "AllergyIntolerance/none"),
    [record("Condition", "Penicillin"), none],
    ["Allergy: penicillin"],
  ],
  ["a Flag", to("Flag/x"), [record("Flag", "Iodine")], ["Allergy: iodine"]],
  ["a diagnosis elsewhere", entry("none"), [none, record("Condition", "Allergy to codeine")], ["Allergy: codeine"]],
  ["no other diagnosis", entry("none"), [none, record("Condition", "Allergic rhinitis")], [NONE]],
  [
    "another kind of record",
    to("Observation/x", "AllergyIntolerance/none"),
    [record("Observation", "Skin test"), none],
    [SEE],
  ],
  [
    "a denial with an exception in its text",
    entry("none"),
    [{ ...none, code: { ...noneCoded, text: "None but penicillin" } }],
    [SEE],
  ],
  [
    "a denial in words over a substance's code",
    entry("none"),
    [{ ...none, code: { text: "NKDA", coding: [{ code: "70618", display: "Penicillin" }] } }],
    [SEE],
  ],
  ["a denial with a note", entry("none"), [{ ...none, note: [{ text: "Rash with amoxicillin" }] }], [SEE]],
  ["a denial with a reaction", entry("none"), [{ ...none, reaction: [{ substance: { text: "Egg" } }] }], [SEE]],
  ["a denial with a narrative", entry("none"), [{ ...none, text: narrative("Penicillin") }], [SEE]],
])("the banner finds %s", async (_name, rows, records, texts) => {
  expect(banner(await foreignDocument([{ code, entry: rows }], ...records))).toEqual(texts);
});

test.each([
  ["Penicillin - anaphylaxis", [none], [SEE]],
  ["No known allergies except penicillin", [none], [SEE]],
  ["Known allergy", [none], [SEE]],
  ["ペニシリン", [none], [SEE]],
  ['<img src="#scan"/>', [none], [SEE]],
  ["Latex", [none, { ...latex, ...refuted }], [SEE]],
  ["NKA", [none], [NONE]],
  ["The patient has no known allergies.", [none], [NONE]],
  ["Latex; penicillin", [latex], ["Allergy: latex", SEE]],
  ["Allergy to latex, recorded 3 Mar 2020", [latex], ["Allergy: latex"]],
])("text that says %s", async (words, records, texts) => {
  const section = { code, text: narrative(words), entry: entry(...records.map(({ id }) => id)) };
  const document = await foreignDocument([section], ...records);
  expect(banner(document)).toEqual(texts);
  expect(deniedAllergyNotes(document)).toHaveLength(records[0] === none && texts[0] === SEE ? 1 : 0);
});

test.each([
  ["a subsection", [{ code, entry: entry("none"), section: [{ title: "Drugs", text: narrative("Codeine") }] }], SEE],
  [
    "another section",
    [
      { code, entry: entry("none") },
      { title: "Course", text: narrative("Found to be allergic to codeine.") },
    ],
    "Allergies: see Course",
  ],
  [
    "a denial in another section",
    [
      { code, entry: entry("none") },
      { title: "Course", text: narrative("No known drug allergies.") },
    ],
    NONE,
  ],
])("a denial beside %s", async (_name, sections, text) => {
  expect(banner(await foreignDocument(sections, none))).toEqual([text]);
});

test.each([
  [{ name: [{ text: "Sam Madeup" }] }, []],
  [{ name: [{ given: ["Pat"], family: "Fictitious" }] }, ["Allergy: latex (may be another person's)"]],
  [{}, ["Allergy: latex (may be another person's)"]],
])("an allergy under a second Patient, %j, is left out only if that is surely someone else", async (fields, texts) => {
  const allergy = { ...latex, patient: { reference: "Patient/q" } };
  expect(banner(await foreignDocument([], allergy, { resourceType: "Patient", id: "q", ...fields }))).toEqual(texts);
});
