import { expect, type Locator, type Page, test } from "@playwright/test";
import { pack } from "../src/core/testing/pack";
import { HANDOVER, SITE_CODES, siteDefinitions, WARD_CONFIDENTIALITY } from "../src/core/testing/site-profile";
import {
  banner,
  downloadBundle,
  downloadText,
  goTo,
  newDocument,
  openDocument,
  preview,
  showChecks,
} from "./support/composer";
import { keepForConformance, letter, narrative } from "./support/documents";

const IPS = "http://hl7.org/fhir/uv/ips/StructureDefinition/";
const profileBar = (page: Page): Locator => page.getByRole("region", { name: "Profile", exact: true });
const rows = (page: Page, title: string): Locator =>
  page.getByRole("list", { name: `Entries of ${title}` }).getByRole("listitem");

async function enter(page: Page, title: string, line: string): Promise<void> {
  const before = await rows(page, title).count();
  await goTo(page, title);
  const box = page.getByRole("combobox", { name: `Quick entry for ${title}` });
  await box.fill(line);
  await box.press("Enter");
  await expect(rows(page, title)).toHaveCount(before + 1);
}

async function namePatientAndAuthor(page: Page): Promise<void> {
  await page.getByRole("textbox", { name: "Given name" }).fill("Alex");
  await page.getByRole("textbox", { name: "Family name" }).fill("Example");
  await page.getByLabel("Date of birth", { exact: true }).fill("12 Apr 1970");
  await page.keyboard.press("Control+Enter");
  await page.keyboard.type("Dr Sam Sample");
  await page.keyboard.press("Control+Enter");
}

async function loadProfiles(page: Page, ...files: (Uint8Array | object)[]): Promise<void> {
  await page.goto("./");
  await page.getByRole("button", { name: "Settings" }).click();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Load profiles" }).click();
  await (await chooser).setFiles(
    files.map((file, index) => ({
      name: `file-${index}`,
      mimeType: "application/octet-stream",
      buffer: Buffer.from(file instanceof Uint8Array ? file : JSON.stringify(file)),
    })),
  );
}

test("a patient summary written through quick entry follows the IPS", async ({ page }) => {
  test.slow();
  await newDocument(page, "R4", "Patient summary");
  await expect(profileBar(page)).toContainText("International Patient Summary 2.0.0");
  await expect(page.getByLabel("Date of birth", { exact: true })).toHaveAttribute("aria-required", "true");
  const checks = await showChecks(page);
  await expect(checks.getByRole("region", { name: "Still to fill in" })).toContainText(
    "Date of birth is required by International Patient Summary.",
  );
  await expect(checks.getByRole("region", { name: "Errors" })).toBeHidden();

  await namePatientAndAuthor(page);
  await enter(page, "Problems", "copd");
  await enter(page, "Allergies", "penicillin rash");
  await enter(page, "Medications", "amlodipine 5mg po daily");
  await enter(page, "Immunizations", "influenza vaccine 2024-10-01");
  await enter(page, "Results", "k 4.8 mmol/l");
  await enter(page, "Procedures", "appendicectomy 1998");
  await profileBar(page).getByRole("button", { name: "Add one of its sections" }).click();

  await page.getByRole("menuitem", { name: "Vital Signs" }).click();
  await enter(page, "Vital Signs", "bp 128/76");

  // The summary is valid without it, and a receiver can make more of a medicine that says since when it is taken.
  const gaps = checks.getByRole("region", { name: "Still to fill in" });
  await expect(gaps).not.toContainText("Fill in an entry");
  await gaps.getByRole("button", { name: /^Amlodipine.*When taken$/i }).click();
  await page.keyboard.type("2021");
  await expect(gaps).not.toContainText(/Amlodipine/i);
  await expect(checks.getByRole("region", { name: "Errors" })).toBeHidden();

  const { text, bundle, composition, resources } = await downloadBundle(page);
  expect([bundle.meta.profile, composition.meta.profile]).toEqual([
    [`${IPS}Bundle-uv-ips|2.0.0`],
    [`${IPS}Composition-uv-ips|2.0.0`],
  ]);
  expect(resources("MedicationStatement")).toMatchObject([{ effectiveDateTime: "2021" }]);
  keepForConformance("R4", "patient-summary.json", text);
});

