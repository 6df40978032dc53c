import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readDocument, writeJson } from "../document/read-write";
import { foreignDocument, narrative } from "../testing/documents";
import { hasTestData, testDataPath } from "../testing/test-data";
import { plainText } from "../xhtml/section-narrative";
import { presentSection } from "./section-parts";

const subject = { reference: "Patient/p" };
const milligrams = (value) => ({ value, unit: "mg" });
const step = (value, sequence) => ({ sequence, doseAndRate: [{ doseQuantity: milligrams(value) }] });
const warfarin = (more = {}) => ({
  resourceType: "MedicationStatement",
  status: "active",
  subject,
  medicationCodeableConcept: { text: "Warfarin" },
  dosage: [{ doseAndRate: [{ doseQuantity: milligrams(5) }] }],
  ...more,
});
const penicillin = (more = {}) => ({
  resourceType: "AllergyIntolerance",
  patient: subject,
  code: { text: "Penicillin" },
  ...more,
});
const baseExcess = (valueQuantity) => ({
  resourceType: "Observation",
  status: "final",
  subject,
  code: { text: "Base excess" },
  valueQuantity,
});

async function shown(text, resources, more = {}) {
  const entry = resources.map(({ resourceType }, id) => ({ reference: `${resourceType}/${id}` }));
  const document = await foreignDocument(
    [{ title: "Section", text: narrative(text), ...(entry.length > 0 && { entry }), ...more }],
    ...resources.map((resource, id) => ({ ...resource, id: String(id) })),
  );
  const before = writeJson(document);
  const parts = presentSection(document, document.sections[0]);
  expect(writeJson(document)).toBe(before);
  return parts.map(({ xhtml, remark }) => ({ text: plainText(xhtml), remark }));
}

describe("a sender's text", () => {
  test.each([
    ["<p>Warfarin 5 mg</p>", warfarin()],
    ["<table><tr><th>Drug</th></tr><tr><td>WARFARIN</td><td>5mg</td><td>active</td></tr></table>", warfarin()],
    ["<p>Warfarin 5 mg, stopped</p>", warfarin({ status: "stopped" })],
    ["<p>Allergy to penicillin since 3 Mar 2020</p>", penicillin({ onsetDateTime: "2020-03-03" })],
  ])("stands alone where it says what the entry says: %s", async (text, resource) => {
    expect(await shown(text, [resource])).toEqual([{ text: plainText(text), remark: undefined }]);
  });

  test.each([
    ["a placeholder", "<p>Narrative to follow</p>", warfarin(), "5 mg"],
    ["another dose", "<p>Warfarin 3 mg</p>", warfarin(), "5 mg"],
    ["a dose within another", "<p>Warfarin 0.5 mg</p>", warfarin(), "5 mg"],
    [
      "a dose whose number is in a date",
      "<p>Warfarin 10 mg 2024-05-10</p>",
      warfarin({ effectiveDateTime: "2024-05-10" }),
      "5 mg",
    ],
    ["no status", "<p>Warfarin 5 mg</p>", warfarin({ status: "stopped" }), "Stopped"],
    [
      "the status on another line",
      "<p>Warfarin 5 mg</p><p>Aspirin stopped</p>",
      warfarin({ status: "stopped" }),
      "Stopped",
    ],
    ["a status that the entry lacks", "<p>Warfarin 5 mg withheld</p>", warfarin(), "5 mg"],
    ["a denial that a note has too", "<p>No penicillin</p>", penicillin({ note: [{ text: "No rash" }] }), "Penicillin"],
    ["a heading", "<h3>Stopped</h3><p>Warfarin 5 mg</p>", warfarin(), "5 mg"],
    ["a column", "<table><tr><th>Do not take</th></tr><tr><td>Warfarin 5 mg</td></tr></table>", warfarin(), "5 mg"],
    ["a line through it", '<p class="strikethrough">Warfarin 5 mg</p>', warfarin(), "5 mg"],
    ["a second line", "<p>Warfarin 5 mg</p><p>Warfarin 7 mg</p>", warfarin(), "5 mg"],
    ["a point", "<p>Warfarin .5 mg</p>", warfarin(), "5 mg"],
    ["a fraction", "<p>Warfarin 1/5 mg</p>", warfarin({ effectiveDateTime: "2024-01-01" }), "5 mg"],
    ["a weight", "<p>Warfarin 5 mg/kg</p>", warfarin({ note: [{ text: "Weight 70 kg" }] }), "5 mg"],
    ["swapped steps", "<p>Warfarin 3 mg, then 5 mg</p>", warfarin({ dosage: [5, 3].map(step) }), "5 mg, then 3 mg"],
    ["a dash for a sign", "<p>Base excess –4 mmol/L</p>", baseExcess({ value: 4, unit: "mmol/L" }), "4 mmol/L"],
    ["a denial", "<p>No penicillin allergy</p>", penicillin(), "Penicillin"],
    ["another month", "<p>Penicillin 3 May 2020</p>", penicillin({ onsetDateTime: "2020-03-03" }), "3 Mar 2020"],
    ["no sign", "<p>Base excess 4 mmol/L</p>", baseExcess({ value: -4, unit: "mmol/L" }), "-4 mmol/L"],
    ["no comparator", "<p>Base excess 4 mmol/L</p>", baseExcess({ value: 4, comparator: "<", unit: "mmol/L" }), "<4"],
  ])("with %s is followed by the data, told apart", async (_, text, resource, fact) => {
    const [senders, data] = await shown(text, [resource]);
    expect(senders).toEqual({ text: plainText(text), remark: "The sender's text:" });
    expect(data.remark).toContain("From the data");
    expect(data.text).toContain(fact);
  });

  test("does not serve for two entries with one line", async () => {
    expect(await shown("<p>Warfarin 5 mg</p>", [warfarin(), warfarin()])).toHaveLength(2);
  });

  test("is followed by the lesser facts that it leaves out, and no others", async () => {
    const allergy = penicillin({ onsetDateTime: "2020-03-03", note: [{ text: "Tolerates cefalexin" }] });
    const [, data] = await shown("<p>Penicillin 2020-03-03</p>", [allergy]);
    expect(data).toEqual({
      text: "Penicillin: Tolerates cefalexin",
      remark: expect.stringContaining("Also in the data"),
    });
  });

  test("is followed by the reason for having no entries", async () => {
    const [, data] = await shown("<p>None</p>", [], { emptyReason: { coding: [{ code: "notasked" }] } });
    expect(data.text).toBe("Not asked");
  });
});

test("a section says whom it is about, who wrote it, and that it lists only changes", async () => {
  const more = { focus: { display: "The baby" }, author: [{ display: "Dr Kim Specimen" }], mode: "changes" };
  const [facts] = await shown("<p>Well</p>", [], more);
  expect(facts.text).toBe(
    "This section is about: The baby\nThis section lists changes only.\nWritten by: Dr Kim Specimen",
  );
});

test.skipIf(!hasTestData)("a real document with placeholder text shows its allergy and its medicines", async () => {
  const document = await readDocument(readFileSync(testDataPath("corpus/documents/r4/at-elga--AT_ELGA_GmbH_01.json")));
  const dataOf = (title) =>
    presentSection(
      document,
      document.sections.find(({ data }) => data.title === title),
    ).at(-1).xhtml;
  expect(dataOf("Medication").match(/<tr><td>/g)).toHaveLength(7);
  expect(dataOf("Allergies and Intolerances")).toContain("letter-alert");
});
