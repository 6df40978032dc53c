import { expect, type Page, test } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import { downloadBundle, goTo, newDocument, openDocument, openExample, preview, showChecks } from "./support/composer";
import { keepForConformance, letter, PATIENT, urn } from "./support/documents";

const box = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const letterhead = (page: Page) => page.getByRole("button", { name: /^(Urgency and l|L)etterhead/ });
const GP = "Dr Pat Placeholder, Sample Surgery, 3 Pretend Lane, Exampleton";

async function typeAndTab(page: Page, first: string, ...texts: string[]): Promise<void> {
  await box(page, first).click();
  for (const text of texts) {
    await page.keyboard.type(text);
    await page.keyboard.press("Tab");
  }
}

/** From the composer, with no reload to cut a save short. */
async function nextDocument(page: Page, version: string, template: string): Promise<void> {
  await button(page, "All documents").click();
  await page.getByLabel("Template").selectOption(template);
  await page.getByLabel("FHIR version").selectOption(version);
  await button(page, "New document").click();
}

async function asAuthor(page: Page): Promise<void> {
  await page.goto("./");
  await button(page, "Settings").click();
  await page.getByLabel("Family name").fill("Sample");
  await button(page, "Close").click();
}

for (const version of ["STU3", "R4", "R4B", "R5"]) {
  test(`types and tabs through the admission and the recipients in ${version}`, async ({ page }) => {
    test.slow();
    await asAuthor(page);
    await newDocument(page, version);
    await box(page, "Family name").fill("Fictitious");
    const stay = ["12 Dec 2024", "16 Dec 2024", "Home", "Example General", "Ward 7", "Dr Kim Specimen"];
    await typeAndTab(page, "Admitted", ...stay, GP, "District nursing team", "Jo Example");
    await letterhead(page).click();
    await typeAndTab(page, "Kind of admission", "Emergency", "Cardiology", "1 Fictitious Road", "01632 960000");

    await expect(box(page, "To")).toHaveValue(GP);
    await expect(box(page, "Copy to 2")).toHaveValue("Jo Example");
    await expect(page.getByRole("region", { name: "Admission", exact: true })).toContainText(
      "Dr Pat Placeholder · Sample Surgery · 3 Pretend Lane, Exampleton",
    );
    await expect(await showChecks(page)).toContainText("No problems found.");
    const { text, resources } = await downloadBundle(page);
    keepForConformance(version, "letter.json", text);
    const [encounter] = resources("Encounter");
    expect(encounter.period ?? encounter.actualPeriod).toEqual({ start: "2024-12-12", end: "2024-12-16" });
    expect(resources("Location").map(({ name }) => name)).toEqual(["Ward 7"]);
    expect(resources("Organization").map(({ name }) => name)).toEqual([
      "Example General",
      "Sample Surgery",
      "District nursing team",
    ]);
  });
}

test("a recipient who is emptied and typed again is not written over the next, and undo brings them back", async ({
  page,
}) => {
  await newDocument(page);
  await typeAndTab(page, "Copy to", "Dr One", "Dr Two");
  await box(page, "Copy to").clear();
  expect((await downloadBundle(page)).text).not.toContain("Dr O");
  await typeAndTab(page, "Copy to", "Dr Three");
  await expect(box(page, "Copy to 2")).toHaveValue("Dr Two");
  const names = async () => (await downloadBundle(page)).resources("Practitioner").map(({ name }) => name[0].text);
  expect(await names()).toEqual(["Dr Two", "Dr Three"]);
  await expect(async () => {
    await button(page, "Undo").click();
    expect(await box(page, "Copy to").inputValue()).toBe("Dr One");
  }).toPass();
  expect(await names()).toEqual(["Dr One", "Dr Two"]);
});

test("the letterhead is remembered with no author, heads a referral, and can be forgotten", async ({ page }) => {
  await newDocument(page);
  await typeAndTab(page, "Hospital", "Example General");
  await letterhead(page).click();
  await typeAndTab(page, "Department", "Cardiology", "1 Fictitious Road");

  await nextDocument(page, "R5", "Referral");
  await expect(box(page, "Hospital or practice")).toHaveValue("Example General");
  await expect(letterhead(page)).toContainText("Cardiology · 1 Fictitious Road");
  await expect(box(page, "Admitted")).toHaveCount(0);
  await typeAndTab(page, "Seen on", "3 Feb 2024");
  expect((await downloadBundle(page)).resources("Encounter")).toMatchObject([
    { status: "completed", class: [{ coding: [{ code: "AMB" }] }] },
  ]);

  await button(page, "All documents").click();
  await button(page, "Settings").click();
  await expect(box(page, "Postal address")).toHaveValue("1 Fictitious Road");
  await button(page, "Forget the letterhead").click();
  await button(page, "Close").click();
  await button(page, "New document").click();
  await expect(box(page, "Hospital")).toBeEmpty();
});

