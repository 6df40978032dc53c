import { expect, type Locator, test } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import { downloadBundle, newDocument, prose, section } from "./support/composer";
import {
  answers,
  assumed,
  chooseRegion,
  chosen,
  enter,
  line,
  MEDICINES,
  marked,
  read,
  rows,
  waiting,
} from "./support/quick-entry";

async function edgesOf(part: Locator): Promise<{ left: number; right: number; top: number }> {
  return part.evaluate((element) => {
    const { left, right, top } = element.getBoundingClientRect();
    return { left, right, top };
  });
}

test("underlines what it understood, and marks an unknown word in another way", async ({ page }) => {
  await newDocument(page);
  await read(page, MEDICINES, "ramipril 5mg daily");
  await expect(marked(page, MEDICINES, "understood")).toHaveText(["ramipril 5mg daily"]);
  await expect(marked(page, MEDICINES, "unread")).toHaveCount(0);
  await expectAccessible(page);

  await read(page, MEDICINES, "ramipril 5mg daily supposedly");
  await expect(marked(page, MEDICINES, "unread")).toHaveText(["supposedly"]);
  await expect(marked(page, MEDICINES, "unread")).toHaveCSS("text-decoration-style", "wavy");
  await expect(marked(page, MEDICINES, "understood")).toHaveCSS("text-decoration-style", "solid");
  await expect(chosen(page)).toHaveCount(0);
  await page.keyboard.press("ArrowDown");
  await expectAccessible(page);

  await prose(page, "Diagnoses").focus();
  await expect(marked(page, MEDICINES, "unread")).toHaveCount(0);
});

test("on a phone the marks follow a long line as it scrolls, and a question moves nothing", async ({ page }) => {
  await newDocument(page);
  await page.setViewportSize({ width: 390, height: 800 });
  const box = line(page, MEDICINES);
  const gap = async (): Promise<number> =>
    Math.round((await edgesOf(section(page, "Plan"))).top - (await edgesOf(box)).top);
  await box.focus();
  const before = await gap();
  await page.keyboard.type("prednisolone 40 mg daily for 3 days then 20 mg daily for 3 days supposedly");
  const mark = marked(page, MEDICINES, "unread");
  await expect(mark).toHaveText("supposedly");
  const fromTheEnd = async (): Promise<number> => (await edgesOf(box)).right - (await edgesOf(mark)).right;
  await expect.poll(fromTheEnd).toBeGreaterThan(10);
  expect(await fromTheEnd()).toBeLessThan(16);
  expect(await gap()).toBe(before);
  await expect(answers(page).last()).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);

  await page.keyboard.press("Home");
  await expect.poll(fromTheEnd).toBeLessThan(0);
});

test("a digit types until ↓ is pressed, and then answers in one step of undo", async ({ page }) => {
  await newDocument(page);
  await read(page, MEDICINES, "amlodipine 5mg od");
  await page.keyboard.press("1");
  await expect(line(page, MEDICINES)).toHaveValue("amlodipine 5mg od1");

  await read(page, MEDICINES, "amlodipine 5mg od");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("9");
  await expect(line(page, MEDICINES)).toHaveValue("amlodipine 5mg od");
  await page.keyboard.press("1");
  await expect(rows(page, MEDICINES)).toHaveText([/Amlodipine 5 mg - once a day/]);
  await expect(line(page, MEDICINES)).toHaveValue("");

  await page.keyboard.press("Control+z");
  await expect(rows(page, MEDICINES)).toHaveCount(0);
  await expect(line(page, MEDICINES)).toHaveValue("amlodipine 5mg od");
});

test("the last answer keeps the line as text", async ({ page }) => {
  await newDocument(page);
  await read(page, MEDICINES, "ramipril 5mg daily supposedly");
  await expect(answers(page).last()).toHaveAccessibleName("Keep as text");
  const number = await answers(page).count();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press(String(number));
  await expect(prose(page, MEDICINES)).toHaveText("ramipril 5mg daily supposedly");
  await expect(rows(page, MEDICINES)).toHaveCount(0);
});

