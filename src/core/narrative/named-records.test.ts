import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { applyEdit } from "../document/apply-edit";
import { updateEntry } from "../document/entry-edits";
import { deriveSummary, keysShowingSurroundings, linkEntry, rowsOf, subjectOf } from "../document/linked-entry";
import { generatedXhtml } from "../document/narratives";
import { readDocument } from "../document/read-write";
import { allSections } from "../document/section-tree";
import { parseEntries } from "../index";
import { FHIR_VERSIONS } from "../model/definitions";
import { loadModel } from "../model/model";
import { CHANGE_TYPES } from "../model/versions";
import { remainingFacts } from "../summaries/remaining-facts";
import { exampleDocument } from "../templates/example";
import { documentOf } from "../testing/changed-elements";
import { addressText, bannerNameText, humanNameText, preferredName } from "../text/person-text";
import { plainText } from "../xhtml/section-narrative";

const r4 = await loadModel("R4");
const fault = (name) => readDocument(readFileSync(`src/core/testing/faults/${name}.json`, "utf8"));
const summariesOf = (document) =>
  allSections(document.sections).flatMap(({ section }) => rowsOf(document, section).map(({ summary }) => summary));
const wordsOf = (document) => plainText(generatedXhtml(document, document.sections[0]));
const flagsOf = ({ flags }) => flags.map(({ text }) => text);
const to = (index) => ({ reference: `urn:uuid:${index}` });
const PATIENT = to(1);

/** The entry is at 2, and the others follow. */
function around(entry, others = [], model = r4, header = {}) {
  const composition = { resourceType: "Composition", subject: PATIENT, section: [{ entry: [to(2)] }], ...header };
  return documentOf(model, composition, { resourceType: "Patient", name: [{ text: "Baby Sample" }] }, entry, ...others);
}

const mother = { resourceType: "Patient", name: [{ text: "Morgan Sample" }] };
const change = (code) => ({ coding: [{ system: CHANGE_TYPES, code }] });
const medicine = (text, fields = {}) => ({
  resourceType: "MedicationRequest",
  status: "active",
  intent: "order",
  subject: PATIENT,
  medicationCodeableConcept: { text },
  ...fields,
});
const list = (entry, fields = {}) => ({ resourceType: "List", status: "current", mode: "working", entry, ...fields });
const embolism = { resourceType: "Condition", code: { text: "Embolism" } };

describe("a List", () => {
  test("gives each member its status and dose", async () => {
    const [{ members }] = summariesOf(await fault("list"));
    expect(members.map((member) => [member.name, flagsOf(member), member.value, member.group])).toEqual([
      ["Warfarin", ["Stopped"], "", "not-to-take"],
      ["Digoxin", ["Entered in error"], "", undefined],
      ["Ibuprofen", ["Do not give"], "", "not-to-take"],
      ["Ramipril", [], "2.5 mg daily", undefined],
    ]);
  });

  test.each([
    [{}, {}, ["New"], "new"],
    [{ deleted: true }, {}, ["Removed from the list"], "not-to-take"],
    [{ flag: change("05") }, {}, ["Stopped"], "not-to-take"],
    [{ flag: { text: "abgesetzt" } }, {}, ["Abgesetzt"], undefined],
    [{}, { status: "entered-in-error" }, ["List: Entered in error"], undefined],
    [{}, { subject: to(4) }, ["List: About: Morgan Sample"], undefined],
  ])("with the entry %j and %j says %j of a new medicine", (entry, fields, flags, group) => {
    const others = [medicine("Aspirin", { category: [change("04")] }), mother];
    const [member] = summariesOf(around(list([{ item: to(3), ...entry }], fields), others))[0].members;
    expect([flagsOf(member), member.group]).toEqual([flags, group]);
  });

  test("gives a group by its flag, but not to a draft", () => {
    const entries = [3, 4].map((index) => ({ item: to(index), flag: change("02") }));
    const [{ members }] = summariesOf(around(list(entries), [medicine("A"), medicine("B", { status: "draft" })]));
    expect(members.map(({ group }) => group)).toEqual(["changed", undefined]);
  });

  test("passes a removal on to the members of a List within it, and a cycle ends", () => {
    const inner = list([{ item: to(4) }, { item: to(2) }]);
    const document = around(list([{ item: to(3), deleted: true }], { mode: "changes" }), [inner, medicine("Aspirin")]);
    const [outer] = summariesOf(document);
    expect(flagsOf(outer)).toEqual(["Changes only"]);
    expect(outer.members[0].members).toMatchObject([{ name: "Aspirin", group: "not-to-take" }, { members: [] }]);
    expect(wordsOf(document)).toMatch(/Aspirin\s+Removed from the list/);
  });
});

