import { expect, type Page, test } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import {
  banner,
  downloadAs,
  downloadBundle,
  downloaded,
  goTo,
  newDocument,
  openDocument,
  openExample,
  outline,
  preview,
  prose,
  section,
  showChecks,
} from "./support/composer";
import { expectError, expectFirstError, expectNoError } from "./support/field-errors";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const dialog = (page: Page, name: string) => page.getByRole("dialog", { name });

async function fromMenu(page: Page, item: string): Promise<void> {
  await button(page, "More").click();
  await page.getByRole("menuitem", { name: item }).click();
}

async function command(page: Page, words: string): Promise<void> {
  await page.keyboard.press("Control+k");
  await page.keyboard.type(words);
  await page.keyboard.press("Enter");
}

async function importFile(page: Page, name: string, content: string): Promise<void> {
  const chooser = page.waitForEvent("filechooser");
  await button(page, name).click();
  await (await chooser).setFiles({ name: "list", mimeType: "text/plain", buffer: Buffer.from(content) });
}

function letter(sections: object[], ...results: object[]): object {
  const patient = { resourceType: "Patient", id: "p", name: [{ text: 'Pat "Fictitious" </style>' }] };
  const composition = {
    resourceType: "Composition",
    status: "preliminary",
    type: { text: "Letter" },
    title: "Letter",
    date: "2026-03-04",
    subject: { reference: "Patient/p" },
    author: [{ reference: "Patient/p" }],
    confidentiality: "V",
    section: sections,
  };
  return {
    resourceType: "Bundle",
    type: "document",
    entry: [composition, patient, ...results].map((resource) => ({ resource })),
  };
}

const text = (html: string) => ({
  status: "additional",
  div: `<div xmlns="http://www.w3.org/1999/xhtml">${html}</div>`,
});

test("writes with phrases, and fills their blanks across sections", async ({ page }) => {
  await openExample(page);
  await goTo(page, "Diagnoses");
  await page.keyboard.type("Gave .5 mg, e.g. a.age .age then .\nsee .pdf\n.int");
  await expect(page.getByRole("option", { name: ".intro" })).toHaveAttribute("aria-selected", "true");
  await expectAccessible(page);
  await page.keyboard.type("\ncough");
  await expect(prose(page, "Diagnoses").locator("p")).toHaveText([
    "Gave .5 mg, e.g. a.age .age then .",
    "see .pdf",
    /^Alex Example, female, aged \d+ years, presents with cough\.$/,
  ]);

  await goTo(page, "Allergies");
  await page.keyboard.type(".fol");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Control+z");
  await expect(prose(page, "Allergies")).toHaveText(".fol");
  await page.keyboard.press("Control+Shift+z");
  await goTo(page, "Discharge medications");
  await page.keyboard.type(".");
  await page.getByRole("option", { name: ".return" }).click();
  expect(await page.evaluate(() => [...(CSS.highlights.get("fhir-composer-blank") ?? [])].map(String))).toEqual([
    "***",
    "***",
    "***",
  ]);
  const checks = await showChecks(page);
  await expect(checks.getByRole("region", { name: "Errors" })).toContainText(
    "2 blanks (***) are still to be filled in",
  );

  await goTo(page, "Plan");
  for (const [key, words] of [
    ["Shift+F2", "worse"],
    ["F2", "the GP"],
    ["F2", "a week"],
  ] as const) {
    await page.keyboard.press(key);
    await page.keyboard.type(words);
  }
  await expect(prose(page, "Allergies")).toHaveText("Follow up with the GP in a week.");
  await expect(prose(page, "Discharge medications")).toHaveText("Advised to seek urgent care if worse.");
  await expect(checks).not.toContainText("***");
});

test("keeps, imports and exports phrases of one's own", async ({ page }) => {
  await openExample(page);
  await fromMenu(page, "Phrases");
  await button(page, "New phrase").click();
  await page.getByLabel("Name, typed after the dot").fill("walk");
  await page.getByLabel("Text", { exact: true }).fill("@He@ walks <b>\nwith @aid@.");
  await expect(dialog(page, "New phrase")).toContainText("left as a blank: @aid@");
  await button(page, "Save phrase").click();
  await importFile(page, "Import phrases", "Name;Text\r\nwalk;Walks alone\r\nnkda;No known drug allergies\r\n");
  await expect(dialog(page, "Phrases").getByRole("status")).toHaveText(
    "Imported: 2. Renamed, since the name was taken: walk-2.",
  );
  await expectAccessible(page);
  const file = JSON.parse(await downloaded(page, () => button(page, "Export phrases").click()));
  expect(file).toMatchObject({
    kind: "fhir-composer-phrases",
    format: 1,
    phrases: [{ name: "walk" }, { name: "walk-2" }, { name: "nkda" }],
  });

  await openExample(page);
  await goTo(page, "Diagnoses");
  await page.keyboard.type(".walk\na frame");
  await expect(prose(page, "Diagnoses").locator("p")).toHaveText(["She walks <b>", "with a frame."]);
});

