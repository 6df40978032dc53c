import { expect, type Locator, type Page, test } from "@playwright/test";
import { addEntry, downloadBundle, goTo, newDocument, openDocument, preview, section } from "./support/composer";

const box = (within: Page | Locator, name: string): Locator =>
  within.getByRole("textbox", { name, exact: true }).or(within.getByRole("combobox", { name, exact: true }));

const press = (within: Page | Locator, name: string): Promise<void> =>
  within.getByRole("button", { name, exact: true }).click();

async function choose(page: Page, button: string, item: string): Promise<void> {
  await press(page, button);
  await page.getByRole("menuitem", { name: item, exact: true }).click();
}

async function newResult(page: Page): Promise<Locator> {
  await newDocument(page);
  const row = await addEntry(page, "Results", "Observation");
  await box(row, "Test").fill("Troponin");
  return row;
}

async function newPrescription(page: Page, version = "R4"): Promise<Locator> {
  await newDocument(page, version);
  const row = await addEntry(page, "Discharge medications", "Prescription");
  await box(row, "Medicine").fill("Prednisolone");
  return row;
}

const only = async (page: Page, type: string) => (await downloadBundle(page)).resources(type)[0];

/** A document from another system, with one patient and one result. */
function received(patient: object, observation: object = {}): object {
  const url = (digit: number): string => `urn:uuid:00000000-0000-4000-8000-00000000000${digit}`;
  const subject = { reference: url(1) };
  const resources = [
    {
      resourceType: "Composition",
      status: "preliminary",
      type: { text: "Note" },
      subject,
      date: "2024-03-02",
      author: [subject],
      title: "Note",
      section: [{ title: "Results", entry: [{ reference: url(2) }] }],
    },
    { resourceType: "Patient", ...patient },
    { resourceType: "Observation", status: "final", code: { text: "Troponin" }, subject, ...observation },
  ];
  return {
    resourceType: "Bundle",
    type: "document",
    timestamp: "2024-03-02T10:00:00Z",
    entry: resources.map((resource, index) => ({ fullUrl: url(index), resource })),
  };
}

const openResult = (page: Page): Promise<void> =>
  section(page, "Results")
    .getByRole("button", { name: /^Troponin/ })
    .click();

test("a typed result keeps its spelling in the field, the preview and the file", async ({ page }) => {
  const row = await newResult(page);
  for (const number of ["1.50", "0.010", "123456789.123456789", "1e-7"]) {
    await box(row, "Result").fill(`${number} ng/mL`);
    await expect(preview(page)).toContainText(`${number} ng/mL`);
    expect((await downloadBundle(page)).text).toContain(`"value": ${number},`);
    await expect(box(row, "Result")).toHaveValue(`${number} ng/mL`);
  }
});

test("an opened result keeps its spelling when its unit is edited", async ({ page }) => {
  const document = JSON.stringify(received({}, { valueQuantity: { value: "NUMBER", unit: "ng" } }));
  await openDocument(page, document.replace('"NUMBER"', "0.010"));
  await openResult(page);
  await expect(box(page, "Result")).toHaveValue("0.010 ng");
  await box(page, "Result").press("End");
  await page.keyboard.type("/mL");
  expect((await downloadBundle(page)).text).toMatch(/"value": ?0\.010,\s*"unit": ?"ng\/mL"/);
});

for (const locale of ["en-GB", "de-DE"]) {
  test.describe(`in ${locale}`, () => {
    test.use({ locale });

    test("a decimal comma is read and shown back, and a doubtful comma is asked about", async ({ page }) => {
      const row = await newPrescription(page);
      await box(row, "Dose").pressSequentially("1,5 mg");
      await page.keyboard.press("Tab");
      await expect(box(row, "Dose")).toHaveValue("1.5 mg");
      expect((await only(page, "MedicationRequest")).dosageInstruction[0].doseAndRate[0].doseQuantity.value).toBe(1.5);

      await box(row, "Dose").clear();
      await page.keyboard.type("1.000 mg");
      await page.keyboard.press("Tab");
      await expect(row.getByRole("alert")).toContainText("as 1000 or as 1?");
      await expect(box(row, "Dose")).toHaveValue("1.000 mg");
      expect((await only(page, "MedicationRequest")).dosageInstruction).toBeUndefined();
    });
  });
}

test("the wheel leaves a focused dose alone", async ({ page }) => {
  const row = await newPrescription(page);
  await box(row, "Dose").click();
  await page.keyboard.type("40");
  await page.mouse.wheel(0, -120);
  await page.mouse.wheel(0, 360);
  expect((await only(page, "MedicationRequest")).dosageInstruction[0].doseAndRate[0].doseQuantity.value).toBe(40);
  await expect(box(row, "Dose")).toHaveValue("40");
});

