import { readFileSync } from "node:fs";
import { expect, type Locator, type Page, test } from "@playwright/test";
import { downloadAs, downloadBundle, newDocument, openDocument, preview, section } from "./support/composer";
import { enter, MEDICINES, rows } from "./support/quick-entry";

const leftOf = async (locator: Locator) => Math.round((await locator.boundingBox())?.x ?? Number.NaN);

async function showOnPaper(page: Page): Promise<void> {
  const html = await downloadAs(page, "Download as a web page");
  // The app's own policy would refuse the page's style.
  await page.goto("about:blank");
  await page.setContent(html);
  await page.emulateMedia({ media: "print" });
}

test("medicines stand in groups and in columns, on the screen and in the letter", async ({ page }) => {
  await newDocument(page);
  const lines = [
    "stop ibuprofen 400mg tds - kidney injury",
    "continue aspirin 75mg daily",
    "start co-amoxiclav 625mg tds",
  ];
  for (const line of lines) await enter(page, MEDICINES, line);

  await expect(rows(page, MEDICINES)).toHaveText([/Co-amoxiclav.*New/, /Aspirin.*Continue/, /Ibuprofen.*Stopped/]);
  const doses = ["625 mg", "75 mg", "400 mg"].map((dose) => rows(page, MEDICINES).getByText(dose));
  expect(new Set(await Promise.all(doses.map(leftOf))).size).toBe(1);
  await expect(preview(page).getByRole("row")).toHaveText([
    ...[/Medicine/, "New", /Co-amoxiclav/, "Continue", /Aspirin/],
    ...["Do not take", /IbuprofenStopped \(was 400 mg - 3 times a day\).*kidney injury/i],
  ]);
});

for (const version of ["STU3", "R4", "R5"]) {
  test(`one diagnosis is marked as principal in ${version}, and one that was ruled out stands apart`, async ({
    page,
  }) => {
    await newDocument(page, version);
    for (const line of ["pulmonary embolism ruled out", "asthma", "pneumonia"]) await enter(page, "Diagnoses", line);
    for (const name of ["Asthma", "Pneumonia"]) {
      await section(page, "Diagnoses")
        .getByRole("button", { name: new RegExp(`^${name}`) })
        .click();
      await page.getByRole("button", { name: "Mark as principal" }).click();
      await page.getByRole("button", { name: "Done" }).click();
    }
    await expect(rows(page, "Diagnoses")).toHaveText([/Pneumonia Principal/, /^Asthma\s*$/, /embolism Ruled out/]);
    await expect(preview(page)).toContainText("Pneumonia (Principal)AsthmaRuled out: Pulmonary embolism");
    const { resources } = await downloadBundle(page);
    const marked = resources("Condition").filter((condition) => JSON.stringify(condition).includes("18630-4"));
    expect(marked.map(({ code }) => code.text)).toEqual(["Pneumonia"]);
  });
}

test("on paper, no name is split and no number leaves its unit, however narrow the page", async ({ page }) => {
  await openDocument(page, readFileSync("src/core/testing/faults/print-words.json"));
  await showOnPaper(page);
  for (const width of [320, 380, 440, 660]) {
    await page.setViewportSize({ width, height: 900 });
    const linesTaken = await page.evaluate(
      (wanted) => {
        const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
        const counts: Record<string, number> = {};
        for (let node = walker.nextNode(); node; node = walker.nextNode()) {
          for (const words of wanted.filter((one) => node?.textContent?.includes(one))) {
            const range = document.createRange();
            const start = node.textContent?.indexOf(words) ?? 0;
            range.setStart(node, start);
            range.setEnd(node, start + words.length);
            counts[words] = new Set([...range.getClientRects()].map(({ top }) => top)).size;
          }
        }
        return counts;
      },
      ["12500", "Ferritin", "Hydroxyzine", "Methotrexate", "25 mg", "10 mg"],
    );
    expect(Object.values(linesTaken), `at ${width} px`).toEqual([1, 1, 1, 1, 1, 1]);
  }
});

test("on paper, a table of many columns is not cut off", async ({ page }) => {
  const table = (columns: number) => `<table><tr>${"<td>Hydrocortisone</td>".repeat(columns)}</tr></table>`;
  const div = `<div xmlns="http://www.w3.org/1999/xhtml">${table(8)}${table(20)}</div>`;
  await openDocument(page, { resourceType: "Composition", section: [{ title: "Wide", text: { div } }] });
  await showOnPaper(page);
  await page.setViewportSize({ width: 658, height: 900 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(658);
});
