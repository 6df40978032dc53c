// @vitest-environment jsdom

import { screen, waitFor } from "@testing-library/react";
import { expect, test } from "vitest";
import { FHIR_VERSIONS } from "../../core/model/definitions";
import { loadModel } from "../../core/model/model";
import { bestMatches, fieldsUnder } from "../fields/field-search";
import { box, renderForm } from "../testing/render-form";

async function pathsFound(version, type, query) {
  const model = await loadModel(version);
  const { help } = await model.loadDetails(type);
  const fields = model.elements(type).flatMap((element) => fieldsUnder(model, type, element, help));
  return bestMatches(fields, query).map(({ path }) => path.join("."));
}

test.each([
  ["Encounter", "ward", /^location.0.location$/],
  ["Encounter", "consultant", /^participant.0.(individual|actor)$/],
  ["Encounter", "discharge date", /^(period|actualPeriod)$/],
  ["Encounter", "discharged to", /destination$/],
  ["Patient", "GP", /^generalPractitioner/],
  ["Patient", "next of kin", /^contact.0$/],
  ["Patient", "next of kin phone", /^contact.0.telecom.0$/],
  ["Patient", "NHS number", /^identifier.0$/],
  ["Patient", "postcode", /^address.0.postalCode$/],
  ["Immunization", "batch", /^lotNumber$/],
  ["Procedure", "side", /^bodySite/],
  ["MedicationRequest", "refills", /numberOfRepeatsAllowed$/],
  // These are in no list of ours: only the model's descriptions have them.
  ["Patient", "civil status", /^maritalStatus$/],
  ["Encounter", "wheelchair", /specialArrangement/],
])("in every version of %s, “%s” finds %s first", async (type, query, path) => {
  for (const version of FHIR_VERSIONS) expect((await pathsFound(version, type, query))[0]).toMatch(path);
});

test.each([
  ["Encounter", "ward", "Ward or place"],
  ["Encounter", "consultant", "Clinician"],
  ["Patient", "postcode", "Postal code"],
  ["Patient", "dob", "Date of birth"],
  ["MedicationRequest", "repeats", "Repeats"],
  ["MedicationRequest", "day of week", "Day of week"],
])("in a %s, choosing “%s” puts the cursor in %s and stores nothing", async (resourceType, query, label) => {
  const form = await renderForm({ resourceType });
  await form.addField(query);
  await waitFor(() => expect(document.activeElement).toBe(box(label)));
  expect(form.changes).toEqual([]);
});

test("the search of a dosage step goes on to the whole form", async () => {
  const form = await renderForm({ resourceType: "MedicationRequest" });
  await form.addField("refills", "More fields for Step 1");
  await waitFor(() => expect(document.activeElement).toBe(box("Repeats")));
  await form.user.keyboard("2");
  expect(form.exported().dispenseRequest).toEqual({ numberOfRepeatsAllowed: 2 });
});

test("it says when it finds nothing", async () => {
  const form = await renderForm({ resourceType: "Patient" });
  await form.addField("zebra");
  expect(screen.getByRole("status").textContent).toContain("No field matches “zebra”");
});
