// @vitest-environment jsdom

import { screen } from "@testing-library/react";
import { describe, expect, test } from "vitest";
import { stateElements } from "../../core/kinds/medicine/medicine-state";
import { FHIR_VERSIONS } from "../../core/model/definitions";
import { loadModel } from "../../core/model/model";
import { summariseEntry } from "../../core/narrative/entry-summary";
import { linkResource } from "../../core/testing/linked-resources";
import { box, renderForm } from "../testing/render-form";

const groupOf = (model, resource) => summariseEntry(linkResource(model, resource)).group;
const reason = { text: "bleeding" };

describe.each(FHIR_VERSIONS)("in %s", (version) => {
  test.each(["MedicationRequest", "MedicationStatement"])(
    "a %s stores its standing as quick entry does",
    async (type) => {
      const model = await loadModel(version);
      const start = { resourceType: type, status: model.element(type, "adherence") ? "recorded" : "active" };
      const form = await renderForm(start, { version });
      const storedAs = (state, why) => {
        const [elements, text] = stateElements(model, type, state, why);
        return { ...start, ...elements, ...(text && { note: [{ id: "status-reason", text }] }) };
      };
      const choose = async (label, state, why, group) => {
        await form.user.selectOptions(box("Status"), label);
        expect(form.exported()).toEqual(storedAs(state, why));
        expect(groupOf(model, form.exported())).toBe(group);
        expect(box("Status").selectedOptions[0].text).toBe(label);
      };
      await choose("New", "new", undefined, "new");
      await choose("Stopped", "stopped", undefined, "not-to-take");
      await form.user.click(box("Reason for stopping"));
      await form.user.paste(reason.text);
      expect(form.exported()).toEqual(storedAs("stopped", reason));
      expect(screen.getAllByDisplayValue(/bleeding/)).toHaveLength(1);
      await choose("On hold", "held", reason, "not-to-take");
      expect(box("Reason for holding").value).toBe(reason.text);
      await choose("Continue", "continued", undefined, "continued");
      expect(screen.getByText("The reason “bleeding” went with the old status.")).toBeDefined();
      await choose("Changed", "changed", reason, "changed");
      expect(box("Reason for the change").value).toBe(reason.text);
      expect(screen.queryByLabelText("Category")).toBeNull();
      expect(screen.getByRole("button", { name: "Add indication" })).toBeDefined();
    },
  );

  test("a procedure that was not done asks why, and the answer goes once it is done", async () => {
    const start = { resourceType: "Procedure", status: "completed" };
    const form = await renderForm(start, { version });
    await form.user.selectOptions(box("Status"), "not-done");
    await form.user.type(box("Reason not done"), "declined");
    const why = { text: "declined" };
    expect(form.exported()).toEqual(
      version === "STU3"
        ? { ...start, status: "aborted", notDone: true, notDoneReason: why }
        : { ...start, status: "not-done", statusReason: why },
    );
    await form.user.selectOptions(box("Status"), "completed");
    expect(form.exported()).toEqual(start);
  });

  test("a vaccine that was not given asks why", async () => {
    const start = {
      resourceType: "Immunization",
      ...(version === "STU3" ? { notGiven: true } : { status: "not-done" }),
    };
    const form = await renderForm(start, { version });
    await form.user.type(box("Reason not given"), "fever");
    const why = { text: "fever" };
    const place = version === "STU3" ? { explanation: { reasonNotGiven: [why] } } : { statusReason: why };
    expect(form.exported()).toEqual({ ...start, ...place });
    expect(screen.getAllByDisplayValue("fever")).toHaveLength(1);
  });
});

test.each([
  ["MedicationStatement", { coding: [{ system: "https://kinds.example", code: "home" }], text: "At home" }],
  ["MedicationRequest", [{ text: "At home" }]],
])("a %s keeps its other category and its indication through each standing", async (resourceType, category) => {
  const start = { resourceType, status: "active", category, reasonCode: [{ text: "Pain" }] };
  const form = await renderForm(start);
  await form.user.selectOptions(box("Status"), "New");
  expect(groupOf(await loadModel("R4"), form.exported())).toBe("new");
  await form.user.selectOptions(box("Status"), "Stopped");
  expect(form.exported()).toEqual({ ...start, status: "stopped" });
  expect(box("Indication").value).toBe("Pain");
});
