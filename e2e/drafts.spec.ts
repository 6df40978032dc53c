import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium, expect, type Page, test } from "@playwright/test";
import { banner, downloaded, downloadText, goTo, newDocument, openExample, outline, prose } from "./support/composer";

const saved = (page: Page) => expect(page.getByText(/^Saved on this device/)).toBeVisible();
const listed = (page: Page) => page.getByRole("region", { name: "Your documents" }).getByRole("listitem");
const leave = (page: Page) => page.getByRole("button", { name: "All documents" }).click();

async function draftFor(page: Page, family: string) {
  await newDocument(page);
  await page.getByRole("textbox", { name: "Family name" }).fill(family);
  await saved(page);
}

test.beforeEach(({ page }) => {
  page.on("dialog", (dialog) => dialog.accept());
});

test("reloading straight after typing keeps the last character, each time", async ({ page }) => {
  await newDocument(page);
  let typed = "";
  for (const words of ["a", " then more", " and the end."]) {
    await prose(page, "Plan").press("End");
    await page.keyboard.type(words);
    await page.reload();
    typed += words;
    await expect(prose(page, "Plan")).toHaveText(typed);
  }
  await leave(page);
  await expect(listed(page)).toHaveCount(1);
});

test("a half-typed, invalid field comes back as it was typed", async ({ page }) => {
  await newDocument(page);
  await page.getByRole("textbox", { name: "Date of birth" }).fill("31 Feb 19");
  await page.reload();
  await goTo(page, "Patient");
  await expect(page.getByRole("textbox", { name: "Date of birth" })).toHaveValue("31 Feb 19");
});

test("the start screen lists, searches, opens and deletes drafts", async ({ page }) => {
  await draftFor(page, "Müller-Madeup");
  await draftFor(page, "Fictitious");
  await leave(page);
  await expect(listed(page)).toHaveText([/Fictitious/, /Müller-Madeup/]);
  await page.getByRole("searchbox", { name: "Search documents" }).fill("muller");
  await expect(listed(page)).toHaveCount(1);
  await listed(page).getByRole("button").first().click();
  await expect(banner(page)).toContainText("MÜLLER-MADEUP");
  await leave(page);
  await page.getByRole("button", { name: "Delete Discharge summary for Fictitious" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect(listed(page)).toHaveText([/Müller-Madeup/]);
});

test("the same draft in two tabs overwrites nothing", async ({ page, context }) => {
  await draftFor(page, "Fictitious");
  const other = await context.newPage();
  await other.goto(page.url());
  await prose(other, "Plan").fill("From the second tab.");
  await saved(other);
  await prose(page, "Plan").fill("From the first tab.");
  await expect(page.getByRole("alert")).toContainText("separate copy");
  await saved(page);

  for (const [tab, words] of [
    [page, "From the first tab."],
    [other, "From the second tab."],
  ] as const) {
    await tab.reload();
    await expect(prose(tab, "Plan")).toHaveText(words);
    await expect(banner(tab)).toContainText("FICTITIOUS");
  }
});

test("a full store gives a warning and a download, and saving resumes when there is room", async ({
  page,
  context,
  baseURL,
}) => {
  const session = await context.newCDPSession(page);
  const origin = new URL(baseURL).origin;
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await openExample(page);
  await prose(page, "Renal").fill("Must not be lost.");
  await expect(page.getByRole("alert")).toContainText(/not saved.*storage is full/);
  await expect(page.getByText("Not saved", { exact: true })).toBeVisible();
  expect(await downloaded(page, () => page.getByRole("button", { name: "Download a copy now" }).click())).toContain(
    "Must not be lost.",
  );

  await session.send("Storage.overrideQuotaForOrigin", { origin });
  await saved(page);
  await page.reload();
  await expect(prose(page, "Renal")).toHaveText("Must not be lost.");
});

test("an unavailable store gives a warning, and the work can still be downloaded", async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("Denied", "SecurityError");
    };
  });
  await openExample(page);
  await prose(page, "Renal").fill("Must not be lost.");
  await expect(page.getByRole("alert")).toContainText(/not saved.*unavailable/);
  await leave(page);
  await listed(page).getByRole("button", { name: "Only in this window" }).click();
  expect(await downloadText(page)).toContain("Must not be lost.");
});

test("a corrupt record does not hide the others, and says what is wrong with it", async ({ page }) => {
  await draftFor(page, "Broken");
  const id = page.url().split("=")[1];
  await draftFor(page, "Sound");
  await page.evaluate(async (draftId) => {
    const opening = indexedDB.open("fhir-composer");
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    const transaction = opening.result.transaction(["drafts", "parts"], "readwrite");
    transaction.objectStore("drafts").put(42, "junk");
    transaction.objectStore("parts").put("{}", [draftId, "order"]);
    await new Promise((resolve) => transaction.addEventListener("complete", resolve));
    opening.result.close();
  }, id);

  await leave(page);
  await expect(listed(page)).toHaveText([/Sound/, /Broken/, /Damaged record/]);
  await page.getByRole("button", { name: /^Broken/ }).click();
  await expect(page.getByRole("dialog")).toContainText("“order” is missing or damaged");
  await page.getByRole("button", { name: "Close" }).click();
  await page.getByRole("button", { name: /^Sound/ }).click();
  await expect(banner(page)).toContainText("SOUND");
});

