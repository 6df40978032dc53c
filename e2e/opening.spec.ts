import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { corpusDocuments, hasTestData } from "../src/core/testing/test-data";
import {
  banner,
  chooseFile,
  downloadBundle,
  downloadText,
  openDocument,
  openExample,
  outline,
  preview,
  prose,
} from "./support/composer";
import { letter, narrative, PATIENT } from "./support/documents";

const LETTER = JSON.stringify(letter([{ title: "History", text: narrative("Dose 5 µg at the café.") }]));

test("open a document by dropping it", async ({ page }) => {
  await page.goto("./");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "letter"));
    return transfer;
  }, LETTER);
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  await expect(banner(page)).toContainText("FICTITIOUS, Pat");
});

test("open a document by pasting it", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("./");
  await page.getByRole("heading", { name: "fhir-composer" }).click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), LETTER);
  await page.keyboard.press("ControlOrMeta+v");
  await expect(preview(page)).toContainText("Dose 5 µg at the café.");
});

test("a file that cannot be read gets its cause named, and the work stays", async ({ page }) => {
  await openExample(page);
  await prose(page, "Renal").fill("Not to be lost.");
  for (const [content, cause] of [
    [LETTER.slice(0, 200), /cut short.*line 1, column \d+/],
    ['<ClinicalDocument xmlns="urn:hl7-org:v3"/>', /CDA/],
    ["%PDF-1.7\n", /PDF/],
    ['{"resourceType":"Bundle","type":"searchset"}', /search/],
    ['{"resourceType":"Patient"}', /Patient/],
    ['{"resourceType":"Bundle","type":"document","type":"batch"}', /duplicate key "type"/],
  ] as const) {
    await chooseFile(page, content);
    await expect(page.getByRole("alert").filter({ hasText: "could not be opened" })).toContainText(cause);
  }
  await expect(prose(page, "Renal")).toHaveText("Not to be lost.");
});

test("UTF-16 and a Western code page read the same as UTF-8", async ({ page }) => {
  for (const bytes of [Buffer.from(`\uFEFF${LETTER}`, "utf16le"), Buffer.from(LETTER, "latin1")]) {
    await openDocument(page, bytes);
    await expect(preview(page)).toContainText("Dose 5 µg at the café.");
  }
});

test("where the encoding is in doubt, the user picks by a sample", async ({ page }) => {
  const cyrillic = String.fromCharCode(0xca, 0xe0, 0xf8, 0xe5, 0xeb, 0xfc);
  await page.goto("./");
  await chooseFile(
    page,
    Buffer.from(JSON.stringify(letter([{ title: "History", text: narrative(cyrillic) }])), "latin1"),
  );
  await page.getByRole("dialog").getByRole("button", { name: "Кашель" }).click();
  await expect(preview(page)).toContainText("Кашель");
});

test("a wrongly detected version can be corrected, and the file stays as it was", async ({ page }) => {
  await openDocument(page, LETTER);
  await page.getByRole("button", { name: "FHIR R4", exact: true }).click();
  await page.getByRole("menuitem", { name: "Read as R4B" }).click();
  await expect(page.getByRole("button", { name: "FHIR R4B" })).toBeVisible();
  expect(await downloadText(page)).toBe(LETTER);
});

test("editing a DSTU2 document upgrades it, and says what changed", async ({ page }) => {
  const { identifier, timestamp, ...old } = letter([{ title: "Medicines", text: narrative("Aspirin daily.") }], {
    resourceType: "MedicationOrder",
    patient: PATIENT,
    medicationCodeableConcept: { text: "Aspirin" },
  });
  const text = JSON.stringify(old).replace('"family":"Fictitious"', '"family":["Fictitious"]');
  await openDocument(page, text);
  await expect(preview(page)).toContainText("Aspirin daily.");
  expect(await downloadText(page)).toBe(text);

  await page.getByRole("textbox", { name: "Section title" }).fill("Drugs");
  await page.getByRole("button", { name: "See what changed" }).click();
  await expect(page.getByRole("dialog")).toContainText(/Changed.*Medication orders are now medication requests/);
  await page.getByRole("button", { name: "Close" }).click();
  expect((await downloadBundle(page)).resources("MedicationRequest")).toMatchObject([{ subject: PATIENT }]);
});

