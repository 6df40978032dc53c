import { expect, type Locator, type Page, test } from "@playwright/test";
import {
  addEntry,
  banner,
  chooseFile,
  downloadAs,
  downloadBundle,
  downloadText,
  goTo,
  newDocument,
  openExample,
  preview,
  prose,
  section,
  showChecks,
} from "./support/composer";
import { keepForConformance } from "./support/documents";

const box = (scope: Page | Locator, name: string) =>
  scope.getByRole("textbox", { name, exact: true }).or(scope.getByRole("combobox", { name, exact: true }));

async function enter(field: Locator, text: string) {
  await field.fill(text);
  await field.blur();
}

async function pick(field: Locator, typed: string, option: string | RegExp) {
  await field.fill(typed);
  await field.page().getByRole("option", { name: option }).first().click();
}

async function writeHeader(page: Page) {
  await enter(box(page, "Given name"), "Robin");
  await enter(box(page, "Family name"), "Fictitious");
  await enter(box(page, "Date of birth"), "3 Feb 1961");
  await box(page, "Gender").selectOption("Female");

  await goTo(page, "Authors and attesters");
  await pick(box(page, "Author"), "Dr Sam Sample", /New clinician/);
  await pick(box(page, "Custodian"), "Example General Hospital", /New organization/);
  for (const [index, name, option] of [
    [0, "Dr Sam", /^Dr Sam Sample/],
    [1, "Dr Jo Madeup", /New clinician/],
  ] as const) {
    await page.getByRole("button", { name: /^(\+ |Add )attester/i }).click();
    await pick(box(page, "Attested by").nth(index), name, option);
    const mode = box(page, "Attests as").nth(index);
    if (await mode.evaluate((element) => element.tagName === "SELECT")) await mode.selectOption("Legal");
    else await enter(mode, "Legal");
    await enter(box(page, "Time").nth(index), "20 Dec 2024 11:30");
  }

  await goTo(page, "Document details");
  await box(page, "Confidentiality").selectOption({ label: "Restricted" });
  await page.getByRole("button", { name: "Add other confidentiality code" }).click();
  await pick(box(page, "Other confidentiality code"), "psych", /psychiatry/i);
}

async function writeSections(page: Page) {
  await enter(box(await addEntry(page, "Diagnoses", "Condition"), "Condition"), "Chest infection, improving");
  await enter(box(await addEntry(page, "Allergies", "Allergy"), "Substance"), "Sticking plaster");

  await goTo(page, "Hospital course");
  await page.keyboard.type("Admitted with fever.");
  await expect(preview(page)).toContainText("Admitted with fever.");
  await page.getByRole("button", { name: "Options for Hospital course" }).click();
  await page.getByRole("menuitem", { name: "Add subsection" }).click();
  await expect(section(page, "Untitled section").getByRole("textbox", { name: "Section title" })).toBeFocused();
  await page.keyboard.type("Renal\nK <3.5 & falling");

  const result = await addEntry(page, "Renal", "Observation");
  await enter(box(result, "Test"), "Morning creatinine");
  await enter(box(result, "Result"), "1.10 mg/dL");

  const prescription = await addEntry(page, "Discharge medications", "Prescription");
  await enter(box(prescription, "Medicine"), "Prednisolone");
  for (const [step, dose] of ["40 mg", "20 mg"].entries()) {
    if (step > 0) await prescription.getByRole("button", { name: "+ Then" }).click();
    await enter(box(prescription, "Dose").nth(step), dose);
    await pick(box(prescription, "Route").nth(step), "ora", /^Oral/);
    await pick(box(prescription, "How often").nth(step), "once a", /^Once a day/);
    await enter(box(prescription, "For").nth(step), "3 days");
  }
}

const TAPER = "40 mg - once a day - oral - for 3 days, then 20 mg - once a day - oral - for 3 days";

