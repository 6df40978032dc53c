import fc from "fast-check";
import { expect, test } from "vitest";
import { parseJson } from "../formats/json-text";
import { escapeText } from "../formats/xml-text";
import { numberFromText, Unsettled } from "../json/json-value";
import { authoringNotes } from "../review/authoring-notes";
import { freshDocument } from "../testing/documents";
import { sampleSummary } from "../testing/sample-summary";
import { assemble } from "./assemble";
import { addEntry, deleteEntry, inTurn, setEntryValue } from "./entry-edits";
import { record, redo, startHistory, undo } from "./history";
import { referenceTo } from "./links";
import { newEntry } from "./new-entry";
import { readDocument, writeJson } from "./read-write";
import { referencesIn } from "./references";
import * as edits from "./section-edits";
import { allSections } from "./section-tree";

const pick = (items, number) => items[number % items.length];
const textOrBlank = (text) => (text.trim() ? text : new Unsettled(text));

/** Each makes an edit from a section, an entry, a text and a number. */
const EDITS = [
  ({ section, text }) => edits.addSection(edits.newSection({ title: textOrBlank(text) }), edits.slotInside(section)),
  ({ section, document }) => (document.sections.length > 1 ? edits.deleteSection(section.key) : (same) => same),
  ({ section, other }) => edits.moveSection(section.key, edits.slotInside(other)),
  ({ section, text }) => edits.setSectionValue(section.key, ["title"], textOrBlank(text)),
  ({ section, text }) => edits.setProse(section.key, text.trim() && `<p>${escapeText(text)}</p>`),
  ({ section }) => edits.removeRow(section.key, 0),
  ({ section }) => edits.moveRow(section.key, 0, 1),
  ({ entry }) => deleteEntry(entry.key),
  ({ entry, text }) =>
    setEntryValue(entry.key, ["extension", 0], { url: "https://example.org/x", valueString: textOrBlank(text) }),
  ({ document, number }) => {
    const results = document.entries.filter(({ resource }) => resource.valueQuantity);
    return setEntryValue(pick(results, number)?.key, ["valueQuantity", "value"], numberFromText(`${number}.50`));
  },
  ({ document, section, text }) => {
    const entry = newEntry(document, "Observation", { code: { text: textOrBlank(text) }, valueQuantity: { value: 1 } });
    return inTurn(addEntry(entry), edits.addRow(section.key, referenceTo(entry)));
  },
];

function isEmptyAnywhere(value) {
  if (value === null || value === "") return true;
  return typeof value === "object" && (Object.keys(value).length === 0 || Object.values(value).some(isEmptyAnywhere));
}

test("any run of edits gives a sound Bundle, and undo and redo retrace it exactly", async () => {
  const example = await sampleSummary();
  const step = fc.tuple(
    fc.constantFrom(...EDITS),
    fc.nat(999),
    fc.nat(999),
    fc.string({ unit: "grapheme", maxLength: 6 }),
  );
  const property = fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 25, size: "max" }), async (steps) => {
    let history = startHistory(example);
    const written = [writeJson(example)];
    for (const [makeEdit, number, second, text] of steps) {
      const document = history.present;
      const sections = allSections(document.sections).map(({ section }) => section);
      const parts = {
        section: pick(sections, number),
        other: pick(sections, second),
        entry: pick(document.entries, second),
      };
      const next = record(history, makeEdit({ document, text, number, ...parts }));
      if (next !== history) written.push(writeJson(next.present));
      history = next;
    }

    const bundle = JSON.parse(written.at(-1));
    const referred = new Set(referencesIn(bundle).map(({ reference }) => reference));
    expect(referred).toEqual(new Set(bundle.entry.slice(1).map(({ fullUrl }) => fullUrl)));
    expect(isEmptyAnywhere(bundle)).toBe(false);
    const reopened = await readDocument(written.at(-1));
    expect(assemble(reopened)).toEqual(parseJson(written.at(-1)));
    expect(authoringNotes(reopened)).toEqual([]);

    for (const text of written.toReversed()) {
      expect(writeJson(history.present)).toBe(text);
      history = undo(history);
    }
    for (const text of written) {
      expect(writeJson(history.present)).toBe(text);
      history = redo(history);
    }
  });
  await fc.assert(property, { seed: 20261, numRuns: 60 });
});

test("a run of keys in one field is one step, and a pause or another field starts the next", async () => {
  let history = startHistory(await freshDocument());
  const { key } = history.present.sections[0];
  const keys = [
    ["a", "title", 0],
    ["ab", "title", 200],
    ["abc", "title", 5000],
    ["abcd", "other", 5100],
  ];
  for (const [text, field, time] of keys) {
    history = record(history, edits.setSectionValue(key, ["title"], text), { typing: { field, time } });
  }
  expect(history.past.map(({ document }) => document.sections[0].data.title)).toEqual(["Diagnoses", "ab", "abc"]);
});
