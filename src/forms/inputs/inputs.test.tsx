// @vitest-environment jsdom
import { screen, waitFor } from "@testing-library/react";
import { describe, expect, test } from "vitest";
import { FHIR_VERSIONS } from "../../core/model/definitions";
import { OTHER_CONFIDENTIALITY, UCUM } from "../../core/model/versions";
import { confidentialityOf } from "../../core/text/confidentiality";
import { box, renderForm } from "../testing/render-form";
import { humanName } from "./named-resource";

const press = (form, name) => form.user.click(screen.getByRole("button", { name }));
const pick = (form, name) => form.user.click(screen.getByRole("option", { name }));

describe("a concept", () => {
  const code = { coding: [{ system: "http://loinc.org", code: "2823-3", display: "Potassium" }] };

  test("loses its code, with a notice, when its words change", async () => {
    const form = await renderForm({ resourceType: "Observation", code }, { only: ["code"] });
    await form.user.type(box("Test"), ", urine");
    expect(form.exported().code).toEqual({ text: "Potassium, urine" });
    await press(form, "Keep the code");
    expect(form.exported().code).toEqual({ ...code, text: "Potassium, urine" });
  });

  test("gets its code back when a slip is deleted", async () => {
    const form = await renderForm({ resourceType: "Observation", code }, { only: ["code"] });
    await form.user.type(box("Test"), "x{Backspace}");
    expect(form.exported().code).toEqual(code);
  });

  test("is coded by naming a listed code, and no longer once the words go on", async () => {
    const form = await renderForm({ resourceType: "Observation" }, { only: ["interpretation"] });
    await form.user.type(box("Interpretation"), "high");
    expect(form.exported().interpretation[0].coding[0].code).toBe("H");
    await form.user.keyboard("ish");
    expect(form.exported().interpretation).toEqual([{ text: "highish" }]);
  });

  test("takes an institution's own code under its details", async () => {
    const form = await renderForm({ resourceType: "Observation", code: { text: "Mood" } }, { only: ["code"] });
    await form.choose("Options for Test", "Show details");
    await form.user.type(box("Code"), "M1");
    await form.user.type(box("Code system"), "urn:own");
    expect(form.exported().code).toEqual({ text: "Mood", coding: [{ code: "M1", system: "urn:own" }] });
  });
});

test("a quantity keeps its extension and its own unit code while its number is retyped", async () => {
  const extension = [{ url: "https://example.org/x", valueBoolean: true }];
  const valueQuantity = { extension, value: 1, unit: "tab", system: "urn:own", code: "T" };
  const form = await renderForm({ resourceType: "Observation", valueQuantity }, { only: ["value"] });
  await form.user.type(box("Result"), "{Home}{Delete}");
  expect(form.exported().valueQuantity).toEqual({ extension });
  await form.user.keyboard("2");
  expect(form.exported().valueQuantity).toEqual({ ...valueQuantity, value: 2 });
});

test("a blood pressure is typed as one reading", async () => {
  const form = await renderForm({ resourceType: "Observation" });
  await press(form, "Add blood pressure");
  await form.user.keyboard("128/76");
  const { component, category, code } = form.exported();
  expect([code, category[0]].map(({ coding }) => coding[0].code)).toEqual(["85354-9", "vital-signs"]);
  expect(component.map((part) => [part.code.coding[0].code, part.valueQuantity])).toEqual([
    ["8480-6", { value: 128, unit: "mmHg", system: UCUM, code: "mm[Hg]" }],
    ["8462-4", { value: 76, unit: "mmHg", system: UCUM, code: "mm[Hg]" }],
  ]);
  expect(screen.queryByLabelText("Result")).toBeNull();
});

describe("a reference", () => {
  test("creates a clinician from a name and Tab, who can then be edited in place and picked again", async () => {
    const form = await renderForm({ resourceType: "Composition" }, { only: ["author", "attester"] });
    await form.user.type(box("Author"), "Dr Sam Sample{Tab}");
    expect(form.exported(1)).toEqual({
      resourceType: "Practitioner",
      name: [{ prefix: ["Dr"], given: ["Sam"], family: "Sample" }],
    });
    await press(form, "Edit: Author");
    await form.user.type(box("Family name"), "s");
    await press(form, "Add attester");
    await form.user.keyboard("sam");
    await pick(form, /^Dr Sam Samples/);
    expect(form.exported()).toMatchObject({
      author: [{ reference: "urn:1" }],
      attester: [{ party: { reference: "urn:1" } }],
    });
  });

  test("keeps a bare name only where the target need not be in the document", async () => {
    const form = await renderForm({ resourceType: "Observation" }, { only: ["performer"] });
    await form.user.type(box("Performed by"), "Night nurse{Tab}");
    expect(form.exported().performer).toEqual([{ display: "Night nurse" }]);
  });

  test("that must resolve keeps an unlinked name on the screen, and says so", async () => {
    const form = await renderForm({ resourceType: "Composition" }, { only: ["custodian"] });
    await form.user.type(box("Custodian"), "Example Hospital");
    await form.user.click(document.body);
    await screen.findByRole("alert");
    expect(box("Custodian").value).toBe("Example Hospital");
    expect(form.exported().custodian).toBeUndefined();
  });

  test("inside a CodeableReference offers only the allowed targets", async () => {
    const form = await renderForm({ resourceType: "MedicationRequest" }, { version: "R5", only: ["medication"] });
    await form.choose("Medicine as: Term", "Record");
    await form.user.type(box("Medicine"), "Aspirin");
    expect(screen.getAllByRole("option").map((option) => option.textContent)).toEqual(["New medicine Aspirin"]);
    await pick(form, /New medicine/);
    expect(form.exported().medication).toEqual({ reference: { reference: "urn:1" } });
    expect(form.exported(1).code).toEqual({ text: "Aspirin" });
  });

  test.each([
    ["Anna van der Berg", { given: ["Anna"], family: "van der Berg" }],
    ["Dr Sample", { prefix: ["Dr"], family: "Sample" }],
    ["Sample, Sam", { text: "Sample, Sam" }],
    ["山田太郎", { text: "山田太郎" }],
  ])("keeps every word of the name %s", (typed, name) => {
    expect(humanName(typed)).toEqual(name);
  });
});

