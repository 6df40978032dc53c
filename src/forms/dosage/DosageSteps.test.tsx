// @vitest-environment jsdom
import { screen, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { FHIR_VERSIONS } from "../../core/model/definitions";
import { UCUM } from "../../core/model/versions";
import { box, renderForm } from "../testing/render-form";

const renderSteps = (dosage, version = "R4") =>
  renderForm({ resourceType: "MedicationStatement", dosage }, { version, only: ["dosage"] });
const press = (form, name) => form.user.click(screen.getByText(name, { selector: "button" }));
const directions = () => screen.getByLabelText("Directions").textContent;
const mg = (value) => ({ value, unit: "mg", system: UCUM, code: "mg" });
const dose = (value) => ({ doseAndRate: [{ doseQuantity: mg(value) }] });

test.each(FHIR_VERSIONS)("a taper is typed from box to box in %s", async (version) => {
  const form = await renderSteps(undefined, version);
  await form.user.type(box("Dose"), "40 mg{Tab}oral{Tab}daily{Tab}3 days");
  await press(form, "+ Then");
  await form.user.keyboard("20 mg");
  await press(form, "+ And");
  expect(directions()).toBe("40 mg - once a day - oral - for 3 days, then 20 mg");
  expect(form.exported().dosage).toHaveLength(2);
  expect(form.exported().dosage[1]).toEqual({
    sequence: 2,
    ...(version === "STU3" ? { doseQuantity: mg(20) } : dose(20)),
  });
  await form.user.keyboard("1-2 tablet");
  expect(form.exported().dosage.map(({ sequence }) => sequence)).toEqual([1, 2, 2]);
  expect(directions()).toContain(", and 1 to 2 tablet");
});

test.each([
  ["R4", { asNeededCodeableConcept: { text: "pain" } }, { asNeededBoolean: true }],
  ["R5", { asNeeded: true, asNeededFor: [{ text: "pain" }] }, { asNeeded: true }],
])("in %s a dose stays as needed when its reason is cleared", async (version, withReason, withoutReason) => {
  const form = await renderSteps(undefined, version);
  await press(form, "+ As needed");
  await form.user.keyboard("pain");
  expect(form.exported().dosage).toEqual([withReason]);
  await form.user.clear(box("As needed for"));
  expect(form.exported().dosage).toEqual([withoutReason]);
});

test.each(["R4", "R5"])("a maximum dose has the shape of %s", async (version) => {
  const form = await renderSteps(undefined, version);
  await press(form, "+ Maximum dose");
  await form.user.keyboard("80 mg{Tab}24 hours");
  const ratio = { numerator: mg(80), denominator: { value: 24, unit: "hours", system: UCUM, code: "h" } };
  expect(form.exported().dosage).toEqual([{ maxDosePerPeriod: version === "R5" ? [ratio] : ratio }]);
});

test("changing how often keeps the rest of the schedule", async () => {
  const rest = { when: ["AC"], offset: 30, count: 21, boundsPeriod: { start: "2024" } };
  const form = await renderSteps([
    { timing: { repeat: { ...rest, frequency: 2, frequencyMax: 3, period: 1, periodUnit: "d" } } },
  ]);
  await form.user.clear(box("How often"));
  expect(form.exported().dosage[0].timing.repeat).toEqual(rest);
  await form.user.keyboard("q8h");
  expect(form.exported().dosage[0].timing.repeat).toEqual({ ...rest, frequency: 1, period: 8, periodUnit: "h" });
});

test.each(["1.000 mg", "mg", "1- mg", "<5 mg", "-5 mg", "1/2 tablets"])(
  "the dose “%s” exports no dose",
  async (text) => {
    const form = await renderSteps([dose(5)]);
    await form.user.clear(box("Dose"));
    await form.user.keyboard(`${text}{Tab}`);
    await screen.findByRole("alert");
    expect(box("Dose").value).toBe(text);
    expect(form.exported().dosage).toBeUndefined();
  },
);

test("More fields reaches the rate and the schedule", async () => {
  const form = await renderSteps([dose(5)]);
  await form.addField("rate", "More fields for Step 1");
  await form.user.keyboard("2 mg/h");
  await form.addField("total number", "More fields for Step 1");
  await form.user.keyboard("3");
  expect(form.exported().dosage[0]).toMatchObject({
    doseAndRate: [{ doseQuantity: mg(5), rateQuantity: { code: "mg/h" } }],
    timing: { repeat: { count: 3 } },
  });
  expect(screen.getAllByLabelText("Dose")).toHaveLength(1);
});

test("a step that is moved takes the sequence of its new place", async () => {
  const form = await renderSteps([40, 20].map((amount, index) => ({ sequence: index + 1, ...dose(amount) })));
  await form.choose("Options for Step 2", "Move up");
  expect(directions()).toBe("20 mg, then 40 mg");
  await form.choose("Options for Step 2", "Take with the step before");
  expect(directions()).toBe("20 mg, and 40 mg");
});

test("steps that came with no order get one only when asked", async () => {
  const form = await renderSteps([dose(40), dose(20)]);
  expect(screen.queryByText("+ Then")).toBeNull();
  await press(form, "Take in this order");
  expect(directions()).toBe("40 mg, then 20 mg");
});

test("own wording shows only where it differs from the generated text", async () => {
  const form = await renderSteps([
    { sequence: 1, text: "As told", ...dose(40) },
    { sequence: 2, text: "20 mg", ...dose(20) },
  ]);
  expect(box("Own wording").value).toBe("As told");
  await press(form, "+ Own wording");
  expect(within(screen.getByRole("group", { name: "Step 2" })).getByLabelText("Own wording").value).toBe("");
  await form.user.keyboard("Half");
  expect(form.exported().dosage[1].text).toBe("Half");
});
