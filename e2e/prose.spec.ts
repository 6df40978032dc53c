import { readFileSync } from "node:fs";
import { expect, type Locator, type Page, test } from "@playwright/test";
import { splitNarrative } from "../src/core/xhtml/section-narrative";
import { downloadBundle, openDocument, outline, preview, prose, section } from "./support/composer";

const OTHER_SYSTEM = `<h3 id="top">Renal  function</h3>
  <div class='note'>Stop <span style="text-decoration: line-through">ramipril</span> today.<a name="x"/></div>
  <ol><li>First</li><li><p>Second</p><p/></li></ol>
  <table><caption>Results</caption><thead><tr><th colspan="2">Test</th></tr></thead><tr><td>K</td><td/></tr></table>
  <p>Review in clinic.</p>`;

/** Opens a note with the sections Plan and Advice, and returns the text box of Plan. */
async function openNote(page: Page, plan = ""): Promise<Locator> {
  const text = plan
    ? { status: "additional", div: `<div xmlns="http://www.w3.org/1999/xhtml">${plan}</div>` }
    : undefined;
  const sections = [{ title: "Plan", text }, { title: "Advice" }];
  const resource = { resourceType: "Composition", status: "preliminary", title: "Note", section: sections };
  const entry = [{ fullUrl: "urn:uuid:0c3151bd-1cbf-4d64-b04d-cd9187a4c6e0", resource }];
  await openDocument(page, { resourceType: "Bundle", type: "document", timestamp: "2026-01-01T00:00:00Z", entry });
  return prose(page, "Plan");
}

async function startWriting(page: Page, plan = ""): Promise<Locator> {
  const box = await openNote(page, plan);
  await box.focus();
  return box;
}

async function savedPlan(page: Page): Promise<string> {
  return splitNarrative((await downloadBundle(page)).composition.section[0].text.div).prose;
}

/** Text is typed, and each list of keys is pressed. */
async function write(page: Page, ...steps: (string | string[])[]): Promise<void> {
  for (const step of steps) {
    if (typeof step === "string") await page.keyboard.type(step);
    else for (const key of step) await page.keyboard.press(key);
  }
}

const tool = (page: Page, name: string): Locator =>
  page.getByRole("toolbar", { name: "Formatting" }).getByRole("button", { name, exact: true });

async function paste(page: Page, flavours: Record<string, string>): Promise<void> {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((data) => navigator.clipboard.write([new ClipboardItem(data)]), flavours);
  await page.keyboard.press("ControlOrMeta+v");
}

test("formats by shortcut and by toolbar", async ({ page }) => {
  await startWriting(page);
  await write(page, ["ControlOrMeta+b"], "Stop", ["ControlOrMeta+b"], " ", ["ControlOrMeta+Shift+x"], "10");
  await expect(tool(page, "Strike through")).toHaveAttribute("aria-pressed", "true");
  await tool(page, "Strike through").click();
  await write(page, " 5 mg/m", ["ControlOrMeta+."], "2");
  await expect(preview(page).getByText("10", { exact: true })).toHaveCSS("text-decoration-line", "line-through");
  expect(await savedPlan(page)).toBe('<p><b>Stop</b> <span class="strikethrough">10</span> 5 mg/m<sup>2</sup></p>');
});

test("reaches the toolbar by keyboard and keeps the selection", async ({ page }) => {
  const box = await startWriting(page);
  await write(page, "urgent", ["ControlOrMeta+a", "Alt+F10", "ArrowRight", "Enter"]);
  await expect(box).toBeFocused();
  await write(page, ["Shift+Tab"]);
  await expect(page.getByRole("toolbar", { name: "Formatting" }).locator(":focus")).toHaveCount(1);
  await write(page, ["Escape"]);
  await expect(box).toBeFocused();
  expect(await savedPlan(page)).toBe("<p><i>urgent</i></p>");
});

test("writes nested lists, and leaves clinical text as typed", async ({ page }) => {
  await startWriting(page);
  await write(page, "- 5 mg\n-ve\n1. 5\n* 2\n***\n1. Bloods\n", ["Tab"], "Potassium\n\nFluids\n\nDone");
  expect(await savedPlan(page)).toBe(
    "<p>- 5 mg</p><p>-ve</p><p>1. 5</p><p>* 2</p><p>***</p><ol><li>Bloods<ol><li>Potassium</li></ol></li><li>Fluids</li></ol><p>Done</p>",
  );
});

test("one undo turns an automatic list back into the typed line", async ({ page }) => {
  await startWriting(page);
  await write(page, "* s", ["ControlOrMeta+z"], "ee note");
  expect(await savedPlan(page)).toBe("<p>* see note</p>");
});