test("a form that throws does not take down the screen", async ({ page }) => {
  await openExample(page);
  await page.evaluate(() => {
    const create = document.createElement.bind(document);
    document.createElement = (name, ...rest) => {
      if (name === "select") throw new Error("Broken on purpose");
      return create(name, ...rest);
    };
  });
  await page.getByRole("button", { name: /^Doxycycline/ }).click();
  await expect(page.getByRole("alert")).toContainText("This form could not be shown (Broken on purpose)");
  await prose(page, "Renal").fill("Still writing.");
  expect(await downloadText(page)).toContain("Still writing.");
});

test("back up, erase everything, and restore", async ({ page, context }) => {
  await draftFor(page, "Fictitious");
  const before = await downloadText(page);
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(banner(other)).toBeVisible();

  await leave(page);
  await page.getByRole("button", { name: "Settings" }).click();
  const backup = await downloaded(page, () => page.getByRole("button", { name: "Back up everything" }).click());
  await page.getByRole("button", { name: "Erase everything on this device" }).click();
  await Promise.all([
    page.waitForEvent("load"),
    page.getByRole("button", { name: "Erase everything", exact: true }).click(),
  ]);
  await expect(other.getByRole("button", { name: "New document" })).toBeVisible();

  await page.getByRole("button", { name: "Settings" }).click();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Restore a backup" }).click();
  await (await chooser).setFiles({ name: "backup.json", mimeType: "application/json", buffer: Buffer.from(backup) });
  await expect(page.getByText("Documents restored: 1.")).toBeVisible();
  await page.getByRole("button", { name: "Close" }).click();
  await page.getByRole("button", { name: /^Fictitious/ }).click();
  expect(await downloadText(page)).toBe(before);
});

test("the mode for shared computers stores nothing", async ({ page }) => {
  await page.goto("./?storage=off");
  await page.getByRole("button", { name: "Open the example" }).click();
  await prose(page, "Renal").fill("Private.");
  await expect(page.getByText("Not stored: download to keep it")).toBeVisible();
  await page.reload();
  await expect(page.getByRole("button", { name: "New document" })).toBeVisible();
  const stored = await page.evaluate(async () => [
    await indexedDB.databases(),
    Object.keys(localStorage),
    Object.keys(sessionStorage),
  ]);
  expect(stored).toEqual([[], [], []]);
});

test("the first edit asks the browser for persistent storage", async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => {
      document.title = "Asked";
      return true;
    };
  });
  await draftFor(page, "Fictitious");
  await expect(page).toHaveTitle("Asked");
});

test("killing the browser 20 times while typing loses no more than the last second", async ({
  baseURL,
  launchOptions,
}) => {
  test.setTimeout(900_000);
  const profile = mkdtempSync(join(tmpdir(), "fhir-composer-profile-"));
  let address: string | undefined;
  let [mustHave, mayHave] = ["", ""];
  try {
    for (let round = 0; round <= 20; round++) {
      const context = await chromium.launchPersistentContext(profile, { ...launchOptions, baseURL });
      const page = await context.newPage();
      if (address) await page.goto(address);
      else await draftFor(page, "Fictitious");
      address = page.url();
      await expect(outline(page)).toBeVisible();
      const kept = (await prose(page, "Plan").textContent()) ?? "";
      expect(
        kept.startsWith(mustHave) && mayHave.startsWith(kept),
        `round ${round} kept “${kept}” of “${mayHave}”`,
      ).toBe(true);
      if (round === 20) return await context.close();

      const { processInfo } = await (await context.browser().newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
      await prose(page, "Plan").press("ControlOrMeta+End");
      const keys: { key: string; time: number }[] = [];
      for (const started = Date.now(); Date.now() - started < 1300 + round * 37; ) {
        const key = String(keys.length % 10);
        await page.keyboard.press(key, { delay: 60 });
        keys.push({ key, time: Date.now() });
      }
      const killedAt = Date.now();
      const closed = context.waitForEvent("close");
      process.kill(processInfo.find(({ type }) => type === "browser").id, "SIGKILL");
      await closed;
      const typedBy = (time: number) => kept + keys.flatMap((typed) => (typed.time <= time ? typed.key : [])).join("");
      [mustHave, mayHave] = [typedBy(killedAt - 1000), typedBy(killedAt)];
    }
  } finally {
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
});
