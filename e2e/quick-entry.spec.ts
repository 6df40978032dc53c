import { expect, type Page, test } from "@playwright/test";
import { banner, downloadBundle, newDocument, prose, section, showChecks } from "./support/composer";
import { keepForConformance } from "./support/documents";
import { answers, chosen, line, MEDICINES, rows, waiting } from "./support/quick-entry";

const PATIENT = ["Alex", "Example", "12 Apr 1970", "f", "4471902"];
const AUTHOR = "Dr Sam Sample";
const DIAGNOSES = ["community acquired pneumonia", "aki", "copd"];
const ALLERGY = "penicillin rash";
const COURSE = ["Admitted with three days of fever and cough.", "Off oxygen from day 2. Renal function recovered."];
const RESULTS = [
  "bp 128/76 hr 72 t 37.8c spo2 96%",
  "k 4.8 mmol/l na 138 mmol/l cr 1.10 mg/dl",
  "hb 9,8 g/dl crp 42 mg/l",
];
const PRESCRIPTIONS = [
  "doxycycline 100mg po bd x5d",
  "prednisolone 40 mg daily for 3 days then 20 mg daily for 3 days",
  "salbutamol 1-2 puffs q4-6h prn wheeze max 8 puffs/day",
  "insulin glargine 10U sc qhs",
  "paracetamol 1g q6h prn pain",
  "stop ibuprofen - kidney injury",
  "increase ramipril to 5mg daily, was 2.5mg",
];
/** With no region set, this asks what “od” means. */
const IN_DOUBT = "amlodipine 5mg od";
const ADMISSION = ["17 dec 2026", "today"];
const ACTION = "Arrange a chest film in six weeks.";
const PLAN = "Repeat electrolytes in one week.";

/** Every key that goes down counts, Shift and Ctrl too. The browser does the counting. */
async function countKeys(page: Page): Promise<() => Promise<{ keys: number; clicks: number }>> {
  const tally = await page.evaluateHandle(() => {
    const counts = { keys: 0, clicks: 0 };
    addEventListener("keydown", () => counts.keys++, true);
    addEventListener("pointerdown", () => counts.clicks++, true);
    return counts;
  });
  return () => tally.jsonValue();
}

const NEEDS_SHIFT = /[A-Z%?:()<>+]/;

async function type(page: Page, text: string): Promise<void> {
  for (const key of text) {
    await page.keyboard.press(NEEDS_SHIFT.test(key) ? `Shift+${key}` : ({ "\n": "Enter", "\t": "Tab" }[key] ?? key));
  }
}

