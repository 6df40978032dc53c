import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";
import { outcomeAnswer } from "../scripts/demo/fhir-service";
import { banner, downloadBundle, downloadText, goTo, prose, section } from "./support/composer";
import { chartMenu, launchFromPortal, openChartFor, pick, test, webStorage } from "./support/demo";
import { answering, isPost, lastToken, losingAnswer, spellingCreatinine, when } from "./support/demo-faults";
import { signIn } from "./support/demo-sign-in";
import { keepForConformance } from "./support/documents";

test.describe.configure({ timeout: 180_000 });

const press = (within: Pick<Locator, "getByRole">, name: string) =>
  within.getByRole("button", { name, exact: true }).click();

async function write(page: Page, title: string, words: string) {
  await prose(page, title).click();
  await page.keyboard.type(words);
  await expect(prose(page, title)).toContainText(words);
}

async function expectAccessibleDialog(page: Page) {
  expect((await new AxeBuilder({ page }).include("[role=dialog]").analyze()).violations).toEqual([]);
}

test("writes a summary from the chart, saves it and opens it again", async ({ page, demo }) => {
  demo.fhir.front = spellingCreatinine;
  await launchFromPortal(page, demo);
  expect(page.url()).toBe(demo.appUrl);
  await pick(await openChartFor(page, "Diagnoses"), "Type 2 diabetes", "Pneumonia");
  await pick(await openChartFor(page, "Allergies"), "Penicillin");
  await expect(banner(page)).toContainText(/penicillin/i);

  await pick(await openChartFor(page, "Discharge medications"), "Metformin", "Ramipril");
  await press(page, "Undo");
  expect(await downloadText(page)).not.toMatch(/Metformin|Ramipril|Pretend/);
  await press(page, "Redo");
  await expect(section(page, "Discharge medications")).toContainText("500 mg - twice a day");

  await pick(await openChartFor(page, "Results"), "Renal profile");
  const chart = await openChartFor(page, "Results");
  await expect(chart.getByRole("checkbox", { name: /^Renal profile.*Already in this section/ })).toBeDisabled();
  await chart
    .getByRole("checkbox", { name: /^Glucose/ })
    .first()
    .check();
  await expectAccessibleDialog(page);
  await press(chart, "Show more");
  await expect(chart.getByRole("checkbox")).toHaveCount(63);
  await chart.getByRole("tab", { name: "Immunizations" }).click();
  await pick(chart, "Influenza");
  await write(page, "Hospital course", "Settled.");
  await write(page, "Plan", "Review in a week.");

  const { text, resources } = await downloadBundle(page);
  expect(text).toContain('"value": 1.10');
  expect(resources("Observation")).toHaveLength(3);
  expect(resources("Encounter")).toHaveLength(1);
  keepForConformance("R4", "chart.json", text);

  const saving = await chartMenu(page, "Save to the chart");
  await expectAccessibleDialog(page);
  await press(saving, "Save");
  await expect(saving).toContainText("Saved to the chart.");

  await page.reload();
  const again = await chartMenu(page, "Save to the chart");
  await press(again, "Save");
  await expect(again).toContainText("No second copy");

  await launchFromPortal(page, demo);
  const earlier = await chartMenu(page, "Earlier documents");
  await expect(earlier.getByRole("listitem")).toHaveCount(1);
  await expectAccessibleDialog(page);
  await earlier.getByRole("button", { name: "Open Discharge summary" }).click();
  await expect(section(page, "Plan")).toContainText("Review in a week.");
  expect(await downloadText(page)).toBe(text);
});

test("opens the chart at the list for a section's code, whatever its title", async ({ page, demo }) => {
  await launchFromPortal(page, demo);
  await press(page, "All documents");
  await page.getByLabel("Template").selectOption("History and physical");
  await press(page, "New document");
  await goTo(page, "Vital signs");
  await page.getByRole("textbox", { name: "Section title" }).fill("Obs");
  const chart = await openChartFor(page, "Obs");
  await expect(chart.getByRole("tab", { selected: true })).toHaveText("Vital signs");
});

test("connects from the start screen, and keeps another patient's draft apart", async ({ page, demo }) => {
  await launchFromPortal(page, demo);
  await write(page, "Plan", "For Robin");
  await expect(page.getByText("Saved on this device")).toBeVisible();
  const robinsDraft = page.url();
  await press(page, "All documents");
  await expect(page.getByRole("region", { name: "Chart" })).toContainText("Connected to Imaginary General Hospital");
  await press(page, "Disconnect");
  await press(page, "Connect to Imaginary General Hospital");
  await page.getByRole("link", { name: "Choose Sasha" }).click();
  await expect(banner(page)).toContainText("MADEUP, Sasha");

  await page.goto(robinsDraft);
  await page.reload();
  await expect(section(page, "Plan")).toContainText("For Robin");
  const chart = await openChartFor(page, "Diagnoses");
  await expect(chart.getByRole("alert")).toContainText("not about the patient whose chart is open");
  await press(chart, "Cancel");
  const saving = await chartMenu(page, "Save to the chart");
  await press(saving, "Save");
  await expect(saving.getByRole("alert")).toContainText("not about the patient whose chart is open");
  expect(demo.fhir.calls.filter(({ path, method }) => method === "POST" || path.startsWith("Condition"))).toEqual([]);
});

