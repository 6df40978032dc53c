/** What the benchmark does in the composer, with the preview, the checks and autosave all on. */
import type { Browser, Locator, Page } from "@playwright/test";
import { heapSize, keystrokeTimes, openingTime, watchTransfer } from "./instruments";

export const FIELDS = ["title", "prose", "dose"] as const;
export type Field = (typeof FIELDS)[number];

/** A dose stays a readable number, so that each key goes through to the narrative. */
export function keysFor(field: Field, count: number): string[] {
  const cycle = field === "dose" ? ["Backspace", "g"] : [..."typing"];
  return Array.from({ length: count }, (_, index) => cycle[index % cycle.length] ?? "");
}

const button = (page: Page, name: string | RegExp): Locator => page.getByRole("button", { name }).first();

const TIME_TO_FIND_A_FILE_MS = 1000;

export async function openFile(page: Page, file: string): Promise<number> {
  await Promise.all([page.waitForEvent("filechooser"), button(page, "Open document").click()]);
  await new Promise((resume) => setTimeout(resume, TIME_TO_FIND_A_FILE_MS));
  return openingTime(page, file, '[aria-label="Section title"]');
}

export async function untilChecked(page: Page): Promise<void> {
  await page.locator('[data-checks="done"]').waitFor({ state: "attached" });
}

async function reach(page: Page, field: Field): Promise<Locator> {
  await page.locator("nav li button").nth(3).click();
  const section = page.locator('section[aria-label^="Section 4"]').first();
  if (field !== "dose") return section.locator(field === "title" ? "textarea" : "[role=textbox]").first();
  const row = section.locator("li > div > button", { hasText: " MG " }).first();
  if ((await row.getAttribute("aria-expanded")) === "false") await row.click();
  return section.getByLabel("Dose", { exact: true }).first();
}

export async function typingTimes(page: Page, field: Field, count: number): Promise<number[]> {
  return keystrokeTimes(await reach(page, field), keysFor(field, count));
}

/** Each edit is its own undo step, half of them in a title and half in a dose. */
export async function heapAfterEdits(browser: Browser, page: Page, count: number): Promise<number> {
  const dose = await reach(page, "dose");
  const title = page.locator('[aria-label="Section title"]');
  const handles = [await dose.elementHandle(), await title.elementHandle()];
  for (let edit = 0; edit < count; edit++)
    await handles[edit % 2]?.fill(edit % 2 ? `Section 4${edit}` : `${edit + 1} mg`);
  await page.getByText(/^Saved on this device/).waitFor();
  return heapSize(browser);
}

/** Open, check, sign with a key made on the device, and download. */
export async function wholeJob(browser: Browser, page: Page, file: string): Promise<{ ms: number; mb: number }> {
  const opening = await openFile(page, file);
  const started = performance.now() - opening;
  await untilChecked(page);
  await page.locator("header button", { hasText: "Review and sign" }).click();
  await signWithDeviceKey(page);
  await Promise.all([
    page.waitForEvent("download"),
    page.locator("header button", { hasText: "Download JSON" }).click(),
  ]);
  return { ms: performance.now() - started, mb: await heapSize(browser) };
}

async function signWithDeviceKey(page: Page): Promise<void> {
  const dialog = page.locator("[role=dialog]");
  await dialog
    .locator("select", { hasText: "A key made on this device" })
    .selectOption({ label: "A key made on this device" });
  await dialog.getByText(/found no problems|I have read the warnings/).click();
  const sign = dialog.locator("button", { hasText: /and lock$/ });
  await sign.click();
  await dialog.waitFor({ state: "detached" });
}

export async function transfer(page: Page, url: string): Promise<{ start: number; firstWord: number }> {
  const sofar = watchTransfer(page);
  await page.goto(url, { waitUntil: "networkidle" });
  const start = await sofar();
  await button(page, "New document").click();
  await page.getByRole("textbox", { name: "Text of Plan" }).click();
  await page.keyboard.type("Review");
  return { start, firstWord: await sofar() };
}
