import { expect, type FrameLocator, type Page, test } from "@playwright/test";
import { banner, chooseFile, goTo, outline, preview, prose, showChecks } from "./support/composer";
import { letter, narrative } from "./support/documents";
import { finalLetter } from "./support/final-letter";

const example = (name: string) => `http://127.0.0.1:4192/portal/examples/${name}/`;
const status = (page: Page) => page.locator("header > output");
const inFrame = (page: Page) => page.frameLocator("iframe") as FrameLocator & Page;

async function openElement(page: Page) {
  await page.goto(example("element"));
  await expect(banner(page)).toContainText("FICTITIOUS, Pat");
  return page.locator("fhir-composer");
}

for (const name of ["react", "element", "iframe"]) {
  test(`the ${name} example writes, checks and signs a note under a strict policy, and stores nothing`, async ({
    page,
  }) => {
    const complaints: string[] = [];
    // A browser may refuse a frame its storage, so it is the attempt that counts.
    await page.addInitScript(() => {
      window.stored = [];
      IDBFactory.prototype.open =
        Storage.prototype.setItem =
        ServiceWorkerContainer.prototype.register =
          (name) => window.stored.push(name);
    });
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => /Content Security Policy/i.test(message.text()) && complaints.push(message.text()));
    await page.goto(example(name));
    const composer = name === "iframe" ? inFrame(page) : page;
    await expect(banner(composer)).toContainText("FICTITIOUS, Pat");

    await prose(composer, "Plan").click();
    await page.keyboard.type("Review in a week.");
    await expect(preview(composer)).toContainText(/Dr Sam Sample.*Review in a week\./);
    await expect(status(page)).toHaveText("Changed");
    await composer.getByRole("button", { name: "Add entry to Diagnoses" }).click();
    await composer.getByRole("menuitem", { name: "Condition" }).click();
    await composer.getByRole("combobox", { name: "Condition", exact: true }).fill("asthm");
    await composer
      .getByRole("option", { name: /^Asthma/ })
      .first()
      .click();
    await expect(await showChecks(composer)).toContainText("No problems found.");
    expect(page.workers()).not.toHaveLength(0);
    await page.getByRole("button", { name: "Save", exact: true }).click();
    await expect(status(page)).toHaveText("Got a Bundle of 4 records");

    await composer.getByRole("button", { name: "Review and sign" }).click();
    await composer
      .getByRole("dialog", { name: "Review and sign" })
      .getByRole("button", { name: /and lock$/ })
      .last()
      .click();
    await expect(status(page)).toHaveText("Signed");

    for (const frame of page.frames()) expect(await frame.evaluate(() => window.stored)).toEqual([]);
    expect(complaints).toEqual([]);
  });
}

test("changing the patient carries no text over, and each patient's work comes back with them", async ({ page }) => {
  await page.goto(example("react"));
  await prose(page, "Plan").fill("About Pat.");
  await page.getByRole("button", { name: "Switch patient" }).click();
  await expect(banner(page)).toContainText("MADEUP, Jo");
  await expect(page.getByText("About Pat.")).toHaveCount(0);
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
  await prose(page, "Plan").fill("About Jo.");
  await page.getByRole("button", { name: "Switch patient" }).click();
  await expect(banner(page)).toContainText("FICTITIOUS, Pat");
  await expect(prose(page, "Plan")).toHaveText("About Pat.");
});

test("a document about someone else is refused, and the work stays", async ({ page }) => {
  const element = await openElement(page);
  await prose(page, "Plan").fill("About Pat.");
  await element.evaluate(
    (composer, document) => Object.assign(composer, { document }),
    letter([{ title: "Other", text: narrative("x") }]),
  );
  await expect(status(page)).toContainText("not about the patient");
  await expect(prose(page, "Plan")).toHaveText("About Pat.");
});

