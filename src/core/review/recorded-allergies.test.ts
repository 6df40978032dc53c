import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readDocument, writeJson } from "../document/read-write";
import { LOINC } from "../model/versions";
import { amend } from "../revisions/amend";
import { parseEntries } from "../shorthand/parse-entries";
import { exampleDocument } from "../templates/example";
import { foreignDocument, freshDocument, narrative, withRow } from "../testing/documents";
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
  ["no other diagnosis", entry("none"), [none, record("Condition", "Exercise intolerance")], [NONE]],
  [
    "a diagnosis that implies an allergy",
    entry("none"),
    [none, record("Condition", "Allergic rhinitis")],
    ["Allergies: see the condition record"],
  ],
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

const denying = { code, entry: entry("none") };
const coded = (system, code, display) => ({ code: { text: "Rash", coding: [{ system, code, display }] } });

test.each([
  ["Condition", { code: { text: "Penicillin hypersensitivity" } }],
  ["Condition", { code: { text: "Penicillinallergie" } }],
  ["Condition", coded("http://snomed.info/sct", "91936005", "Allergy to penicillin")],
  ["Condition", coded("http://hl7.org/fhir/sid/icd-10-cm", "Z88.0")],
  ["Condition", { code: { text: "Family history of penicillin allergy" } }],
  ["Condition", { code: { text: "Allergy testing" } }],
  ["Observation", { code: { text: "Drug allergy" }, valueBoolean: true }],
  ["MedicationStatement", { statusReason: [{ text: "Anaphylaxis" }] }],
  ["NutritionOrder", { allergyIntolerance: [{ reference: "http://example.org/AllergyIntolerance/1" }] }],
  ["Procedure", { text: narrative("She is penicillin-<b>allergic</b>.") }],
])("a denial gives way to a %s with %j", async (resourceType, fields) => {
  const sections = [denying, { title: "Other", entry: to(`${resourceType}/x`) }];
  const document = await foreignDocument(sections, none, { resourceType, id: "x", ...fields });
  expect(banner(document)).toEqual(["Allergies: see Other"]);
});

test.each([
  ["<p>Allergies:</p><p>Penicillin</p>", "Allergies: see Course"],
  ["No other allergies.", "Allergies: see Course"],
  ["<p>Allergies</p><p>No known allergies</p>", NONE],
  ["Allergies: none. Seen with her mother.", NONE],
  ["She has no known drug or food allergies. Low energy.", NONE],
])("a denial beside a section that says %s", async (words, text) => {
  const document = await foreignDocument([denying, { title: "Course", text: narrative(words) }], none);
  expect(banner(document)).toEqual([text]);
});

const headed = (words) =>
  narrative(
    `<table><thead><tr><th>${words}</th></tr></thead><tbody><tr><td>No known allergy</td></tr></tbody></table>`,
  );

test.each([
  [{ title: "ALLERGY: PENICILLIN" }, SEE],
  [{ title: "Allergies and adverse drug reactions" }, NONE],
  [{ text: headed("Penicillin: anaphylaxis") }, SEE],
  [{ text: headed("Substance") }, NONE],
])("a denial under the heading %j", async (fields, text) => {
  expect(banner(await foreignDocument([{ ...denying, ...fields }], none))).toEqual([text]);
});

test.each([
  ["New allergy to penicillin.", ["Allergy: latex", "Allergies: see Course"]],
  ["Allergic to latex.", ["Allergy: latex", "No known drug allergies"]],
])("a food allergy and no drug allergies, beside “%s”", async (words, texts) => {
  const sections = [
    { code, entry: entry("latex", "none") },
    { title: "Course", text: narrative(words) },
  ];
  const records = [
    { ...latex, category: ["food"] },
    { ...none, code: { text: "NKDA" } },
  ];
  expect(banner(await foreignDocument(sections, ...records))).toEqual(texts);
});

test.each([
  ["current", NONE],
  ["retired", SEE],
  ["entered-in-error", SEE],
])("a denial in a List that is %s", async (status, text) => {
  const holder = { ...list("a", "AllergyIntolerance/none"), title: "Allergy list", status };
  expect(banner(await foreignDocument([{ code, entry: to("List/a") }], holder, none))).toEqual([text]);
});

test.each([
  ["allergy-on-merged-patient", ["Allergy: penicillin"]],
  ["allergy-of-described-stranger", ["Allergy: penicillin (may be another person's)"]],
  ["denial-of-described-stranger", [SEE]],
  ["allergy-in-document-text", ["Allergies: see the document's own title and text"]],
])("%s", async (name, texts) => {
  expect(banner(await fault(name))).toEqual(texts);
});

test("a denial never hides an allergy that its section lists for someone else", async () => {
  const stranger = { resourceType: "Patient", id: "q", name: [{ text: "Sam Madeup" }] };
  const records = [none, { ...latex, patient: { reference: "Patient/q" } }, stranger];
  expect(banner(await foreignDocument([{ code, entry: entry("none", "latex") }], ...records))).toEqual([SEE]);
  const apart = [denying, { title: "Family", entry: entry("latex") }];
  expect(banner(await foreignDocument(apart, ...records))).toEqual(["Allergies: see Family"]);
});

test("the worked example names its allergy, and points nowhere", async () => {
  expect(banner(await exampleDocument())).toEqual([expect.stringMatching(/^Allergy: /)]);
});

// STU3 requires a verification status, and a new record is unconfirmed.
test.each([
  ["STU3", `${NONE} (unconfirmed)`],
  ["R4", NONE],
  ["R5", NONE],
])("a letter that is written here in %s keeps its plain denial", async (version, text) => {
  const blank = await freshDocument(version);
  const { resources } = await parseEntries("nka", "allergy", { version });
  const [document] = await withRow(blank, "Allergies", "AllergyIntolerance", { code: resources[0].code });
  expect(banner(document)).toEqual([text]);
  expect(banner(await readDocument(writeJson(document), { version }))).toEqual([text]);
});