test("a file's records are shown, replaced with a word about it, and never remembered", async ({ page }) => {
  const bundle = letter(
    [],
    {
      resourceType: "Encounter",
      status: "finished",
      class: { code: "IMP" },
      subject: PATIENT,
      location: [{ location: { display: "Intensive care" } }, { location: { display: "Ward 2" } }],
      serviceProvider: { reference: urn(4) },
    },
    { resourceType: "Organization", name: "Old Infirmary", identifier: [{ value: "X1" }] },
  );
  Object.assign(bundle.entry[0].resource, { encounter: { reference: urn(3) } });
  await openDocument(page, bundle);
  await button(page, "For an admission").click();
  await expect(box(page, "Admitted")).toBeFocused();
  const block = page.getByRole("region", { name: "Admission", exact: true });
  await expect(block).toContainText("Also in the full record: Intensive care");

  await box(page, "Hospital").press("End");
  await page.keyboard.type("x");
  await page.keyboard.press("Backspace");
  expect((await downloadBundle(page)).text).toContain("X1");
  await box(page, "Hospital").fill("New Infirmary");
  await typeAndTab(page, "Consultant", "Dr Jo Madeup");
  await expect(block).toContainText("other details of “Old Infirmary” went with its name");
  const { text, resources } = await downloadBundle(page);
  expect(text).not.toContain("X1");
  expect(resources("Practitioner")).toHaveLength(1);
  await expect(preview(page)).toContainText("New Infirmary");

  await button(page, "Full record").click();
  await expect(block.getByRole("combobox", { name: "Status", exact: true }).first()).toHaveValue(/finished/);
  await nextDocument(page, "R4", "Discharge summary");
  await expect(box(page, "Hospital")).toBeEmpty();
});

test("the patient's GP is offered as a recipient", async ({ page }) => {
  const bundle = letter([], {
    resourceType: "Practitioner",
    name: [{ text: "Dr Gee" }],
    address: [{ text: "3 Lane" }],
  });
  Object.assign(bundle.entry[0].resource, { type: { coding: [{ system: "http://loinc.org", code: "57133-1" }] } });
  Object.assign(bundle.entry[1].resource, { generalPractitioner: [{ reference: urn(3) }] });
  await openDocument(page, bundle);
  await box(page, "To").pressSequentially("GP");
  await page.getByRole("option", { name: /^Dr Gee/ }).click();
  await expect(box(page, "To")).toHaveValue("Dr Gee, 3 Lane");
  expect((await downloadBundle(page)).resources("CommunicationRequest")).toMatchObject([
    { recipient: [{ reference: urn(3) }] },
  ]);
});

test("a signed letter's block shows everything, and takes no typing", async ({ page }) => {
  await openExample(page);
  await button(page, "Review and sign").click();
  const review = page.getByRole("dialog");
  await expect(review.getByText("found no problems")).toBeVisible({ timeout: 40_000 });
  await review.getByRole("button", { name: /and lock$/ }).click();
  await expect(button(page, "Amend")).toBeVisible();
  await goTo(page, "Patient");
  await expect(box(page, "Department")).toHaveValue("Respiratory medicine");
  for (const name of ["Admitted", "Ward", "To", "Department"]) await expect(box(page, name)).toBeDisabled();
});

for (const width of [390, 1024, 1440]) {
  test(`the block fits, and is accessible, at ${width} px`, async ({ page }) => {
    await newDocument(page);
    await page.setViewportSize({ width, height: 900 });
    await box(page, "Admitted").fill("31 Feb 2024");
    await box(page, "To").fill(GP);
    await letterhead(page).click();
    await expect(box(page, "Admitted")).toHaveAttribute("aria-invalid", "true");
    await expect(box(page, "Department")).toBeVisible();
    const block = page.getByRole("region", { name: "Admission", exact: true });
    expect(await block.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
    await expectAccessible(page);
  });
}
