import { expect, test } from "vitest";
import { removeRow } from "../document/section-edits";
import { edited, foreignDocument, narrative } from "../testing/documents";
import { deletionNotes } from "./deletion-notes";

const coding = [{ system: "http://snomed.info/sct", code: "86406008" }];
const note = [{ text: "Acquired abroad in 2019. Well." }];
const hiv = { resourceType: "Condition", id: "x", code: { text: "HIV infection", coding }, note };
const medicine = (id, text, more = {}) => ({
  resourceType: "MedicationStatement",
  id,
  status: "active",
  medicationCodeableConcept: { text },
  ...more,
});
const methadone = medicine("x", "Methadone 1 mg/mL oral solution");
const twin = { resourceType: "Condition", id: "y", code: hiv.code };
const partner = { resourceType: "Patient", id: "q", name: [{ family: "Madeup" }] };
const row = ({ resourceType, id }) => ({ reference: `${resourceType}/${id}` });

test.each([
  ["its note", hiv, "Acquired abroad in 2019", [], ["Course"]],
  ["its note, beside a namesake", hiv, "Acquired abroad in 2019", [twin], ["Course"]],
  ["a note that its namesake has too", hiv, "Acquired abroad in 2019", [{ ...twin, note }], []],
  ["a short sentence of its note", hiv, "Well.", [], []],
  ["a title attribute", hiv, '<span title="HIV infection">See above</span>', [], ["Course"]],
  ["a comment", hiv, "See above<!-- HIV infection -->", [], ["Course"]],
  ["its code", hiv, "Seen", [medicine("m", "Biktarvy", { reasonCode: [{ coding }] })], ["m"]],
  [
    "another code",
    hiv,
    "Seen",
    [medicine("m", "Biktarvy", { reasonCode: [{ coding: [{ ...coding[0], code: "864060081" }] }] })],
    [],
  ],
  ["its name, beside a partner's", hiv, "Has HIV infection", [{ ...twin, subject: row(partner) }, partner], ["Course"]],
  ["its name, beside the patient's own", hiv, "Has HIV infection", [twin], []],
  ["its drug", methadone, "On methadone 60 mg daily.", [], ["Course"]],
  [
    "a drug that is still listed",
    methadone,
    "On methadone 60 mg daily.",
    [medicine("m", "Methadone 5 mg tablets")],
    [],
  ],
])("after a deletion, Checks looks at %s", async (_name, deleted, words, others, places) => {
  const sections = [
    { title: "Deleted from", entry: [row(deleted)] },
    { title: "Course", text: narrative(words) },
    { title: "Others", entry: others.slice(0, 1).map(row) },
  ];
  const before = await foreignDocument(sections, deleted, ...others);
  const after = await edited(before, removeRow(before.sections[0].key, 0));
  const placeOf = ({ where }) =>
    after.sections.find(({ key }) => key === where.key)?.data.title ??
    after.entries.find(({ key }) => key === where.key).resource.id;
  expect(deletionNotes(after).map(placeOf)).toEqual(places);
});
