import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import {
  banner,
  downloadBundle,
  downloadText,
  newDocument,
  openDocument,
  openExample,
  preview,
  section,
  showChecks,
} from "./support/composer";
import { keepForConformance, letter, narrative, PATIENT, urn } from "./support/documents";

const potassium = {
  resourceType: "Observation",
  status: "final",
  code: { text: "Potassium" },
  subject: PATIENT,
  valueQuantity: { value: 5.8, unit: "mmol/L" },
};
const results = (extra = {}) => [{ title: "Results", entry: [{ reference: urn(3) }], ...extra }];

test("a fresh template has things to do, and no errors", async ({ page }) => {
  await newDocument(page);
  const checks = await showChecks(page);
  await expect(checks.getByRole("region", { name: "Still to fill in" })).toContainText("Author");
  await expect(checks.getByRole("region", { name: "Errors" })).toHaveCount(0);
  await expect(page.locator("[aria-invalid=true]")).toHaveCount(0);
  await checks.getByRole("button", { name: "Document › Author" }).click();
  await expect(page.getByRole("combobox", { name: "Author", exact: true })).toBeFocused();
});

test("a finding jumps to its field and shows there, and goes when it is mended", async ({ page }) => {
  await openDocument(page, letter(results({ text: narrative("K 5.8") }), { ...potassium, status: "done" }));
  const checks = await showChecks(page);
  await checks.getByRole("button", { name: "Potassium › Status" }).click();
  const status = page.getByRole("combobox", { name: "Status", exact: true });
  await expect(status).toBeFocused();
  await expect(status).toHaveAccessibleDescription(/“done”/);
  await status.selectOption("Final");
  await expect(checks.getByRole("region", { name: "Errors" })).toHaveCount(0);
});

test("a document with no fullUrls and an empty section shows in full, and one click repairs each", async ({ page }) => {
  const bundle = letter([...results({ text: narrative("K 5.8") }), { title: "Plan" }], potassium);
  let text = JSON.stringify({
    ...bundle,
    entry: bundle.entry.map(({ resource }, index) => ({ resource: { ...resource, id: `r${index}` } })),
  });
  for (const [index, { resource }] of bundle.entry.entries())
    text = text.replaceAll(urn(index), `${resource.resourceType}/r${index}`);
  await openDocument(page, text);
  await expect(section(page, "Results")).toContainText("5.8 mmol/L");
  await expect(section(page, "Plan")).toBeVisible();

  const checks = await showChecks(page);
  await checks.getByRole("button", { name: "Repair the links between records" }).first().click();
  await expect(checks.getByRole("button", { name: "Repair the links between records" })).toHaveCount(0);
  await checks.getByRole("button", { name: "Say that no text was recorded" }).click();
  await expect(checks).toContainText("No problems found.");
  keepForConformance("R4", "repaired.json", await downloadText(page));

  await page.getByRole("button", { name: "Undo" }).click();
  await page.getByRole("button", { name: "Undo" }).click();
  expect(await downloadText(page)).toBe(text);
});

test("a section with no narrative gets one for display, which says so and is not exported", async ({ page }) => {
  await openDocument(page, letter(results(), potassium));
  await expect(preview(page)).toContainText(/generated from its data, for display only.*5\.8 mmol\/L/);
  await page.getByRole("textbox", { name: "Section title" }).fill("Bloods");
  expect((await downloadBundle(page)).composition.section[0]).not.toHaveProperty("text");
});

test("a sender's narrative is flagged when its entry changes, and can be written anew", async ({ page }) => {
  await openDocument(page, letter(results({ text: narrative("K 5.8") }), potassium));
  await page.getByRole("button", { name: /^Potassium/ }).click();
  await page.getByRole("combobox", { name: "Result", exact: true }).fill("4.1 mmol/L");
  await page.keyboard.press("Tab");
  await expect(preview(page)).toContainText(/may be out of date.*K 5\.8/);
  const checks = await showChecks(page);
  await checks.getByRole("button", { name: "Replace the text with the entries" }).click();
  expect((await downloadBundle(page)).composition.section[0].text.div).toContain("4.1 mmol/L");
  await expect(checks).toContainText("No problems found.");
});

test("an author's own dosage wording shows beside ours, and is flagged when the dose changes", async ({ page }) => {
  await openExample(page);
  await page.getByRole("button", { name: /^Doxycycline/ }).click();
  await page.getByRole("button", { name: "+ Own wording" }).click();
  await page.keyboard.type("One capsule morning and night");
  await expect(preview(page)).toContainText(/100 mg - twice a day.*One capsule morning and night/);
  await page.getByRole("combobox", { name: "Dose", exact: true }).fill("200 mg");
  await page.keyboard.press("Tab");
  await expect(await showChecks(page)).toContainText(
    "The dosage changed after “One capsule morning and night” was written",
  );
});

test("what no schema catches is found too", async ({ page }) => {
  const strange = {
    modifierExtension: [{ url: "https://example.org/ruled-out", valueBoolean: true }],
    subject: { reference: urn(4) },
  };
  const other = { resourceType: "Patient", name: [{ text: "Other Madeup" }], birthDate: "2999-01-01" };
  await openDocument(page, letter(results({ text: narrative("K 5.8") }), { ...potassium, ...strange }, other));
  const checks = await showChecks(page);
  for (const words of [/(another|different) patient/, /in the future/, /“Ruled out” changes the meaning/])
    await expect(checks).toContainText(words);
});

const fault = (name: string) => readFileSync(`src/core/testing/faults/${name}.json`);

test("a dose above its maximum, and a dose of 0, get a warning at the field", async ({ page }) => {
  await openDocument(page, fault("over-maximum"));
  await section(page, "Medicines")
    .getByRole("button", { name: /^Morphine/ })
    .first()
    .click();
  const dose = page
    .getByRole("combobox", { name: "Dose", exact: true })
    .or(page.getByRole("textbox", { name: "Dose", exact: true }));
  await dose.fill("100 mg");
  await page.keyboard.press("Tab");
  await expect(dose).toHaveAccessibleDescription(/above the maximum of 40 mg/);
  await dose.fill("0 mg");
  await page.keyboard.press("Tab");
  await expect(dose).toHaveAccessibleDescription(/The dose is 0 mg/);
});

test("the banner shows a security label on the Bundle", async ({ page }) => {
  await openDocument(page, fault("bundle-label"));
  await expect(banner(page)).toContainText("Very restricted");
});

test("on a phone the banner takes two lines, and names every allergy", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await openExample(page);
  await expect(banner(page).getByText(/penicillin/)).toBeInViewport({ ratio: 1 });
  expect((await banner(page).boundingBox()).height).toBeLessThan(60);
});