test("an embedded PDF can be saved", async ({ page }) => {
  const pdf = "%PDF-1.4 fictitious";
  await openDocument(page, letter([], { resourceType: "Binary", contentType: "application/pdf", data: btoa(pdf) }));
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("region", { name: "Attached files" }).getByRole("button", { name: "Save" }).click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/\.pdf$/);
  expect(readFileSync(await download.path(), "utf8")).toBe(pdf);
});

const countSections = (owner) =>
  [owner.section ?? []].flat().reduce((sum, child) => sum + (child ? 1 + countSections(child) : 0), 0);

/** What an edit is meant to renew. */
function withoutIdentity({ identifier, timestamp, ...rest }) {
  return rest.resourceType === "Bundle" ? rest : { identifier, ...rest };
}

const compositionIn = (root) =>
  root.entry?.map((item) => item?.resource).find((r) => r?.resourceType === "Composition") ?? root;

/** Checks what a replacement renews, and brings `expected` up to date with that alone. */
function expectReplaced(expected, edited) {
  const [before, after] = [compositionIn(expected), compositionIn(edited)];
  const wasAttested = before.attester !== undefined;
  expect(after.relatesTo).toEqual([...(before.relatesTo ?? []), expect.objectContaining({ code: "replaces" })]);
  expect(Date.now() - Date.parse(after.date)).toBeLessThan(3_600_000);
  Object.assign(before, { status: "preliminary", attester: undefined, date: after.date, relatesTo: after.relatesTo });
  if (!expected.entry) return;
  // Those whom only the withdrawn attestations led to go with them.
  const keptText = JSON.stringify(edited);
  const isPartyOnly = ({ fullUrl, resource }) =>
    /^(Practitioner|PractitionerRole|Organization|RelatedPerson)$/.test(resource?.resourceType) &&
    ![fullUrl, `${resource.resourceType}/${resource.id}`].some((address) => keptText.includes(`"${address}"`));
  if (wasAttested) expected.entry = expected.entry.filter((item) => !isPartyOnly(item));
}

test.describe("public documents", () => {
  test.skip(!hasTestData, "FHIR_TEST_DATA is not set.");
  for (const { name, path, version, format } of corpusDocuments()) {
    test(`${name} opens and shows every section`, async ({ page }) => {
      const errors = [];
      page.on("pageerror", (error) => errors.push(error));
      const bytes = readFileSync(path);
      await openDocument(page, bytes);
      const original = JSON.parse(await downloadText(page));
      const count = countSections(compositionIn(original));
      await expect(outline(page).getByRole("listitem")).toHaveCount(count);
      await expect(page.getByText("could not be shown")).toHaveCount(0);

      if (version === "r4" && format === "json" && count > 0 && !original.signature) {
        const wasRead = ![undefined, "preliminary"].includes(compositionIn(original).status);
        await outline(page).getByRole("listitem").first().getByRole("button").click();
        await page.getByRole("textbox", { name: "Section title" }).fill("Edited");
        const expected = JSON.parse(new TextDecoder().decode(bytes));
        compositionIn(expected).section[0].title = "Edited";
        const edited = JSON.parse(await downloadText(page));
        if (wasRead) expectReplaced(expected, edited);
        expect(withoutIdentity(edited)).toEqual(withoutIdentity(expected));
      }
      expect(errors).toEqual([]);
    });
  }
});

test("the preview opens at the title, and the banner points to allergies that are only text", async ({ page }) => {
  const document = letter([{ title: "Allergies", text: narrative("Cashew: anaphylaxis") }]);
  Object.assign(document.entry[0].resource, { text: narrative("<p>A line of the letterhead</p>".repeat(80)) });
  await openDocument(page, document);
  await expect(banner(page)).toContainText("Allergies: see the section");
  await page.locator('[data-checks="done"]').waitFor({ state: "attached" });
  await expect(preview(page).getByRole("heading", { name: "Clinic letter" })).toBeInViewport();
  await prose(page, "Allergies").fill("Cashew and walnut");
  await expect(preview(page).getByText("Cashew and walnut")).toBeInViewport();
});
