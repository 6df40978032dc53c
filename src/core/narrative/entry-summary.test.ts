import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allergyBadge } from "../kinds/allergy/allergy-banner";
import { FHIR_VERSIONS } from "../model/definitions";
import { loadModel, propertiesOf } from "../model/model";
import { LOINC } from "../model/versions";
import { linkResource } from "../testing/linked-resources";
import { summariseEntry, summariseMissing } from "./entry-summary";
import { emptyReasonXhtml, entriesXhtml } from "./entry-tables";
import { patientBanner } from "./patient-text";
import { resourceXhtml } from "./resource-narrative";

const models = Object.fromEntries(
  await Promise.all(FHIR_VERSIONS.map(async (version) => [version, await loadModel(version)])),
);
const summarise = (resource, others = {}, version = "R4") =>
  summariseEntry(linkResource(models[version], resource, others));
const flagsOf = (summary) => summary.flags.map(({ text }) => text);
const coded = (code, system = undefined) => ({ coding: [{ system, code }] });
const observation = (text, fields = {}) => ({
  resourceType: "Observation",
  status: "final",
  code: { text },
  ...fields,
});
const mmol = (value) => ({ value, unit: "mmol/L" });
const pressure = (code, value, unit = "mm[Hg]") => ({ code: coded(code, LOINC), valueQuantity: { value, unit } });

const potassium = observation("Potassium", {
  valueQuantity: mmol(5.8),
  interpretation: [coded("H")],
  referenceRange: [{ low: mmol(3.5), high: mmol(5.1) }],
  effectiveDateTime: "2026-12-18T06:10:00+01:00",
});

describe("observations", () => {
  test("a result has its flag, range and time", () => {
    expect(summarise(potassium)).toMatchObject({
      name: "Potassium",
      value: "5.8 mmol/L",
      flags: [{ text: "High", tone: "danger" }],
      aside: "3.5–5.1 · 18 Dec 2026 06:10",
    });
  });

  test("a range in another unit keeps it", () => {
    expect(summarise({ ...potassium, referenceRange: [{ high: { value: 20, unit: "mg/dL" } }] }).range).toBe(
      "≤20 mg/dL",
    );
  });

  test("blood pressure goes by code, not by order, and other components stay", () => {
    const summary = summarise(
      observation("BP", { component: [pressure("8462-4", 76), pressure("8478-0", 93), pressure("8480-6", 128)] }),
    );
    expect(summary).toMatchObject({ value: "128/76 mmHg", members: [{ value: "93 mmHg" }] });
  });

  test("pressures in different units are not paired", () => {
    const summary = summarise(
      observation("BP", { component: [pressure("8480-6", 17, "kPa"), pressure("8462-4", 76)] }),
    );
    expect(summary).toMatchObject({ value: "", members: [{ value: "17 kPa" }, { value: "76 mmHg" }] });
  });

  test.each([
    [{ valueBoolean: false }, "No"],
    [{ valueInteger: 0 }, "0"],
    [{ dataAbsentReason: coded("not-performed") }, "No result: not performed"],
  ])("%j reads %s", (fields, value) => expect(summarise(observation("Test", fields)).value).toBe(value));

  test.each([
    ["R4", (references) => ({ hasMember: references })],
    ["STU3", (references) => ({ related: references.map((target) => ({ type: "has-member", target })) })],
  ])("a panel in %s lists its members, and a cycle ends", (version, holding) => {
    const panel = observation(
      "Panel",
      holding([{ reference: "k" }, { reference: "panel" }, { reference: "gone", display: "Sodium" }]),
    );
    expect(summarise(panel, { k: potassium, panel }, version).members).toMatchObject([
      { name: "Potassium" },
      { name: "Panel", members: [] },
      { name: "Sodium", flags: [{ text: "Not in this document" }] },
    ]);
  });
});

