import { readFileSync } from "node:fs";
import { expect, type Locator, type Page, test } from "@playwright/test";
import { nodeAccepts } from "../src/core/signing/testing/node-check";
import { NOT_AN_AUTHORITY, Workshop } from "../src/core/signing/testing/openssl";
import { expectAccessible } from "./support/accessibility";
import {
  banner,
  chooseFile,
  downloadAs,
  downloadBundle,
  downloadText,
  goTo,
  newDocument,
  openDocument,
  openExample,
  preview,
  prose,
  section,
} from "./support/composer";
import { keepForConformance } from "./support/documents";
import { expectError, expectFirstError, expectNoError } from "./support/field-errors";

const button = (within: Page | Locator, name: string): Locator => within.getByRole("button", { name, exact: true });
const review = (page: Page): Locator => page.getByRole("dialog", { name: "Review and sign" });
const signature = (page: Page): Locator => page.getByRole("region", { name: "Signature", exact: true });
const changes = (page: Page): Locator => page.getByRole("region", { name: "Changes", exact: true });

const related = (page: Page): Locator => page.getByRole("region", { name: "Related documents" });
const fault = (name: string): string => readFileSync(`src/core/testing/faults/${name}`, "utf8");
const CITATION = /Discharge summary, \d+ \w{3} \d{4}, Dr Sam Sample/;

async function startReview(page: Page, means?: string): Promise<Locator> {
  await button(page, "Review and sign").click();
  if (means) await review(page).getByLabel("Sign with").selectOption({ label: means });
  return review(page);
}

/** Waits for the checks, and acknowledges any warnings. */
async function readChecks(page: Page): Promise<void> {
  const acknowledgement = review(page).getByRole("checkbox", { name: "I have read the warnings" });
  await expect(acknowledgement.or(review(page).getByText("found no problems"))).toBeVisible({ timeout: 40_000 });
  if (await acknowledgement.isVisible()) await acknowledgement.check();
}

async function lock(page: Page): Promise<void> {
  await readChecks(page);
  await review(page)
    .getByRole("button", { name: /and lock$/ })
    .click();
  await expect(signature(page)).toContainText("Locked");
}

async function signedExample(page: Page): Promise<string> {
  await openExample(page);
  await startReview(page, "A key made on this device");
  await lock(page);
  return downloadText(page);
}

async function amendBy(page: Page, menuItem: string): Promise<void> {
  await button(page, "Amend").click();
  await page.getByRole("menuitem", { name: menuItem }).click();
  await expect(button(page, "Review and sign")).toBeVisible();
}

async function write(page: Page, title: string, words: string): Promise<void> {
  await goTo(page, title);
  await prose(page, title).click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type(words);
}

async function giveFiles(page: Page, buttonName: string, files: Record<string, Buffer>): Promise<void> {
  const chooser = page.waitForEvent("filechooser");
  await button(page, buttonName).click();
  const mimeType = "application/octet-stream";
  await (await chooser).setFiles(Object.entries(files).map(([name, buffer]) => ({ name, mimeType, buffer })));
}

for (const version of ["STU3", "R4", "R4B", "R5"]) {
  test(`signs a ${version} document straight after typing, with a key made on the device`, async ({ page }) => {
    await newDocument(page, version);
    const draft = (await downloadBundle(page)).bundle;
    const author = {
      fullUrl: `urn:uuid:${crypto.randomUUID()}`,
      resource: { resourceType: "Practitioner", name: [{ text: "Dr Zoë Fictitious" }] },
    };
    draft.entry.push(author);
    Object.assign(draft.entry[0].resource, { author: [{ reference: author.fullUrl }], language: "en" });
    await openDocument(page, draft);
    const detected = page.getByRole("button", { name: /^FHIR / });
    if ((await detected.innerText()).trim() !== `FHIR ${version}`) {
      await detected.click();
      await page.getByRole("menuitem", { name: `Read as ${version}`, exact: true }).click();
      await expect(detected).toHaveText(`FHIR ${version}`);
    }

    await write(page, "Plan", 'She said "better". K <3.5 & falling, 5\u00a0mg: review on day 12');
    const dialog = await startReview(page);
    await expect(dialog.getByRole("region", { name: "What you attest" })).toContainText("Attested by Dr Zoë");
    await expect(dialog).toContainText("review on day 12");
    await lock(page);

    await expect(signature(page)).toContainText("Content intact");
    await expect(signature(page)).toContainText("Identity not verified. The certificate is self-signed.");
    await expect(button(page, "Amend")).toBeFocused();
    await expect(prose(page, "Plan")).toHaveCount(0);
    await expect(button(page, "Undo")).toBeDisabled();
    const { text, composition } = await downloadBundle(page);
    expect(text).toContain("review on day 12");
    expect([composition.status, composition.attester.length, nodeAccepts(text)]).toEqual(["final", 1, true]);
    keepForConformance(version, "signed.json", text);

    await page.reload();
    await expect(signature(page)).toContainText("Content intact");
    expect(await downloadText(page)).toBe(text);
  });
}