for (const [timezoneId, julyOffset] of [
  ["America/Los_Angeles", "-07:00"],
  ["Pacific/Auckland", "+12:00"],
]) {
  test.describe(`in ${timezoneId}`, () => {
    test.use({ timezoneId });

    test("a birth date stays on its day, an edited time keeps its offset, and a new one takes the local offset", async ({
      page,
    }) => {
      await openDocument(
        page,
        received({ birthDate: "2012-02-19" }, { effectiveDateTime: "2024-03-01T21:30:00-05:00" }),
      );
      await goTo(page, "Patient");
      await expect(box(page, "Date of birth")).toHaveValue("19 Feb 2012");
      await expect(preview(page)).toContainText("19 Feb 2012");

      await openResult(page);
      await box(page, "Time").press("End");
      for (const _ of " -05:00") await page.keyboard.press("ArrowLeft");
      await page.keyboard.press("Backspace");
      await page.keyboard.press("Backspace");
      await page.keyboard.type("45");
      expect((await only(page, "Observation")).effectiveDateTime).toBe("2024-03-01T21:45:00-05:00");

      await box(page, "Time").fill("1 Jul 2024 9:00");
      await page.keyboard.press("Tab");
      await expect(box(page, "Time")).toHaveValue("1 Jul 2024 09:00");
      expect((await only(page, "Observation")).effectiveDateTime).toBe(`2024-07-01T09:00:00${julyOffset}`);
    });
  });
}

test("partial dates keep their precision, and an impossible one is refused aloud at its field", async ({ page }) => {
  await openDocument(page, received({}));
  await goTo(page, "Patient");
  const birthDate = box(page, "Date of birth");
  for (const date of ["2019", "2019-06"]) {
    await birthDate.fill(date);
    expect((await only(page, "Patient")).birthDate).toBe(date);
  }
  await birthDate.fill("2023-02-31");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("alert").filter({ hasText: "February 2023 has no day 31." })).toBeVisible();
  await expect(birthDate).toHaveAttribute("aria-invalid", "true");
  await expect(birthDate).toHaveAccessibleDescription("February 2023 has no day 31.");
  expect((await only(page, "Patient")).birthDate).toBeUndefined();

  await goTo(page, "Document details");
  await goTo(page, "Patient");
  await expect(birthDate).toHaveValue("2023-02-31");
});

test("each given name keeps its own extension when names are edited, moved and removed", async ({ page }) => {
  const mark = (valueString: string) => ({ extension: [{ url: "https://example.org/mark", valueString }] });
  await openDocument(page, received({ name: [{ given: ["Ann", null, "Cy"], _given: [null, mark("b"), mark("c")] }] }));
  await goTo(page, "Patient");
  await box(page, "Given name 2").fill("Bo");
  await choose(page, "Options for Given name 3", "Move up");
  await choose(page, "Options for Given name", "Remove");
  expect((await only(page, "Patient")).name).toEqual([{ given: ["Cy", "Bo"], _given: [mark("c"), mark("b")] }]);
});

test("a result switched to text has one value, and undo brings the quantity back", async ({ page }) => {
  const row = await newResult(page);
  const valueKeys = async () => Object.keys(await only(page, "Observation")).filter((key) => key.startsWith("value"));
  await box(row, "Result").fill("5 ng/L");
  await choose(page, "Result as: Quantity", "Text");
  await expect(box(row, "Result")).toBeFocused();
  await page.keyboard.type("Haemolysed");
  expect(await valueKeys()).toEqual(["valueString"]);
  await press(page, "Undo");
  await press(page, "Undo");
  await expect(box(row, "Result")).toHaveValue("5 ng/L");
  expect(await valueKeys()).toEqual(["valueQuantity"]);
});

test("blank rows, cleared fields and mere spaces leave nothing in the file", async ({ page }) => {
  const row = await newPrescription(page);
  await box(row, "How often").fill("twice a day");
  await box(row, "How often").clear();
  await box(row, "Route").fill("by tube");
  await box(row, "Route").fill("   ");
  await press(row, "+ Then");
  await goTo(page, "Authors and attesters");
  await press(page, "Add attester");
  const { text, composition, resources } = await downloadBundle(page);
  expect(composition.attester).toBeUndefined();
  expect(resources("MedicationRequest")[0].dosageInstruction).toBeUndefined();
  expect(text).not.toMatch(/\{\s*\}|\[\s*\]|: "\s*"|by tube/);
});

