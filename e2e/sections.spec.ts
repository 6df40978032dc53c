import { expect, test } from "@playwright/test";
import { downloadBundle, goTo, openDocument, outline, preview, prose } from "./support/composer";
import { letter, narrative } from "./support/documents";

const titled = (title, ...section) => ({
  title,
  text: narrative(`About ${title}.`),
  ...(section.length > 0 && { section }),
});
const shape = (sections = []) => sections.map((s) => s.title + (s.section ? `(${shape(s.section)})` : "")).join(" ");
const exportedShape = async (page) => shape((await downloadBundle(page)).composition.section);
const item = (page, name) => outline(page).getByRole("button", { name, exact: true });

test.beforeEach(({ page }) =>
  openDocument(page, letter([titled("Heart", titled("Valves")), titled("Lungs"), titled("Plan")])),
);

test("choosing a section in the outline brings up its title and its text", async ({ page }) => {
  await goTo(page, "Valves");
  await expect(prose(page, "Valves")).toBeFocused();
  await page.getByRole("textbox", { name: "Section title" }).fill("Mitral valve");
  await expect(item(page, "Mitral valve")).toBeVisible();
  await expect(preview(page).getByRole("heading", { name: "Mitral valve" })).toBeVisible();
  expect(await exportedShape(page)).toBe("Heart(Mitral valve) Lungs Plan");
});

test("move a section up, down, in and out by keyboard, and keep the focus on it", async ({ page }) => {
  for (const [key, expected] of [
    ["ArrowDown", "Heart(Valves) Plan Lungs"],
    ["ArrowUp", "Heart(Valves) Lungs Plan"],
    ["ArrowRight", "Heart(Valves Lungs) Plan"],
    ["ArrowRight", "Heart(Valves(Lungs)) Plan"],
    ["ArrowLeft", "Heart(Valves Lungs) Plan"],
  ]) {
    await item(page, "Lungs").press(`Alt+${key}`);
    await expect(item(page, "Lungs")).toBeFocused();
    expect(await exportedShape(page)).toBe(expected);
  }
});

test("drag a section before, into and after others, but not into itself", async ({ page }) => {
  for (const [moved, onto, y, expected] of [
    ["Plan", "Heart", 3, "Plan Heart(Valves) Lungs"],
    ["Lungs", "Valves", 16, "Plan Heart(Valves(Lungs))"],
    ["Heart", "Lungs", 16, "Plan Heart(Valves(Lungs))"],
    ["Valves", "Plan", 29, "Plan Valves(Lungs) Heart"],
  ] as const) {
    await item(page, moved).dragTo(item(page, onto), { targetPosition: { x: 90, y } });
    expect(await exportedShape(page)).toBe(expected);
  }
});

test("add a section, delete one with its subsections, and undo that", async ({ page }) => {
  await outline(page).getByRole("button", { name: "Add section" }).click();
  await page.keyboard.type("Advice");
  await page.getByRole("button", { name: "Options for Heart" }).click();
  await page.getByRole("menuitem", { name: "Delete section and subsections" }).click();
  expect(await exportedShape(page)).toBe("Lungs Plan Advice");
  await page.getByRole("button", { name: "Undo" }).click();
  expect(await exportedShape(page)).toBe("Heart(Valves) Lungs Plan Advice");
});

test("pressing a menu's button and letting go over where an item will be runs nothing", async ({ page }) => {
  const options = page.getByRole("button", { name: "Options for Plan" });
  await options.click();
  const { x, y } = await page.getByRole("menuitem", { name: "Delete section" }).boundingBox();
  await page.keyboard.press("Escape");
  await options.hover();
  await page.mouse.down();
  await page.mouse.move(x + 20, y + 10);
  await page.mouse.up();
  expect(await exportedShape(page)).toBe("Heart(Valves) Lungs Plan");
});

test("give a section a code, an author, a focus, a mode, an order and a reason for being empty", async ({ page }) => {
  await page.getByRole("button", { name: "Options for Plan" }).click();
  await page.getByRole("menuitem", { name: "Section details" }).click();
  for (const [name, typed, option] of [
    ["Kind of section", "plan of", /Plan of/i],
    ["Author", "Jo", /Dr Jo Madeup/],
    ["About", "Pat", /Pat Fictitious/],
    ["Ordered by", "priority", /Priority/i],
    ["Why it is empty", "not ask", /Not Asked/i],
  ] as const) {
    await page.getByRole("combobox", { name, exact: true }).fill(typed);
    await page.getByRole("option", { name: option }).first().click();
  }
  await page.getByRole("combobox", { name: "Kind of list" }).selectOption({ index: 1 });

  const { composition, bundle } = await downloadBundle(page);
  expect(composition.section[2]).toMatchObject({
    code: { coding: [{ system: "http://loinc.org" }] },
    author: [{ reference: bundle.entry[2].fullUrl }],
    focus: { reference: bundle.entry[1].fullUrl },
    mode: "working",
    orderedBy: { coding: [{ code: "priority" }] },
    emptyReason: { coding: [{ code: "notasked" }] },
  });
  await expect(preview(page)).toContainText(/not asked/i);
});

test("a far section of a long document comes up at once, in the page and in the preview", async ({ page }) => {
  const sections = Array.from({ length: 300 }, (_, index) => ({
    title: `Day ${index}`,
    text: narrative(`Note ${index}.`),
  }));
  await openDocument(page, letter(sections));
  await goTo(page, "Day 250");
  await expect(prose(page, "Day 250")).toBeFocused();
  await expect(preview(page)).toContainText("Note 299.");
  await expect(preview(page).getByText("Note 250.")).toBeInViewport();
  await expect(prose(page, "Day 250")).toBeInViewport();

  await outline(page).getByRole("button", { name: "Day 250", exact: true }).press("Alt+ArrowUp");
  await prose(page, "Day 250").fill("Moved.");
  const { composition } = await downloadBundle(page);
  expect(composition.section[249].text.div).toContain("Moved.");
});
