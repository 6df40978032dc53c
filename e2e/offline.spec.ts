import { expect, test } from "@playwright/test";
import { readPages } from "../src/core/pdf/testing/read-pages";
import { addEntry, chooseFile, newDocument, showChecks } from "./support/composer";
import { downloadPdf } from "./support/pdf";

test.use({ serviceWorkers: "allow" });

test("after one visit the app works offline, with other versions, checks, terminology and PDF", async ({
  page,
  context,
}) => {
  test.setTimeout(300_000);
  await page.goto("./");
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => true));
  await context.setOffline(true);
  await context.route("**/*", (route) => route.abort());

  await newDocument(page, "R5");
  const row = await addEntry(page, "Diagnoses", "Condition");
  await row.getByRole("combobox", { name: "Condition", exact: true }).fill("asthm");
  await page
    .getByRole("option", { name: /^Asthma/ })
    .first()
    .click();
  await expect(await showChecks(page)).toContainText("Document › Author");

  const pdf = await downloadPdf(page);
  expect((await readPages(pdf))[0].body).toContain("Asthma");
  await page.goto("./");
  await chooseFile(page, pdf, "letter.pdf");
  await expect(page.getByText("attached to the PDF")).toBeVisible();
});
