// @vitest-environment jsdom

import { fireEvent, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { box, renderForm } from "../testing/render-form";

const doseOf = (form) => form.exported().dosageInstruction?.[0].doseAndRate[0];
const fill = (label, value) => {
  fireEvent.change(box(label), { target: { value } });
  fireEvent.blur(box(label));
};

test("a direction typed after an amount is asked about, and is never its unit", async () => {
  const form = await renderForm({ resourceType: "MedicationRequest" });
  for (const text of ["10 mg daily", "10mg,bd", "10 mg/daily", "1-2 tablets at night", "2 puffs prn", "10 daily"]) {
    fill("Dose", text);
    expect(doseOf(form)).toBeUndefined();
    expect((await screen.findByRole("alert")).textContent).toContain("?");
    expect(screen.queryByRole("button", { name: /as the unit/ })).toBeNull();
  }
  for (const unit of ["tablets", "units/kg", "mg per kg", "units/h", "mg/kg/day", "IU"]) {
    fill("Dose", `2 ${unit}`);
    expect(doseOf(form).doseQuantity).toMatchObject({ value: 2, unit });
  }
});

test("a unit that is not known costs one press, once", async () => {
  const form = await renderForm({ resourceType: "MedicationRequest" });
  fill("Dose", "2 wafers");
  expect(doseOf(form)).toBeUndefined();
  await form.user.click(screen.getByRole("button", { name: "Use “wafers” as the unit" }));
  fill("Dose", "3 wafers");
  expect(doseOf(form)).toEqual({ doseQuantity: { value: 3, unit: "wafers" } });
});

test("a maximum dose is read as strictly", async () => {
  const form = await renderForm({ resourceType: "MedicationRequest" });
  await form.user.click(screen.getByRole("button", { name: "+ Maximum dose" }));
  fill("Maximum dose", "4 g daily");
  expect((await screen.findByRole("alert")).textContent).toContain("without “daily”?");
  expect(form.exported().dosageInstruction).toBeUndefined();
});
