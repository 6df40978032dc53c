/** What a clinician does on the screen, by the names they see. */
import { readFile } from "node:fs/promises";
import { expect, type Locator, type Page } from "@playwright/test";

export const outline = (page: Page): Locator => page.getByRole("navigation", { name: "Outline" });
export const preview = (page: Page): Locator => page.getByRole("tabpanel", { name: "Preview" });
export const banner = (page: Page): Locator => page.getByRole("region", { name: "Patient banner" });
export const section = (page: Page, title: string): Locator => page.getByRole("region", { name: title, exact: true });
export const prose = (page: Page, title: string): Locator =>
  page.getByRole("textbox", { name: `Text of ${title}`, exact: true });

export async function newDocument(page: Page, version = "R4", template = "Discharge summary"): Promise<void> {
  await page.goto("./");
  await page.getByLabel("Template").selectOption(template);
  await page.getByLabel("FHIR version").selectOption(version);
  await page.getByRole("button", { name: "New document" }).click();
  await expect(outline(page)).toBeVisible();
}

export async function openExample(page: Page): Promise<void> {
  await page.goto("./");
  await page.getByRole("button", { name: "Open the example" }).click();
  await expect(banner(page)).toContainText("EXAMPLE, Alex");
}

/** From the start screen or the composer. An object is sent as JSON. */
export async function chooseFile(page: Page, content: string | Buffer | object, name = "document.json"): Promise<void> {
  const text = typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content);
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open document" }).click();
  await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(text) });
}

export async function openDocument(page: Page, content: string | Buffer | object): Promise<void> {
  await page.goto("./");
  await chooseFile(page, content);
  await expect(outline(page)).toBeVisible();
}

export async function goTo(page: Page, outlineItem: string): Promise<void> {
  await outline(page).getByRole("button", { name: outlineItem, exact: true }).click();
}

/** `kind` as the menu names it, such as "Observation" or "Prescription". Returns the new entry's row. */
export async function addEntry(page: Page, sectionTitle: string, kind: string): Promise<Locator> {
  await page.getByRole("button", { name: `Add entry to ${sectionTitle}`, exact: true }).click();
  await page.getByRole("menuitem", { name: kind, exact: true }).click();
  return section(page, sectionTitle)
    .getByRole("listitem")
    .filter({ has: page.getByRole("button", { name: "Done" }) });
}

export async function downloaded(page: Page, click: () => Promise<void>): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent("download"), click()]);
  return readFile(await download.path(), "utf8");
}

export function downloadText(page: Page): Promise<string> {
  return downloaded(page, () => page.getByRole("button", { name: "Download JSON" }).click());
}

export function downloadAs(page: Page, menuItem: string): Promise<string> {
  return downloaded(page, async () => {
    await page.getByRole("button", { name: "Other formats" }).click();
    await page.getByRole("menuitem", { name: menuItem }).click();
  });
}

/** The downloaded Bundle, its Composition, and its resources of any one type. */
export async function downloadBundle(page: Page) {
  const text = await downloadText(page);
  const bundle = JSON.parse(text);
  const resources = (type: string) =>
    bundle.entry.map(({ resource }) => resource).filter(({ resourceType }) => resourceType === type);
  return { text, bundle, composition: resources("Composition")[0], resources };
}

export async function showChecks(page: Page): Promise<Locator> {
  await page.getByRole("tab", { name: "Checks" }).click();
  return page.getByRole("tabpanel", { name: "Checks" });
}