test("errors block signing, and lead to where they are", async ({ page }) => {
  await newDocument(page);
  const dialog = await startReview(page);
  await dialog.getByLabel("Full name").fill("Dr Zoë Fictitious");
  const errors = dialog.getByRole("region", { name: "To put right before signing" });
  await expect(errors).toContainText(/author/i, { timeout: 40_000 });
  await expect(button(dialog, "Sign and lock")).toBeDisabled();
  await expect(button(dialog, "Attest and leave for others")).toBeDisabled();
  await errors.getByRole("button").first().click();
  await expect(dialog).toBeHidden();
  await expect(page.getByRole("main").locator(":focus")).toHaveAccessibleName(/author/i);
});

test("warnings must be acknowledged", async ({ page }) => {
  await openExample(page);
  const { bundle, composition } = await downloadBundle(page);
  composition.text.div = '<div xmlns="http://www.w3.org/1999/xhtml">A preliminary summary</div>';
  await openDocument(page, bundle);
  const dialog = await startReview(page);
  await expect(dialog.getByRole("region", { name: "Warnings" })).toContainText("out of date", { timeout: 40_000 });
  await expect(button(dialog, "Sign and lock")).toBeDisabled();
  await lock(page);
});

test("nothing is signed when the checks cannot run", async ({ page }) => {
  await openExample(page);
  await page.route(/checks-worker|answer-checks/, (route) => route.abort());
  const dialog = await startReview(page);
  await expect(dialog.getByRole("alert")).toContainText("Nothing can be signed unchecked");
  await expect(button(dialog, "Sign and lock")).toBeDisabled();
  await page.unrouteAll();
  await button(dialog, "Try again").click();
  await lock(page);
});

test("two people attest, and an edit in between is caught", async ({ page }) => {
  await openExample(page);
  const attestAsColleague = async () => {
    await readChecks(page);
    await button(page, "Attest and leave for others").click();
  };
  const dialog = await startReview(page);
  await dialog.getByLabel("Who signs").selectOption({ label: "Another clinician…" });
  await dialog.getByLabel("Full name").fill("Dr Ida Fictitious");
  await attestAsColleague();
  await write(page, "Plan", " Also rest.");

  await startReview(page);
  await expect(dialog).toContainText("changed after Dr Ida Fictitious attested it", { timeout: 40_000 });
  await expect(button(dialog, "Sign and lock")).toBeDisabled();
  await dialog.getByLabel("Who signs").selectOption({ label: "Dr Ida Fictitious" });
  await attestAsColleague();

  await startReview(page, "Nothing: finalise without a key");
  await dialog.getByLabel("On behalf of").selectOption({ label: "Example General Hospital" });
  await lock(page);
  await expect(signature(page)).toContainText("No cryptographic signature");
  const { bundle, composition } = await downloadBundle(page);
  expect(composition.attester).toHaveLength(2);
  expect(Object.keys(bundle.signature)).toEqual(["type", "when", "who", "onBehalfOf"]);
});

test("a drawn signature is shown, and never as proof", async ({ page }) => {
  await openExample(page);
  const dialog = await startReview(page, "A drawn signature");
  await readChecks(page);
  await expect(button(dialog, "Sign and lock")).toBeDisabled();
  const pad = dialog.getByRole("img", { name: "Space to draw" });
  await pad.dragTo(pad, { sourcePosition: { x: 20, y: 70 }, targetPosition: { x: 200, y: 20 } });
  await lock(page);
  await expect(signature(page)).toContainText("No cryptographic signature");
  await expect(signature(page)).not.toContainText("intact");
  keepForConformance("R4", "drawn.json", await downloadText(page));
  await button(page, "Signature details").click();
  await expect(page.getByRole("img", { name: "The drawn signature" })).toHaveJSProperty("naturalWidth", 720);
});