test.each([
  ["STU3", { medicationCodeableConcept: { text: "Doxycycline" } }],
  ["R4", { medicationReference: { reference: "#m" } }],
  ["R5", { medication: { concept: { text: "Doxycycline" } } }],
  ["R5", { medication: { reference: { reference: "#m" } } }],
])("the medicine is found in %s %j", (version, fields) => {
  const contained = [{ resourceType: "Medication", id: "m", code: { text: "Doxycycline" } }];
  const request = {
    resourceType: "MedicationRequest",
    contained,
    dosageInstruction: [{ text: "As before" }],
    ...fields,
  };
  expect(summarise(request, {}, version)).toMatchObject({ name: "Doxycycline", value: "As before" });
});

test.each([
  ["R4", "MedicationRequest", { status: "active", intent: "order" }, []],
  ["R4", "MedicationRequest", { status: "stopped", doNotPerform: true }, ["Stopped", "Do not give"]],
  ["R4", "MedicationRequest", { status: "completed", intent: "proposal" }, ["Completed", "Proposal"]],
  ["R4", "MedicationRequest", { substitution: { allowedBoolean: false } }, ["Substitution: Not allowed"]],
  ["STU3", "MedicationStatement", { taken: "n" }, ["Not taken"]],
  ["R5", "MedicationStatement", { status: "recorded", adherence: { code: coded("not-taking") } }, ["Not taking"]],
  ["STU3", "Immunization", { status: "completed", notGiven: true }, ["Not given"]],
  ["R4", "Immunization", { notGiven: true }, ["Not given"]],
  ["R4B", "Procedure", { status: "not-done" }, ["Not done"]],
  ["STU3", "Condition", { verificationStatus: "refuted" }, ["Ruled out"]],
  ["R4", "Condition", { clinicalStatus: coded("resolved") }, ["Resolved"]],
  ["R4", "Condition", { clinicalStatus: coded("inactive"), verificationStatus: coded("refuted") }, ["Ruled out"]],
  ["R4", "FamilyMemberHistory", { status: "partial" }, []],
  ["R4", "FamilyMemberHistory", { status: "health-unknown" }, ["Health unknown"]],
  ["R4", "Observation", { status: "mislaid" }, ["Mislaid"]],
  ["R4", "CarePlan", { activity: [{ detail: { doNotPerform: true } }] }, ["Activity: Do not perform"]],
  [
    "R4",
    "Observation",
    { component: [{ modifierExtension: [{ url: "http://example.org/negated", valueBoolean: true }] }] },
    ["Meaning changed by negated: Yes"],
  ],
])("%s %s %j is flagged %j", (version, resourceType, fields, flags) => {
  expect(flagsOf(summarise({ resourceType, ...fields }, {}, version))).toEqual(flags);
});

test("a comparator shows even in an element that no summary words", () => {
  const dispenseRequest = { dispenseInterval: { comparator: ">", value: 7, unit: "days" } };
  expect(summarise({ resourceType: "MedicationRequest", dispenseRequest }).details).toEqual([
    expect.stringContaining(">7 days"),
  ]);
});

