import { readFileSync } from "node:fs";
import { expect, type Locator, type Page, test } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import { addEntry, banner, downloadBundle, downloaded, prose } from "./support/composer";

const SUBSTANCES = `<VIRTUAL_THERAPEUTIC_MOIETIES>
  <VTM><VTMID>99999911000001103</VTMID><NM>Fictamol</NM></VTM>
  <VTM><VTMID>900001</VTMID><INVALID>1</INVALID><NM>Fictamol sodium</NM></VTM>
</VIRTUAL_THERAPEUTIC_MOIETIES>`;

async function openSettings(page: Page): Promise<Locator> {
  await page.goto("./");
  await page.getByRole("button", { name: "Settings" }).click();
  return page.getByRole("dialog", { name: "Settings" });
}

async function giveFile(page: Page, button: string, name: string, text: string): Promise<void> {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: button }).click();
  await (await chooser).setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

async function restore(page: Page, backup: string): Promise<void> {
  await giveFile(page, "Restore a backup", "backup.json", backup);
  await expect(page.getByText(/^Documents restored/)).toBeVisible();
}

/** It waits for what is being stored, too. */
const backUp = (page: Page): Promise<string> =>
  downloaded(page, () => page.getByRole("button", { name: "Back up everything" }).click());
const chosen = (page: Page, label: string): Locator => page.getByLabel(label).locator("option:checked");
const names = (page: Page): Locator => page.getByRole("list", { name: "Remembered names" }).getByRole("listitem");

test("sets a region and usual units, finds them after a reload, and unsets one", async ({ page }) => {
  await openSettings(page);
  await expect(chosen(page, "Region")).toHaveText("Not set");
  await expect(chosen(page, "Your usual units")).toHaveText("The region's");
  await page.getByLabel("Region").selectOption("United Kingdom");
  await page.getByLabel("Your usual units").selectOption("Always ask");
  await backUp(page);

  await openSettings(page);
  await expect(chosen(page, "Region")).toHaveText("United Kingdom");
  await expect(chosen(page, "Your usual units")).toHaveText("Always ask");
  await page.getByLabel("Region").selectOption("Not set");
  expect(JSON.parse(await backUp(page)).settings.habits).toEqual({ usualUnits: "ask" });
});

test("forgets a remembered name, and takes the others and the region to a new computer", async ({ page }) => {
  const settings = await openSettings(page);
  const ownTerms = [
    { kind: "problem", name: "Ward wobble" },
    { kind: "medicine", name: "Fictamol" },
    { kind: "allergy", name: "Madeup berries" },
  ];
  await restore(page, JSON.stringify({ kind: "fhir-composer-backup", format: 1, drafts: [], settings: { ownTerms } }));
  await expect(names(page)).toHaveText(["Fictamol Medicine", "Madeup berries Allergy", "Ward wobble Problem"]);
  await expectAccessible(page);
  await settings.getByRole("button", { name: "Forget Madeup berries" }).press("Enter");
  await expect(names(page)).toHaveCount(2);
  await page.keyboard.press("Tab");
  await expect(settings.getByRole("button", { name: "Forget Fictamol" })).toBeFocused();
  await page.getByLabel("Region").selectOption("United States");
  const backup = await backUp(page);

  await page.getByRole("button", { name: "Erase everything on this device" }).click();
  await Promise.all([
    page.waitForEvent("load"),
    page.getByRole("button", { name: "Erase everything", exact: true }).click(),
  ]);
  await openSettings(page);
  await expect(settings.getByText("None yet. Quick entry can remember")).toBeVisible();
  await restore(page, backup);
  await expect(names(page)).toHaveText(["Fictamol Medicine", "Ward wobble Problem"]);
  await expect(chosen(page, "Region")).toHaveText("United States");
});

