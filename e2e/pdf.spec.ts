import { expect, type FrameLocator, type Page, test } from "@playwright/test";
import { openPdf, readPages } from "../src/core/pdf/testing/read-pages";
import { expectAccessible } from "./support/accessibility";
import { banner, chooseFile, downloadText, openExample } from "./support/composer";
import { letter, narrative } from "./support/documents";
import { askForPdf, downloadPdf, keepForVeraPdf, savedBy } from "./support/pdf";

const signature = (page: Page) => page.getByRole("region", { name: "Signature", exact: true });

async function openNote(page: Page, xhtml: string): Promise<void> {
  await page.goto("./");
  await chooseFile(page, letter([{ title: "Notes", text: narrative(xhtml) }]));
  await expect(banner(page)).toContainText("FICTITIOUS, Pat");
}

function policyComplaints(page: Page): string[] {
  const complaints: string[] = [];
  page.on("console", (message) => /Content Security Policy/i.test(message.text()) && complaints.push(message.text()));
  return complaints;
}

test("a draft's PDF is marked and carries the exact JSON, and its code loads only when asked for", async ({ page }) => {
  const complaints = policyComplaints(page);
  const requests: string[] = [];
  page.on("request", (request) => /pdf|font-files/.test(request.url()) && requests.push(request.url()));
  await openExample(page);
  const json = await downloadText(page);
  expect(requests).toEqual([]);

  const pdf = await downloadPdf(page);
  keepForVeraPdf("example", pdf);
  expect(requests).not.toEqual([]);
  const [first] = await readPages(pdf);
  expect(first).toMatchObject({ width: 595.28, body: expect.stringContaining("EXAMPLE, Alex") });
  expect(first.body + first.artifacts).toMatch(/DRAFT/);
  expect(first.artifacts).toMatch(/carries the FHIR document · Page 1 of/);
  const attachments = await (await openPdf(pdf)).getAttachments();
  expect(Buffer.from(attachments["document.json"].content).toString()).toBe(json);
  expect(complaints).toEqual([]);
});

test("a signed letter's PDF opens as the same document, with its verdict", async ({ page }) => {
  await openExample(page);
  await page.getByRole("button", { name: "Review and sign" }).click();
  const review = page.getByRole("dialog", { name: "Review and sign" });
  await review.getByLabel("Sign with").selectOption({ label: "A key made on this device" });
  const acknowledgement = review.getByRole("checkbox", { name: "I have read the warnings" });
  await expect(acknowledgement.or(review.getByText("found no problems"))).toBeVisible({ timeout: 40_000 });
  if (await acknowledgement.isVisible()) await acknowledgement.check();
  await review.getByRole("button", { name: /and lock$/ }).click();
  await expect(signature(page)).toContainText("Locked");
  const json = await downloadText(page);
  const pdf = await downloadPdf(page);
  keepForVeraPdf("signed", pdf);
  expect((await readPages(pdf))[0].artifacts).toContain("carries the signed FHIR document");

  await page.getByRole("button", { name: "All documents" }).click();
  await chooseFile(page, pdf, "letter.pdf");
  await expect(page.getByText("The PDF's own pages are not shown")).toBeVisible();
  await expect(signature(page)).toContainText("Content intact");
  expect(await downloadText(page)).toBe(json);
});

test("Commands makes it too, on US Letter in the United States", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("button", { name: "Settings" }).click();
  await page.getByLabel("Region").selectOption({ label: "United States" });
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Open the example" }).click();
  await page.getByRole("button", { name: "Download JSON" }).press("Control+k");
  await page.keyboard.type("Download PDF");
  const pdf = await savedBy(page, () => page.keyboard.press("Enter"));
  expect((await readPages(pdf))[0]).toMatchObject({ width: 612, height: 792 });
});

test("pictures of any kind that the browser shows are in the PDF", async ({ page }) => {
  const drawn = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 80, height: 40 });
    canvas.getContext("2d").fillRect(10, 10, 60, 20);
    return ["png", "jpeg", "webp"].map((type) => canvas.toDataURL(`image/${type}`));
  });
  const svg = btoa(
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><circle cx="20" cy="20" r="9"/></svg>',
  );
  const pictures = [...drawn, `data:image/svg+xml;base64,${svg}`].map((url) => `<img src="${url}" alt="Sketch"/>`);
  await openNote(page, `${pictures.join(" ")} <img src="data:image/png;base64,AAAA" alt="Broken"/>`);
  const pdf = await downloadPdf(page);
  keepForVeraPdf("pictures", pdf);
  expect(pdf.toString("latin1").match(/\/S \/Figure/g)).toHaveLength(4);
  expect((await readPages(pdf))[0].body.match(/\[Image not shown.*?\]/g)).toEqual(["[Image not shown: Broken]"]);
});

test("a script that the fonts lack is named, and Print is offered", async ({ page }) => {
  await page.addInitScript(() => {
    window.print = () => {
      window.printed = document.querySelector("fhir-composer-print").shadowRoot.textContent;
    };
  });
  await openNote(page, "Says حمى, meaning fever.");
  await askForPdf(page);
  const dialog = page.getByRole("dialog", { name: "The PDF could not be made" });
  await expect(dialog.getByRole("alert")).toContainText("Arabic. Print the document instead");
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Print" }).click();
  await expect.poll(() => page.evaluate(() => window.printed)).toContain("حمى");
});

for (const name of ["react", "element", "iframe"]) {
  test(`the ${name} example makes a PDF under its strict policy`, async ({ page }) => {
    const complaints = policyComplaints(page);
    await page.goto(`http://127.0.0.1:4192/portal/examples/${name}/`);
    const composer = name === "iframe" ? (page.frameLocator("iframe") as FrameLocator & Page) : page;
    await expect(banner(composer)).toContainText("FICTITIOUS, Pat");
    const pdf = await savedBy(page, () => askForPdf(composer));
    keepForVeraPdf(name, pdf);
    expect((await readPages(pdf))[0].artifacts).toContain("FICTITIOUS, Pat");
    expect(complaints).toEqual([]);
  });
}