test("fills a table with Tab, reshapes it, and tabs out of it", async ({ page }) => {
  const box = await startWriting(page);
  await tool(page, "Insert table").click();
  for (const cell of ["Drug", "Dose", "x", "A", "1 g", "x", "B", "2 g", "x"]) await write(page, cell, ["Tab"]);
  await expect(box.getByRole("row")).toHaveCount(4);
  await write(page, ["Tab", "Tab", "Tab"]);
  await expect(box).not.toBeFocused();
  await box.getByRole("cell").last().click();
  await tool(page, "Delete row").click();
  await box.getByText("x").first().click();
  await tool(page, "Delete column").click();
  expect(await savedPlan(page)).toBe(
    "<table><tr><th>Drug</th><th>Dose</th></tr><tr><td>A</td><td>1 g</td></tr><tr><td>B</td><td>2 g</td></tr></table>",
  );
});

test("pastes plain text as it reads", async ({ page }) => {
  await startWriting(page);
  await paste(page, { "text/plain": "K <3.5 & falling\u00A0Slow-K™" });
  await expect(preview(page)).toContainText("K <3.5 & falling");
  expect(await savedPlan(page)).toBe("<p>K &lt;3.5 &amp; falling\u00A0Slow-K™</p>");
});

test("pastes from a word processor, and fetches nothing", async ({ page }) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await startWriting(page);
  const html = `<P><FONT color=red><U>Now</U></FONT><IMG src="${page.url()}tracker.png" alt="logo"><UL><LI><B>One<LI>Two</UL><TABLE><TR><TD>a<TD>b</TABLE>`;
  await paste(page, { "text/html": html, "text/plain": "Now" });
  await expect(preview(page).getByRole("cell", { name: "b" })).toBeVisible();
  expect(await savedPlan(page)).toBe(
    '<p><span class="underline">Now</span>[Image not pasted: logo]</p><ul><li><b>One</b></li><li><b>Two</b></li></ul><table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>',
  );
  expect(requests.filter((url) => url.includes("tracker"))).toEqual([]);
});

test("cuts and pastes its own text", async ({ page }) => {
  await startWriting(page, '<p>a <span class="strikethrough">b</span></p><ul><li>c<sub>2</sub></li></ul>');
  await write(page, ["ControlOrMeta+a", "ControlOrMeta+x"]);
  await expect(prose(page, "Plan")).toHaveText("");
  await write(page, ["ControlOrMeta+v"]);
  expect(await savedPlan(page)).toBe('<p>a <span class="strikethrough">b</span></p><ul><li>c<sub>2</sub></li></ul>');
});

test("does not disturb an input method", async ({ page }) => {
  const box = await startWriting(page);
  const keyboard = await page.context().newCDPSession(page);
  for (const [readings, word] of [
    [["は", "はつ", "はつねつ"], "発熱"],
    [["な", "なし"], "なし"],
  ] as const) {
    for (const text of readings) {
      await keyboard.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
      await expect(preview(page)).toContainText(text);
    }
    await keyboard.send("Input.insertText", { text: word });
  }
  await expect(box).toBeFocused();
  expect(await savedPlan(page)).toBe("<p>発熱なし</p>");
});

test("undo and redo put the caret at the change", async ({ page }) => {
  const box = await startWriting(page, "<p>Give daily</p><p>Review</p>");
  await box.getByText("Give daily").click();
  await write(page, ["Home", ...Array(5).fill("ArrowRight")], "5 mg ", ["ControlOrMeta+End", "ControlOrMeta+z"]);
  await expect(box).toHaveText("Give dailyReview");
  await write(page, ["ControlOrMeta+End", "ControlOrMeta+y"], "once ");
  expect(await savedPlan(page)).toBe("<p>Give 5 mg once daily</p><p>Review</p>");
});

test("the first click places the caret, and the first drag selects", async ({ page }) => {
  const box = await openNote(page, "<p>one <b>two</b> three</p>");
  const word = await box.getByText("two").boundingBox();
  const [left, right, y] = [word.x + 1, word.x + word.width - 1, word.y + word.height / 2];
  await page.mouse.click(left, y);
  await write(page, "X", ["Backspace"], "Y");
  await expect(box).toHaveText("one Ytwo three");
  await write(page, ["Backspace"]);
  await prose(page, "Advice").click();
  await page.mouse.move(right, y);
  await page.mouse.down();
  await page.mouse.move(left, y, { steps: 4 });
  await page.mouse.up();
  await write(page, "2");
  await expect(box).toHaveText("one 2 three");
});

test("a first double click selects the word", async ({ page }) => {
  const box = await openNote(page, "<p>one <b>two</b> three</p>");
  await box.getByText("two").dblclick();
  await write(page, "2");
  await expect(box).toHaveText("one 2 three");
});

test("takes text that replaces the whole box before it has had focus", async ({ page }) => {
  await (await openNote(page, "<p>old</p>")).fill("new");
  expect(await savedPlan(page)).toBe("<p>new</p>");
});