test("signs with a certificate from a PKCS#12 file, which is trusted once its authority is", async ({ page }) => {
  const workshop = new Workshop();
  workshop.identity("Authority");
  workshop.identity("Sam", {
    key: "RS256",
    issuer: "Authority",
    commonName: "Sam Sample",
    extensions: [NOT_AN_AUTHORITY],
  });
  const pkcs12 = workshop.openssl("pkcs12 -export -inkey Sam.key -in Sam.crt -passout pass:secret");
  const authority = workshop.file("Authority.crt");
  workshop.remove();

  await openExample(page);
  const dialog = await startReview(page, "My certificate (PKCS#12 or PEM)");
  await giveFiles(page, "Choose files", { "sam.p12": pkcs12 });
  await dialog.getByLabel("Password").fill("guess");
  await button(dialog, "Unlock").click();
  await expect(dialog.getByRole("alert")).toHaveText("The password is wrong.");
  await dialog.getByLabel("Password").fill("secret");
  await page.keyboard.press("Enter");
  await expect(dialog).toContainText("Certificate of Sam Sample");
  await lock(page);
  await expect(signature(page)).toContainText("Identity not verified");
  const text = await downloadText(page);
  expect(nodeAccepts(text)).toBe(true);
  keepForConformance("R4", "signed-with-certificate.json", text);

  await button(page, "Signature details").click();
  await page.getByText("Keys and certificates on this device").click();
  await giveFiles(page, "Add a trusted certificate", { "authority.crt": authority });
  await expect(page.getByRole("dialog")).toContainText("Trusted signer: Sam Sample");
  await button(page, "Remove Dr Authority Fictitious (trusted authority)").click();
  await expect(page.getByRole("dialog")).toContainText("Identity not verified");
});

test("signing without a name leads to the first field that lacks one", async ({ page }) => {
  await openExample(page);
  const dialog = await startReview(page, "A typed name");
  await dialog.getByLabel("Who signs").selectOption({ label: "Another clinician…" });
  const [fullName, typedName] = [dialog.getByLabel("Full name"), dialog.getByLabel("Type your name")];
  await readChecks(page);
  await button(dialog, "Attest and leave for others").click();
  await expectFirstError(fullName, "Say who signs.");
  await expectNoError(typedName);
  await button(dialog, "Sign and lock").click();
  await expectError(typedName, "Type your name.");
  await expectFirstError(fullName, "Say who signs.");
  await expectAccessible(page);

  await fullName.fill("Dr Ida Fictitious");
  await expectNoError(fullName);
  await readChecks(page);
  await button(dialog, "Sign and lock").click();
  await expectFirstError(typedName, "Type your name.");
  await page.keyboard.type("Ida Fictitious\n");
  await expect(dialog.getByRole("status")).toContainText("Signing locks the document");
  await lock(page);
});

test("what was typed or drawn outlasts another choice, and only the chosen means signs", async ({ page }) => {
  await openExample(page);
  const dialog = await startReview(page, "A typed name");
  const choose = (field: string, label: string) => dialog.getByLabel(field).selectOption({ label });
  await dialog.getByLabel("Type your name").fill("Typed, not used");
  await choose("Who signs", "Another clinician…");
  await dialog.getByLabel("Full name").fill("Dr Ida Fictitious");
  await dialog.getByLabel("Who signs").selectOption({ index: 0 });
  await choose("Sign with", "A drawn signature");
  const pad = dialog.getByRole("img", { name: "Space to draw" });
  await pad.dragTo(pad, { sourcePosition: { x: 20, y: 70 }, targetPosition: { x: 200, y: 20 } });
  const picture = () => pad.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const drawn = await picture();
  await choose("Sign with", "My certificate (PKCS#12 or PEM)");
  await giveFiles(page, "Choose files", { "sam.p12": Buffer.from("x") });
  await dialog.getByLabel("Password").fill("secret");

  await choose("Sign with", "A typed name");
  await expect(dialog.getByLabel("Type your name")).toHaveValue("Typed, not used");
  await choose("Sign with", "My certificate (PKCS#12 or PEM)");
  await expect(dialog.getByLabel("Password")).toHaveValue("secret");
  await choose("Who signs", "Another clinician…");
  await expect(dialog.getByLabel("Full name")).toHaveValue("Dr Ida Fictitious");
  await choose("Sign with", "A drawn signature");
  expect(await picture()).toBe(drawn);
  await lock(page);
  const { bundle } = await downloadBundle(page);
  expect(`data:image/png;base64,${bundle.signature.data}`).toBe(drawn);
});