test("a host that echoes each change back, late, disturbs neither rows nor focus", async ({ page }) => {
  const element = await openElement(page);
  await element.evaluate((composer) =>
    composer.addEventListener("change", ({ detail }) =>
      setTimeout(() => Object.assign(composer, { document: detail.bundle }), 40),
    ),
  );
  await outline(page).getByRole("button", { name: "Authors and attesters" }).click();
  const names = page.getByRole("combobox", { name: "Attested by" });
  for (const name of ["Dr Alpha", "", "Dr Gamma"]) {
    await page.getByRole("button", { name: /^(\+ |Add )attester/i }).click();
    await expect(names.last()).toBeFocused();
    await page.keyboard.type(name, { delay: 15 });
    await page.keyboard.press("Tab");
  }
  await page.getByRole("button", { name: /Options for Attester( 1)?$/ }).click();
  await page.getByRole("menuitem", { name: "Remove" }).click();
  await expect(await showChecks(page)).toContainText("Attests as");
  expect(await names.evaluateAll((boxes) => boxes.map((box) => box.value))).toEqual(["", "Dr Gamma"]);
  await names.first().click();
  await page.keyboard.type("Dr Between", { delay: 15 });
  await expect(names.first()).toBeFocused();
  await expect(names.first()).toHaveValue("Dr Between");
});

test("no style, pop-up or shortcut crosses between a dark, aggressive page and the composer", async ({ page }) => {
  const element = await openElement(page);
  await expect(await showChecks(page)).toContainText("No problems found.");
  await page.mouse.move(0, 0);
  const look = () =>
    element.evaluate((composer) =>
      [...composer.shadowRoot.querySelectorAll("h1, button, [role=textbox], p")].map((part) => {
        const { color, fontSize, fontFamily, letterSpacing, lineHeight, textTransform, padding, width } =
          getComputedStyle(part);
        return [color, fontSize, fontFamily, letterSpacing, lineHeight, textTransform, padding, width].join();
      }),
    );
  const before = await look();
  await page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`html { font-size: 40px; color-scheme: dark }
      * { color: lime !important; background: black !important; font-family: cursive !important; letter-spacing: 4px !important;
          line-height: 3 !important; text-transform: uppercase !important; --color-ink: red; --spacing: 20px }
      button, h1, p { padding: 30px !important }`);
    document.adoptedStyleSheets = [sheet];
    document.addEventListener("keydown", () => document.body.setAttribute("data-heard", ""));
  });
  expect(await look()).toEqual(before);

  await prose(page, "Plan").click();
  await page.keyboard.type("a/b");
  await page.getByRole("button", { name: "Options for Plan" }).click();
  await expect(element.getByRole("menu")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.locator("body")).not.toHaveAttribute("data-heard");
  expect(await page.evaluate(() => [document.styleSheets.length, document.adoptedStyleSheets.length])).toEqual([1, 1]);

  await page.getByRole("button", { name: "Save", exact: true }).press("ControlOrMeta+z");
  await expect(prose(page, "Plan")).toHaveText("a/b");
});

test("two composers share nothing, and removing them ends their workers", async ({ page }) => {
  const element = await openElement(page);
  await element.evaluate((first) =>
    first.after(Object.assign(document.createElement("fhir-composer"), { className: "composer", version: "R5" })),
  );
  const [first, second] = [element.first(), element.last()] as unknown as Page[];
  await prose(first, "Plan").fill("First only.");
  await prose(second, "Plan").fill("Second only.");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(prose(second, "Plan")).toHaveText("");
  await expect(prose(first, "Plan")).toHaveText("First only.");
  await expect.poll(() => page.workers().length).toBe(2);

  await element.evaluateAll((composers) => composers.map((composer) => composer.remove()));
  await expect.poll(() => page.workers().length).toBe(0);
});

test("read-only, the theme and a site's code list are the host's to set", async ({ page }) => {
  const element = await openElement(page);
  await element.evaluate((composer) => {
    const terms = [{ system: "https://example.org/codes", code: "W1", display: "Ward wobble" }];
    Object.assign(composer, { theme: "dark", terminology: { lists: [{ name: "Ours", domain: "problem", terms }] } });
  });
  await expect(element.locator("[data-theme]").first()).toHaveCSS("background-color", "rgb(22, 28, 34)");
  await page.getByRole("button", { name: "Add entry to Diagnoses" }).click();
  await page.getByRole("menuitem", { name: "Condition" }).click();
  await page.getByRole("combobox", { name: "Condition", exact: true }).fill("wobb");
  await page.getByRole("option", { name: /^Ward wobble/ }).click();

  await element.evaluate((composer) => composer.setAttribute("readonly", ""));
  await expect(prose(page, "Plan")).toHaveCount(0);
  await expect(page.getByRole("combobox", { name: "Condition", exact: true })).toBeDisabled();
  expect(await element.evaluate((composer) => composer.getJson())).toContain('"code": "W1"');
});

