import { expect, test } from "vitest";
import { freshDocument, withRow } from "../testing/documents";
import { applyEdit } from "./apply-edit";
import { setEntryValue } from "./entry-edits";
import { findEntry } from "./links";

const step = (sequence, value) => ({ sequence, doseAndRate: [{ doseQuantity: { value, unit: "mg" } }] });

test("own wording survives passing through, and resting on, the generated words of another step", async () => {
  let [document, { key }] = await withRow(await freshDocument(), "Discharge medications", "MedicationRequest", {
    dosageInstruction: [step(1, 40), step(2, 20)],
  });
  const setInSecond = (path, value) => {
    document = applyEdit(document, setEntryValue(key, ["dosageInstruction", 1, ...path], value));
    return findEntry(document, key).resource.dosageInstruction[1].text;
  };
  for (const typed of ["40 m", "40 mg", "40 mg tablet, halved", "40 mg"])
    expect(setInSecond(["text"], typed)).toBe(typed);
  expect(setInSecond(["doseAndRate", 0, "doseQuantity", "value"], 10)).toBe("40 mg");
  expect(findEntry(document, key).staleDosageTexts).toEqual(["40 mg"]);
});

test("removing a step does not question the same own wording on the one that takes its place", async () => {
  const worded = (...given) => ({ ...step(...given), text: "As advised" });
  const [document, { key }] = await withRow(await freshDocument(), "Discharge medications", "MedicationRequest", {
    dosageInstruction: [worded(1, 40), worded(2, 20)],
  });
  const after = applyEdit(document, setEntryValue(key, ["dosageInstruction"], [worded(1, 20)]));
  expect(findEntry(after, key).staleDosageTexts).toEqual([]);
});
