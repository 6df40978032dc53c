import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ExactNumber, type JsonObject } from "../json/json-value";
import { FHIR_VERSIONS, type FhirVersion } from "../model/definitions";
import { loadModel } from "../model/model";
import { validateResource } from "./validate";
import { validateText } from "./validate-text";

const CORE = "http://hl7.org/fhir/StructureDefinition/";
const patient = (fields: JsonObject) => ({ resourceType: "Patient", ...fields });
const result = (fields: JsonObject) => ({
  resourceType: "Observation",
  status: "final",
  code: { text: "K" },
  ...fields,
});
const amount = (value: number | ExactNumber, code: string) => ({
  value,
  unit: code,
  system: "http://unitsofmeasure.org",
  code,
});
const loinc = (code: string) => ({ coding: [{ system: "http://loinc.org", code }] });
const narrated = (xhtml: string) =>
  patient({ text: { status: "generated", div: `<div xmlns="http://www.w3.org/1999/xhtml">${xhtml}</div>` } });
const dosed = (dosage: JsonObject) => ({
  resourceType: "MedicationStatement",
  status: "active",
  medicationCodeableConcept: { text: "Aspirin" },
  subject: { display: "Test Patient" },
  dosage: [dosage],
});
const pulse = (fields: JsonObject) =>
  result({
    code: loinc("8867-4"),
    category: [
      { coding: [{ system: "http://terminology.hl7.org/CodeSystem/observation-category", code: "vital-signs" }] },
    ],
    subject: { display: "Test Patient" },
    effectiveDateTime: "2024-03-01",
    valueQuantity: amount(70, "/min"),
    ...fields,
  });

async function check(resource: JsonObject, version: FhirVersion = "R4") {
  const findings = await validateResource(resource, await loadModel(version));
  return findings.map(({ severity, rule, location }) => `${severity} ${rule} ${location.join(".")}`.trim());
}

describe("one fault gives one finding, at its field", () => {
  it.each<[string, JsonObject, FhirVersion?]>([
    ["error resource-type", { resourceType: "constructor" }],
    ["error required status", result({ status: undefined })],
    ["error unknown-element __proto__", JSON.parse('{"resourceType":"Patient","__proto__":1}')],
    ["error unknown-element _name", patient({ _name: [{ id: "a" }] })],
    ["error cardinality name", patient({ name: { family: "Test" } })],
    ["error cardinality valueBoolean", result({ valueString: "a", valueBoolean: true })],
    ["error empty-value name.0", patient({ name: [{}] })],
    ["error empty-value name.0.given.1", patient({ name: [{ given: ["A", null] }] })],
    ["error value-type active", patient({ active: "true" })],
    ["error format birthDate", patient({ birthDate: "2023-02-31" })],
    ["error format id", patient({ id: "a_b" })],
    ["error format effectivePeriod.end", result({ effectivePeriod: { start: "2025", end: "2024-03-01T10:00:00" } })],
    ["error format valueQuantity.value", result({ valueQuantity: { value: new ExactNumber("1e3") } }), "STU3"],
    ["error binding gender", patient({ gender: "F" })],
    ["error binding language", patient({ language: "english" })],
    [
      "error unknown-code maritalStatus.coding.0.code",
      patient({
        maritalStatus: { coding: [{ system: "http://terminology.hl7.org/CodeSystem/v3-MaritalStatus", code: "?" }] },
      }),
    ],
    ["error unit valueQuantity.code", result({ valueQuantity: amount(5, "mcg") })],
    ["error unit valueQuantity.code", result({ valueQuantity: amount(5, "Gram") })],
    ["error identifier identifier.0.system", patient({ identifier: [{ system: "ward", value: "1" }] })],
    ["error attachment-size photo.0.size", patient({ photo: [{ contentType: "image/png", data: "aGk=", size: 3 }] })],
    [
      "error attachment-hash photo.0.hash",
      patient({ photo: [{ contentType: "image/png", data: "aGk=", hash: "AAAA" }] }),
    ],
    [
      "error obs-6 dataAbsentReason",
      result({ valueQuantity: amount(new ExactNumber("1.50"), "g"), dataAbsentReason: { text: "Lost" } }),
    ],
    [
      "error tim-2 dosage.0.timing.repeat.periodUnit",
      dosed({ timing: { repeat: { period: new ExactNumber("8.0") } } }),
    ],
    [
      "error per-1 effectivePeriod.end",
      result({ effectivePeriod: { start: "2024-03-01T21:30:00-05:00", end: "2024-03-02T01:00:00Z" } }),
    ],
    ["error rng-2 valueRange.high", result({ valueRange: { low: amount(1, "g"), high: amount(500, "mg") } })],
    ["error ref-1 subject", result({ subject: { reference: "#p" } })],
    ["error dom-3 contained.0", result({ contained: [patient({ id: "p" })] })],
    ["error reference-target encounter", result({ contained: [patient({ id: "p" })], encounter: { reference: "#p" } })],
    ["error ext-1 extension.0", patient({ extension: [{ url: "https://clinic.test/x" }] })],
    [
      "error extension-type extension.0.valueString",
      patient({ extension: [{ url: `${CORE}patient-birthPlace`, valueString: "Leeds" }] }),
    ],
    [
      "warning extension-context extension.0",
      result({ extension: [{ url: `${CORE}patient-birthPlace`, valueAddress: { city: "Leeds" } }] }),
    ],
    [
      "warning unknown-modifier modifierExtension.0",
      result({ modifierExtension: [{ url: "https://clinic.test/not", valueBoolean: true }] }),
    ],
    ["warning future-birth-date birthDate", patient({ birthDate: "2999-01-01" })],
    [
      "warning open-dose-range dosage.0.doseAndRate.0.doseRange.high",
      dosed({ doseAndRate: [{ doseRange: { low: amount(1, "g") } }] }),
    ],
    ["error vital-signs valueQuantity.code", pulse({ valueQuantity: amount(70, "/h") })],
    ["error vital-signs effective", pulse({ effectiveDateTime: undefined }), "R5"],
    ["error vital-signs code", pulse({ code: loinc("8889-8") })],
    ["error xhtml text.div", narrated("<u>a</u><script>b</script>")],
    ["error xhtml text.div", narrated("a&nbsp;b")],
    ["error xhtml text.div", narrated("<p>a")],
    ["error xhtml text.div", narrated("<p><ul><li>a</li></ul></p>")],
    ["error xhtml text.div", narrated('<a href="java&#9;script:x">a</a>')],
    ["error narrative-blank text.div", narrated("<p> </p>")],
    ["error narrative-link text.div", narrated('<img src="#scan" alt=""/>')],
  ])("%s", async (expected, resource, version) => {
    expect(await check(resource, version)).toEqual([expected]);
  });
});

