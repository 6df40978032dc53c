import { expect, type Locator, type Page, test } from "@playwright/test";
import { addEntry, downloadBundle, newDocument } from "./support/composer";
import { expectError, expectFirstError, expectNoError } from "./support/field-errors";

const SNOMED_CT = "http://snomed.info/sct";

const codeBox = (row: Locator): Locator => row.getByRole("combobox").first();
const firstOption = (page: Page): Locator =>
  page.getByRole("listbox", { name: "Suggestions" }).getByRole("option").first();

for (const version of ["STU3", "R4", "R5"]) {
  test(`codes a diagnosis and a medicine from what is typed, in ${version}`, async ({ page }) => {
    await newDocument(page, version);
    const diagnosis = await addEntry(page, "Diagnoses", "Condition");
    await codeBox(diagnosis).pressSequentially("aki");
    await expect(page.getByRole("option", { name: "Acute kidney injury 14669001", selected: true })).toBeVisible();
    await page.keyboard.press("Enter");
    await expect(codeBox(diagnosis)).toHaveValue("Acute kidney injury");

    const medicine = await addEntry(page, "Discharge medications", "Prescription");
    await codeBox(medicine).pressSequentially("paracetmol");
    await page.getByRole("option", { name: "Paracetamol 161" }).click();

    const { resources } = await downloadBundle(page);
    expect(resources("Condition")[0].code).toEqual({
      coding: [{ system: SNOMED_CT, code: "14669001", display: "Acute renal failure syndrome" }],
      text: "Acute kidney injury",
    });
    const [request] = resources("MedicationRequest");
    expect(request.medicationCodeableConcept ?? request.medication.concept).toMatchObject({
      coding: [{ code: "161" }],
      text: "Paracetamol",
    });
  });
}

test("keeps a doubtful diagnosis in the author's words", async ({ page }) => {
  await newDocument(page);
  await codeBox(await addEntry(page, "Diagnoses", "Condition")).pressSequentially("?pneumonia");
  await expect(firstOption(page)).toContainText("Pneumonia");
  await page.keyboard.press("Tab");
  expect((await downloadBundle(page)).resources("Condition")[0].code).toEqual({ text: "?pneumonia" });
});

test("asks which troponin is meant, and finds a rare unit by its name", async ({ page }) => {
  await newDocument(page);
  const result = await addEntry(page, "Results", "Observation");
  await codeBox(result).pressSequentially("trop");
  await expect(page.getByRole("option", { name: "Troponin I 10839-9" })).toHaveAttribute("aria-selected", "false");
  await page.getByRole("option", { name: "Troponin T 6598-7" }).click();
  await result.getByRole("combobox", { name: "Result" }).pressSequentially("<0.50 femtogram");
  await page.getByRole("option", { name: "<0.50 fg femtogram" }).click();

  const { text, resources } = await downloadBundle(page);
  expect(resources("Observation")[0]).toMatchObject({
    code: { coding: [{ code: "6598-7" }] },
    valueQuantity: { comparator: "<", code: "fg", system: "http://unitsofmeasure.org" },
  });
  expect(text).toContain('"value": 0.50');
});

async function openSettings(page: Page): Promise<Locator> {
  await page.goto("./");
  await page.getByRole("button", { name: "Settings" }).click();
  return page.getByRole("dialog", { name: "Settings" });
}

async function typeDiagnosis(page: Page, settings: Locator, text: string): Promise<void> {
  await settings.getByRole("button", { name: "Close" }).click();
  await page.getByRole("button", { name: "New document" }).click();
  await codeBox(await addEntry(page, "Diagnoses", "Condition")).pressSequentially(text);
}

