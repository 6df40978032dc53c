import "fake-indexeddb/auto";
import { readFileSync } from "node:fs";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, expect, test } from "vitest";
import { applyEdit } from "../../core/document/apply-edit";
import { readDocument, writeJson } from "../../core/document/read-write";
import { deleteSection, setProse } from "../../core/document/section-edits";
import { laterDocumentLines } from "../../core/letter/later-documents";
import { renderDocument } from "../../core/letter/render";
import { FHIR_VERSIONS } from "../../core/model/definitions";
import { authoringNotes } from "../../core/review/authoring-notes";
import { amend } from "../../core/revisions/amend";
import { authorsOf } from "../../core/signing/attestation";
import { sealDocument } from "../../core/signing/seal";
import { awkwardDocument } from "../../core/signing/testing/awkward-document";
import { Autosave } from "./autosave";
import { restore } from "./backup";
import { DeviceStorage } from "./device-storage";
import { changedParts, documentFrom } from "./draft-parts";
import { findRelatedDocuments } from "./find-related";

let storage: DeviceStorage;
beforeEach(() => {
  globalThis.indexedDB = new IDBFactory();
  storage = new DeviceStorage();
});

const signed = (draft) => sealDocument(draft, { means: { kind: "none" }, who: authorsOf(draft)[0] });
const store = (document) => storage.saveDraft(new Autosave(storage, document).wholeSave());
const withRelated = async (document, id) => ({
  ...document,
  relatedDocuments: await findRelatedDocuments(storage, document, id),
});
const linesOf = async (document, id) => laterDocumentLines(await withRelated(document, id)).sort();
const fault = (name) => readFileSync(new URL(`../../core/testing/faults/${name}`, import.meta.url), "utf8");

test.each(FHIR_VERSIONS)(
  "an original in %s names what came after it, and its file stays as it was",
  async (version) => {
    const original = await signed(await awkwardDocument(version));
    const unrelated = await signed(await awkwardDocument(version));
    const addendum = await signed(amend(original, "addendum"));
    for (const document of [original, unrelated, addendum, amend(original, "addendum"), amend(unrelated, "addendum")])
      await store(document);
    for (const kind of ["correction", "retraction"]) await store(await signed(amend(original, kind)));

    expect((await linesOf(original)).map((line) => line.replace(/, \d+ \w{3} \d{4}, Dr Zoë.*/, ""))).toEqual([
      "Addendum: Addendum to Discharge summary",
      "Draft addendum, not signed: Addendum to Discharge summary",
      "Replaced by: Discharge summary",
      "Retracted by: Retraction of Discharge summary",
    ]);
    expect(renderDocument(await withRelated(original))).toMatch(/Addendum: Addendum to Discharge summary, \d/);
    expect(writeJson(await withRelated(original))).toBe(writeJson(original));
    expect(await findRelatedDocuments(storage, addendum)).toMatchObject([{ role: "original" }]);
    expect(await linesOf(addendum)).toEqual([]);
  },
);

test("what the first release stored is found in both directions", async () => {
  await restore(storage, new Uint8Array(readFileSync(new URL("fixtures/format-1/backup.json", import.meta.url))));
  const storedLines = async (id) => linesOf(await documentFrom((await storage.readDraft(id)).parts), id);
  expect(await storedLines("signed")).toEqual([
    expect.stringMatching(/^Draft replacement, not signed: Clinic letter, 20 Dec 2026, Dr Jo Madeup$/),
  ]);
  expect(await storedLines("correction")).toEqual([
    expect.stringMatching(/^Earlier document: Clinic letter, 1 Mar 2024, Dr Jo Madeup$/),
  ]);
  expect(await storedLines("opened-and-edited")).toEqual([]);
});

test("a stored draft remembers a lapsed attestation and what was deleted", async () => {
  const bundle = JSON.parse(fault("deleted-with-provenance.json"));
  const header = bundle.entry[0].resource;
  header.attester = JSON.parse(fault("attested.json")).entry[0].resource.attester;
  header.section[0].text.div = header.section[0].text.div.replace("Rest", "Repeat HIV antibody");
  const document = await readDocument(JSON.stringify(bundle));
  const changed = applyEdit(document, deleteSection(document.sections[1].key));
  const back = await documentFrom(changedParts(undefined, changed).written);
  expect(authoringNotes(back).map(({ rule }) => rule)).toEqual(["deleted-content", "outdated-attestation"]);
});

test("an attestation that an earlier release left over new words lapses when the draft is read", async () => {
  const document = await readDocument(fault("attested.json"));
  const asStoredThen = {
    ...setProse(document.sections[0].key, "<p>Run</p>")(document),
    revision: { id: "r", time: "t" },
  };
  const back = await documentFrom(changedParts(undefined, asStoredThen).written);
  expect(writeJson(back)).not.toContain("attester");
  expect(authoringNotes(back).map(({ rule }) => rule)).toEqual(["outdated-attestation"]);
});
