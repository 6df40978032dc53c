import "fake-indexeddb/auto";
import { readdirSync, readFileSync } from "node:fs";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { applyEdit } from "../../core/document/apply-edit";
import { setEntryValue } from "../../core/document/entry-edits";
import { subjectOf } from "../../core/document/linked-entry";
import { writeJson } from "../../core/document/read-write";
import { deleteSection, setProse } from "../../core/document/section-edits";
import { Unsettled } from "../../core/json/json-value";
import { authoringNotes } from "../../core/review/authoring-notes";
import { foreignDocument } from "../../core/testing/documents";
import { sampleSummary } from "../../core/testing/sample-summary";
import { Autosave } from "./autosave";
import { backUp, restore } from "./backup";
import { DeviceStorage } from "./device-storage";
import { changedParts, documentFrom } from "./draft-parts";
import { migrated, STORAGE_FORMAT } from "./stored-draft";

let storage: DeviceStorage;
beforeEach(() => {
  globalThis.indexedDB = new IDBFactory();
  storage = new DeviceStorage();
});

const withProse = (document, words) => applyEdit(document, setProse(document.sections[0].key, `<p>${words}</p>`));
const reopened = async (id) => documentFrom(migrated(await storage.readDraft(id)).parts);
const bytes = (text) => new TextEncoder().encode(text);

async function savedBy(autosave, ...documents) {
  for (const document of documents) autosave.save(document);
  await vi.waitFor(() => expect(autosave.getState().phase).toBe("saved"), 30_000);
  return autosave.getState().draftId;
}

test("a draft comes back whole, with its spelling, its blanks and its unread typing", async () => {
  let document = await sampleSummary();
  const patient = subjectOf(document).key;
  document = applyEdit(document, setEntryValue(patient, ["birthDate"], new Unsettled("31 Feb", "No such day.")));
  document = applyEdit(document, setEntryValue(patient, ["name", 1], new Unsettled()));
  const back = await reopened(await savedBy(new Autosave(storage, document), document));
  expect(writeJson(back)).toBe(writeJson(document));
  expect(subjectOf(back).resource).toStrictEqual(subjectOf(document).resource);
});

test("an opened file keeps its own bytes until it is edited", async () => {
  const document = await foreignDocument([{ title: "A" }]);
  expect(writeJson(await reopened(await savedBy(new Autosave(storage, document), document)))).toBe(
    document.source.text,
  );
});

test("a keystroke writes only its own section and the head, and a deletion leaves nothing behind", async () => {
  const document = await sampleSummary();
  const { key } = document.sections[0];
  expect(Object.keys(changedParts(document, withProse(document, "x")).written)).toEqual(["head", `section/${key}`]);
  const id = await savedBy(new Autosave(storage, document), document, applyEdit(document, deleteSection(key)));
  expect((await storage.readDraft(id)).parts).not.toHaveProperty([`section/${key}`]);
});

test("of two tabs on one draft, the later writer gets a copy", async () => {
  const document = await sampleSummary();
  const first = new Autosave(storage, document);
  const id = await savedBy(first, document);
  const second = new Autosave(storage, document, (await storage.readDraft(id)).summary);
  await savedBy(first, withProse(document, "First"));
  const copy = await savedBy(second, withProse(document, "Second"));
  expect(writeJson(await reopened(id))).toContain("<p>First</p>");
  expect(writeJson(await reopened(copy))).toContain("<p>Second</p>");
});

test("restoring a backup adds and never overwrites", async () => {
  const document = await sampleSummary();
  const autosave = new Autosave(storage, document);
  const id = await savedBy(autosave, withProse(document, "Old"));
  await storage.updateSetting("list", () => ["a"]);
  const backup = bytes(await backUp(storage));
  await savedBy(autosave, withProse(document, "New"));
  await storage.updateSetting("list", () => ["b"]);

  expect(await restore(storage, backup)).toEqual({ added: 1, alreadyHere: 0, damaged: 0 });
  expect(await restore(storage, backup)).toEqual({ added: 0, alreadyHere: 1, damaged: 0 });
  expect(writeJson(await reopened(id))).toContain("<p>New</p>");
  expect(await storage.readSetting("list")).toEqual(["b", "a"]);
});

test.each([
  ['{"kind":"fhir-composer-backup","format":1,"dra', "cut short"],
  ['{"resourceType":"Bundle"}', "not a backup"],
  ['{"kind":"fhir-composer-backup","format":99,"drafts":[]}', "newer release"],
])("refuses %s", async (text, cause) => {
  await expect(restore(storage, bytes(text))).rejects.toThrow(cause);
});

test("migrations run in order, and a newer format is refused", () => {
  const adding = (name) => (draft) => ({ ...draft, parts: { log: `${draft.parts.log}${name}` } });
  const draft = { summary: { format: 1 }, parts: { log: "" } };
  expect(migrated(draft, { 1: adding("a"), 2: adding("b") }, 3)).toEqual({
    summary: { format: 3 },
    parts: { log: "ab" },
  });
  expect(() => migrated({ ...draft, summary: { format: STORAGE_FORMAT + 1 } })).toThrow("newer release");
});

// These files stand for what users have stored. They are never regenerated: a new format adds a folder.
describe.each(readdirSync(new URL("fixtures", import.meta.url)))("what was stored in %s", (folder) => {
  const read = (name) => readFileSync(new URL(`fixtures/${folder}/${name}`, import.meta.url), "utf8");

  test("still opens, and exports what it did", async () => {
    const expected = JSON.parse(read("expected.json"));
    expect(await restore(storage, bytes(read("backup.json")))).toMatchObject({ added: expected.length, damaged: 0 });
    for (const { id, exported, notes, replaces } of expected) {
      const document = await reopened(id);
      expect(writeJson(document)).toBe(exported);
      expect(document.replaces).toBe(replaces);
      expect(authoringNotes(document).map(({ rule }) => rule)).toEqual(expect.arrayContaining(notes));
    }
    expect(await storage.readSettings()).toEqual(JSON.parse(read("backup.json")).settings);
  });
});