test("a site's package gives a template, a confidentiality field and preset values", async ({ page }) => {
  test.slow();
  const manifest = {
    name: "madeup.ward",
    version: "1.0.0",
    title: "Madeup Hospital",
    dependencies: { "madeup.base": "1.0.0" },
  };
  await loadProfiles(page, pack(manifest, siteDefinitions()));
  await expect(page.getByRole("list", { name: "Loaded profiles" })).toContainText(
    "the package madeup.base, which is not loaded",
  );

  await page.getByRole("button", { name: "Close" }).click();
  await page.getByLabel("Template").selectOption("Ward handover");
  await page.getByRole("button", { name: "New document" }).click();
  await expect(profileBar(page)).toContainText("Madeup Hospital");
  await namePatientAndAuthor(page);
  await enter(page, "Open problems", "aki");
  await page.getByRole("button", { name: "Add entry to Open problems" }).click();
  await expect(page.getByRole("menuitem")).toHaveText(["Condition", /Another kind/]);
  await page.keyboard.press("Escape");

  const checks = await showChecks(page);
  await checks
    .getByRole("listitem")
    .filter({ hasText: "Who may read it is required by Madeup Hospital." })
    .getByRole("button")
    .click();

  await page.getByLabel("Who may read it", { exact: true }).selectOption("Ward staff only");
  await expect(banner(page)).toContainText("Ward staff only");
  await expect(checks).toContainText("No problems found.");
  await page.getByRole("tab", { name: "Preview" }).click();
  await expect(preview(page)).toContainText("Ward staff only");

  const { text, composition, resources } = await downloadBundle(page);
  expect(composition.meta.profile).toEqual([`${HANDOVER}|1.0.0`]);
  expect(composition.extension).toEqual([
    { url: WARD_CONFIDENTIALITY, valueCoding: { system: SITE_CODES, code: "ward", display: "Ward staff only" } },
  ]);
  expect(resources("Condition")).toMatchObject([{ category: [{ coding: [{ code: "open" }] }] }]);
  keepForConformance("R4", "ward-handover.json", text);

  await page.reload();
  await expect(profileBar(page)).toContainText("Madeup Hospital");
});

test("a definition without a snapshot is refused by name", async ({ page }) => {
  await loadProfiles(page, { ...siteDefinitions()[0], snapshot: undefined });
  await expect(page.getByRole("alert")).toContainText(`${HANDOVER} cannot be used. It has no snapshot.`);
});

test("an opened document is checked by the profile it claims, names an unknown one, and stays as it was", async ({
  page,
}) => {
  const profile = [`${IPS}Bundle-uv-ips`, "https://other.example/letter"];
  const opened = { ...letter([{ title: "Note", text: narrative("Well.") }]), meta: { profile } };
  await openDocument(page, opened);
  await expect(profileBar(page)).toContainText("International Patient Summary");
  const checks = await showChecks(page);
  await expect(checks.getByRole("region", { name: "Warnings" })).toContainText("Section “Problems” is required");
  await expect(checks.getByText("https://other.example/letter")).toHaveCount(1);
  await expect(checks.getByRole("region", { name: "Errors" })).toBeHidden();

  expect(JSON.parse(await downloadText(page))).toEqual(opened);
});

test("a document without a profile loads none", async ({ page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await newDocument(page);
  await expect(await showChecks(page)).toContainText("Still to fill in");
  expect(fetched.filter((url) => /hl7\.fhir|FollowedProfiles|profile-guide|read-profiles/.test(url))).toEqual([]);
});

test("a date that the IPS asks for can be recorded as not known, and given later in a word", async ({ page }) => {
  await page.clock.setFixedTime("2026-03-01T12:00:00Z");
  await newDocument(page, "R4", "Patient summary");
  await namePatientAndAuthor(page);
  await enter(page, "Medications", "amlodipine 5mg po daily");
  const checks = await showChecks(page);
  await checks.getByRole("button", { name: /^Amlodipine.*When taken$/ }).click();
  const date = page.getByRole("textbox", { name: "When taken" });
  await expect(date).toBeFocused();
  await page.getByRole("button", { name: "Options for When taken" }).click();
  await page.getByRole("menuitem", { name: "Record as not known" }).click();
  await expect(checks).not.toContainText("When taken");
  const statement = async () => (await downloadBundle(page)).resources("MedicationStatement")[0];
  expect((await statement())._effectiveDateTime.extension).toMatchObject([{ valueCode: "unknown" }]);

  await date.pressSequentially("yesterday");
  const { effectiveDateTime, _effectiveDateTime } = await statement();
  expect([effectiveDateTime, _effectiveDateTime]).toEqual(["2026-02-28", undefined]);
});
