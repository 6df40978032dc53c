import { readFileSync } from "node:fs";
import { expect, type Locator, type Page, test } from "@playwright/test";
import { addEntry, downloadBundle, goTo, newDocument, openDocument, preview, section } from "./support/composer";

const box = (within: Page | Locator, name: string): Locator =>
  within.getByRole("textbox", { name, exact: true }).or(within.getByRole("combobox", { name, exact: true }));
const button = (within: Page | Locator, name: string): Locator => within.getByRole("button", { name, exact: true });
const fault = (name: string) =>
  JSON.parse(readFileSync(new URL(`../src/core/testing/faults/${name}.json`, import.meta.url), "utf8"));
const first = async (page: Page, type: string) => (await downloadBundle(page)).resources(type)[0];
const openRow = (page: Page, title: string, name: RegExp): Promise<void> =>
  section(page, title).getByRole("button", { name }).first().click();

async function findField(page: Page, form: string, words: string): Promise<void> {
  await button(page.getByRole("group", { name: form, exact: true }).first(), "More fields")
    .last()
    .click();
  await page.keyboard.type(words);
}

test("with no region a date of birth offers both readings, by a key or a click", async ({ page }) => {
  await newDocument(page);
  await goTo(page, "Patient");
  const born = box(page, "Date of birth");
  await born.fill("1/1/57");
  await expect(page.getByText("= 1 Jan 1957")).toBeVisible();
  await born.fill("03/04/1965");
  await born.press("ArrowDown");
  await expect(born).toHaveValue("4 Mar 1965");
  await born.fill("03/04/1965");
  await button(page, "3 Apr 1965").click();
  await expect(born).toBeFocused();
  expect((await first(page, "Patient")).birthDate).toBe("1965-04-03");
});

test("the region settles which of day and month comes first", async ({ page }) => {
  await page.goto("./");
  await button(page, "Settings").click();
  await page.getByLabel("Region", { exact: true }).selectOption("US");
  await page.keyboard.press("Escape");
  await button(page, "New document").click();
  await goTo(page, "Patient");
  await box(page, "Date of birth").fill("03/04/65");
  expect((await first(page, "Patient")).birthDate).toBe("1965-03-04");
});

test.describe("in New York", () => {
  test.use({ timezoneId: "America/New_York" });

  test("a time retyped across the change of the clocks takes the new offset", async ({ page }) => {
    await openDocument(page, fault("clock-change"));
    await openRow(page, "Details", /^Potassium/);
    await box(page, "Time").fill((await box(page, "Time").inputValue()).replace("01:00", "09:00"));
    expect((await first(page, "Observation")).effectiveDateTime).toBe("2026-03-08T09:00:00-04:00");
  });
});

test("a corrected surname is the only one in the file", async ({ page }) => {
  const bundle = fault("name-text");
  bundle.entry[0].resource.subject.display = "Smiht, Robin";
  await openDocument(page, bundle);
  await goTo(page, "Patient");
  await box(page, "Family name").clear();
  await page.keyboard.type("Smith");
  await expect(preview(page)).toContainText(/Smith/i);
  const corrected = await downloadBundle(page);
  expect(corrected.text).not.toContain("Smiht");
  expect(corrected.resources("Patient")[0].name).toEqual([{ text: "Robin Smith", family: "Smith", given: ["Robin"] }]);

  await box(page, "Full name").fill("Robin Smythe");
  await button(page, "Remove the full name").click();
  expect((await first(page, "Patient")).name).toEqual([{ family: "Smith", given: ["Robin"] }]);
});

test("a frequency typed into the dose is asked about", async ({ page }) => {
  await openDocument(page, fault("over-maximum"));
  await openRow(page, "Medicines", /^Morphine/);
  await box(page, "Dose").fill("10 mg daily");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("alert").filter({ hasText: "without “daily”?" })).toBeVisible();
  expect((await downloadBundle(page)).text).not.toContain("mg daily");
});

test("a new frequency names the schedule code that it contradicts", async ({ page }) => {
  await openDocument(page, fault("frequency-code"));
  await openRow(page, "Medicines", /^Metformin/);
  await expect(box(page, "How often")).toHaveValue("Twice a day");
  await expect(button(page, "Remove the schedule code")).toBeHidden();
  await box(page, "How often").fill("once a day");
  await expect(page.getByText("The schedule code still says “twice a day”")).toBeVisible();
  await button(page, "Remove the schedule code").click();
  expect((await first(page, "MedicationRequest")).dosageInstruction[0].timing).toEqual({
    repeat: { frequency: 1, period: 1, periodUnit: "d" },
  });
});

test("a medicine stopped for a bleed is not taken for it", async ({ page }) => {
  await newDocument(page);
  const row = await addEntry(page, "Discharge medications", "Prescription");
  await box(row, "Medicine").fill("Aspirin");
  await box(row, "Status").selectOption("Stopped");
  await box(row, "Reason for stopping").fill("GI bleed");
  await expect(preview(page)).toContainText("GI bleed");
  const stored = await first(page, "MedicationRequest");
  expect(stored).toMatchObject({ status: "stopped", statusReason: { text: "GI bleed" } });
  expect(stored.reasonCode).toBeUndefined();
});

test("Down and Enter make a typed author a clinician", async ({ page }) => {
  await newDocument(page);
  await goTo(page, "Authors and attesters");
  await box(page, "Author").fill("Dr Sam Sample");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  const { resources } = await downloadBundle(page);
  expect([resources("Practitioner").length, resources("Organization").length]).toEqual([1, 0]);
});

test("More fields leads to the boxes of a letter's block", async ({ page }) => {
  await newDocument(page);
  await goTo(page, "Document details");
  for (const [words, label] of [
    ["recipient", "To"],
    ["ward", "Ward"],
    ["consultant", "Consultant"],
    ["discharge date", "Discharged"],
  ]) {
    await findField(page, "Document details", words);
    await page.keyboard.press("Enter");
    await expect(
      page.getByRole("region", { name: "Admission" }).getByLabel(label, { exact: true }),
      words,
    ).toBeFocused();
  }
});

test("More fields leads to the record that has the field", async ({ page }) => {
  const bundle = fault("name-text");
  const fullUrl = "urn:uuid:00000000-0000-4000-8000-000000000007";
  bundle.entry.push({ fullUrl, resource: { resourceType: "Encounter", status: "finished" } });
  bundle.entry[0].resource.encounter = { reference: fullUrl };
  await openDocument(page, bundle);
  await goTo(page, "Document details");
  await findField(page, "Document details", "next of kin");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("group", { name: "Next of kin or contact" }).locator(":focus")).toHaveCount(1);

  await findField(page, "Patient", "ward");
  await page.getByRole("option", { name: /^Ward or place/ }).click();
  await expect(box(page, "Ward or place")).toBeFocused();

  await box(page, "Setting").pressSequentially("inp");
  await page.keyboard.press("Enter");
  await expect(box(page, "Code system")).toBeHidden();
  expect((await first(page, "Encounter")).class).toMatchObject({ code: "IMP" });
});
