import { expect, type Locator, type Page, test } from "@playwright/test";
import { addEntry, downloadBundle, newDocument } from "./support/composer";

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

test("goes on with the built-in lists when the terminology server is down", async ({ page }) => {
  await page.route("**/terminology-server/**", (route) => route.fulfill({ status: 503 }));
  const settings = await openSettings(page);
  await settings.getByLabel("Terminology server").fill(new URL("terminology-server", page.url()).href);
  await typeDiagnosis(page, settings, "asthma");
  await expect(firstOption(page)).toContainText("Asthma");
  await expect(page.getByText("The terminology server answered with error 503.")).toBeVisible();
});
