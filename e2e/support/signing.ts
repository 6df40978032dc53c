/** The steps of reviewing, signing and amending. */
import { readFileSync } from "node:fs";
import { expect, type Locator, type Page } from "@playwright/test";
import { downloadText, goTo, openExample, prose } from "./composer";

export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole("button", { name, exact: true });
export const review = (page: Page): Locator => page.getByRole("dialog", { name: "Review and sign" });
export const signature = (page: Page): Locator => page.getByRole("region", { name: "Signature", exact: true });
export const changes = (page: Page): Locator => page.getByRole("region", { name: "Changes", exact: true });

export const related = (page: Page): Locator => page.getByRole("region", { name: "Related documents" });
export const fault = (name: string): string => readFileSync(`src/core/testing/faults/${name}`, "utf8");
export const CITATION = /Discharge summary, \d+ \w{3} \d{4}, Dr Sam Sample/;

export async function startReview(page: Page, means?: string): Promise<Locator> {
  await button(page, "Review and sign").click();
  if (means) await review(page).getByLabel("Sign with").selectOption({ label: means });
  return review(page);
}

/** Waits for the checks, and acknowledges any warnings. */
export async function readChecks(page: Page): Promise<void> {
  const acknowledgement = review(page).getByRole("checkbox", { name: "I have read the warnings" });
  await expect(acknowledgement.or(review(page).getByText("found no problems"))).toBeVisible({ timeout: 40_000 });
  if (await acknowledgement.isVisible()) await acknowledgement.check();
}

export async function lock(page: Page): Promise<void> {
  await readChecks(page);
  await review(page)
    .getByRole("button", { name: /and lock$/ })
    .click();
  await expect(signature(page)).toContainText("Locked");
}

export async function signedExample(page: Page): Promise<string> {
  await openExample(page);
  await startReview(page, "A key made on this device");
  await lock(page);
  return downloadText(page);
}

export async function amendBy(page: Page, menuItem: string): Promise<void> {
  await button(page, "Amend").click();
  await page.getByRole("menuitem", { name: menuItem }).click();
  await expect(button(page, "Review and sign")).toBeVisible();
}

export async function write(page: Page, title: string, words: string): Promise<void> {
  await goTo(page, title);
  await prose(page, title).click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type(words);
}

export async function giveFiles(page: Page, buttonName: string, files: Record<string, Buffer>): Promise<void> {
  const chooser = page.waitForEvent("filechooser");
  await button(page, buttonName).click();
  const mimeType = "application/octet-stream";
  await (await chooser).setFiles(Object.entries(files).map(([name, buffer]) => ({ name, mimeType, buffer })));
}