test("restores a backup that has no region, and keeps the one that is set", async ({ page }) => {
  await openSettings(page);
  await page.getByLabel("Region").selectOption("United Kingdom");
  await restore(page, readFileSync("src/services/storage/fixtures/format-1/backup.json", "utf8"));
  await expect(page.getByRole("list", { name: "Code lists" })).toBeVisible();
  await expect(chosen(page, "Region")).toHaveText("United Kingdom");
});

test("loads dm+d, after choosing the wrong file of the release, and prescribes from it", async ({ page }) => {
  const settings = await openSettings(page);
  await giveFile(page, "Load a code list", "f_lookup2_3010125.xml", "<LOOKUP/>");
  await expect(settings.getByRole("alert")).toContainText("f_vtm2");
  await giveFile(page, "Load a code list", "f_vtm2_3010125.xml", SUBSTANCES);
  await expect(settings.getByText("Left out as marked invalid: 1.")).toBeVisible();
  await expect(chosen(page, "Use it for")).toHaveText("Medicines");
  await settings.getByRole("button", { name: "Add the list" }).click();
  await expect(settings.getByRole("list", { name: "Code lists" })).toHaveText(
    "dm+d substances (VTM) Medicines · 1 code",
  );

  await settings.getByRole("button", { name: "Close" }).click();
  await page.getByRole("button", { name: "New document" }).click();
  const medicine = await addEntry(page, "Discharge medications", "Prescription");
  await medicine.getByRole("combobox").first().pressSequentially("fictam");
  await page.getByRole("option", { name: "Fictamol 99999911000001103" }).click();
  expect((await downloadBundle(page)).resources("MedicationRequest")[0].medicationCodeableConcept.coding).toEqual([
    { system: "https://dmd.nhs.uk", code: "99999911000001103", display: "Fictamol" },
  ]);
});

const example = (name: string): string => `http://127.0.0.1:4192/portal/examples/${name}/`;

test("a portal is told once of a region that is not known, and mends it while the work stays", async ({ page }) => {
  await page.goto(example("element"));
  await prose(page, "Plan").fill("Review in a week.");
  const element = page.locator("fhir-composer");
  await element.evaluate((composer) => {
    composer.addEventListener("error", ({ detail }) => (composer.title += detail.message));
    composer.setAttribute("region", "UK");
  });
  const message = "The “region” option is “UK”. Use US or GB.";
  await expect(element.getByRole("alert")).toHaveText(message);

  await element.evaluate((composer) => composer.setAttribute("usual-units", "SI"));
  await expect(element).toHaveJSProperty("usualUnits", "SI");
  await element.evaluate((composer) => Object.assign(composer, { region: "GB" }));
  await expect(element.getByRole("alert")).toHaveCount(0);
  await expect(element).toHaveAttribute("title", message);
  await expect(prose(page, "Plan")).toHaveText("Review in a week.");
});

test("a portal sets the region and units of its iframe, and hears of units that are not known", async ({ page }) => {
  await page.goto(example("iframe"));
  const frame = page.frameLocator("iframe") as unknown as Page;
  await expect(banner(frame)).toContainText("FICTITIOUS, Pat");
  const configure = (payload: object): Promise<void> =>
    page.locator("iframe").evaluate(({ src, contentWindow }: HTMLIFrameElement, payload) => {
      const { origin, searchParams } = new URL(src);
      const messagingHandle = searchParams.get("smart_web_messaging_handle");
      const messageId = crypto.randomUUID();
      contentWindow?.postMessage({ messageId, messagingHandle, messageType: "composer.configure", payload }, origin);
    }, payload);

  await configure({ region: "US", usualUnits: "metric" });
  const message = "The “usualUnits” option is “metric”. Use conventional, SI or ask.";
  await expect(page.locator("header > output")).toHaveText(message);
  await expect(frame.getByRole("alert")).toHaveText(message);
  await configure({ region: "US", usualUnits: "SI" });
  await expect(frame.getByRole("alert")).toHaveCount(0);
});
