import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page, test } from "@playwright/test";
import { banner, downloadBundle, downloaded, openDocument, openExample, showChecks } from "./support/composer";
import { keepForConformance, letter, narrative, PATIENT, urn } from "./support/documents";
import { finalLetter } from "./support/final-letter";

async function convertTo(page: Page, version: string): Promise<Locator> {
  await page.getByRole("button", { name: "Other formats" }).click();
  await page.getByRole("menuitem", { name: `Convert to FHIR ${version}` }).click();
  const dialog = page.getByRole("dialog", { name: `Convert to FHIR ${version}` });
  await expect(dialog.getByRole("region", { name: "Changes" })).toBeVisible();
  return dialog;
}

const download = (page: Page, name: string): Promise<string> =>
  downloaded(page, () => page.getByRole("button", { name }).click());

test("a discharge summary goes to a receiver on R5, and opens there without warnings about its text", async ({
  page,
}) => {
  await openExample(page);
  const dialog = await convertTo(page, "R5");
  await expect(dialog).toContainText("The confidentiality is a security label on the document.");
  await expect(dialog).toContainText("The checks find no new error in the copy.");
  expect((await new AxeBuilder({ page }).include('[role="dialog"]').analyze()).violations).toEqual([]);
  const json = await download(page, "Download R5 JSON");
  expect(await download(page, "Download R5 XML")).toContain('<value value="1.10"/>');
  keepForConformance("R5", "converted-example.json", json);
  await dialog.getByRole("button", { name: "Close" }).click();
  expect((await downloadBundle(page)).composition.confidentiality).toBe("R");

  await openDocument(page, json);
  await expect(page.getByRole("button", { name: "FHIR R5" })).toBeVisible();
  await expect(banner(page)).toContainText("Restricted");
  await expect(await showChecks(page)).not.toContainText("may be out of date");
});

test("what an older receiver cannot take is listed before the download", async ({ page }) => {
  const entry = [3, 4].map((position) => ({ reference: urn(position) }));
  const order = { status: "active", intent: "order", subject: PATIENT };
  await openDocument(page, {
    ...letter(
      [{ title: "Plan", text: narrative("Chest X-ray. No more codeine."), entry }],
      { resourceType: "ServiceRequest", ...order, code: { text: "Chest X-ray" } },
      {
        resourceType: "MedicationRequest",
        ...order,
        doNotPerform: true,
        medicationCodeableConcept: { text: "Codeine" },
      },
    ),
    signature: { type: [{ code: "1.2.840.10065.1.12.1.1" }], when: "2024-03-01T10:00:00Z", who: { reference: urn(2) } },
  });
  const dialog = await convertTo(page, "STU3");
  await expect(dialog.getByRole("list", { name: "Left out" }).getByRole("listitem")).toHaveText([
    /signature is removed/,
    /“Chest X-ray”/,
  ]);
  await expect(dialog.getByRole("list", { name: "Check with the receiver" })).toContainText(
    "“Do not perform” was “yes”",
  );

  const bundle = JSON.parse(await download(page, "Download STU3 JSON"));
  expect(bundle.signature).toBeUndefined();
  expect(bundle.entry[0].resource.section).toEqual([
    { title: "Plan", text: narrative("Chest X-ray. No more codeine."), entry: [entry[1]] },
  ]);
  expect(bundle.entry[3].resource.modifierExtension).toMatchObject([{ valueBoolean: true }]);
});

test("a final letter stays final in a whole copy, and a copy that lacks something is a draft", async ({ page }) => {
  const request = { resourceType: "ServiceRequest", status: "active", intent: "order", subject: PATIENT };
  await openDocument(page, finalLetter({ entry: [{ reference: urn(3) }] }, request));
  const copyIn = async (version: string) => {
    const dialog = await convertTo(page, version);
    const bundle = JSON.parse(await download(page, `Download ${version} JSON`));
    const isSaidToBeDraft = await dialog.getByText("the copy is a draft").isVisible();
    await dialog.getByRole("button", { name: "Close" }).click();
    const { status, attester, relatesTo } = bundle.entry[0].resource;
    return [isSaidToBeDraft, status, attester?.length, relatesTo?.[0].code];
  };
  expect(await copyIn("R4B")).toEqual([false, "final", 1, undefined]);
  expect(await copyIn("STU3")).toEqual([true, "preliminary", undefined, "replaces"]);
});

test("an answer that the receiver requires is asked for, not made up", async ({ page }) => {
  await openExample(page);
  const dialog = await convertTo(page, "STU3");
  await expect(dialog.getByRole("alert")).toContainText("Penicillin: Certainty must be coded");
  expect(await download(page, "Download STU3 JSON")).not.toMatch(/"verificationStatus": "\w*confirmed"/);
});