test("saves a template without the patient, and starts from it as the remembered author", async ({ page }) => {
  await openExample(page);
  await goTo(page, "Authors and attesters");
  await button(page, "Remember as me").click();
  await expect(button(page, "Remembered as you")).toBeVisible();
  await goTo(page, "Plan");
  await page.getByRole("textbox", { name: "Section title" }).fill("Plan for Alex");
  await fromMenu(page, "Save as a template");
  await expect(dialog(page, "Save as a template")).toContainText("“Alex” may identify the patient");
  await expectAccessible(page);
  await page.getByLabel("Title of section 9").fill("Next steps");
  await button(page, "Save template").click();
  await expect(dialog(page, "Save as a template")).toBeHidden();

  await newDocument(page, "R5", "My Discharge summary");
  await expect(outline(page)).toContainText("Next steps");
  const { text: written, resources } = await downloadBundle(page);
  expect(written).not.toMatch(/Alex|4471902|pneumonia/);
  expect(resources("Practitioner")[0].name).toEqual([{ family: "Sample", given: ["Sam"], prefix: ["Dr"] }]);
  expect(resources("Organization")[0].name).toBe("Example General Hospital");

  await button(page, "All documents").click();
  await button(page, "Settings").click();
  await expect(page.getByLabel("Family name")).toHaveValue("Sample");
  await button(page, "Forget me").click();
  const file = await downloaded(page, () => button(page, "Export templates").click());
  await button(page, "Delete My Discharge summary").click();
  await button(page, "Delete").click();
  await expect(page.getByRole("list", { name: "Your templates" })).toBeHidden();
  await importFile(page, "Import templates", file);
  await expect(page.getByRole("list", { name: "Your templates" })).toContainText("My Discharge summary");
  await expectAccessible(page);
  await newDocument(page, "R4", "My Discharge summary");
  expect((await downloadBundle(page)).composition.author).toBeUndefined();
});

test("a phrase that cannot be saved leads to the field at fault", async ({ page }) => {
  await openExample(page);
  await fromMenu(page, "Phrases");
  await importFile(page, "Import phrases", "Name;Text\r\nwalk;Walks alone\r\n");
  await button(page, "New phrase").click();
  const [name, words] = [page.getByLabel("Name, typed after the dot"), page.getByLabel("Text", { exact: true })];
  await button(page, "Save phrase").click();
  await expectFirstError(name, "The phrase has no name.");
  await name.fill(".Walk");
  await expectError(name, "You already have a phrase named “Walk”.");
  await name.fill("run");
  await expectNoError(name);
  await button(page, "Save phrase").click();
  await expectFirstError(words, "The phrase “run” has no text.");
  await expectAccessible(page);
  await words.fill("Runs.");
  await button(page, "Save phrase").click();
  await expect(page.getByRole("list", { name: "Your phrases" })).toContainText(".run Runs.");
});

test("a template that cannot be saved leads to the first title at fault", async ({ page }) => {
  await openExample(page);
  await fromMenu(page, "Save as a template");
  const [name, second] = [page.getByLabel("Template name"), page.getByLabel("Title of section 3")];
  await name.fill("Referral");
  await second.fill(" ");
  await expectError(second, "It needs a title.");
  await button(page, "Save template").click();
  await expectFirstError(name, "Another template has this name.");
  await name.fill("Ward letter");
  await button(page, "Save template").click();
  await expectFirstError(second, "It needs a title.");
  await second.fill("Reactions");
  await button(page, "Save template").click();
  await expect(dialog(page, "Save as a template")).toBeHidden();
  await newDocument(page, "R4", "Ward letter");
  await expect(outline(page)).toContainText(/Diagnoses.*Reactions.*Hospital course/);
});

test("the author in Settings is stored as it is typed, and a new identifier loses the old system", async ({ page }) => {
  await openExample(page);
  const { bundle, resources } = await downloadBundle(page);
  const identifier = [{ system: "https://example.org/staff", value: "7" }];
  Object.assign(resources("Practitioner")[0], { name: [{ text: "Sam Sample" }], identifier });
  await openDocument(page, bundle);
  await goTo(page, "Authors and attesters");
  await button(page, "Remember as me").click();
  await button(page, "All documents").click();
  const authorAfterTyping = async (label: string, words: string) => {
    await page.goto("./");
    await button(page, "Settings").click();
    const field = page.getByLabel(label, { exact: true });
    await expect(field).not.toBeEmpty();
    await field.clear();
    await field.pressSequentially(words, { delay: 30 });
    await button(page, "Close").click();
    await button(page, "New document").click();
    return (await downloadBundle(page)).resources("Practitioner")[0];
  };
  expect(await authorAfterTyping("Name", "Ida M Fictitious ")).toMatchObject({
    name: [{ text: "Ida M Fictitious" }],
    identifier,
  });
  expect((await authorAfterTyping("Identifier", "8 9")).identifier).toEqual([{ value: "8 9" }]);

  await button(page, "All documents").click();
  await button(page, "Settings").click();
  await page.getByLabel("Name", { exact: true }).fill("Ida");
  await page.getByLabel("Organization").fill("Ward 4");
  await button(page, "Forget me").click();
  for (const label of ["Family name", "Organization", "Identifier"]) await expect(page.getByLabel(label)).toBeEmpty();
});

