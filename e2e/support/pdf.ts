import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";

export async function askForPdf(page: Page): Promise<void> {
  await page.getByRole("button", { name: "Other formats" }).click();
  await page.getByRole("menuitem", { name: "Download PDF" }).click();
}

export async function savedBy(page: Page, action: () => Promise<void>): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path());
}

export const downloadPdf = (page: Page): Promise<Buffer> => savedBy(page, () => askForPdf(page));

/** `npm run conformance` judges these too. */
export function keepForVeraPdf(name: string, pdf: Buffer): void {
  mkdirSync("reports/pdf", { recursive: true });
  writeFileSync(`reports/pdf/${name}.pdf`, pdf);
}
