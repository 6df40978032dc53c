/** The fixtures were written by release 8721ad7, and never change. Here a later release words "twice a day" otherwise. */
import { parseJson, stringifyJson } from "../formats/json-text";
import "fake-indexeddb/auto";
import { readFileSync } from "node:fs";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { restore } from "../../services/storage/backup";
import { DeviceStorage } from "../../services/storage/device-storage";
import { documentFrom } from "../../services/storage/draft-parts";
import { migrated } from "../../services/storage/stored-draft";
import { presentSection } from "../letter/section-parts";
import { authoringNotes } from "../review/authoring-notes";
import { carryMarksOf, ownProseOf } from "../review/carry-marks";
import { startFrom } from "../revisions/carry-over";
import { edited, sectionTitled } from "../testing/documents";
import { plainText } from "../xhtml/section-narrative";
import { setEntryValue } from "./entry-edits";
import { divOf } from "./narratives";
import { readDocument, writeDocument, writeJson } from "./read-write";
import { regenerateSection, setProse } from "./section-edits";

const wording = vi.hoisted(() => ({ twiceADay: "" }));
vi.mock("../text/timing-text", async (original) => {
  const actual = await original();
  return {
    ...actual,
    timingPhrases(...given) {
      const { pattern, limits } = actual.timingPhrases(...given);
      return { pattern: pattern.map((words) => words.replace("twice a day", wording.twiceADay)), limits };
    },
  };
});
beforeEach(() => {
  wording.twiceADay = "two times daily";
});

const MEDICINES = "Discharge medications";
const DOSE = ["dosageInstruction", 0, "doseAndRate", 0, "doseQuantity", "value"];

const fixture = (name) => readFileSync(new URL(`../testing/fixtures/release-8721ad7/${name}`, import.meta.url), "utf8");
const releasedFile = () => readDocument(fixture("discharge.json"));

async function releasedDraft() {
  globalThis.indexedDB = new IDBFactory();
  const storage = new DeviceStorage();
  await restore(storage, new TextEncoder().encode(fixture("backup.json")));
  const [{ id }] = await storage.listDrafts();
  return documentFrom(migrated(await storage.readDraft(id)).parts);
}

const medicine = (document, name) =>
  document.entries.find(({ resource }) => resource.medicationCodeableConcept?.text === name);
const directionsOf = (document, name) => medicine(document, name).resource.dosageInstruction[0].text;
const withValue = (document, name, path, value) =>
  edited(document, setEntryValue(medicine(document, name).key, path, value));
const doubts = (document) => authoringNotes(document).filter(({ rule }) => rule.startsWith("stale-"));
const textOf = (document, title) => plainText(divOf(sectionTitled(document, title).data));

describe.each([
  ["file", releasedFile],
  ["draft", releasedDraft],
])("in the release's %s", (_, open) => {
  test("opening changes nothing", async () => {
    expect(writeJson(await open())).toBe(fixture("discharge.json"));
  });

  test("a new dose replaces the directions that were generated, in the record and in the table", async () => {
    const after = await withValue(await open(), "Metformin", DOSE, 850);
    expect(directionsOf(after, "Metformin")).toBe("850 mg - two times daily");
    expect(textOf(after, MEDICINES)).toContain("Metformin\t850 mg - two times daily\n");
    expect(doubts(after)).toEqual([]);
  });

  test.each([
    ["Bisoprolol", "twice a day"],
    ["Emollient", "Apply when the skin is dry"],
  ])("the author's own words for %s stay, and are questioned", async (name, own) => {
    const after = await withValue(await open(), name, ["dosageInstruction", 0, "route"], { text: "Oral" });
    expect(directionsOf(after, name)).toBe(own);
    expect(doubts(after)).toMatchObject([{ rule: "stale-dosage-text" }]);
  });
});

test("a draft's directions are still known after an edit that leaves the dose alone", async () => {
  const noted = await withValue(await releasedDraft(), "Metformin", ["note"], [{ text: "With food" }]);
  expect(directionsOf(await withValue(noted, "Metformin", DOSE, 850), "Metformin")).toBe("850 mg - two times daily");
});

describe("directions that another system has had its hands on", () => {
  async function changedElsewhere(change) {
    const bundle = parseJson(fixture("discharge.json"));
    change(medicine({ entries: bundle.entry }, "Metformin").resource.dosageInstruction[0]);
    return readDocument(stringifyJson(bundle));
  }

  test.each([
    ["the end of our text", (step) => (step.text = "twice a day"), "twice a day"],
    ["the start of our text", (step) => (step.text = "500 mg"), "500 mg"],
    ["our text over a new dose", (step) => (step.doseAndRate[0].doseQuantity.value = 250), "500 mg - twice a day"],
  ])("are kept and questioned: %s", async (_, change, text) => {
    const after = await withValue(await changedElsewhere(change), "Metformin", DOSE, 850);
    expect(directionsOf(after, "Metformin")).toBe(text);
    expect(doubts(after)).toMatchObject([{ rule: "stale-dosage-text" }]);
  });

  test("still show their disagreement after an edit of something else", async () => {
    const file = await changedElsewhere((step) => (step.timing.repeat.frequency = 1));
    const after = await withValue(file, "Metformin", ["intent"], "plan");
    expect(textOf(after, MEDICINES)).toContain("500 mg - once a day (written as “500 mg - twice a day”)");
  });
});

