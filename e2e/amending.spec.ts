import { expect, test } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import {
  banner,
  downloadAs,
  downloadBundle,
  downloadText,
  openDocument,
  preview,
  prose,
  section,
} from "./support/composer";
import { keepForConformance } from "./support/documents";
import {
  amendBy,
  button,
  CITATION,
  changes,
  fault,
  giveFiles,
  lock,
  related,
  review,
  signedExample,
  startReview,
  write,
} from "./support/signing";

test("a correction shows its changes while it is written, and against the earlier file", async ({ page }) => {
  const earlier = await signedExample(page);
  await amendBy(page, "Make a correction");
  await button(page, "Show the changes").click();
  await expect(changes(page)).toContainText("The content is the same");
  await write(page, "Renal", " Avoid NSAIDs.");
  const medicines = section(page, "Discharge medications");
  await medicines.getByRole("button", { name: /^Prednisolone/ }).click();
  await medicines.getByRole("combobox", { name: "Dose", exact: true }).first().fill("30 mg");
  await expect(changes(page).getByRole("insertion")).toHaveText(["Avoid NSAIDs.", "30"]);
  await expect(changes(page).getByRole("deletion")).toHaveText(["40"]);

  await expect(await startReview(page)).toContainText("Was Prednisolone: 40 mg");
  await lock(page);
  const { text, composition } = await downloadBundle(page);
  const targetReference = { identifier: JSON.parse(earlier).identifier, display: expect.stringMatching(CITATION) };
  expect(composition.relatesTo).toEqual([{ code: "replaces", targetReference }]);
  keepForConformance("R4", "correction.json", text);
  await expect(page.getByText(/^Saved on this device/)).toBeVisible();
  await button(page, "All documents").click();
  await expect(page.getByRole("region", { name: "Your documents" }).getByRole("listitem")).toHaveText([
    /Signed/,
    /Replaced/,
  ]);

  await openDocument(page, text);
  await giveFiles(page, "Compare with an earlier file", { "earlier.json": Buffer.from(earlier) });
  await expect(changes(page)).toContainText("Now Prednisolone: 30 mg");
  await expect(changes(page).getByRole("alert")).toHaveCount(0);
  await giveFiles(page, "Compare with an earlier file", { "other.json": Buffer.from(text) });
  await expect(changes(page).getByRole("alert")).toContainText("not the document that this one replaces");
});

test("an addendum is a new draft about the same patient", async ({ page }) => {
  await signedExample(page);
  await amendBy(page, "Write an addendum");
  await expect(prose(page, "Addendum")).toBeFocused();
  await page.keyboard.type("The blood culture grew nothing.");
  await expect(banner(page)).toContainText("Allergies: see the original document");
  await expect(preview(page)).toContainText("Example, Alex");
  await startReview(page);
  await lock(page);
  const { text, composition } = await downloadBundle(page);
  expect([composition.relatesTo[0].code, composition.section.length]).toEqual(["appends", 1]);
  keepForConformance("R4", "addendum.json", text);
});

test("an original and its addendum name each other, and each opens the other", async ({ page }) => {
  const original = await signedExample(page);
  await amendBy(page, "Write an addendum");
  await write(page, "Addendum", "The blood culture grew nothing.");
  await expect(preview(page)).toContainText(new RegExp(`Addendum to: ${CITATION.source}`));
  await expect(page.getByText(/^Saved on this device/)).toBeVisible();
  await button(page, "Open the original").click();
  await expect(related(page)).toContainText("Draft addendum, not signed");
  await button(page, "Open the addendum").click();
  await startReview(page);
  await lock(page);
  await expect(page.getByText(/^Saved on this device/)).toBeVisible();
  await button(page, "Open the original").click();
  await expect(related(page)).toContainText(new RegExp(`Addendum: Addendum to ${CITATION.source}`));
  await expectAccessible(page);
  expect(await downloadText(page)).toBe(original);
});

test("another system's attestation does not stand over new words", async ({ page }) => {
  await openDocument(page, fault("attested.json"));
  await write(page, "Plan", " and fluids");
  await expect(page.getByText("no longer the text that Ola Notreal attested")).toBeVisible();
  expect((await downloadBundle(page)).composition.attester).toBeUndefined();
  await expect(page.getByText(/^Saved on this device/)).toBeVisible();
  await page.reload();

  const dialog = await startReview(page);
  await dialog.getByLabel("Who signs").selectOption({ label: "Another clinician…" });
  await dialog.getByLabel("Full name").fill("Dr Ida Fictitious");
  await expect(dialog).toContainText("changed after Ola Notreal attested it", { timeout: 40_000 });
  await expect(button(dialog, "Sign and lock")).toBeDisabled();
  await button(dialog, "Withdraw the attestation").click();
  await lock(page);
  expect((await downloadBundle(page)).composition.attester).toHaveLength(1);
});

test("someone who is only named as an attester is not in the signed document", async ({ page }) => {
  const bundle = JSON.parse(fault("attested.json"));
  bundle.entry[0].resource.attester = [{ mode: "legal", party: { display: "Dr Kim Specimen" } }];
  await openDocument(page, bundle);
  await expect(await startReview(page)).toContainText("Dr Kim Specimen is named as an attester, and has not attested", {
    timeout: 40_000,
  });
  await lock(page);
  expect(await downloadText(page)).not.toContain("Specimen");
});

test("a deleted result leaves the file, and the review lists what is off the page", async ({ page }) => {
  const bundle = JSON.parse(fault("deleted-with-provenance.json"));
  const fullUrl = `urn:uuid:${crypto.randomUUID()}`;
  const reasonReference = bundle.entry[0].resource.section[1].entry;
  const admission = { system: "http://terminology.hl7.org/CodeSystem/v3-ActCode", code: "IMP" };
  bundle.entry.push({
    fullUrl,
    resource: { resourceType: "Encounter", status: "finished", class: admission, reasonReference },
  });
  bundle.entry[0].resource.encounter = { reference: fullUrl };
  await openDocument(page, bundle);
  await expect(page.getByRole("region", { name: "Other records" })).toContainText("1 in the file and in no section");
  await button(page, "Records behind the letter's heading").click();
  await expect(page.getByRole("main").getByRole("button", { name: /^Inpatient/ })).toBeVisible();
  await expect((await startReview(page)).getByRole("region", { name: "Also in the file" })).toContainText("Provenance");
  await button(review(page), "Cancel").click();

  await section(page, "Serology")
    .getByRole("button", { name: /^HIV antibody/ })
    .click();
  await button(page, "Remove HIV antibody").click();
  expect(await downloadText(page)).not.toMatch(/HIV|Reactive|Provenance/);
  await button(page, "Undo").click();
  expect((await downloadBundle(page)).bundle).toEqual(bundle);
});

test("a retraction is marked on the screen, in HTML and in print", async ({ page }) => {
  await signedExample(page);
  await amendBy(page, "Retract as entered in error");
  await write(page, "Reason for retraction", "Written for the wrong patient.");
  await startReview(page);
  await lock(page);
  await expect(page.getByRole("alert").filter({ hasText: "ENTERED IN ERROR" })).toBeVisible();
  await expect(preview(page)).toContainText("ENTERED IN ERROR");
  keepForConformance("R4", "retraction.json", await downloadText(page));

  const html = await downloadAs(page, "Download as a web page");
  await page.goto("about:blank");
  await page.setContent(html);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("heading", { name: "ENTERED IN ERROR" })).toBeVisible();
  expect(await page.evaluate(() => getComputedStyle(document.body, "::after").content)).toBe('"ENTERED IN ERROR"');
});