test("a certificate's error is shown at the files or at the password, whichever is at fault", async ({ page }) => {
  const workshop = new Workshop();
  workshop.identity("Sam");
  const pkcs12 = workshop.openssl("pkcs12 -export -inkey Sam.key -in Sam.crt -passout pass:secret");
  workshop.remove();
  await openExample(page);
  const dialog = await startReview(page, "My certificate (PKCS#12 or PEM)");
  const [files, password] = [button(dialog, "Choose files"), dialog.getByLabel("Password")];
  await readChecks(page);
  await button(dialog, "Sign and lock").click();
  await expect(files).toBeFocused();
  await expect(files).toHaveAccessibleDescription(/^Choose and unlock your certificate/);

  await giveFiles(page, "Choose files", { "letter.txt": Buffer.from("Dear colleague") });
  await password.fill("guess");
  await button(dialog, "Unlock").click();
  await expect(files).toBeFocused();
  await expectNoError(password);

  await giveFiles(page, "Choose files", { "sam.p12": pkcs12 });
  await button(dialog, "Unlock").click();
  await expectFirstError(password, "The password is wrong.");
  await expect(password).toHaveValue("guess");
  await password.fill("secret");
  await expectNoError(password);
  await button(dialog, "Unlock").click();
  await expect(dialog).toContainText("Certificate of");
  await expect(dialog.getByRole("alert")).toHaveCount(0);
});

test("a self-signed certificate can be recognised, and a changed dose is found out", async ({ page }) => {
  const text = await signedExample(page);
  await button(page, "Signature details").click();
  await expect(page.getByRole("dialog")).toContainText("1.50 and 1.5 sign alike");
  await button(page, "Trust this certificate").click();
  await button(page, "Close").click();
  await expect(signature(page)).toContainText("No authority vouches for the name");

  await chooseFile(page, text.replace('"value": 40', '"value": 400'));
  await expect(signature(page)).toContainText("Signature invalid");
  await expect(signature(page)).toContainText("Identity not verified");
  await button(page, "Other formats").click();
  await expect(page.getByRole("menuitem", { name: "Download XML" })).toContainText("verify in JSON only");
});

test("a page without WebCrypto says so, and offers a typed name", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(crypto, "subtle", { value: undefined }));
  await openExample(page);
  const dialog = await startReview(page);
  await expect(dialog).toContainText("Open this page by an https address");
  await dialog.getByLabel("Type your name").fill("Sam Sample");
  await lock(page);
  await expect(signature(page)).toContainText("No cryptographic signature. The signature is a typed name.");
});

test("a correction shows its changes while it is written, and against the earlier file", async ({ page }) => {
  const earlier = await signedExample(page);
  await amendBy(page, "Make a correction");
  await button(page, "Show the changes").click();
  await expect(changes(page)).toContainText("The content is the same");
  await write(page, "Renal", " Avoid NSAIDs.");
  const medicines = section(page, "Discharge medications");
  await medicines.getByRole("button", { name: /^Prednisolone/ }).click();
  await medicines.getByRole("combobox", { name: "Dose", exact: true }).first().fill("30 mg");
  await expect(changes(page).getByRole("insertion")).toHaveText(["Avoid NSAIDs.", "30"]);
  await expect(changes(page).getByRole("deletion")).toHaveText(["40"]);

  await expect(await startReview(page)).toContainText("Was Prednisolone: 40 mg");
  await lock(page);
  const { text, composition } = await downloadBundle(page);
  const targetReference = { identifier: JSON.parse(earlier).identifier, display: expect.stringMatching(CITATION) };
  expect(composition.relatesTo).toEqual([{ code: "replaces", targetReference }]);
  keepForConformance("R4", "correction.json", text);
  await expect(page.getByText(/^Saved on this device/)).toBeVisible();
  await button(page, "All documents").click();
  await expect(page.getByRole("region", { name: "Your documents" }).getByRole("listitem")).toHaveText([
    /Signed/,
    /Replaced/,
  ]);

  await openDocument(page, text);
  await giveFiles(page, "Compare with an earlier file", { "earlier.json": Buffer.from(earlier) });
  await expect(changes(page)).toContainText("Now Prednisolone: 30 mg");
  await expect(changes(page).getByRole("alert")).toHaveCount(0);
  await giveFiles(page, "Compare with an earlier file", { "other.json": Buffer.from(text) });
  await expect(changes(page).getByRole("alert")).toContainText("not the document that this one replaces");
});

test("an addendum is a new draft about the same patient", async ({ page }) => {
  await signedExample(page);
  await amendBy(page, "Write an addendum");
  await expect(prose(page, "Addendum")).toBeFocused();
  await page.keyboard.type("The blood culture grew nothing.");
  await expect(banner(page)).toContainText("Allergies: see the original document");
  await expect(preview(page)).toContainText("Alex Example");
  await startReview(page);
  await lock(page);
  const { text, composition } = await downloadBundle(page);
  expect([composition.relatesTo[0].code, composition.section.length]).toEqual(["appends", 1]);
  keepForConformance("R4", "addendum.json", text);
});