test("a care plan's activities each have their own status", () => {
  const activity = [{ reference: to(3) }, { detail: { code: { text: "Walk" }, status: "cancelled" } }];
  const stopped = medicine("Aspirin", { status: "stopped", dosageInstruction: [{ text: "75 mg daily" }] });
  const [{ members }] = summariesOf(around({ resourceType: "CarePlan", status: "active", activity }, [stopped]));
  expect(members).toMatchObject([
    { name: "Aspirin", value: "75 mg daily", group: "not-to-take" },
    { name: "Walk", flags: [{ text: expect.stringContaining("Cancelled") }] },
  ]);
});

describe("a record that is named through a reference", () => {
  test("is ruled out as an encounter's diagnosis", async () => {
    expect(wordsOf(await fault("refuted-by-reference"))).toContain("Pulmonary embolism (Ruled out)");
  });

  const MARKS = [
    [{ verificationStatus: { coding: [{ code: "refuted" }] }, clinicalStatus: { text: "Inactive" } }, "Ruled out"],
    [{ subject: to(4) }, "About: Morgan Sample"],
    [{ meta: { security: [{ code: "V" }] } }, "Very restricted"],
    [
      { modifierExtension: [{ url: "http://example.org/feared", valueBoolean: true }] },
      "Meaning changed by feared: Yes",
    ],
  ];
  const PLACES = [
    ["R4", (reference) => medicine("Heparin", { reasonReference: [reference] })],
    ["R5", (reference) => ({ resourceType: "Procedure", reason: [{ reference }] })],
    ["R4B", (reference) => ({ resourceType: "ClinicalImpression", finding: [{ itemReference: reference }] })],
    ["R4", (reference) => ({ ...embolism, extension: [{ url: "http://example.org/due", valueReference: reference }] })],
  ];

  test.each(MARKS)("with %j says %j wherever it stands, contained or not", async (fields, flag) => {
    for (const [version, holding] of PLACES) {
      const model = await loadModel(version);
      const target = { ...embolism, id: "c", ...fields };
      for (const entry of [holding(to(3)), { ...holding({ reference: "#c" }), contained: [target] }]) {
        expect(wordsOf(around(entry, [target, mother], model))).toContain(`mbolism (${flag})`);
      }
    }
  });
});

describe("contained records", () => {
  const allergy = { resourceType: "AllergyIntolerance", id: "a", code: { text: "Penicillin" } };

  test("that nothing refers to have a row", () => {
    expect(summariesOf(around({ ...embolism, contained: [allergy] }))[0].members).toMatchObject([
      { name: "Penicillin" },
    ]);
  });

  test("of the Composition remain, unless a section lists them", () => {
    const factsWith = (section) => {
      const document = around(embolism, [], r4, { contained: [allergy], section });
      return remainingFacts(linkEntry(document, document.entries[0]), ["subject"]);
    };
    expect(factsWith([{ entry: [to(2)] }])).toEqual(["Allergy: Penicillin"]);
    expect(factsWith([{ entry: [{ reference: "#a" }] }])).toEqual([]);
  });
});

