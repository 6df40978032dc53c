import { expect, type Page, test } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import { chooseFile, goTo, newDocument, openDocument, openExample, prose, showChecks } from "./support/composer";
import { finalLetter } from "./support/final-letter";

const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true }).first().click();

async function inspectAndClose(page: Page) {
  await expect(page.getByRole("dialog").last()).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

for (const colorScheme of ["light", "dark"] as const) {
  test.describe(`in the ${colorScheme} theme, axe finds nothing`, () => {
    test.use({ colorScheme });
    test.slow();

    test("on the start screen, in Settings and in their messages", async ({ page }) => {
      await openExample(page);
      await prose(page, "Renal").fill("Stored.");
      await expect(page.getByText(/^Saved on this device/)).toBeVisible();
      await press(page, "All documents");
      await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
      await chooseFile(page, "%PDF-1.7");
      await expect(page.getByRole("alert")).toBeVisible();
      await expectAccessible(page);
      await press(page, /^Delete Discharge summary/);
      await inspectAndClose(page);
      await press(page, "Settings");
      await inspectAndClose(page);
    });

    test("in the composer, its forms and its tabs", async ({ page }) => {
      await openExample(page);
      for (const panel of ["Document details", "Patient", "Authors and attesters"]) {
        await goTo(page, panel);
        await expectAccessible(page);
      }
      await press(page, /^Prednisolone/);
      await page.getByRole("combobox", { name: "Dose", exact: true }).first().fill("1.000 mg");
      await page.keyboard.press("Tab");
      await expect(await showChecks(page)).toContainText("not understood");
      await expectAccessible(page);
      await press(page, /^Blood pressure/);
      await page.getByRole("tab", { name: "JSON" }).click();
      await prose(page, "Results").click();
      await expectAccessible(page);
    });

    test("in the reading view, and on the way to a replacement", async ({ page }) => {
      await openDocument(page, finalLetter({ mode: "unheard-of" }));
      await page.locator('[data-checks="done"]').waitFor();
      await expectAccessible(page);
      await page.setViewportSize({ width: 390, height: 800 });
      await expectAccessible(page);
      await press(page, "Edit");
      await expectAccessible(page);
      await prose(page, "Plan").fill("Changed.");
      await expect(page.getByRole("button", { name: "Show the changes" })).toBeVisible();
      await expectAccessible(page);
    });

    test("in menus and dialogs, and on a signed document", async ({ page }) => {
      await openExample(page);
      await press(page, "Options for Diagnoses");
      await inspectAndClose(page);
      await press(page, "Add entry to Diagnoses");
      await page.getByRole("menuitem", { name: /^Another kind/ }).click();
      await inspectAndClose(page);
      await press(page, "Other formats");
      await page.getByRole("menuitem", { name: "Convert to FHIR R5" }).click();
      await expect(page.getByRole("dialog").getByRole("button", { name: /JSON/ })).toBeEnabled();
      await inspectAndClose(page);
      await press(page, "Review and sign");
      await expect(page.getByText("found no problems")).toBeVisible();
      await expectAccessible(page);
      await press(page, /and lock$/);
      await expect(page.getByRole("region", { name: "Signature", exact: true })).toBeVisible();
      await expectAccessible(page);
    });
  });
}

test("on a 390 px phone the panes are tabs, and nothing runs off the side", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto("./");
  await press(page, "Open the example");
  const overflow = () =>
    page.evaluate(() =>
      [document.documentElement, ...document.querySelectorAll("main, header")].map(
        (part) => part.scrollWidth - part.clientWidth,
      ),
    );

  await press(page, "Outline");
  await goTo(page, "Discharge medications");
  await press(page, /^Prednisolone/);
  await expect(page.getByRole("combobox", { name: "Dose", exact: true }).first()).toBeInViewport();
  expect(Math.max(...(await overflow()))).toBe(0);
  await expectAccessible(page);
  await press(page, "Preview and checks");
  await expect(page.getByRole("tabpanel", { name: "Preview" })).toContainText("40 mg");
});

test("the user's choice of theme outlasts a reload", async ({ page }) => {
  await page.goto("./");
  await press(page, "Settings");
  await page.getByRole("radio", { name: "Dark" }).click();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await press(page, "Close");
  await newDocument(page);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});