test("removing the first of three rows keeps the blank row, the last row and the focus", async ({ page }) => {
  await openDocument(page, received({ name: [{ given: ["Ann", "Cy"] }] }));
  await goTo(page, "Patient");
  await choose(page, "Options for Given name", "Add another");
  await expect(box(page, "Given name 2")).toBeFocused();
  await choose(page, "Options for Given name", "Remove");
  await expect(box(page, "Given name")).toBeFocused();
  await expect(box(page, "Given name")).toHaveValue("");
  await expect(box(page, "Given name 2")).toHaveValue("Cy");
});

test("the caret stays put in the middle of a name, also while an input method composes", async ({ page }) => {
  await openDocument(page, received({ name: [{ family: "AZ" }] }));
  await goTo(page, "Patient");
  await box(page, "Family name").press("End");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("b c");
  const browser = await page.context().newCDPSession(page);
  for (const text of ["や", "やま", "やまだ"]) {
    await browser.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  }
  await page.keyboard.insertText("山田");
  await page.keyboard.type("y");
  await expect(box(page, "Family name")).toHaveValue("Ab c山田yZ");
});

test("a patient is entered with Tab alone, one stop for each box", async ({ page }) => {
  await newDocument(page);
  await goTo(page, "Patient");
  await box(page, "Given name").focus();
  for (const text of ["Alex", "Example", "1970-04-12", "f", "4471902"]) {
    await page.keyboard.type(text);
    await page.keyboard.press("Tab");
  }
  expect(await only(page, "Patient")).toMatchObject({
    name: [{ given: ["Alex"], family: "Example" }],
    birthDate: "1970-04-12",
    gender: "female",
    identifier: [{ value: "4471902" }],
  });
});

test("an entry's patient waits under More fields while the document has only one", async ({ page }) => {
  await openDocument(page, received({ name: [{ text: "Alex Example" }] }));
  await openResult(page);
  await expect(box(page, "Test")).toBeVisible();
  await expect(box(page, "Patient")).toBeHidden();
  await press(page, "More fields");
  await page.keyboard.type("patient");
  await page.keyboard.press("Enter");
  await expect(box(page, "Patient")).toBeFocused();
  await expect(box(page, "Patient")).toHaveValue("Alex Example");
});

test("an author typed at speed and left with Tab becomes a clinician in the document", async ({ page }) => {
  await newDocument(page);
  await goTo(page, "Authors and attesters");
  await box(page, "Author").pressSequentially("Dr Sam Sample");
  await page.keyboard.press("Tab");
  await expect(box(page, "Custodian")).toBeFocused();
  expect((await only(page, "Practitioner")).name).toEqual([{ prefix: ["Dr"], given: ["Sam"], family: "Sample" }]);
});

test("a panel's member is created and filled in place", async ({ page }) => {
  const row = await newResult(page);
  await press(row, "Add panel member");
  await page.keyboard.type("At 3 hours");
  await page.keyboard.press("Enter");
  await box(row.getByRole("group", { name: "At 3 hours" }), "Result").fill("14 ng/L");
  await expect(preview(page)).toContainText("14 ng/L");
  expect((await only(page, "Observation")).hasMember).toHaveLength(1);
});

for (const version of ["STU3", "R4", "R4B", "R5"]) {
  test(`a taper is written by keyboard in ${version}`, async ({ page }) => {
    const row = await newPrescription(page, version);
    await box(row, "Dose").focus();
    for (const text of ["40 mg", "oral", "daily", "3 days"]) {
      await page.keyboard.type(text);
      await page.keyboard.press("Tab");
    }
    await expect(row.getByRole("button", { name: "+ Then" })).toBeFocused();
    await page.keyboard.press("Enter");
    await page.keyboard.type("10-20 mg");
    await expect(preview(page)).toContainText("40 mg - once a day - oral - for 3 days, then 10 to 20 mg");
    expect((await only(page, "MedicationRequest")).dosageInstruction).toMatchObject([
      { sequence: 1, text: "40 mg - once a day - oral - for 3 days" },
      { sequence: 2, text: "10 to 20 mg" },
    ]);
  });
}

test("a row that was not understood opens at the box in question, which can be left as it is", async ({ page }) => {
  const row = await newPrescription(page);
  await box(row, "How often").fill("now and then");
  await press(row, "Done");
  await section(page, "Discharge medications")
    .getByRole("button", { name: /not understood/ })
    .click();
  await expect(box(row, "How often")).toBeFocused();
  await expect(box(row, "How often")).toHaveAttribute("aria-invalid", "true");
  await page.keyboard.press("Tab");
  await page.keyboard.type("3 days");
  await expect(box(row, "For")).toHaveValue("3 days");
});
