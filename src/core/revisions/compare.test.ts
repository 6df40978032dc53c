import { expect, test } from "vitest";
import { applyEdit } from "../document/apply-edit";
import { setEntryValue } from "../document/entry-edits";
import { subjectOf } from "../document/linked-entry";
import { readDocument, writeJson } from "../document/read-write";
import {
  addSection,
  deleteSection,
  moveSection,
  newSection,
  removeRow,
  setProse,
  setSectionValue,
} from "../document/section-edits";
import { titleOf } from "../document/section-tree";
import { freshDocument, withRow } from "../testing/documents";
import { compareDocuments } from "./compare";

const blank = await freshDocument();
const [first, second] = blank.sections;
const [withDose, prescription] = await withRow(blank, titleOf(second), "MedicationRequest", {
  medicationCodeableConcept: { text: "Warfarin" },
  dosageInstruction: [{ doseAndRate: [{ doseQuantity: { value: 2.5, unit: "mg" } }] }],
});
const draft = applyEdit(withDose, setProse(first.key, "<p>Stays.</p><p>No chest pain today.</p>"));
const earlier = await readDocument(writeJson(draft));

const marked = (pieces) => pieces?.map(({ text, isChanged }) => (isChanged ? `[${text}]` : text)).join("");
const told = (edit) =>
  compareDocuments(earlier, applyEdit(draft, edit)).flatMap(({ changes, remarks }) => [
    ...changes.map(({ before, after }) => `${marked(before) ?? ""} → ${marked(after) ?? ""}`),
    ...remarks,
  ]);
const DOSE = ["dosageInstruction", 0, "doseAndRate", 0, "doseQuantity", "value"];

test.each([
  ["nothing", (document) => document, []],
  [
    "a word",
    setProse(first.key, "<p>Stays.</p><p>Mild chest pain today.</p>"),
    ["[No] chest pain today. → [Mild] chest pain today."],
  ],
  ["a dose, as whole numbers", setEntryValue(prescription.key, DOSE, 25), ["Warfarin: [2.5] mg → Warfarin: [25] mg"]],
  ["a lost row", removeRow(second.key, 0), ["[Warfarin: 2.5 mg] → "]],
  ["a lost section", deleteSection(second.key), ["[Warfarin: 2.5 mg] → ", "This section was removed."]],
  ["a new section", addSection(newSection({ title: "More" })), ["This section is new."]],
  ["a title", setSectionValue(first.key, ["title"], "Other"), [`It was titled “${titleOf(first)}”.`]],
  ["the order", moveSection(second.key, { parentKey: undefined, index: 0 }), ["Sections were moved."]],
  [
    "words struck out",
    setProse(first.key, '<p>Stays.</p><p><span class="strikethrough">No</span> chest pain today.</p>'),
    ["Formatting, a link or an image changed."],
  ],
  [
    "a code under the same words",
    setEntryValue(prescription.key, ["medicationCodeableConcept", "coding"], [{ code: "x" }]),
    ["The data of “Warfarin” changed."],
  ],
])("shows %s", (_name, edit, expected) => {
  expect(told(edit)).toEqual(expected);
});

test("shows a changed status of a row, and a changed patient", () => {
  expect(told(setEntryValue(prescription.key, ["status"], "stopped"))[0]).toMatch(/→ .*\[.*Stopped/);
  expect(told(setEntryValue(subjectOf(draft).key, ["birthDate"], "1970-04-12"))[0]).toContain("12 Apr 1970");
});