test("starts from an earlier document, and reviews what was carried over", async ({ page }) => {
  await openExample(page);
  await fromMenu(page, "Start a new document from this one");
  const results = section(page, "Results");
  const mark = "Carried over from Discharge summary (draft), 20 Dec 2026. Not yet reviewed: the text and";
  await expect(results).toContainText(`${mark} 3 entries.`);
  await expect(banner(page)).toContainText("EXAMPLE, Alex");
  await goTo(page, "Results");
  await page.keyboard.type(" Stable.");
  await button(page, "Mark as reviewed: Potassium").click();
  await expect(page.getByText("Saved on this device")).toBeVisible();

  await page.reload();
  await expect(prose(page, "Results")).toHaveText(/^Renal function .* Stable\.$/);
  await expect(preview(page)).toContainText(`${mark} 2 entries.`);
  await expect(results.getByRole("button", { name: "Mark as reviewed" })).toHaveCount(3);
  const checks = await showChecks(page);
  await expect(checks.getByRole("region", { name: "Warnings" })).toContainText(`${mark} 2 entries.`);
  await expectAccessible(page);
  await button(page, "Mark as reviewed: Results").click();
  await expect(results).not.toContainText("Discharge summary");
  await expect(checks).not.toContainText(mark);
});

test("gets about by the command palette, and lists the shortcuts", async ({ page }) => {
  await openExample(page);
  await command(page, "go renal");
  await page.keyboard.type(" Well.");
  await expect(prose(page, "Renal")).toHaveText(/fluids\. Well\.$/);
  await command(page, "move up");
  await expect(outline(page)).toContainText(/Renal.*Respiratory/);
  await expect(prose(page, "Renal")).toBeFocused();
  await command(page, "add section below");
  await page.keyboard.type("Cardiac");
  await expect(outline(page)).toContainText(/Renal.*Cardiac.*Respiratory/);
  await page.keyboard.press("Control+/");
  await expect(dialog(page, "Keyboard shortcuts")).toContainText("Strike throughCtrl+Shift+X");
  await expectAccessible(page);
});

test("charts a measurement that repeats, and flags what is outside its range", async ({ page }) => {
  const troponin = (day: number, quantity: object) => ({
    resourceType: "Observation",
    id: `t${day}`,
    status: "final",
    code: { text: "Troponin" },
    effectiveDateTime: `2026-03-0${day}`,
    valueQuantity: { unit: "ng/L", ...quantity },
    referenceRange: [{ high: { value: 14, unit: "ng/L" } }],
  });
  const results = [troponin(2, { value: 90 }), troponin(1, { value: 20, comparator: "<" }), troponin(3, { value: 12 })];
  await openDocument(
    page,
    letter([{ title: "Results", entry: results.map(({ id }) => ({ reference: `Observation/${id}` })) }], ...results),
  );
  await expect(page.getByRole("img", { name: "Trend of" })).toHaveAccessibleName(
    "Trend of Troponin: <20 ng/L on 1 Mar 2026; 90 ng/L on 2 Mar 2026; 12 ng/L on 3 Mar 2026",
  );
  await expect(section(page, "Results").getByRole("listitem").filter({ hasText: "Above range" })).toHaveText([
    /90 ng\/L/,
  ]);
  await expect(preview(page)).toContainText("90 ng/L Above range");
});

/** The margin boxes of the page rule that is in force, as the browser parsed them. */
const marginsOf = (page: Page) =>
  page.evaluate(() =>
    [...document.styleSheets, ...document.adoptedStyleSheets]
      .flatMap((sheet) => [...sheet.cssRules])
      .flatMap((rule) => (rule instanceof CSSPageRule && rule.selectorText === "" ? [...rule.cssRules] : []))
      .map((rule) => /content: (.*?); font/.exec(rule.cssText)?.[1]),
  );

test("prints the document alone, with the patient on each page, as the downloaded page does", async ({ page }) => {
  await page.addInitScript(() => {
    window.print = () => undefined;
  });
  await openDocument(
    page,
    letter([{ title: "Course", text: text('<p style="text-align: center">Stable.</p>'.repeat(120)) }]),
  );
  const html = await downloadAs(page, "Download as a web page");
  const margins = [
    '"Letter · 4 Mar 2026"',
    '"DRAFT"',
    '"Pat \\"Fictitious\\" </style> · Very restricted"',
    '"Page " counter(page) " of " counter(pages)',
  ];
  await page.keyboard.press("Control+p");
  await expect.poll(() => marginsOf(page)).toEqual(margins);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(page.getByRole("heading")).toHaveText(["Letter", "Course"]);
  await expect(page.getByRole("main").getByText("Stable.").first()).toHaveCSS("text-align", "center");
  const pdf = await page.pdf();
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)?.length).toBeGreaterThan(2);
  await expect(outline(page)).toBeVisible();
  expect(await marginsOf(page)).toEqual([]);

  await page.goto("about:blank");
  await page.setContent(html);
  expect(await marginsOf(page)).toEqual(margins);
});
