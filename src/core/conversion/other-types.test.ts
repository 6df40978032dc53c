import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageFolder } from "../../../scripts/model/packages";
import { parseJson } from "../formats/json-text";
import { FHIR_VERSIONS } from "../model/definitions";
import { misfitsIn } from "../model/misfits";
import { convertDocument } from "./convert-document";
import { contentOf, letter, PATIENT, resourcesOf, thereAndBack, urn } from "./testing/conversions";

const UNKNOWN = {
  extension: [{ url: "http://hl7.org/fhir/StructureDefinition/data-absent-reason", valueCode: "unknown" }],
};
const term = (system, code) => ({ coding: [{ system, code }] });
const hl7 = (name, code) => term(`http://terminology.hl7.org/CodeSystem/${name}`, code);

describe("a coverage", () => {
  const insurer = { reference: urn(3) };
  const convert = async (content) => {
    const coverage = { resourceType: "Coverage", status: "active", beneficiary: PATIENT, payor: [insurer], ...content };
    const others = coverage.payor.includes(insurer) ? [{ resourceType: "Organization", name: "Mutual" }] : [];
    return thereAndBack(await letter("R4", {}, coverage, ...others), "R5");
  };

  test("reaches R5 with its insurer and its link", async () => {
    const { resources, errors } = await convert({ type: hl7("v3-ActCode", "HIP"), subscriberId: "A1" });
    expect(resources[0].section[0].entry).toEqual([{ reference: urn(2) }]);
    expect(resources[2]).toMatchObject({ kind: "insurance", insurer, subscriberId: [{ value: "A1" }] });
    expect(resources[3].name).toBe("Mutual");
    expect(errors).toEqual([]);
  });

  test("that the patient pays has no insurer", async () => {
    const { resources, errors } = await convert({ type: hl7("coverage-selfpay", "pay"), payor: [PATIENT] });
    expect(resources[2]).toMatchObject({ kind: "self-pay", paymentBy: [{ party: PATIENT }] });
    expect(resources[2].insurer).toBeUndefined();
    expect(errors).toEqual([]);
  });

  test("of a national type is not guessed to be insurance, and the checks ask for its kind", async () => {
    const { resources, errors, messages } = await convert({ type: term("urn:oid:1.2.3.4.5", "SEL") });
    expect(resources[2].kind).toBeUndefined();
    expect(messages).toContain("“Kind” is required in R5, and marked as unknown");
    expect(errors).toEqual([expect.stringMatching(/^binding .*kind$/)]);
  });
});

describe("a type that no table covers", () => {
  const dispense = {
    resourceType: "MedicationDispense",
    status: "completed",
    medicationCodeableConcept: { text: "Drug" },
  };

  test("is carried over when its filled elements fit, and what else is required is marked as unknown", async () => {
    const { resources, errors, messages } = await thereAndBack(await letter("R4", {}, dispense), "R5");
    expect(resources[2]).toMatchObject({ status: "completed", subject: UNKNOWN });
    expect(messages).toContain("is required in R5, and marked as unknown");
    expect(errors).toEqual([]);
  });

  // biome-ignore format: one case a line
  test.each([
    ["a required modifier has no code for unknown", "R4", "R5", { resourceType: "CommunicationRequest", status: "active" }],
    ["a required code has none either", "R4", "STU3", { resourceType: "Media", status: "completed", content: { title: "Scan" } }],
    ["its status has no counterpart", "R4", "STU3", { resourceType: "Goal", lifecycleStatus: "completed", description: { text: "Walk" }, subject: PATIENT }],
    ["its negation has no place", "STU3", "R4", { ...dispense, notDone: true }],
    ["an element without a place may be the missing one", "R4", "R5", { resourceType: "DeviceMetric", type: { text: "Pulse" }, category: "measurement", source: { display: "Monitor" } }],
  ])("is left out, and named, when %s", async (_, from, to, resource) => {
    const { document, changes } = await convertDocument(await letter(from, {}, resource), to);
    expect(resourcesOf(document)).toHaveLength(2);
    expect(changes[0].message).toContain(`${resource.resourceType} is too different in ${to}`);
  });
});

const TYPES =
  /^(Appointment|CarePlan|CareTeam|Coverage|Device|DocumentReference|Goal|Media|Medication[AD]\w+|NutritionOrder|QuestionnaireResponse|RiskAssessment)-/;

describe.each([
  ["r3", "STU3"],
  ["r4", "R4"],
  ["r5", "R5"],
])("HL7's %s examples of further types", (release, from) => {
  const folder = packageFolder(`hl7.fhir.${release}.examples`);

  test.each(FHIR_VERSIONS.filter((to) => to !== from))("fit %s and come back the same, or are left out", async (to) => {
    const kept = [];
    for (const file of readdirSync(folder).filter((name) => TYPES.test(name))) {
      const source = await letter(from, {}, parseJson(readFileSync(join(folder, file), "utf8").replace(/^\uFEFF/, "")));
      const { document, changes } = await convertDocument(source, to);
      expect(misfitsIn(contentOf(document), document.model), file).toEqual([]);
      if (changes.some(({ kind }) => kind === "left-out")) continue;
      kept.push(file);
      expect(resourcesOf((await convertDocument(document, from)).document)[2], file).toEqual(resourcesOf(source)[2]);
    }
    expect(kept).toContain("Coverage-9876B1.json");
  });
});