for (const version of ["STU3", "R4", "R4B", "R5"]) {
  test(`a coded ${version} discharge summary takes at most 1.25 times the keys of a plain note`, async ({ page }) => {
    test.slow();
    await newDocument(page, version);
    await expect(page.getByRole("textbox", { name: "Title", exact: true })).toBeFocused();
    const counted = await countKeys(page);
    const goOn = () => page.keyboard.press("Control+Enter");

    // Nothing below waits for the page, except to read the one question.
    await type(page, `\t${PATIENT.join("\t")}`);
    await goOn();
    await type(page, AUTHOR);
    await goOn();
    await type(page, ADMISSION.join("\t"));
    await goOn();
    await type(page, ACTION);
    await goOn();
    await type(page, `${DIAGNOSES.join("\n")}\n\n${ALLERGY}\n\n${COURSE.join("\n")}`);
    await goOn();
    await type(page, `${PRESCRIPTIONS.join("\n")}\n${IN_DOUBT}`);
    await expect(answers(page).first()).toHaveAccessibleName("once a day");
    await expect(answers(page).first()).toBeEnabled();
    await page.keyboard.press("ArrowDown");
    await type(page, `1\n${RESULTS.join("\n")}\n\n${PLAN}`);

    // The plain note is the same words, with one key between lines and no headings.
    const clinical = [...DIAGNOSES, ALLERGY, ...COURSE, ...RESULTS, ...PRESCRIPTIONS, IN_DOUBT, PLAN];
    const note = [PATIENT.join(" "), AUTHOR, ...ADMISSION, ACTION, ...clinical].join("\n");
    const plainKeys = note.length + [...note].filter((key) => NEEDS_SHIFT.test(key)).length;
    const { keys, clicks } = await counted();
    test.info().annotations.push({ type: "keys", description: `${keys} against ${plainKeys}` });
    expect(clicks).toBe(0);
    expect(keys).toBeGreaterThanOrEqual(plainKeys);
    expect(keys).toBeLessThanOrEqual(plainKeys * 1.25);

    await expect(rows(page, "Diagnoses")).toHaveCount(3);
    await expect(rows(page, "Results")).toHaveCount(9);
    await expect(rows(page, MEDICINES)).toHaveCount(8);
    await expect(banner(page)).toContainText(/penicillin/i);
    await expect(await showChecks(page)).toContainText("No problems found.");

    const { text, composition, resources } = await downloadBundle(page);
    keepForConformance(version, "quick-entry.json", text);
    const codes = (type: string, conceptOf = (resource) => resource.code) =>
      resources(type).map((resource) => conceptOf(resource).coding[0].code);
    expect(resources("Patient")).toMatchObject([
      {
        name: [{ given: ["Alex"], family: "Example" }],
        birthDate: "1970-04-12",
        gender: "female",
        identifier: [{ value: "4471902" }],
      },
    ]);
    expect(resources("Practitioner")).toMatchObject([{ name: [{ family: "Sample" }] }]);
    expect(codes("Condition")).toEqual(["385093006", "14669001", "13645005"]);
    expect(codes("AllergyIntolerance")).toEqual(["373270004"]);
    expect(JSON.stringify(resources("AllergyIntolerance")[0].reaction)).toContain("271807003");
    const saturation = version === "STU3" ? "59408-5" : "2708-6";
    expect(codes("Observation")).toEqual([
      "85354-9",
      "8867-4",
      "8310-5",
      saturation,
      "2823-3",
      "2951-2",
      "2160-0",
      "718-7",
      "1988-5",
    ]);
    expect(text).toMatch(/"value": ?1\.10,/);
    const medicine = (request) => request.medicationCodeableConcept ?? request.medication.concept;
    expect(codes("MedicationRequest", medicine)).toEqual([
      "3640",
      "8638",
      "435",
      "274783",
      "161",
      "5640",
      "35296",
      "17767",
    ]);
    expect(resources("MedicationRequest").slice(5)).toMatchObject([
      { status: "stopped" },
      {
        status: "active",
        dosageInstruction: [{ text: "5 mg - once a day" }],
        note: [{ text: expect.stringMatching(/Was 2\.5 ?mg$/) }],
      },
      { status: "active", dosageInstruction: [{ text: "5 mg - once a day" }] },
    ]);
    expect(resources("MedicationRequest")[1].dosageInstruction).toMatchObject([
      { sequence: 1, text: "40 mg - once a day - for 3 days" },
      { sequence: 2, text: "20 mg - once a day - for 3 days" },
    ]);
    expect(composition.section[3].text.div).toContain(COURSE.map((words) => `<p>${words}</p>`).join(""));
    expect(composition.section[6].text.div).toContain(PLAN);
    expect(text).not.toMatch(/quickEntry|written as|"comment"/);
    // The former dose is a note, and so is the reason for stopping where the version has no other place for it.
    expect(text.match(/"note"/g)).toHaveLength(version === "STU3" ? 2 : 1);
  });
}

test("shows what it understood, adds it on Enter, and one undo gives the line back", async ({ page }) => {
  await newDocument(page);
  await line(page, "Results").fill("bp 128/76 hr 72 standing");
  await expect(chosen(page)).toContainText(/Blood pressure 128\/76 mmHg.*Heart rate 72\/min.*standing/i);
  await expect(rows(page, "Results")).toHaveCount(0);
  await page.keyboard.press("Enter");
  await expect(rows(page, "Results")).toHaveText([/128\/76/, /72\/min.*standing/i]);
  await expect(line(page, "Results")).toBeFocused();
  await expect(line(page, "Results")).toHaveValue("");

  await page.keyboard.press("Control+z");
  await expect(rows(page, "Results")).toHaveCount(0);
  await expect(line(page, "Results")).toHaveValue("bp 128/76 hr 72 standing");
});

