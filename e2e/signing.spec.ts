import { expect, test } from "@playwright/test";
import { nodeAccepts } from "../src/core/signing/testing/node-check";
import { NOT_AN_AUTHORITY, Workshop } from "../src/core/signing/testing/openssl";
import { expectAccessible } from "./support/accessibility";
import {
  chooseFile,
  downloadBundle,
  downloadText,
  newDocument,
  openDocument,
  openExample,
  prose,
} from "./support/composer";
import { keepForConformance } from "./support/documents";
import { expectError, expectFirstError, expectNoError } from "./support/field-errors";
import { button, giveFiles, lock, readChecks, signature, signedExample, startReview, write } from "./support/signing";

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