test("an answer that leaves a second question stands in the box with it", async ({ page }) => {
  await newDocument(page);
  await read(page, "Results", "glucose 5.5 hb 150");
  await page.keyboard.press("Enter");
  await expect(waiting(page, "Results")).toContainText("glucose 5.5 hb 150");
  await page.getByRole("option", { name: /mmol\/L/ }).click();
  await expect(line(page, "Results")).toHaveValue(/^glucose 5\.5 mmol\/L hb 150$/);
  await expect(waiting(page, "Results")).toBeHidden();
  await expect(rows(page, "Results")).toHaveCount(0);
  await page.getByRole("option", { name: /\bg\/L/ }).click();
  await expect(rows(page, "Results")).toHaveText([/5\.5 mmol\/L/, /150 g\/L/]);
});

test("an answer that was given before its question could be seen adds nothing and loses nothing", async ({ page }) => {
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route(/read-in-section/, async (route) => released.then(() => route.continue()));
  await newDocument(page);
  await line(page, MEDICINES).fill("amlodipine 5mg od");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("1");
  release();
  await expect(answers(page).first()).toBeEnabled();
  await expect(waiting(page, MEDICINES).locator("bdi")).toHaveText("amlodipine 5mg od");
  await expect(rows(page, MEDICINES)).toHaveCount(0);
});

test("remembers a confirmed name by a key or a click, and knows it after a reload", async ({ page }) => {
  await newDocument(page);
  for (const [name, key] of [
    ["Zorblatine", "Enter"],
    ["Fictamol", "Shift+Enter"],
    ["Madeupril", "Enter"],
  ]) {
    await read(page, MEDICINES, `${name} 10mg daily`);
    await page.keyboard.press("ArrowDown");
    await expect(chosen(page)).toContainText(`“${name}” is the name of a medicine`);
    await page.keyboard.press(key);
  }
  await expect(rows(page, MEDICINES)).toHaveText([/Zorblatine/, /Fictamol/, /Madeupril/]);
  await page.getByRole("button", { name: "Remember “Madeupril”" }).click();
  await expect(line(page, MEDICINES)).toBeFocused();
  await expect(page.getByText("“Madeupril” is remembered.")).toBeAttached();

  await newDocument(page);
  await read(page, MEDICINES, "zorblatine 10mg daily");
  await expect(marked(page, MEDICINES, "unread")).toHaveText("zorblatine");
  await enter(page, MEDICINES, "fictamol 20mg bd");
  await enter(page, MEDICINES, "stop madeupril");
  expect((await downloadBundle(page)).resources("MedicationRequest")).toMatchObject([
    { status: "active", medicationCodeableConcept: { text: "Fictamol" } },
    { status: "stopped", medicationCodeableConcept: { text: "Madeupril" } },
  ]);
});

test("a region from Settings settles “od” and a unit, and says so before and after", async ({ page }) => {
  await chooseRegion(page, "United Kingdom");
  await page.getByRole("button", { name: "New document" }).click();
  await read(page, MEDICINES, "amlodipine 5mg od");
  await expect(chosen(page)).toContainText(/5 mg - once a day.*Assumed: .*od/i);
  await read(page, MEDICINES, "Fictamol 5mg od");
  await page.keyboard.press("ArrowDown");
  await expect(section(page, MEDICINES)).toContainText(/Fictamol 5 mg - once a day.*Assumed: .*od/i);

  // Entered at once, so its reading is never on the screen.
  await enter(page, "Results", "hb 150");
  await expect(rows(page, "Results")).toHaveText([/150 g\/L/]);
  await expect(assumed(page, "Results")).toContainText(/Assumed: Ha?emoglobin in g\/L/);
  await expect(page.getByText(/^Added H.*Assumed: /)).toBeAttached();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Dismiss what was assumed in Results" }).click();
  await expect(assumed(page, "Results")).toBeHidden();
});

test("a portal's region settles a line that is already asking", async ({ page }) => {
  await page.goto("http://127.0.0.1:4192/portal/examples/element/");
  await read(page, MEDICINES, "amlodipine 5mg od");
  await expect(chosen(page)).toHaveCount(0);
  await page.locator("fhir-composer").evaluate((composer) => composer.setAttribute("region", "GB"));
  await expect(chosen(page)).toContainText(/5 mg - once a day.*Assumed: .*od/i);
  await read(page, "Results", "hb 150");
  await expect(chosen(page)).toContainText(/150 g\/L.*Assumed: Ha?emoglobin in g\/L/);
});
