// @vitest-environment jsdom
import { readFileSync } from "node:fs";
import { cleanup, screen, waitFor, within } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { Unsettled } from "../core/json/json-value";
import { FHIR_VERSIONS } from "../core/model/definitions";
import { loadModel, Model, propertiesOf } from "../core/model/model";
import { compileStructures } from "../core/model/structure-definition";
import { elementLabel } from "../core/words/labels";
import { box, renderForm } from "./testing/render-form";

const mark = (valueString) => ({ extension: [{ url: "https://example.org/mark", valueString }] });
const description = (control) => document.getElementById(control.getAttribute("aria-describedby")).textContent;

test.each(FHIR_VERSIONS)(
  "every resource type of %s has a form with its required elements",
  async (version) => {
    const errors = vi.spyOn(console, "error");
    const model = await loadModel(version);
    expect(model.resourceTypes().length).toBeGreaterThan(100);
    for (const resourceType of model.resourceTypes()) {
      const form = await renderForm({ resourceType }, { version, waitsForDetails: false });
      const text = document.body.textContent;
      for (const { name } of model.elements(resourceType).filter(({ required }) => required)) {
        expect(text, `${resourceType}.${name}`).toContain(elementLabel(resourceType, name));
      }
      expect(text, resourceType).toContain("More fields");
      expect(form.changes).toEqual([]);
      cleanup();
    }
    expect(errors).not.toHaveBeenCalled();
  },
  300_000,
);

test.each(FHIR_VERSIONS)("every datatype that an extension can hold in %s has an input", async (version) => {
  const model = await loadModel(version);
  for (const { key } of propertiesOf(model.element("Extension", "value"))) {
    const extension = [{ url: "https://example.org/x", [key]: new Unsettled() }];
    await renderForm({ resourceType: "Basic", extension }, { version, only: ["extension"], waitsForDetails: false });
    const valueControls = `[data-paths*='"${key}"'] :is(input, select, textarea, [data-adds])`;
    expect(document.querySelector(valueControls), key).not.toBeNull();
    cleanup();
  }
});

test("an element added to a definition appears with no change to the code", async () => {
  const { compiled } = await loadModel("R4");
  const definition = JSON.parse(
    readFileSync("node_modules/hl7.fhir.r4.examples/StructureDefinition-Patient.json", "utf8"),
  );
  definition.snapshot.element.push({ path: "Patient.shoeLength", min: 0, max: "1", type: [{ code: "Quantity" }] });
  const model = new Model("R4", {
    ...compiled,
    structures: { ...compiled.structures, ...compileStructures(definition) },
  });
  const form = await renderForm({ resourceType: "Patient" }, { model });
  await form.addField("shoe");
  expect(document.activeElement).toBe(box("Shoe length"));
  await form.user.keyboard("27 cm");
  expect(form.exported().shoeLength).toMatchObject({ value: 27, code: "cm" });
});

test("invalid and unknown content is left alone, also by an edit beside it", async () => {
  const resource = {
    resourceType: "MedicationRequest",
    status: "nonsense",
    intent: { a: 1 },
    medicationCodeableConcept: "aspirin",
    subject: [7],
    note: [null, 3, { text: 4 }],
    identifier: { value: "lone" },
    contained: [{ resourceType: "constructor" }, "x"],
    extension: [{}, { url: 5, valueQuantity: { value: "1" } }],
    dosageInstruction: ["twice", { sequence: "1", timing: 5, doseAndRate: [{ doseRange: { low: 1 } }] }],
    unknown: { deep: [] },
  };
  const form = await renderForm(resource);
  for (const _ of document.querySelectorAll("input")) await form.user.tab();
  expect(form.changes).toEqual([]);
  expect(box("Status").selectedOptions[0].text).toBe("nonsense (not in the list)");
  await form.user.selectOptions(box("Status"), "Active");
  expect(form.exported()).toEqual({ ...resource, status: "active" });
  expect(form.changes).toEqual([["status"]]);
});

test("switching a choice is one change, and undo brings the quantity back", async () => {
  const form = await renderForm({ resourceType: "Observation", valueQuantity: { value: 5, unit: "mg" } });
  await form.choose("Result as: Quantity", "Text");
  expect(form.changes).toHaveLength(1);
  await waitFor(() => expect(document.activeElement).toBe(box("Result")));
  await form.user.keyboard("x");
  expect(form.exported()).toEqual({ resourceType: "Observation", valueString: "x" });
  form.undo();
  expect(box("Result").value).toBe("");
  form.undo();
  expect(box("Result").value).toBe("5 mg");
});

test("each given name keeps its own extension through an edit, a move and a removal", async () => {
  const name = [{ given: ["A", null, "C"], _given: [null, mark("b"), mark("c")] }];
  const form = await renderForm({ resourceType: "Patient", name }, { only: ["name"] });
  await form.user.type(box("Given name 2"), "B");
  await form.choose("Options for Given name 3", "Move up");
  expect(form.exported().name).toEqual([{ given: ["A", "C", "B"], _given: [null, mark("c"), mark("b")] }]);
  await form.choose("Options for Given name 2", "Remove");
  expect(form.exported().name).toEqual([{ given: ["A", "B"], _given: [null, mark("b")] }]);
});

