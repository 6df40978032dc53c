import { expect, test } from "@playwright/test";
import { banner, downloadBundle, newDocument, prose, section, showChecks } from "./support/composer";
import { line, rows, waiting } from "./support/quick-entry";

const NONE = "No known allergies";

test.beforeEach(({ page }) => newDocument(page));

test("No known allergies asks first beside text, and the banner does not deny the text", async ({ page }) => {
  const allergies = section(page, "Allergies");
  await prose(page, "Allergies").fill("Penicillin - anaphylaxis");
  await allergies.getByRole("button", { name: NONE }).click();
  await expect(allergies.getByRole("alert")).toContainText("says “Penicillin - anaphylaxis”");
  await allergies.getByRole("button", { name: "Cancel" }).click();
  expect((await downloadBundle(page)).resources("AllergyIntolerance")).toEqual([]);

  await allergies.getByRole("button", { name: NONE }).click();
  await allergies.getByRole("button", { name: "Add anyway" }).click();
  await expect(rows(page, "Allergies")).toHaveCount(1);
  await expect(banner(page)).toContainText("Allergies: see the section");
  await expect(banner(page)).not.toContainText(NONE);
});

test("a typed denial asks too", async ({ page }) => {
  await prose(page, "Allergies").fill("Penicillin - anaphylaxis");
  await line(page, "Allergies").fill("nkda");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Add this beside it?").first()).toBeVisible();
  await expect(rows(page, "Allergies")).toHaveCount(0);
});

test("text that is written after the denial takes it out of the banner", async ({ page }) => {
  await section(page, "Allergies").getByRole("button", { name: NONE }).click();
  await expect(banner(page)).toContainText(NONE);
  await prose(page, "Allergies").fill("Penicillin - anaphylaxis");
  await expect(banner(page)).not.toContainText(NONE);
  await expect(await showChecks(page)).toContainText("stands beside words that may name an allergy");
});

test("one undo takes No known allergies back, and leaves nothing waiting", async ({ page }) => {
  await section(page, "Allergies").getByRole("button", { name: NONE }).click();
  await expect(rows(page, "Allergies")).toHaveCount(1);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(rows(page, "Allergies")).toHaveCount(0);
  await expect(waiting(page, "Allergies")).toHaveCount(0);
  await expect(line(page, "Allergies")).toHaveValue("");
});