test("asks what OD means, and Enter alone does not answer", async ({ page }) => {
  await newDocument(page);
  await line(page, MEDICINES).fill("amlodipine 5mg OD");
  await expect(section(page, MEDICINES)).toContainText("What does “OD” mean here?");
  await type(page, "\naspirin 75mg daily\n");
  await expect(rows(page, MEDICINES)).toHaveText([/Aspirin/]);
  await expect(waiting(page, MEDICINES)).toContainText("amlodipine 5mg OD");

  await expect(page.getByRole("option", { name: "once a day", exact: true })).toBeEnabled();
  await expect(page.getByRole("status").filter({ hasText: "mean here?" })).toContainText("amlodipine 5mg OD");
  await page.keyboard.press("ArrowDown");
  await expect(section(page, MEDICINES)).toContainText("Amlodipine 5 mg - once a day");
  await expect(rows(page, MEDICINES)).toHaveCount(1);
  await page.keyboard.press("Enter");
  await expect(rows(page, MEDICINES)).toHaveText([/Aspirin/, /Amlodipine/]);
  await expect(waiting(page, MEDICINES)).toBeHidden();
});

test("a misspelt problem is kept as text unless the near match is chosen", async ({ page }) => {
  await newDocument(page);
  await line(page, "Diagnoses").fill("pnuemonia");
  await expect(page.getByRole("option", { name: "Pneumonia", exact: true })).toBeEnabled();
  await type(page, "\npnuemonia");
  await page.getByRole("option", { name: "Pneumonia", exact: true }).click();
  await expect(rows(page, "Diagnoses")).toHaveCount(1);
  const { composition, resources } = await downloadBundle(page);
  expect(composition.section[1].text.div).toContain("<p>pnuemonia</p>");
  expect(resources("Condition").map(({ code }) => code.coding[0].code)).toEqual(["233604007"]);
});

test("a list that changes under a press adds nothing", async ({ page }) => {
  await newDocument(page);
  await line(page, "Diagnoses").fill("asthma");
  await expect(chosen(page)).toBeEnabled();
  await chosen(page).hover();
  await page.mouse.down();
  await line(page, "Diagnoses").fill("copd");
  await expect(chosen(page)).toContainText(/obstructive/i);
  await page.mouse.up();
  expect((await downloadBundle(page)).resources("Condition")).toEqual([]);
});

test("no known allergies, not asked and unavailable are one press each, and stay apart", async ({ page }) => {
  await newDocument(page);
  const allergies = section(page, "Allergies");
  for (const [name, code] of [
    ["Not asked", "notasked"],
    ["Unavailable", "unavailable"],
  ]) {
    await allergies.getByRole("button", { name }).click();
    await expect(allergies).toContainText(`No entries: ${name}`);
    expect((await downloadBundle(page)).composition.section[2].emptyReason.coding[0].code).toBe(code);
  }
  await allergies.getByRole("button", { name: "No known allergies" }).click();
  await expect(rows(page, "Allergies")).toHaveCount(1);
  const { composition, resources } = await downloadBundle(page);
  expect(composition.section[2].emptyReason).toBeUndefined();
  expect(resources("AllergyIntolerance")[0].code.coding[0].code).toBe("716186003");
});

test("lines entered while the reader still loads are added in their order", async ({ page }) => {
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route(/read-in-section/, async (route) => released.then(() => route.continue()));
  await newDocument(page);
  await line(page, "Results").focus();
  await type(page, "hr 72\nglucose 5.5\nrr 18\nwt 8");
  await expect(waiting(page, "Results").getByRole("listitem")).toHaveCount(3);
  release();
  await expect(rows(page, "Results")).toHaveText([/Heart rate/, /Respiratory rate/]);
  await expect(waiting(page, "Results").getByRole("listitem")).toHaveText([/glucose 5.5/]);
  await expect(line(page, "Results")).toHaveValue("wt 8");
});

test("a line that was left is listed in Checks and not exported", async ({ page }) => {
  await newDocument(page);
  const checks = await showChecks(page);
  await line(page, "Results").fill("k 5.8");
  await prose(page, "Plan").focus();
  await expect(checks).toContainText("“k 5.8” is still in the quick-entry line");
  expect((await downloadBundle(page)).text).not.toContain("k 5.8");
  await checks.getByRole("button", { name: "Results", exact: true }).click();
  await expect(line(page, "Results")).toBeFocused();
  await expect(checks).not.toContainText("quick-entry line");
});