test("a name typed where there were only extensions lines up with them", async () => {
  const form = await renderForm(
    { resourceType: "Patient", name: [{ _given: [mark("a"), mark("b")] }] },
    { only: ["name"] },
  );
  await form.user.type(box("Given name"), "A");
  expect(form.exported().name).toEqual([{ given: ["A", null], _given: [mark("a"), mark("b")] }]);
});

test("removing the last thing in an object leaves no empty object", async () => {
  const form = await renderForm({ resourceType: "Patient", name: [{ given: ["A"] }], _gender: mark("g") });
  await form.choose("Options for Given name", "Remove");
  await form.choose("Options for Extension", "Remove");
  expect(form.exported()).toEqual({ resourceType: "Patient" });
});

test("typing survives a host that echoes each change late", async () => {
  const form = await renderForm({ resourceType: "Composition" }, { only: ["title"], echoesLate: true });
  await form.user.type(box("Title"), "a b");
  form.echo();
  await form.user.keyboard("c");
  for (let step = 0; step < 3; step += 1) {
    form.echo();
    expect(box("Title").value).toBe("a bc");
  }
  expect(form.exported().title).toBe("a bc");
});

test("nothing typed is lost while the code lists load", async () => {
  const { compiled } = await loadModel("R4");
  let release = () => {};
  const gate = new Promise<void>((resolve) => {
    release = resolve;
  });
  const details = { ...compiled.details, Observation: () => gate.then(compiled.details.Observation) };
  const model = new Model("R4", { ...compiled, details });
  const form = await renderForm({ resourceType: "Observation" }, { model, waitsForDetails: false });
  await form.user.type(box("Status"), "pre");
  await form.user.type(box("Interpretation"), "odd");
  release();
  await waitFor(() => expect(box("Status").value).toBe("preliminary"), { timeout: 30_000 });
  await form.user.keyboard("ly");
  expect(form.exported().interpretation).toEqual([{ text: "oddly" }]);
});

test("an error waits until the field is left, and is then announced and tied to it", async () => {
  const form = await renderForm(
    { resourceType: "Patient", birthDate: "2012-02-19" },
    { only: ["birthDate", "gender"] },
  );
  await form.user.clear(box("Date of birth"));
  await form.user.keyboard("2023-02-31");
  expect(screen.queryByRole("alert")).toBeNull();
  await form.user.tab();
  expect((await screen.findByRole("alert")).textContent).toBe("February 2023 has no day 31.");
  expect(box("Date of birth").getAttribute("aria-invalid")).toBe("true");
  expect(description(box("Date of birth"))).toBe("February 2023 has no day 31.");
  expect(box("Date of birth").value).toBe("2023-02-31");
  expect(form.exported().birthDate).toBeUndefined();
});

test("a finding shows at its field, or at the nearest one in view, and not in a form that omits it", async () => {
  const finding = (message, ...path) => ({ path, message, severity: "error" });
  const findings = [
    finding("No status.", "status"),
    finding("Bad unit.", "valueQuantity", "code"),
    finding("No site.", "bodySite"),
    finding("Elsewhere.", "subject"),
  ];
  await renderForm(
    { resourceType: "Observation", valueQuantity: { value: 1, code: "x" } },
    { findings, omit: ["subject"] },
  );
  expect(description(box("Status"))).toBe("No status.");
  expect(description(box("Result"))).toBe("Bad unit.");
  expect(description(screen.getByLabelText("Form"))).toBe("No site.");
});

test("revealing a path opens what hides it and focuses it, without a change", async () => {
  const form = await renderForm({ resourceType: "Observation", code: { coding: [{ system: "s", code: "c" }] } });
  form.reveal(["code", "coding", 0, "system"]);
  expect(document.activeElement).toBe(box("Code system"));
  form.reveal(["referenceRange", 0, "text"]);
  expect(document.activeElement).toBe(
    within(screen.getByRole("group", { name: "Reference range" })).getByLabelText("Text"),
  );
  expect(form.changes).toEqual([]);
});

test("help comes on request", async () => {
  const form = await renderForm({ resourceType: "Patient" }, { only: ["birthDate"] });
  expect(screen.queryByRole("note")).toBeNull();
  await form.choose("Options for Date of birth", "Help");
  expect(screen.getByRole("note").textContent).toContain("date of birth");
});

test("two boxes for one security label have a name each, and show each other's typing", async () => {
  const meta = { security: [{ display: "Staff" }] };
  const form = await renderForm({ resourceType: "Composition", meta }, { version: "R5" });
  form.reveal(["meta"]);
  const names = [...document.querySelectorAll("[data-name]")].map(({ dataset }) => dataset.name);
  expect(names).toEqual([...new Set(names)]);
  await form.user.type(box("Other confidentiality code"), " only");
  expect(screen.getAllByDisplayValue("Staff only")).toHaveLength(2);
});

test("a field that is not drawn by a key still follows what the key changes", async () => {
  const form = await renderForm({ resourceType: "Observation", status: "final" });
  expect(screen.queryByLabelText("Add blood pressure")).not.toBeNull();
  await form.user.type(box("Result"), "5");
  expect(screen.queryByLabelText("Add blood pressure")).toBeNull();
  cleanup();

  const patient = await renderForm({ resourceType: "Patient", telecom: [new Unsettled()] }, { only: ["telecom"] });
  const [number, kind] = document.querySelectorAll("input, select");
  await patient.user.type(number, "0");
  expect(kind.getAttribute("aria-required")).toBe("true");
});