test("contacts no server that the site does not list", async ({ page, demo, baseURL }) => {
  const launches = [
    `${demo.appUrl}?iss=${demo.fhirBase}/other&launch=1`,
    `${demo.appUrl}?iss=${demo.fhirBase}/&launch=1`,
    // The site as it ships lists none.
    `${baseURL}?iss=${demo.fhirBase}&launch=1`,
  ];
  for (const address of launches) {
    await page.goto(address);
    await expect(page.getByRole("alert")).toContainText("is not a server that this site accepts");
  }
  expect(demo.fhir.calls).toEqual([]);
});

test("keeps the list of servers out of the offline cache", async ({ request, demo }) => {
  const worker = await (await request.get(`${demo.appUrl}sw.js`)).text();
  expect(worker).toContain("index.html");
  expect(worker).not.toContain("config.json");
});

test("keeps the work through a lost answer, a busy server and an ended sign-in", async ({ page, demo }) => {
  await page.goto(`${demo.appUrl}?storage=off&iss=${demo.fhirBase}&launch=${demo.signIn.newLaunch("robin")}`);
  await expect(page.getByText("Nothing is stored on this device")).toBeVisible({ timeout: 60_000 });
  await write(page, "Plan", "Only in this window");
  await demo.signIn.expireAccessToken(lastToken(demo));

  demo.fhir.front = when(isPost, losingAnswer);
  const saving = await chartMenu(page, "Save to the chart");
  await saving.getByRole("radio", { name: "As a Bundle" }).check();
  await press(saving, "Save");
  await expect(saving.getByRole("alert")).toContainText("could not be reached");
  await expectAccessibleDialog(page);

  demo.fhir.front = answering(() => true, { ...outcomeAnswer(429, "throttled", ""), headers: { "Retry-After": "5" } });
  await press(saving, "Try again");
  await expect(saving.getByRole("alert")).toContainText("Try again in 5 seconds");

  demo.fhir.front = undefined;
  await demo.signIn.revokeAll();
  await press(saving, "Try again");
  const signInFor = async (given: string) => {
    const [popup] = await Promise.all([page.waitForEvent("popup"), press(saving, "Sign in again")]);
    await popup.getByRole("link", { name: `Choose ${given}` }).click({ noWaitAfter: true });
  };
  await signInFor("Sasha");
  await expect(saving.getByRole("alert")).toContainText("another patient's chart");
  await signInFor("Robin");
  await expect(saving).toContainText("No second copy");
  await press(saving, "Close");

  await expect(section(page, "Plan")).toContainText("Only in this window");
  expect(await demo.fhir.stored("Bundle")).toHaveLength(1);
  expect(await webStorage(page)).toBe("[{},{}]");
});

test("erases the tokens with everything else", async ({ page, demo }) => {
  await launchFromPortal(page, demo);
  expect(await webStorage(page)).toContain(lastToken(demo));
  await press(page, "All documents");
  await press(page, "Settings");
  await press(page, "Erase everything on this device");
  await press(page, "Erase everything");
  await expect(page.getByRole("button", { name: "Connect to Imaginary General Hospital" })).toBeVisible();
  expect(await webStorage(page)).toBe("[{},{}]");
});

test("pulls and saves from a portal's iframe, through the portal's fetch", async ({ page, demo }) => {
  const token = (await signIn(demo, "robin")).state.tokenResponse.access_token;
  await page.route("**/lib/**", (route) =>
    route.fulfill({ path: join("dist/lib", route.request().url().split("/lib/")[1]) }),
  );
  await page.goto(demo.portalUrl);
  await page.evaluate(
    async ({ library, src, server, token }) => {
      const authorised = (url, init) =>
        fetch(url, {
          ...init,
          headers: { ...Object.fromEntries(new Headers(init?.headers)), Authorization: `Bearer ${token}` },
        });
      const patient = await (await authorised(`${server}/Patient/robin`, {})).text();
      const frame = Object.assign(document.createElement("iframe"), { title: "Composer" });
      frame.style.cssText = "position: fixed; inset: 0; width: 100%; height: 100%";
      document.body.append(frame);
      (await import(library)).connectComposer(frame, src, { server, patient, fetch: authorised });
    },
    { library: "/lib/iframe.js", src: `${demo.appUrl}embed.html`, server: demo.fhirBase, token },
  );
  const composer = page.getByTitle("Composer").contentFrame();
  await pick(await openChartFor(composer, "Discharge medications"), "Metformin");
  const saving = await chartMenu(composer, "Save to the chart");
  await press(saving, "Save");
  await expect(saving).toContainText("Saved to the chart.");
  const [saved] = await demo.fhir.stored("DocumentReference");
  expect(atob(saved.content[0].attachment.data)).toContain("Metformin 500 mg tablet");
});