test("an original and its addendum name each other, and each opens the other", async ({ page }) => {
  const original = await signedExample(page);
  await amendBy(page, "Write an addendum");
  await write(page, "Addendum", "The blood culture grew nothing.");
  await expect(preview(page)).toContainText(new RegExp(`Addendum to: ${CITATION.source}`));
  await expect(page.getByText(/^Saved on this device/)).toBeVisible();
  await button(page, "Open the original").click();
  await expect(related(page)).toContainText("Draft addendum, not signed");
  await button(page, "Open the addendum").click();
  await startReview(page);
  await lock(page);
  await expect(page.getByText(/^Saved on this device/)).toBeVisible();
  await button(page, "Open the original").click();
  await expect(related(page)).toContainText(new RegExp(`Addendum: Addendum to ${CITATION.source}`));
  await expectAccessible(page);
  expect(await downloadText(page)).toBe(original);
});

test("another system's attestation does not stand over new words", async ({ page }) => {
  await openDocument(page, fault("attested.json"));
  await write(page, "Plan", " and fluids");
  await expect(page.getByText("no longer the text that Ola Notreal attested")).toBeVisible();
  expect((await downloadBundle(page)).composition.attester).toBeUndefined();
  await expect(page.getByText(/^Saved on this device/)).toBeVisible();
  await page.reload();

  const dialog = await startReview(page);
  await dialog.getByLabel("Who signs").selectOption({ label: "Another clinician…" });
  await dialog.getByLabel("Full name").fill("Dr Ida Fictitious");
  await expect(dialog).toContainText("changed after Ola Notreal attested it", { timeout: 40_000 });
  await expect(button(dialog, "Sign and lock")).toBeDisabled();
  await button(dialog, "Withdraw the attestation").click();
  await lock(page);
  expect((await downloadBundle(page)).composition.attester).toHaveLength(1);
});

test("someone who is only named as an attester is not in the signed document", async ({ page }) => {
  const bundle = JSON.parse(fault("attested.json"));
  bundle.entry[0].resource.attester = [{ mode: "legal", party: { display: "Dr Kim Specimen" } }];
  await openDocument(page, bundle);
  await expect(await startReview(page)).toContainText("Dr Kim Specimen is named as an attester, and has not attested", {
    timeout: 40_000,
  });
  await lock(page);
  expect(await downloadText(page)).not.toContain("Specimen");
});

test("a deleted result leaves the file, and the review lists what is off the page", async ({ page }) => {
  const bundle = JSON.parse(fault("deleted-with-provenance.json"));
  const fullUrl = `urn:uuid:${crypto.randomUUID()}`;
  const reasonReference = bundle.entry[0].resource.section[1].entry;
  const admission = { system: "http://terminology.hl7.org/CodeSystem/v3-ActCode", code: "IMP" };
  bundle.entry.push({
    fullUrl,
    resource: { resourceType: "Encounter", status: "finished", class: admission, reasonReference },
  });
  bundle.entry[0].resource.encounter = { reference: fullUrl };
  await openDocument(page, bundle);
  await expect(page.getByRole("region", { name: "Other records" })).toContainText("1 in the file and in no section");
  await button(page, "Records behind the letter's heading").click();
  await expect(page.getByRole("main").getByRole("button", { name: /^Inpatient/ })).toBeVisible();
  await expect((await startReview(page)).getByRole("region", { name: "Also in the file" })).toContainText("Provenance");
  await button(review(page), "Cancel").click();

  await section(page, "Serology")
    .getByRole("button", { name: /^HIV antibody/ })
    .click();
  await button(page, "Remove HIV antibody").click();
  expect(await downloadText(page)).not.toMatch(/HIV|Reactive|Provenance/);
  await button(page, "Undo").click();
  expect((await downloadBundle(page)).bundle).toEqual(bundle);
});

test("a retraction is marked on the screen, in HTML and in print", async ({ page }) => {
  await signedExample(page);
  await amendBy(page, "Retract as entered in error");
  await write(page, "Reason for retraction", "Written for the wrong patient.");
  await startReview(page);
  await lock(page);
  await expect(page.getByRole("alert").filter({ hasText: "ENTERED IN ERROR" })).toBeVisible();
  await expect(preview(page)).toContainText("ENTERED IN ERROR");
  keepForConformance("R4", "retraction.json", await downloadText(page));

  const html = await downloadAs(page, "Download as a web page");
  await page.goto("about:blank");
  await page.setContent(html);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("heading", { name: "ENTERED IN ERROR" })).toBeVisible();
  expect(await page.evaluate(() => getComputedStyle(document.body, "::after").content)).toBe('"ENTERED IN ERROR"');
});