for (const version of ["STU3", "R4", "R4B", "R5"]) {
  test(`write a discharge summary in ${version}, download it, open it again and carry on`, async ({ page }) => {
    test.slow();
    await newDocument(page, version);
    await writeHeader(page);
    await writeSections(page);

    await expect(banner(page)).toContainText(
      /FICTITIOUS, Robin.*3 Feb 1961.*sticking plaster.*Restricted.*psychiatry/i,
    );
    for (const words of [TAPER, "1.10 mg/dL", "K <3.5 & falling", "Dr Jo Madeup", /Restricted.*psychiatry/i]) {
      await expect(preview(page)).toContainText(words);
    }
    await expect((await showChecks(page)).getByRole("listitem")).toHaveText([
      /Dr Sam Sample is named as an attester, and has not attested/,
      /Dr Jo Madeup is named as an attester, and has not attested/,
    ]);
    await page.getByRole("tab", { name: "JSON" }).click();
    await expect(page.getByRole("tabpanel", { name: "JSON" })).toContainText('"value": 1.10');

    const first = await downloadBundle(page);
    keepForConformance(version, "discharge-summary.json", first.text);
    keepForConformance(version, "discharge-summary.xml", await downloadAs(page, "Download XML"));
    expect(first.bundle.entry[0].resource.resourceType).toBe("Composition");
    const referred = new Set([...first.text.matchAll(/"reference": "([^"]+)"/g)].map(([, url]) => url));
    expect(referred).toEqual(new Set(first.bundle.entry.slice(1).map(({ fullUrl }) => fullUrl)));
    expect(first.text).not.toMatch(/: (""|\{\}|\[\]|null)/);
    expect(first.composition.attester.map(({ mode }) => mode?.coding?.[0].code ?? mode)).toEqual(
      Array(2).fill(version === "STU3" ? ["legal"] : "legal"),
    );
    const labels =
      version === "R5" ? first.composition.meta.security : first.composition.extension.map((e) => e.valueCoding);
    expect(labels.map(({ code }) => code)).toContain("PSY");

    await chooseFile(page, first.text);
    await expect(
      page.getByRole("button", { name: `FHIR ${version === "R4B" ? "R4" : version}`, exact: true }),
    ).toBeVisible();
    expect(await downloadText(page)).toBe(first.text);
    await section(page, "Renal")
      .getByRole("button", { name: /^Morning creatinine/ })
      .click();
    await enter(box(page, "Result"), "0.90 mg/dL");
    await prose(page, "Plan").fill("Review in one week.");

    const second = await downloadBundle(page);
    keepForConformance(version, "discharge-summary-edited.json", second.text);
    expect(second.bundle.identifier).not.toEqual(first.bundle.identifier);
    expect(second.composition.section[3].section[0].text.div).toMatch(/K &lt;3\.5 &amp; falling.*0\.90 mg\/dL/);
    expect(second.text).not.toContain("1.10 mg");
    expect(second.composition.section[6].text.div).toContain("Review in one week.");
  });
}

test("the worked example is complete and has nothing wrong with it", async ({ page }) => {
  await openExample(page);
  await expect(section(page, "Results")).toContainText("128/76 mmHg");
  await expect(preview(page)).toContainText(TAPER);
  await expect(await showChecks(page)).toContainText("No problems found.");
  keepForConformance("R4", "example.json", await downloadText(page));
});

test("the last character typed is in the download", async ({ page }) => {
  await newDocument(page);
  await goTo(page, "Plan");
  await page.keyboard.type("Stop warfarin");
  expect(await downloadText(page)).toContain("<p>Stop warfarin</p>");
});

test("undo and redo run through prose, titles, forms and deletions in order", async ({ page }) => {
  await openExample(page);
  const states = [await downloadText(page)];
  const steps = [
    () => prose(page, "Renal").fill("Recovered."),
    () => page.getByRole("textbox", { name: "Section title" }).fill("Kidneys"),
    async () => {
      await page.getByRole("button", { name: /^Doxycycline/ }).click();
      await box(page, "Dose").fill("200 mg");
    },
    () => page.getByRole("button", { name: "Remove Doxycycline" }).click(),
  ];
  for (const step of steps) {
    await step();
    states.push(await downloadText(page));
  }
  expect(new Set(states).size).toBe(5);

  for (const state of states.slice(0, -1).reverse()) {
    await page.keyboard.press("ControlOrMeta+z");
    expect(await downloadText(page)).toBe(state);
  }
  await expect(prose(page, "Renal")).toHaveText("Creatinine peaked on admission and settled with fluids.");
  for (const state of states.slice(1)) {
    await page.getByRole("button", { name: "Redo" }).click();
    expect(await downloadText(page)).toBe(state);
  }
});

test("a clinician who is still in use is not deleted, and the places are named", async ({ page }) => {
  await openExample(page);
  const before = await downloadText(page);
  await goTo(page, "Authors and attesters");
  await page.getByRole("button", { name: "Delete Dr Sam Sample" }).click();
  const dialog = page.getByRole("dialog", { name: "Dr Sam Sample is still in use" });
  await expect(dialog.getByRole("listitem")).toHaveText([
    "Document › Author",
    "Doxycycline › Requested by",
    "Prednisolone › Requested by",
  ]);
  await dialog.getByRole("button", { name: "Prednisolone › Requested by" }).click();
  await expect(box(page, "Requested by")).toBeFocused();
  expect(await downloadText(page)).toBe(before);
});
