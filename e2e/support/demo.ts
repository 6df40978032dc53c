/** A `test` that has the demo portal, with fresh charts each time, and what a clinician does there. */
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { type Demo, startDemo } from "../../scripts/demo/start-demo";
import { banner } from "./composer";

export const test = base.extend<{ demo: Demo }, { running: Demo }>({
  running: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const demo = await startDemo({ appFolder: "dist/app" });
      await use(demo);
      await demo.stop();
    },
    { scope: "worker", timeout: 180_000 },
  ],
  async demo({ running }, use) {
    await running.fhir.reset();
    await use(running);
  },
});

export async function launchFromPortal(page: Page, demo: Demo, given = "Robin"): Promise<void> {
  await page.goto(demo.portalUrl);
  await page.getByRole("link", { name: `Write about ${given}` }).click();
  await expect(banner(page)).toContainText(given, { timeout: 60_000 });
}

type Screen = Pick<Page, "getByRole">;

export async function openChartFor(screen: Screen, sectionTitle: string): Promise<Locator> {
  await screen.getByRole("button", { name: `Add entry to ${sectionTitle}`, exact: true }).press("Enter");
  await screen.getByRole("menuitem", { name: "From the chart" }).click();
  return screen.getByRole("dialog", { name: "from the chart" });
}

export async function pick(dialog: Locator, ...names: string[]): Promise<void> {
  for (const name of names) await dialog.getByRole("checkbox", { name: new RegExp(`^${name}`) }).check();
  await dialog.getByRole("button", { name: /^Add/ }).click();
  await expect(dialog).toBeHidden();
}

export async function chartMenu(screen: Screen, item: "Save to the chart" | "Earlier documents"): Promise<Locator> {
  await screen.getByRole("button", { name: "Chart", exact: true }).click();
  await screen.getByRole("menuitem", { name: item }).click();
  return screen.getByRole("dialog", { name: item });
}

export const webStorage = (page: Page): Promise<string> =>
  page.evaluate(() => JSON.stringify([{ ...sessionStorage }, { ...localStorage }]));