describe("what is valid gets no finding", () => {
  it.each<[string, JsonObject]>([
    ["a vital sign", pulse({})],
    ["a range in two units", result({ valueRange: { low: amount(500, "mg"), high: amount(1, "g") } })],
    ["an annotated unit", result({ valueQuantity: amount(2, "{oral tablet}/d") })],
    [
      "a name that is only an extension",
      patient({
        name: [
          {
            given: ["A", null],
            _given: [null, { extension: [{ url: `${CORE}data-absent-reason`, valueCode: "unknown" }] }],
          },
        ],
      }),
    ],
    ["an offset from two events", dosed({ timing: { repeat: { offset: 30, when: ["ACM", "ACV"] } } })],
    [
      "an image in a contained Binary",
      {
        ...narrated('<img src="#b" alt=""/>'),
        contained: [{ resourceType: "Binary", id: "b", contentType: "image/png" }],
      },
    ],
  ])("%s", async (_name, resource) => {
    expect(await check(resource)).toEqual([]);
  });
});

it("follows a reference for an invariant", async () => {
  const team = (member: string) => ({
    resourceType: "CareTeam",
    contained: [{ resourceType: member, id: "m" }],
    participant: [{ member: { reference: "#m" }, onBehalfOf: { display: "Clinic" } }],
  });
  expect(await check(team("Practitioner"), "R5")).toEqual([]);
  expect(await check(team("Patient"), "R5")).toEqual(["error ctm-1 participant.0.onBehalfOf"]);
});

it("speaks in labels, and writes the path as HL7's validator does", async () => {
  const resource = result({ component: [{ valueQuantity: amount(1, "tbl") }] });
  expect(await validateResource(resource, await loadModel("R4"))).toMatchObject([
    {
      path: "Observation.component[0].value.ofType(Quantity).code",
      message: "The unit “tbl” is not a standard (UCUM) unit code.",
    },
    { path: "Observation.component[0].code", message: "Measurement is required." },
  ]);
});

it.each(FHIR_VERSIONS)("survives any value in any field of a %s document", async (version) => {
  const model = await loadModel(version);
  const keys = `entry resource section resourceType type reference subject text div extension url valueRange low code
    coding system contained id meta link fullUrl component _status effectivePeriod start constructor toString security`.split(
    /\s+/,
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 6 },
      fc.constantFrom(null, "", 0, true, "#", "document", "Composition", "Observation", "constructor", "Patient/1"),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom(...keys), tie("value"), { maxKeys: 5 }),
    ),
  }));
  const fields = fc.dictionary(fc.constantFrom(...keys), value);
  const property = fc.asyncProperty(fields, fields, fields, async (outer, first, second) => {
    const entry = [
      { resource: { ...first, resourceType: "Composition" } },
      { resource: { ...second, resourceType: "Observation" } },
    ];
    const bundle = { entry, ...outer, resourceType: "Bundle", type: "document" } as JsonObject;
    expect((await validateResource(bundle, model)).some(({ severity }) => severity === "error")).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

describe("text", () => {
  it("that is a resource with broken syntax gets a finding", async () => {
    expect(await validateText('{"resourceType": "Patient",}')).toMatchObject([{ severity: "error", rule: "syntax" }]);
    const misordered = '<Patient xmlns="http://hl7.org/fhir"><gender value="male"/><active value="true"/></Patient>';
    expect(await validateText(misordered, { version: "R4" })).toMatchObject([{ severity: "error", rule: "syntax" }]);
  });

  it("that is not FHIR is refused", async () => {
    await expect(validateText('{"name": "a"}')).rejects.toThrow(/not FHIR/);
    await expect(validateText("%PDF-1.7")).rejects.toThrow(/PDF/);
  });
});