test("a host's final document is edited in place, and one that the user opens is replaced", async ({ page }) => {
  const element = await openElement(page);
  const composition = async () => (await element.evaluate((composer) => composer.getBundle())).entry[0].resource;
  await element.evaluate(
    (composer, document) => Object.assign(composer, { patient: undefined, document }),
    finalLetter(),
  );
  await expect(prose(page, "Plan")).toHaveText("Warfarin 3 mg.");
  await prose(page, "Plan").fill("Warfarin 4 mg.");
  expect(await composition()).toMatchObject({ status: "final", date: "2024-03-01" });

  await chooseFile(page, finalLetter());
  await expect(page.getByRole("button", { name: "Edit", exact: true })).toBeVisible();
  await goTo(page, "Plan");
  await prose(page, "Plan").fill("Warfarin 5 mg.");
  await expect(page.getByText("Written by Dr Jo Madeup and Dr Sam Sample.")).toBeVisible();
  expect(await composition()).toMatchObject({ status: "preliminary", relatesTo: [{ code: "replaces" }] });
  expect((await composition()).attester).toBeUndefined();
});

test("a read-only document cannot be read as another version", async ({ page }) => {
  const element = await openElement(page);
  await element.evaluate(
    (composer, document) => Object.assign(composer, { patient: undefined, document }),
    letter([{ title: "Plan", text: narrative("Rest.") }]),
  );
  await expect(page.getByRole("button", { name: "FHIR R4" })).toBeVisible();
  await element.evaluate((composer) => composer.setAttribute("readonly", ""));
  await expect(page.getByRole("button", { name: "FHIR R4" })).toHaveCount(0);
  await expect(page.getByText("FHIR R4")).toBeVisible();
});

test("a host that asks for storage gets its draft back", async ({ page }) => {
  for (const isReturning of [false, true]) {
    const element = await openElement(page);
    await element.evaluate((composer) => composer.setAttribute("storage-key", "ward-7"));
    if (!isReturning) {
      await expect(page.getByText("No changes to save")).toBeVisible();
      await prose(page, "Plan").fill("Kept.");
    }
    await expect(page.getByText(/^Saved on this device/)).toBeVisible();
    await expect(prose(page, "Plan")).toHaveText("Kept.");
  }
});

test("the iframe speaks SMART Web Messaging, and only with the origin and handle it was given", async ({ page }) => {
  await page.addInitScript(() => {
    window.heard = [];
    window.addEventListener("message", ({ data }) => window.heard.push(data));
  });
  await page.goto(example("iframe"));
  await prose(inFrame(page), "Plan").fill("Hello.");
  await expect(status(page)).toHaveText("Changed");
  const types = await page.evaluate(() => window.heard.map(({ messageType }) => messageType));
  expect(types).toEqual(expect.arrayContaining(["status.handshake", "scratchpad.create"]));

  // Messages are answered in order, so once the last has its answer, the others have had their turn.
  const answered = await page.evaluate(async () => {
    const frame = document.querySelector("iframe");
    const { origin, searchParams } = new URL(frame.src);
    const ask = (messageId, messagingHandle) =>
      frame.contentWindow.postMessage({ messageId, messagingHandle, messageType: "composer.read" }, origin);
    ask("wrong handle", "guessed");
    ask("right", searchParams.get("smart_web_messaging_handle"));
    const answers = () =>
      window.heard.flatMap(({ responseToMessageId: id }) => (/^(wrong|right)/.test(id) ? [id] : []));
    while (!answers().includes("right")) await new Promise(requestAnimationFrame);
    return answers();
  });
  expect(answered).toEqual(["right"]);

  await page.evaluate(() => {
    const frame = document.querySelector("iframe");
    frame.src = frame.src.replace(encodeURIComponent(location.origin), "*");
  });
  await expect(inFrame(page).getByText("is not an exact origin")).toBeVisible();
});