describe("whose record it is", () => {
  test("a mother's allergy names her, and is no alert", async () => {
    const [allergy] = summariesOf(await fault("other-person-allergy"));
    expect([flagsOf(allergy), allergy.isAlert]).toEqual([["About: Morgan Sample (mother)"], false]);
  });

  test("a focus shows, and so does a label", () => {
    const rate = { resourceType: "Observation", subject: PATIENT, focus: [{ display: "Fetus" }] };
    const [summary] = summariesOf(around({ ...rate, meta: { security: [{ code: "R" }] } }));
    expect(flagsOf(summary)).toEqual(["About: Fetus", "Restricted"]);
  });

  test.each([
    [to(3), "active", undefined],
    [to(3), "stopped", undefined],
    [{ reference: "Patient/elsewhere" }, "active", undefined],
    [{ reference: "Patient/elsewhere" }, "stopped", "not-to-take"],
  ])("a medicine of %j that is %s is in the group %s", (subject, status, group) => {
    const [summary] = summariesOf(around(medicine("Aspirin", { subject, status, category: [change("01")] }), [mother]));
    expect(summary.group).toBe(group);
  });

  test("typing in the patient or the title makes no row anew", async () => {
    const before = await exampleDocument();
    const typed = (key, fields) => updateEntry(key, (one) => ({ ...one, resource: { ...one.resource, ...fields } }));
    const edits = [typed(subjectOf(before).key, { gender: "other" }), typed(before.compositionKey, { title: "Note" })];
    const after = summariesOf(edits.reduce(applyEdit, before));
    expect(summariesOf(before).filter((summary, index) => summary !== after[index])).toEqual([]);
  });

  test("the stored table names the prescriber once the document has another author", async () => {
    const before = await exampleDocument();
    const author = [{ display: "Dr Other" }];
    const edit = updateEntry(before.compositionKey, (one) => ({ ...one, resource: { ...one.resource, author } }));
    const textOf = ({ sections }) => JSON.stringify(sections);
    expect(textOf(before)).not.toContain("Requested by");
    expect(textOf(applyEdit(before, edit))).toContain("Requested by: Dr Sam Sample");
  });

  test("a row follows when the document gets another patient", () => {
    const before = around(medicine("Aspirin"), [mother]);
    const entry = before.entries[2];
    expect(flagsOf(deriveSummary(before, entry).value)).toEqual([]);
    const edit = updateEntry(before.compositionKey, (one) => ({
      ...one,
      resource: { ...one.resource, subject: to(3) },
    }));
    expect(keysShowingSurroundings(before, edit(before), [])).toContain(entry.key);
    expect(flagsOf(summariesOf(applyEdit(before, edit))[0])).toEqual(["About: Baby Sample"]);
  });
});

test.each([
  ["specimen", [/Glucose, in cerebrospinal fluid\s+1.9 mmol\/L/, /Culture, in cerebrospinal fluid/]],
  ["strength", [/Colecalciferol 20,000 units per tablet/]],
  ["small-omissions", [/stated 1 Jan 2015/, /against Measles/, /Wheeze \(1 May 2019\)/, /Pacemaker: Explanted/]],
])("%s.json says all", async (name, patterns) => {
  const words = wordsOf(await fault(name));
  for (const pattern of patterns) expect(words).toMatch(pattern);
});

describe("names and addresses", () => {
  test("an official name that has not ended beats a nickname, and one that has ended does not", async () => {
    const { name } = subjectOf(await fault("name-period")).resource;
    expect(humanNameText(preferredName(name))).toBe("Robin Sample");
    const ended = { ...name[0], period: { end: "2001" } };
    expect(humanNameText(preferredName([ended, { use: "usual", text: "Robin Later" }]))).toBe("Robin Later");
  });

  test.each([
    ["Robin Smith", "Robin Smith", "SMITH, Robin"],
    ["Robin", "Robin Smith", "SMITH, Robin"],
    ["Robin Smithson", "Robin Smith (also written “Robin Smithson”)", "SMITH, Robin (also written “Robin Smithson”)"],
  ])("a name with the text %j hides neither it nor its parts", (text, page, banner) => {
    const name = { text, family: "Smith", given: ["Robin"] };
    expect([humanNameText(name), bannerNameText(name)]).toEqual([page, banner]);
  });

  test("a name without spaces agrees with its parts", () => {
    expect(humanNameText({ text: "山田太郎", family: "山田", given: ["太郎"] })).toBe("山田太郎");
  });

  test("an address whose text is elsewhere gives both", () => {
    expect(addressText({ text: "1 Old Road", line: ["2 New Road"] })).toBe("2 New Road (also written “1 Old Road”)");
  });
});

describe("what is written here has no small print", () => {
  const smallPrint = (document) =>
    summariesOf(document).flatMap(({ details, reasons }) => details.filter((detail) => !reasons.includes(detail)));

  test("in the worked example", async () => expect(smallPrint(await exampleDocument())).toEqual([]));

  test.each(FHIR_VERSIONS)("from quick entry in %s", { timeout: 60_000 }, async (version) => {
    for (const [kind, line] of [
      ["medicine", "start clopidogrel 75mg daily for stent"],
      ["medicine", "stop ibuprofen - kidney injury"],
      ["allergy", "penicillin - rash"],
      ["problem", "asthma since 2010"],
      ["procedure", "left hip replacement 2019"],
      ["immunization", "flu vaccine declined"],
      ["result", "k 5.8 mmol/L"],
      ["result", "bp 120/80"],
    ]) {
      const [resource] = (await parseEntries(line, kind, { version })).resources;
      expect(resource, line).toBeDefined();
      expect(smallPrint(around(resource, [], await loadModel(version))), line).toEqual([]);
    }
  });
});