describe("an extension", () => {
  test("of HL7's is found by name, on a primitive too", async () => {
    const form = await renderForm({ resourceType: "Patient", birthDate: "2012-02-19" }, { only: ["birthDate"] });
    await form.choose("Options for Date of birth", "Add extension");
    await form.user.type(box("Extension"), "birth time");
    await form.user.click(await screen.findByRole("option", { name: /^Birth time/ }, { timeout: 30_000 }));
    await form.user.type(box("Value"), "19 Feb 2012 04:05 UTC");
    expect(form.exported()._birthDate).toEqual({
      extension: [
        { url: "http://hl7.org/fhir/StructureDefinition/patient-birthTime", valueDateTime: "2012-02-19T04:05:00Z" },
      ],
    });
  });

  test("of any other kind is given by URL, and may nest", async () => {
    const form = await renderForm({ resourceType: "Basic" });
    await form.addField("changes the meaning");
    await form.user.keyboard("urn:x");
    await form.choose("Options for Extension that changes the meaning", "Add nested extension");
    await form.user.type(box("Extension"), "part{Tab}yes");
    expect(form.exported().modifierExtension).toEqual([
      { url: "urn:x", extension: [{ url: "part", valueString: "yes" }] },
    ]);
  });
});

test("a contained resource has its own type's form", async () => {
  const form = await renderForm({ resourceType: "Basic" });
  await form.addField("contained");
  await form.user.keyboard("organization{ArrowDown}{Enter}Ward");
  expect(form.exported().contained).toEqual([{ resourceType: "Organization", id: "contained-1", name: "Ward" }]);
});

test.each([
  ["R4", 2],
  ["R5", "2"],
])("a file replaces all that described the old attachment in %s", async (version, size) => {
  const photo = [{ url: "https://example.org/old.png", hash: "AAAA" }];
  const form = await renderForm({ resourceType: "Patient", photo }, { version, only: ["photo"] });
  await form.user.upload(document.querySelector("[type=file]"), new File(["hi"], "a.txt", { type: "text/plain" }));
  await waitFor(() =>
    expect(form.exported().photo).toEqual([{ contentType: "text/plain", data: "aGk=", size, title: "a.txt" }]),
  );
});

test("yes or no can go back to not stated", async () => {
  const form = await renderForm({ resourceType: "Patient" }, { only: ["active"] });
  await form.user.selectOptions(box("Active"), "No");
  expect(form.exported().active).toBe(false);
  await form.user.selectOptions(box("Active"), "");
  expect(form.exported()).toEqual({ resourceType: "Patient" });
});

test.each(FHIR_VERSIONS)("confidentiality in %s is a level and any other codes", async (version) => {
  const form = await renderForm({ resourceType: "Composition" }, { version });
  await form.user.selectOptions(box("Confidentiality"), "Restricted");
  await press(form, "Add other confidentiality code");
  await form.user.keyboard("psych{ArrowDown}{Enter}");
  await press(form, "Add other confidentiality code");
  await form.user.keyboard("Staff{Tab}VIP{Tab}urn:own");
  await press(form, "Add other confidentiality code");

  const composition = form.exported();
  const others = [expect.objectContaining({ code: "PSY" }), { display: "Staff", code: "VIP", system: "urn:own" }];
  const url = OTHER_CONFIDENTIALITY[version];
  expect(composition).toEqual({
    resourceType: "Composition",
    ...(url
      ? { confidentiality: "R", extension: others.map((valueCoding) => ({ url, valueCoding })) }
      : { meta: { security: [expect.objectContaining({ code: "R" }), ...others] } }),
  });
  expect(confidentialityOf(composition).map(({ text }) => text)).toEqual([
    "Restricted",
    expect.stringMatching(/^Psychiatry/),
    "Staff",
  ]);
  expect(screen.queryByLabelText("Extension")).toBeNull();
});

test.each([
  ["", "Practitioner"],
  ["Dr Sam Sample", "Practitioner"],
  ["Example General Hospital", "Organization"],
])("Down and Enter make the author “%s” a new %s", async (name, resourceType) => {
  const form = await renderForm({ resourceType: "Composition" }, { only: ["subject", "author"] });
  await form.user.type(box("Patient"), "Alex Example{Enter}");
  await form.user.type(box("Author"), `${name}{ArrowDown}{Enter}`);
  expect(form.exported().author).toEqual([{ reference: "urn:2" }]);
  expect(form.exported(2).resourceType).toBe(resourceType);
});

test("words that name no code stay words, without asking for a code system", async () => {
  const form = await renderForm({ resourceType: "Encounter" }, { only: ["class"] });
  await form.user.type(box("Setting"), "Day unit{Enter}");
  expect(form.exported().class).toEqual({ display: "Day unit" });
  expect(screen.queryByLabelText("Code system")).toBeNull();
});