describe.each(FHIR_VERSIONS)("every type in %s", (version) => {
  const model = models[version];

  test("has a name when empty, and shows each modifier that is a code or is true", () => {
    for (const resourceType of model.resourceTypes()) {
      expect(summarise({ resourceType }, {}, version)).toMatchObject({
        name: expect.stringMatching(/^[A-Z]/),
        value: "",
        flags: [],
      });
      for (const { key, element, type } of model.elements(resourceType).flatMap(propertiesOf)) {
        const value = { code: "withdrawn", CodeableConcept: coded("withdrawn"), boolean: key !== "active" }[type.code];
        if (!element.modifier || value === undefined || key === "use") continue;
        expect(flagsOf(summarise({ resourceType, [key]: value }, {}, version)), `${resourceType}.${key}`).toHaveLength(
          1,
        );
      }
    }
  });

  test("leaves its subject unresolved", () => {
    const patient = { reference: "patient" };
    for (const resourceType of model.resourceTypes()) {
      const asked = [];
      summariseEntry({
        model,
        resource: { resourceType, subject: patient, patient },
        resolve: (reference) => void asked.push(reference),
      });
      expect(asked, resourceType).toEqual([]);
    }
  });

  test("takes values of any shape, and keeps text as text", () => {
    const types = [
      "Observation",
      "MedicationRequest",
      "MedicationStatement",
      "Medication",
      "Condition",
      "AllergyIntolerance",
      "Immunization",
      "CarePlan",
      "Patient",
      "Composition",
    ];
    const parts = ["Dosage", "Timing", "Timing.repeat", "Quantity", "Range", "Coding", "CodeableConcept", "Reference"];
    const keyOf = (names) =>
      fc.constantFrom(
        "__proto__",
        "toString",
        ...names.flatMap((name) =>
          model
            .elements(name)
            .flatMap(propertiesOf)
            .map(({ key }) => key),
        ),
      );
    const values = fc.constantFrom(null, true, 0, 1e21, "", "self", "constructor", "<script>&", "2023-02-31");
    const junk = fc.anything({ key: keyOf(parts), values: [values], maxDepth: 3, maxKeys: 8 });
    const resources = fc.oneof(
      ...types.map((resourceType) =>
        fc
          .dictionary(keyOf([resourceType]), junk, { minKeys: 10, maxKeys: 15 })
          .map((fields) => ({ ...fields, resourceType })),
      ),
    );
    fc.assert(
      fc.property(resources, (resource) => {
        const linked = linkResource(model, resource, { self: resource });
        const xhtml = resourceXhtml(linked) + entriesXhtml([summariseEntry(linked)]);
        expect(xhtml).not.toMatch(/<script|&(?!amp;|lt;|gt;)/);
        expect(xhtml + JSON.stringify([patientBanner(linked, "2026-12-20"), allergyBadge(linked)])).not.toMatch(
          /\[object|undefined|NaN|native code/,
        );
      }),
      { seed: 2, numRuns: 150 },
    );
  }, 30_000);
});

describe("tables", () => {
  const medicine = {
    resourceType: "MedicationRequest",
    doNotPerform: true,
    medicationCodeableConcept: { text: "A & B" },
  };

  test("follow the order of the entries and leave out empty columns", () => {
    expect(
      entriesXhtml([summarise(potassium), summarise(medicine), summariseMissing({ reference: "urn:uuid:1" })]),
    ).toBe(
      '<table class="letter-table"><thead><tr><th>Test</th><th>Result</th><th>Range</th><th>Time</th></tr></thead><tbody>' +
        "<tr><td>Potassium</td><td><b>5.8 mmol/L High</b></td><td>3.5–5.1</td><td>18 Dec 2026 06:10</td></tr></tbody></table>" +
        '<table class="letter-table"><thead><tr><th>Medicine</th><th>Directions</th></tr></thead><tbody>' +
        '<tr><th colspan="2" class="letter-group letter-alert">Do not take</th></tr>' +
        "<tr><td><b>A &amp; B</b></td><td><b>Do not give</b></td></tr></tbody></table>" +
        '<table class="letter-table"><thead><tr><th>Entry</th></tr></thead><tbody>' +
        "<tr><td><b>Entry</b> (<b>Not in this document</b>)</td></tr></tbody></table>",
    );
    expect(entriesXhtml([])).toBe("");
  });

  test("show offsets when the times have different ones", () => {
    const abroad = { ...potassium, effectiveDateTime: "2026-12-18T05:00:00-05:00" };
    expect(entriesXhtml([summarise(potassium), summarise(abroad)])).toMatch(/06:10 UTC\+01:00.*05:00 UTC-05:00/);
  });

  test("an empty section says why", () => {
    expect(emptyReasonXhtml(coded("notasked"))).toBe("<p>Not asked</p>");
    expect(emptyReasonXhtml(undefined)).toBe("");
  });
});
