/** The parts of a section's quick entry, by the names that a clinician sees. */
import { expect, type Locator, type Page } from "@playwright/test";
import { section } from "./composer";

export const MEDICINES = "Discharge medications";

export const line = (page: Page, title: string): Locator =>
  page.getByRole("combobox", { name: `Quick entry for ${title}` });
export const rows = (page: Page, title: string): Locator =>
  page.getByRole("list", { name: `Entries of ${title}` }).getByRole("listitem");
export const waiting = (page: Page, title: string): Locator =>
  page.getByRole("list", { name: `Not yet added to ${title}` });
export const answers = (page: Page): Locator => page.getByRole("listbox").getByRole("option");
export const chosen = (page: Page): Locator => page.getByRole("listbox").getByRole("option", { selected: true });
export const assumed = (page: Page, title: string): Locator => page.getByRole("note", { name: `Assumed in ${title}` });
export const marked = (page: Page, title: string, mark: "understood" | "unread"): Locator =>
  section(page, title).locator(`[data-mark=${mark}]`);

/** Types a line, and waits until its reading shows. */
export async function read(page: Page, title: string, text: string): Promise<void> {
  await line(page, title).fill(text);
  await expect(answers(page).first()).toBeEnabled();
}

/** Adds a line that raises no question. */
export async function enter(page: Page, title: string, text: string, entries = 1): Promise<void> {
  const before = await rows(page, title).count();
  await line(page, title).fill(text);
  await page.keyboard.press("Enter");
  await expect(rows(page, title), text).toHaveCount(before + entries);
}

export async function chooseRegion(page: Page, region: string): Promise<void> {
  await page.goto("./");
  await page.getByRole("button", { name: "Settings" }).click();
  await page.getByLabel("Region").selectOption(region);
  await page.getByRole("dialog", { name: "Settings" }).getByRole("button", { name: "Close" }).click();
}
