import { describe, expect, test } from "vitest";
import { ExactNumber, Unsettled } from "../json/json-value";
import { authoringNotes } from "../review/authoring-notes";
import {
  edited,
  exportedResources,
  foreignDocument,
  freshDocument,
  narrative,
  sectionTitled,
  withRow,
} from "../testing/documents";
import { addEntry, setEntryValue } from "./entry-edits";
import { subjectOf } from "./linked-entry";
import { referenceTo } from "./links";
import { newEntry } from "./new-entry";
import { readDocument, writeJson } from "./read-write";
import { removeRow, setProse, setSectionValue } from "./section-edits";

const potassium = (value) => ({ code: { text: "Potassium" }, valueQuantity: { value, unit: "mmol/L" } });
const textOf = (document, title) => sectionTitled(document, title).data.text;
const rules = (document) => authoringNotes(document).map(({ rule }) => rule);
const keyOf = (document, type) => document.entries.find(({ resource }) => resource.resourceType === type).key;
const repaired = (document, label) =>
  edited(
    document,
    authoringNotes(document)
      .flatMap(({ repairs }) => repairs)
      .find((repair) => repair.label === label).edit,
  );

describe("our narrative", () => {
  test("its status tells the truth as a section fills and empties", async () => {
    let document = await freshDocument();
    const { key } = sectionTitled(document, "Results");
    expect(textOf(document, "Results").status).toBe("empty");
    [document] = await withRow(document, "Results", "Observation", potassium(new ExactNumber("5.80")));
    expect(textOf(document, "Results")).toEqual({ status: "generated", div: expect.stringContaining("5.80 mmol/L") });
    document = await edited(document, setProse(key, "<p>Repeat.</p>"));
    expect(textOf(document, "Results")).toEqual({ status: "additional", div: expect.stringMatching(/Repeat.*5\.80/) });
    document = await edited(await edited(document, removeRow(key, 0)), setProse(key, ""));
    expect(textOf(document, "Results").status).toBe("empty");
  });

  test("comes apart again in a reopened file, and goes on following its entries", async () => {
    let [document] = await withRow(await freshDocument(), "Results", "Observation", potassium(5.8));
    document = await edited(document, setProse(sectionTitled(document, "Results").key, "<p>Repeat.</p>"));
    document = await readDocument(writeJson(document));
    document = await edited(document, setEntryValue(keyOf(document, "Observation"), ["valueQuantity", "value"], 4.1));
    expect(textOf(document, "Results").div).toMatch(/Repeat.*4\.1 mmol/);
    expect(writeJson(document)).not.toContain("5.8 mmol");
    expect(rules(document)).toEqual([]);
  });

  test("follows a record that an entry only refers to", async () => {
    let document = await freshDocument();
    const medicine = newEntry(document, "Medication", { code: { text: "Warfarin" } });
    document = await edited(document, addEntry(medicine));
    [document] = await withRow(document, "Plan", "MedicationRequest", { medicationReference: referenceTo(medicine) });
    document = await edited(document, setEntryValue(medicine.key, ["code", "text"], "Apixaban"));
    expect(textOf(document, "Plan").div).toContain("Apixaban");
    expect(writeJson(document)).not.toContain("Warfarin");
  });

  test("names the patient in the Patient's and the Composition's text", async () => {
    let document = await freshDocument();
    document = await edited(document, setEntryValue(subjectOf(document).key, ["name", 0, "family"], "Example"));
    for (const type of ["Patient", "Composition"])
      expect(exportedResources(document, type)[0].text.div).toContain("Example");
  });

  test("is known to be out of date when another system changed the entries", async () => {
    const [ours] = await withRow(await freshDocument(), "Results", "Observation", potassium(5.8));
    const document = await readDocument(writeJson(ours).replace('"value": 5.8', '"value": 6.9'));
    expect(rules(document)).toEqual(["stale-narrative"]);
    expect(textOf(await repaired(document, "Update the table"), "Results").div).toContain("6.9");
  });

  test("a reason for being empty shows, and goes with the first entry", async () => {
    let document = await freshDocument();
    document = await edited(
      document,
      setSectionValue(sectionTitled(document, "Allergies").key, ["emptyReason"], { text: "Not asked" }),
    );
    expect(textOf(document, "Allergies").div).toContain("Not asked");
    [document] = await withRow(document, "Allergies", "AllergyIntolerance", { code: { text: "Latex" } });
    expect(writeJson(document)).not.toContain("Not asked");
  });
});

