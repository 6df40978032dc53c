import { expect, test } from "vitest";
import { FHIR_VERSIONS } from "../../../model/definitions";
import { loadModel } from "../../../model/model";
import { readLine } from "../../../shorthand/read-line";
import { NOW, rowsOf } from "../../../testing/brief-entries";

async function read(line, { version = "R4", habits = { region: "GB" }, usualType = "MedicationRequest" } = {}) {
  return readLine(line, { model: await loadModel(version), now: NOW, habits, usualType, entries: [] });
}
const elementsOf = ({ options }) => options[0].change.drafts[0].elements;

test.each(
  rowsOf(`
start bisoprolol 2.5mg od for rate control | New: 2.5 mg - once a day, for “rate control”
bisoprolol 2.5mg od for rate control | Taken: 2.5 mg - once a day, for “rate control”
start amoxicillin 500mg tds for 5 days for a chesty cold | New: 500 mg - 3 times a day - for 5 days, for “a chesty cold”
hold ramipril 5mg od until U&E rechecked | On hold: 5 mg - once a day, until “U&E rechecked”
stop aspirin until she sees the dentist. | On hold, until “she sees the dentist”
start enoxaparin 40mg od until mobile | New: 40 mg - once a day, until “mobile”
stop propranolol as it made her wheezy | Stopped, with the reason “it made her wheezy”
ramipril 5mg od, hold until zonked | On hold: 5 mg - once a day, until “zonked”
stop ibuprofen due to tummy trouble | Stopped, with the reason “tummy trouble”
increase ramipril to 5mg od for better numbers | Changed: 5 mg - once a day, with the reason “for better numbers”
continue aspirin 75mg od - cardiology happy | Continued: 75 mg - once a day, with the note “cardiology happy”
# More than a reason
start bisoprolol for rate control 2.5mg | New, with the directions as typed
start bisoprolol for rate control two point five | New, with the directions as typed
start bisoprolol 2.5mg for rate control bd | New, with the directions as typed
start bisoprolol 2.5mg for rate control od | New, with the directions as typed
start bisoprolol 2.5mg for rate control on | New, with the directions as typed
start bisoprolol 2.5mg od for rate control as needed | New, with the directions as typed
start bisoprolol 2.5mg od for rate control then wean | New, with the directions as typed
start amoxicillin 500mg tds for a few days | New, with the directions as typed
continue aspirin 75mg od as soon as home | Continued, with the directions as typed
stop aspirin - zonked, restart later | Stopped
aspirin 75mg od - not bothering | Stopped
# Unknown words before the reason
start bisoprolol 2.5mg zonkly for rate control | New, with the directions as typed
increase ramipril to 5mg zonkly, was 2.5mg | Changed, with the directions as typed
`),
)("%s", async (line, label) => {
  const { ask, options } = await read(line);
  expect([typeof ask, options[0].label]).toEqual(["string", label]);
});

test.each(FHIR_VERSIONS)("the answer stores in %s what a known reason would", async (version) => {
  for (const usualType of ["MedicationRequest", "MedicationStatement"]) {
    for (const head of [
      "start bisoprolol 2.5mg od for",
      "hold ramipril 5mg od until",
      "stop propranolol 40mg bd as",
      "reduce ramipril to 5mg od, was 10mg, because of",
    ]) {
      const [known, unknown] = await Promise.all(
        ["symptoms", "zonking"].map((reason) => read(`${head} ${reason}`, { version, usualType })),
      );
      expect([known.ask, typeof unknown.ask]).toEqual([undefined, "string"]);
      expect(unknown.options[0].assumed).toEqual(known.assumed);
      expect(JSON.stringify(elementsOf(unknown)).replace("zonking", "symptoms").replace("Zonking", "Symptoms")).toBe(
        JSON.stringify(elementsOf(known)),
      );
    }
  }
});

test("a doubt before the reason is asked first, and its answer keeps the reason", async () => {
  const { ask, options } = await read("start bisoprolol 2.5mg od for rate control", { habits: {} });
  expect(ask).toContain("What does “od” mean here?");
  expect(options[0].line).toBe("start bisoprolol 2.5mg once a day for rate control");
});

test("directions as typed keep the change, which can be declined where other words come before it", async () => {
  expect(elementsOf(await read("start bisoprolol 2.5mg zonkly"))).toMatchObject({
    category: [{ text: "New" }],
    dosageInstruction: [{ text: "start bisoprolol 2.5mg zonkly" }],
  });
  const { options } = await read("zonkly increase ramipril to 5mg od");
  expect(options.slice(0, 2).map(({ label, change }) => [label, change.drafts[0].elements.category?.[0].text])).toEqual(
    [
      ["Changed, with the directions as typed", "Changed"],
      ["Change not stated, with the directions as typed", undefined],
    ],
  );
});