test("visiting another system's text moves nothing and changes nothing", async ({ page }) => {
  const box = await openNote(page, OTHER_SYSTEM);
  const places = async () => [await box.boundingBox(), await box.getByText("Review in clinic.").boundingBox()];
  const before = await places();
  await box.getByText("First").click();
  await expect(tool(page, "Numbered list")).toHaveAttribute("aria-pressed", "true");
  expect(await places()).toEqual(before);
  await prose(page, "Advice").click();
  await expect(page.getByRole("toolbar", { name: "Formatting" })).toHaveCount(1);
  expect(await savedPlan(page)).toBe(OTHER_SYSTEM);
});

test("an edit leaves the other blocks of another system's text as they were", async ({ page }) => {
  await startWriting(page, OTHER_SYSTEM);
  await write(page, " Soon.");
  expect(await savedPlan(page)).toBe(OTHER_SYSTEM.replaceAll("\n  ", "").replace("clinic.", "clinic. Soon."));
});

test("shows text that a narrative tries to hide, in the editor and the preview", async ({ page }) => {
  const box = await openNote(
    page,
    '<p class="hidden" style="display:none;position:fixed;font-size:0;color:#fff;font-weight:bold">Allergic</p>',
  );
  await box.focus();
  for (const place of [box, preview(page)]) {
    await expect(place.getByText("Allergic")).toBeVisible();
    await expect(place.getByText("Allergic")).toHaveCSS("position", "static");
    await expect(place.getByText("Allergic")).toHaveCSS("font-weight", "700");
    await expect(place.getByText("Allergic")).not.toHaveCSS("color", "rgb(255, 255, 255)");
  }
});

test("a dash starts a list, and stays its marker", async ({ page }) => {
  await startWriting(page);
  await write(page, "- fever\ncough");
  await expect(preview(page).getByRole("listitem").first()).toHaveCSS("list-style-type", '"- "');
  expect(await savedPlan(page)).toBe(`<ul style="list-style-type: '- '"><li>fever</li><li>cough</li></ul>`);
});

test("says what a paste left out", async ({ page }) => {
  await startWriting(page);
  const html = ["hidden", "comment", "wingdings"].map((name) =>
    readFileSync(`src/core/testing/faults/paste-${name}.html`),
  );
  await paste(page, { "text/html": html.join("") });
  const notice = section(page, "Plan").getByRole("status");
  await expect(notice).toContainText("Left out of the paste: hidden text and comments.");
  await notice.getByRole("button", { name: "Dismiss" }).click();
  await expect(notice).toHaveCount(0);
  expect(await savedPlan(page)).toBe("<p>Well.</p><p>Dose is right.</p><p>Smoker ☑ Alcohol ☐ Sodium ↓ → ward</p>");
});

test("a paste that could not be opened is not mentioned in the next document", async ({ page }) => {
  await page.goto("./");
  await expect(page.getByRole("button", { name: "New document" })).toBeVisible();
  await paste(page, { "text/plain": "Not a document" });
  await expect(page.getByText("could not be opened")).toBeVisible();
  await page.getByRole("button", { name: "New document" }).click();
  await expect(outline(page)).toBeVisible();
  await expect(page.getByText("could not be opened")).toHaveCount(0);
});

test("the toolbar leaves the section's title in view, also in a table on a phone", async ({ page }) => {
  const box = await openNote(page, "<table><tr><td>Drug</td><td>Dose</td></tr></table>");
  await page.setViewportSize({ width: 390, height: 800 });
  await box.getByText("Dose").click();
  await expect(tool(page, "Delete table")).toBeAttached();
  const toolbar = await page.getByRole("toolbar", { name: "Formatting" }).boundingBox();
  const title = await page.getByRole("heading", { name: "Plan" }).first().boundingBox();
  expect(toolbar.y + toolbar.height).toBeLessThanOrEqual(title.y + 1);
});

for (const name of ["Text of Plan", "Section title", "Quick entry for Plan"]) {
  test(`one undo takes back a slowly composed word in ${name}`, async ({ page }) => {
    await startWriting(page);
    const box = page.getByLabel(name, { exact: true });
    const shown = () => box.evaluate((element) => element.value ?? element.textContent);
    await box.focus();
    await write(page, ["End"], "x");
    const before = await shown();
    const keyboard = await page.context().newCDPSession(page);
    for (const text of ["こう", "こうけつあつ"]) {
      await keyboard.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
      // Longer than the pause that ends a run of typing.
      await page.waitForTimeout(2000);
    }
    await keyboard.send("Input.insertText", { text: "高血圧" });
    await expect.poll(shown).toBe(`${before}高血圧`);
    await write(page, ["ControlOrMeta+z"]);
    await expect.poll(shown).toBe(before);
    await write(page, ["ControlOrMeta+Shift+z"]);
    await expect.poll(shown).toBe(`${before}高血圧`);
  });
}