test("loads a ward's spreadsheet and offers its codes first", async ({ page }) => {
  const settings = await openSettings(page);
  const chooser = page.waitForEvent("filechooser");
  await settings.getByRole("button", { name: "Load a code list" }).click();
  const buffer = Buffer.from("Ward 4 problems;\r\n\r\nCode;Name\r\n007;Gout\r\n");
  await (await chooser).setFiles({ name: "ward.csv", mimeType: "text/csv", buffer });
  await settings.getByLabel("Code system").selectOption("Another, or our own");
  await settings.getByLabel("Address of the code system").fill("https://hospital.example.org/codes");
  await settings.getByRole("button", { name: "Continue" }).click();
  await settings.getByLabel("Use it for").selectOption("Problems and reactions");
  await settings.getByRole("button", { name: "Add the list" }).click();
  await expect(settings.getByRole("list", { name: "Code lists" })).toContainText("1 code");

  await typeDiagnosis(page, settings, "gout");
  await expect(page.getByRole("option", { name: "Gout 007", selected: true })).toBeVisible();
  await page.keyboard.press("Enter");
  expect((await downloadBundle(page)).resources("Condition")[0].code.coding).toEqual([
    { system: "https://hospital.example.org/codes", code: "007", display: "Gout" },
  ]);
});

test("a code list's questions lead to the first that is not answered", async ({ page }) => {
  const settings = await openSettings(page);
  const field = (label: string) => settings.getByLabel(label, { exact: true });
  const press = (name: string) => settings.getByRole("button", { name }).click();
  const chooser = page.waitForEvent("filechooser");
  await press("Load a code list");
  await (await chooser).setFiles({ name: "ward.csv", mimeType: "text/csv", buffer: Buffer.from("007;Gout\n008;Flu") });
  await press("Continue");
  await expectError(field("This first row holds"), "Say what the first row holds.");
  await expectFirstError(field("Codes"), "Choose the column of codes.");
  await field("Codes").selectOption("Column 1: 007");
  await field("Names").selectOption("Column 1: 007");
  await field("This first row holds").selectOption("A code");
  await press("Continue");
  await expectFirstError(field("Names"), "cannot be in the same column");
  await field("Names").selectOption("Column 2: Gout");
  await press("Continue");

  const address = field("Address of the code system");
  await field("Code system").selectOption("Another, or our own");
  await address.fill("ward codes");
  await field("Code system").selectOption("LOINC");
  await field("Code system").selectOption("Another, or our own");
  await press("Continue");
  await expectFirstError(address, "Give an address such as");
  await expect(address).toHaveValue("ward codes");
  await address.fill("https://hospital.example.org/codes");
  await press("Continue");

  await press("Add the list");
  await expectFirstError(field("Use it for"), "Choose what the list is for.");
  await field("Use it for").selectOption("Problems and reactions");
  await press("Add the list");
  await expect(settings.getByRole("list", { name: "Code lists" })).toContainText("2 codes");
});

test("a terminology server's faulty address is kept and marked, and a sound one can be tested", async ({ page }) => {
  await page.route("**/terminology-server/**", (route) => route.fulfill({ status: 503 }));
  const settings = await openSettings(page);
  const address = settings.getByLabel("Terminology server");
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  await address.fill("our server");
  await expectNoError(address);
  await page.keyboard.press("Escape");
  await press("Settings");
  await expect(address).toHaveValue("our server");
  await expectError(address, "must start with https://");
  await press("Test");
  await expectFirstError(address, "must start with https://");
  await address.fill(new URL("terminology-server", page.url()).href);
  await expectNoError(address);
  await press("Test");
  await expect(settings.getByRole("status")).toContainText("error 503");
});

test("goes on with the built-in lists when the terminology server is down", async ({ page }) => {
  await page.route("**/terminology-server/**", (route) => route.fulfill({ status: 503 }));
  const settings = await openSettings(page);
  await settings.getByLabel("Terminology server").fill(new URL("terminology-server", page.url()).href);
  await typeDiagnosis(page, settings, "asthma");
  await expect(firstOption(page)).toContainText("Asthma");
  await expect(page.getByText("The terminology server answered with error 503.")).toBeVisible();
});
