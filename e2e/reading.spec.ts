import { expect, type Page, test } from "@playwright/test";
import {
  downloadBundle,
  downloadText,
  goTo,
  openDocument,
  openExample,
  outline,
  preview,
  prose,
  showChecks,
} from "./support/composer";
import { keepForConformance, narrative, PATIENT, urn } from "./support/documents";
import { finalLetter } from "./support/final-letter";

const LETTER = JSON.stringify(finalLetter());
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const sectionTitle = (page: Page) => page.getByRole("textbox", { name: "Section title" });

async function expectReplacement(page: Page) {
  const downloaded = await downloadBundle(page);
  const { status, date, attester, relatesTo } = downloaded.composition;
  expect([status, attester, relatesTo.map(({ code }) => code)]).toEqual(["preliminary", undefined, ["replaces"]]);
  expect(JSON.stringify(relatesTo)).toContain(urn(999));
  expect(date).not.toBe("2024-03-01");
  return downloaded;
}

test("a final letter is shown once, with room for its tables, and stray keys do nothing", async ({ page }) => {
  const cells = Array.from({ length: 10 }, (_, day) => `<td>Potassium${day}</td>`).join("");
  const pdf = { resourceType: "Binary", contentType: "application/pdf", data: btoa("%PDF-1.4 fictitious") };
  const text = JSON.stringify(finalLetter({ text: narrative(`<table><tr>${cells}</tr></table>`) }, pdf));
  await openDocument(page, text);
  await expect(page.getByText("Palpitations.")).toHaveCount(1);
  await expect(preview(page).getByText("Potassium9")).toBeInViewport({ ratio: 1 });
  await expect(
    page.getByRole("region", { name: "Attached files" }).getByRole("button", { name: "Save" }),
  ).toBeVisible();
  await expect(page.getByRole("textbox")).toHaveCount(0);
  await expect(page.getByText("Editing makes a new draft")).toBeVisible();
  await expect(button(page, "FHIR R4")).toHaveCount(0);

  await page.getByText("Palpitations.").click();
  await page.keyboard.type("x");
  await outline(page).getByRole("button", { name: "Plan" }).press("Delete");
  await outline(page).getByRole("button", { name: "Plan" }).press("Alt+ArrowUp");
  await button(page, "Edit").click();
  await page.keyboard.type("x");
  await goTo(page, "Plan");
  await expect(sectionTitle(page)).toBeEditable();
  await expect(page.getByText("Your first change makes a new draft")).toBeVisible();
  await button(page, "Back to reading").click();
  await expect(page.getByText("Palpitations.")).toHaveCount(1);
  expect(await downloadText(page)).toBe(text);
  await expect(page.getByText("No changes to save")).toBeVisible();
});

test("changed words leave as a draft that replaces the letter, and Undo gives the letter back", async ({ page }) => {
  await openDocument(page, LETTER);
  await goTo(page, "Plan");
  await expect(prose(page, "Plan")).toBeFocused();
  await page.keyboard.press("End");
  await page.keyboard.type(" Stop.");
  await expect(page.getByText("It still names only Dr Jo Madeup as author.")).toBeVisible();
  const { text } = await expectReplacement(page);
  expect(text).toContain("Warfarin 3 mg. Stop.");
  keepForConformance("R4", "replacement.json", text);

  while (await button(page, "Undo").isEnabled()) await button(page, "Undo").click();
  expect(await downloadText(page)).toBe(LETTER);
  await prose(page, "Plan").fill("Warfarin 5 mg.");
  await expect(page.getByText(/^Saved on this device/)).toBeVisible();
  await page.reload();
  await prose(page, "Plan").fill("Warfarin 4 mg.");
  await expectReplacement(page);
  await button(page, "Show the changes").click();
  await expect(page.getByRole("region", { name: "Changes" })).toContainText(/Warfarin 3 mg.*Warfarin 4 mg/);
});

test("the sender's faults are counted quietly, and mending one makes a draft", async ({ page }) => {
  const unfinished = { resourceType: "Observation", code: { text: "INR" }, subject: PATIENT };
  await openDocument(page, finalLetter({ text: undefined, entry: [{ reference: urn(3) }] }, unfinished));
  const count = page.getByRole("tab", { name: "Checks" }).getByText(/^\d+$/);
  await expect(count).toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
  const checks = await showChecks(page);
  await expect(checks).toContainText("as its sender wrote it");
  await checks.getByRole("button", { name: "Write the text from the entries" }).click();
  await expectReplacement(page);
  await expect(count).not.toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
});

test("typing in a form makes the draft without losing a key", async ({ page }) => {
  await openDocument(page, LETTER);
  await goTo(page, "Document details");
  const title = page.getByRole("textbox", { name: /^Title/ }).first();
  await title.press("End");
  await page.keyboard.type(", revised");
  await expect(title).toHaveValue("Clinic letter, revised");
  expect((await expectReplacement(page)).composition.title).toBe("Clinic letter, revised");
});

test("the remembered author joins the authors of a replacement", async ({ page }) => {
  await openExample(page);
  await goTo(page, "Authors and attesters");
  await button(page, "Remember as me").first().click();
  await expect(button(page, "Remembered as you")).toBeVisible();
  await openDocument(page, LETTER);
  await goTo(page, "Plan");
  await sectionTitle(page).fill("Actions");
  await expect(page.getByText("Written by Dr Jo Madeup and Dr Sam Sample.")).toBeVisible();
  expect((await expectReplacement(page)).composition.author).toHaveLength(2);
});

test("a signed letter is read the same way, and only amended", async ({ page }) => {
  const signature = { type: [{ code: "1.2.840.10065.1.12.1.1" }], when: "2024-03-01T10:00:00Z", who: PATIENT };
  await openDocument(page, { ...finalLetter(), signature });
  await expect(page.getByText("Palpitations.")).toHaveCount(1);
  await expect(button(page, "Amend")).toBeVisible();
  await goTo(page, "Plan");
  await expect(sectionTitle(page)).not.toBeEditable();
  await expect(button(page, "FHIR R4")).toHaveCount(0);
});

for (const [width, tallestHeader, narrowestPreview] of [
  [390, 88, 360],
  [768, 52, 560],
  [1024, 52, 400],
  [1280, 52, 440],
  [1440, 52, 500],
]) {
  test(`at ${width} px the header is compact and the preview can be read`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.goto("./");
    await button(page, "Open the example").click();
    await page
      .getByRole("main")
      .getByRole("button", { name: /^Document details/ })
      .click();
    await page
      .getByRole("textbox", { name: /^Title/ })
      .first()
      .fill("A discharge summary with a long title ".repeat(4));
    await expect(page.getByText(/^Saved on this device/)).toBeInViewport({ ratio: 1 });
    for (const name of ["Open document", "Download JSON", "Other formats", "Review and sign"])
      await expect(button(page, name)).toBeInViewport({ ratio: 1 });
    expect((await page.getByRole("banner").boundingBox()).height).toBeLessThanOrEqual(tallestHeader);
    if (width < 1024) await button(page, "Preview and checks").click();
    expect((await preview(page).boundingBox()).width).toBeGreaterThanOrEqual(narrowestPreview);
  });
}