describe("another system's narrative", () => {
  const theirs = narrative("K <b>5.8</b>");
  const open = () =>
    foreignDocument(
      [
        { title: "Results", text: theirs, entry: [{ reference: "Observation/k" }] },
        { title: "Notes", text: narrative("Well.") },
      ],
      {
        resourceType: "Observation",
        id: "k",
        ...potassium(5.8),
      },
    );

  test("stays as it was when its entries change, and Checks offers to write it anew", async () => {
    let document = await open();
    document = await edited(document, setEntryValue(keyOf(document, "Observation"), ["valueQuantity", "value"], 4.1));
    expect(textOf(document, "Results")).toEqual(theirs);
    expect(rules(document)).toEqual(["stale-narrative"]);

    const replaced = await repaired(document, "Replace the text with the entries");
    expect(textOf(replaced, "Results").div).toContain("4.1");
    expect(textOf(replaced, "Results").div).not.toContain("5.8");
    expect(rules(replaced)).toEqual([]);
    expect(rules(await repaired(document, "The text is still right"))).toEqual([]);
  });

  test("gains no table from an edit of its words", async () => {
    const document = await open();
    const changed = await edited(document, setProse(sectionTitled(document, "Results").key, "<p>K 5.8, repeated</p>"));
    expect(textOf(changed, "Results")).toEqual({ ...narrative("<p>K 5.8, repeated</p>"), status: "additional" });
  });

  test("gains a table when it stood for no entries", async () => {
    const [document] = await withRow(await open(), "Notes", "Condition", { code: { text: "Asthma" } });
    expect(textOf(document, "Notes").div).toMatch(/Well\..*Asthma/);
  });

  test("of the patient is questioned when the patient changes", async () => {
    let document = await open();
    document = await edited(document, setEntryValue(subjectOf(document).key, ["name", 0, "text"], "Sam Fictitious"));
    expect(exportedResources(document, "Patient")[0].text).toEqual(narrative("Pat Fictitious"));
    expect(exportedResources(await repaired(document, "Write the text anew"), "Patient")[0].text.div).toContain("Sam");
  });
});

describe("Dosage.text", () => {
  const DOSE = ["dosageInstruction", 0, "doseAndRate", 0, "doseQuantity"];
  const TEXT = ["dosageInstruction", 0, "text"];
  const dosageOf = (document) => exportedResources(document, "MedicationRequest")[0].dosageInstruction;
  async function prescribed() {
    const [document, { key }] = await withRow(await freshDocument(), "Plan", "MedicationRequest", {});
    return [await edited(document, setEntryValue(key, DOSE, { value: 5, unit: "mg" })), key];
  }

  test("follows the structure, and goes when the structure does", async () => {
    let [document, key] = await prescribed();
    expect(dosageOf(document)[0].text).toBe("5 mg");
    document = await edited(document, setEntryValue(key, [...DOSE, "value"], 10));
    expect(dosageOf(document)[0].text).toBe("10 mg");
    document = await edited(document, setEntryValue(key, DOSE, new Unsettled("1,000 mg", "Which is meant?")));
    expect(dosageOf(document)).toBeUndefined();
    expect(rules(document)).toEqual(["unread"]);
  });

  test("an author's own wording stays, shows beside ours, and is flagged when the dose changes", async () => {
    let [document, key] = await prescribed();
    document = await edited(document, setEntryValue(key, TEXT, "One small tablet"));
    expect(rules(document)).toEqual([]);
    document = await edited(document, setEntryValue(key, [...DOSE, "value"], 10));
    expect(dosageOf(document)[0].text).toBe("One small tablet");
    expect(textOf(document, "Plan").div).toMatch(/10 mg.*One small tablet/);
    expect(rules(document)).toEqual(["stale-dosage-text"]);
    expect(dosageOf(await repaired(document, "Use the generated wording"))[0].text).toBe("10 mg");
    expect(rules(await repaired(document, "The wording is still right"))).toEqual([]);
  });

  test("is not added to a sender's dosage by an edit elsewhere", async () => {
    const dosageInstruction = [{ doseAndRate: [{ doseQuantity: { value: 5, unit: "mg" } }] }];
    let document = await foreignDocument([], { resourceType: "MedicationRequest", dosageInstruction });
    document = await edited(document, setEntryValue(keyOf(document, "MedicationRequest"), ["status"], "stopped"));
    expect(dosageOf(document)).toEqual(dosageInstruction);
  });
});