test("each generated step of a taper is known", async () => {
  wording.twiceADay = "twice a day";
  const [first] = medicine(await releasedFile(), "Metformin").resource.dosageInstruction;
  const steps = [1, 2].map((sequence) => ({ ...first, sequence }));
  const taper = await withValue(await releasedFile(), "Metformin", ["dosageInstruction"], steps);
  wording.twiceADay = "two times daily";
  const after = await withValue(await readDocument(writeJson(taper)), "Metformin", DOSE.with(1, 1), 250);
  expect(medicine(after, "Metformin").resource.dosageInstruction[1].text).toBe("250 mg - two times daily");
});

test("a draft's first edit sets its stopped medicines apart, and a file's text is left alone", async () => {
  const retitled = (document) => edited(document, setEntryValue(document.compositionKey, ["title"], "Letter"));
  expect(textOf(await retitled(await releasedDraft()), MEDICINES)).toContain("Do not take");
  expect(textOf(await retitled(await releasedFile()), MEDICINES)).toBe(textOf(await releasedFile(), MEDICINES));
});

test("a draft's tables are not doubted, since nothing else can have changed their entries", async () => {
  expect(doubts(await releasedDraft())).toEqual([]);
});

test("a file's table cannot tell new wording from new data, says so, and is written anew in its place", async () => {
  const file = await releasedFile();
  const [doubt, ...others] = doubts(file);
  expect([doubt.message, others]).toEqual([expect.stringContaining("An earlier release wrote"), []]);
  const updated = await edited(file, doubt.repairs[0].edit);
  expect(textOf(updated, MEDICINES).match(/Metformin/g)).toHaveLength(1);
  expect(doubts(updated)).toEqual([]);
});

test("the words for a section with no text give way to prose, whatever they were", async () => {
  const file = await readDocument(fixture("discharge.json").replaceAll("No text recorded.", "Kein Text."));
  const { key } = sectionTitled(file, "Social history");
  expect(doubts(file).map(({ where }) => where.key)).not.toContain(key);
  expect(textOf(await edited(file, setProse(key, "<p>Lives alone</p>")), "Social history")).toBe("Lives alone");
});

test("marks of what was carried over are known in the release's words, and in any others", async () => {
  const reworded = writeJson(startFrom(await releasedFile())).replace(/>Carried over from [^<]*/g, ">Übernommen.");
  for (const text of [fixture("carried-over.json"), reworded]) {
    const section = sectionTitled(await readDocument(text), MEDICINES);
    expect(carryMarksOf(section)).toMatchObject([{ source: "Discharge summary (draft), 20 Dec 2026" }]);
    expect(ownProseOf(section)).toBe("");
  }
});

describe("a table with a fingerprint", () => {
  async function written() {
    wording.twiceADay = "twice a day";
    const file = await releasedFile();
    const renewed = await edited(file, regenerateSection(sectionTitled(file, MEDICINES).key, "keep"));
    // No table shows this element.
    const document = await withValue(renewed, "Metformin", ["identifier"], [{ value: "1" }]);
    const texts = { json: writeJson(document), xml: await writeDocument(document, { format: "xml" }) };
    wording.twiceADay = "two times daily";
    return texts;
  }

  test.each(["json", "xml"])("is known to be true after the wording changes, from %s", async (format) => {
    const document = await readDocument((await written())[format]);
    expect(doubts(document)).toEqual([]);
    expect(presentSection(document, sectionTitled(document, MEDICINES)).map(({ remark }) => remark)).toEqual([
      undefined,
    ]);
  });

  test.each([
    ["a frequency", '"frequency": 2', '"frequency": 1'],
    ["a status", '"status": "stopped"', '"status": "active"'],
    ["its own words", "(was 400 mg", "(was 40 mg"],
  ])("is doubted when another system changes %s, also after typing beside it", async (_, from, to) => {
    const document = await readDocument((await written()).json.replace(from, to));
    const typed = await edited(document, setProse(sectionTitled(document, MEDICINES).key, "<p>See below</p>"));
    const unshown = await withValue(typed, "Metformin", ["identifier"], [{ value: "2" }]);
    for (const state of [document, typed]) expect(doubts(state)[0].message).toContain("The entries changed");
    // An edit may bring the table up to date, but must never vouch for the old one.
    expect(doubts(unshown).length > 0).toBe(textOf(unshown, MEDICINES) === textOf(typed, MEDICINES));
  });
});
