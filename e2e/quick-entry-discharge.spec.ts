import { expect, type Page, test } from "@playwright/test";
import { banner, downloadBundle, newDocument, outline, preview, showChecks } from "./support/composer";
import { keepForConformance } from "./support/documents";
import { enter, MEDICINES, rows } from "./support/quick-entry";

/** Each line, with how its rows must read. */
const LINES: Readonly<Record<string, readonly (readonly [string, ...RegExp[]])[]>> = {
  Diagnoses: [
    ["NSTEMI", /NSTEMI/],
    ["aki, resolved", /Acute kidney injury Resolved/],
    ["type 2 diabetes; hypertension", /Type 2 diabetes/, /Hypertension/],
    ["history of stroke 2019, resolved", /stroke Resolved.*2019/i],
    ["sister had breast cancer aged 45", /^Sister Breast cancer \(onset.* 45.*\)$/],
    ["pulmonary embolism ruled out", /Pulmonary embolism Ruled out/],
  ],
  Allergies: [
    ["allergic to penicillin, codeine and latex", /Penicillin/, /Codeine/, /Latex/],
    ["trimethoprim - rash", /Trimethoprim Rash/],
  ],
  Results: [["hb 150 g/l creatinine 142 umol/l", /150 g\/L/, /142 .mol\/L/]],
  [MEDICINES]: [
    ["new clopidogrel 75mg daily for 1 year", /^Clopidogrel 75 mg - once a day - for 1 year New$/],
    ["increase ramipril to 5mg daily, was 2.5mg", /^Ramipril 5 mg - once a day .*Was 2\.5 ?mg Changed$/],
    ["continue atorvastatin 80mg nocte", /^Atorvastatin 80 mg.* Continued$/],
    [
      "hold metformin until renal function is rechecked",
      /^Metformin (Reason for holding: u|U)ntil renal function is rechecked On hold$/,
    ],
    ["stop ibuprofen - kidney injury", /^Ibuprofen (Because of|Reason for stopping:) kidney injury Stopped$/],
  ],
  Procedures: [
    ["coronary angiography 13 Dec 2024", /Coronary angiography.*13 Dec 2024/],
    ["colonoscopy planned", /Colonoscopy Planned/],
  ],
  Immunizations: [["flu vaccine refused", /Not given.*refused/i]],
  "Medical devices": [["pacemaker", /pacemaker/i]],
};

async function addSection(page: Page, version: string, title: string, code: string): Promise<void> {
  await outline(page).getByRole("button", { name: "Add section" }).click();
  await page.keyboard.type(title);
  await page.getByRole("button", { name: `Options for ${title}` }).click();
  await page.getByRole("menuitem", { name: "Section details" }).click();
  await page.getByRole("combobox", { name: "Kind of section", exact: true }).fill(code);
  // STU3 lists its kinds of section by code alone, so there the code is taken as it is typed.
  if (version !== "STU3") await page.getByRole("option", { name: code }).first().click();
}

for (const version of ["STU3", "R4", "R4B", "R5"]) {
  test(`a ${version} discharge summary with changes, plans and refusals is coded and true`, async ({ page }) => {
    test.slow();
    await newDocument(page, version);
    await page.getByRole("textbox", { name: "Given name" }).fill("Alex");
    await page.getByRole("textbox", { name: "Family name" }).fill("Example");
    await page.getByLabel("Date of birth", { exact: true }).fill("12 Apr 1970");
    await page.keyboard.press("Control+Enter");
    await page.keyboard.type("Dr Sam Sample");
    await page.keyboard.press("Control+Enter");
    await addSection(page, version, "Procedures", "47519-4");
    await addSection(page, version, "Immunizations", "11369-6");
    await addSection(page, version, "Medical devices", "46264-8");

    for (const [title, lines] of Object.entries(LINES)) {
      for (const [text, ...expected] of lines) await enter(page, title, text, expected.length);
      const shown = (await rows(page, title).allTextContents()).map((row) => row.replace(/\s+/g, " ").trim());
      expect.soft(shown).toEqual(lines.flatMap(([, ...expected]) => expected.map((row) => expect.stringMatching(row))));
    }
    await enter(page, "Hospital course", "Two hours of chest pain. Creatinine rose after contrast, then settled.", 0);
    await enter(page, "Plan", "Please recheck renal function in one week.", 0);
    await expect(banner(page)).toContainText(/penicillin.*codeine.*latex.*trimethoprim/i);
    for (const words of [/Do not takeMetforminOn hold.*IbuprofenStopped/, /Colonoscopy \(Planned\)/, /\(Not given\)/]) {
      await expect.soft(preview(page)).toContainText(words);
    }
    await expect.soft(await showChecks(page)).toContainText("No problems found.");

    const { text, resources } = await downloadBundle(page);
    keepForConformance(version, "quick-entry-discharge.json", text);
    const [isStu3, isR5] = [version === "STU3", version === "R5"];
    const coded = { coding: expect.arrayContaining([expect.objectContaining({ code: expect.any(String) })]) };
    for (const type of ["Condition", "AllergyIntolerance", "Observation", "Procedure"]) {
      for (const { code } of resources(type)) expect.soft(code, code.text).toMatchObject(coded);
    }
    expect(JSON.stringify(resources("Condition"))).not.toMatch(/breast/i);
    expect(resources("FamilyMemberHistory")).toMatchObject([{ relationship: coded, condition: [{ code: coded }] }]);

    const requests = resources("MedicationRequest");
    expect(requests.map(({ status }) => status)).toEqual(["active", "active", "active", "on-hold", "stopped"]);
    expect(requests.slice(0, 3).map(({ category }) => [category].flat()[0].coding[0].code)).toEqual(["04", "02", "01"]);
    for (const request of requests) {
      expect(request.medicationCodeableConcept ?? request.medication.concept).toMatchObject(coded);
      expect(request.reasonCode ?? request.reason).toBeUndefined();
    }
    expect(isStu3 ? requests[4].note[0].text : requests[4].statusReason.text).toMatch(/kidney injury/i);

    expect(resources("Procedure")).toMatchObject([{ status: "completed" }]);
    expect(resources(isStu3 ? "ProcedureRequest" : "ServiceRequest")).toMatchObject([
      { intent: "plan", code: isR5 ? { concept: coded } : coded },
    ]);
    expect(resources("Immunization")).toMatchObject([
      { vaccineCode: coded, ...(isStu3 ? { notGiven: true } : { status: "not-done" }) },
    ]);
    expect(resources(isR5 ? "DeviceUsage" : "DeviceUseStatement")).toMatchObject([
      isR5 ? { device: { concept: coded } } : { contained: [{ type: coded }] },
    ]);
  });
}
