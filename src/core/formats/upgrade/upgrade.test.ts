import { describe, expect, it } from "vitest";
import { ExactNumber } from "../../json/json-value";
import { loadModel } from "../../model/model";
import { readResource } from "../read-resource";
import { withMovedValue } from "./move-value";
import { changesOf, OLD_VERSIONS, oldModel } from "./old-model";
import { upgradeResource } from "./upgrade";

const stu3 = await loadModel("STU3");
const upgrade = (resourceType: string, members: object) => upgradeResource({ resourceType, ...members }, "DSTU2", stu3);
const who = { display: "Testy Example" };
const extras = { extension: [{ url: "urn:example", valueString: "x" }] };

describe("the upgrade to STU3", () => {
  it.each(OLD_VERSIONS)("has tables for %s that name only real types and places", (version) => {
    const old = oldModel(version, stu3);
    const changes = Object.keys(stu3.compiled.structures).flatMap((type) =>
      [...changesOf(type, version)].map(([key, change]) => ({ type, key, ...change })),
    );
    const hasPlace = (type, path) => withMovedValue({}, { model: stu3, type, path }, { value: "x", extras: undefined });
    const wrong = changes.filter(
      ({ type, was, moves }) => !old.type(was.replace("*", "")) || !moves.every(({ to }) => hasPlace(type, to)),
    );
    expect(changes.length).toBeGreaterThan(90);
    expect(wrong).toEqual([]);
  });

  it.each([
    ["MedicationStatement", { wasNotTaken: true }, { taken: "n" }],
    ["MedicationStatement", { wasNotTaken: false }, { taken: "y" }],
    ["MedicationStatement", { wasNotTaken: false, status: "intended" }, { taken: "unk", status: "intended" }],
    ["MedicationStatement", {}, { taken: "unk" }],
    ["Immunization", { wasNotGiven: true, reported: true }, { notGiven: true, primarySource: false }],
    [
      "Procedure",
      { notPerformed: true, reasonNotPerformed: [{ text: "a" }] },
      { notDone: true, notDoneReason: { text: "a" } },
    ],
    ["AllergyIntolerance", { status: "refuted" }, { clinicalStatus: "inactive", verificationStatus: "refuted" }],
    ["AllergyIntolerance", { status: "entered-in-error" }, { verificationStatus: "entered-in-error" }],
    [
      "AllergyIntolerance",
      { status: "active", criticality: "CRITH" },
      { clinicalStatus: "active", criticality: "high" },
    ],
    ["Condition", { notes: "a", _notes: extras }, { note: [{ text: "a", _text: extras }] }],
    ["Patient", { name: [{ family: ["van", "Example"] }] }, { name: [{ family: "van Example" }] }],
    [
      "Patient",
      { name: [{ family: ["Example"], _family: [extras] }] },
      { name: [{ family: "Example", _family: extras }] },
    ],
    ["Patient", { gender: "male", _gender: { fhir_comments: ["a"] } }, { gender: "male" }],
    ["Encounter", { indication: [who, who] }, { diagnosis: [{ condition: who }, { condition: who }] }],
    ["Encounter", { class: "other" }, { class: { system: "http://hl7.org/fhir/encounter-class", code: "other" } }],
    ["DiagnosticReport", { performer: who }, { performer: [{ actor: who }] }],
    [
      "Medication",
      { product: { ingredient: [{ item: who }], batch: [{ lotNumber: "1" }] }, package: { container: { text: "a" } } },
      { ingredient: [{ itemReference: who }], package: { container: { text: "a" }, batch: [{ lotNumber: "1" }] } },
    ],
  ])("turns %s %j into %j", (resourceType, before, after) => {
    expect(upgrade(resourceType, before).resource).toEqual({ resourceType, ...after });
  });

  it.each([
    ["Procedure", { reasonNotPerformed: [{ text: "a" }, { text: "b" }] }, '"reason not performed" has no place'],
    ["Condition", { clinicalStatus: "relapse" }, 'no clinical status "relapse"'],
    ["Condition", { patient: who, subject: { display: "Other" } }, '"patient" has no place'],
    ["AllergyIntolerance", { reaction: [{ certainty: "unlikely" }] }, '"certainty" has no place'],
    ["AllergyIntolerance", {}, 'asks for "verification status"'],
    ["Patient", { name: [{ family: ["van", "Example"], _family: [extras, null] }] }, '"family" has no place'],
    ["DiagnosticOrder", { status: "requested" }, "no such kind of entry"],
  ])("keeps %s %j as it was, and says so", (resourceType, members, sentence) => {
    const { resource, kept } = upgrade(resourceType, members);
    expect(resource).toEqual({ resourceType, ...members });
    expect(kept).toContainEqual(expect.stringContaining(sentence));
  });

  it("renames the addresses of medication orders in the file, and no others", () => {
    const entries = (name: string, order: object) => [
      {
        resource: {
          resourceType: "List",
          entry: [{ item: { reference: `${name}/1/_history/2` } }, { item: { reference: "MedicationOrder/9" } }],
        },
      },
      { fullUrl: `https://example.org/${name}/1`, resource: { resourceType: name, id: "1", ...order } },
    ];
    const { resource } = upgrade("Bundle", { entry: entries("MedicationOrder", {}) });
    expect(resource.entry).toEqual(entries("MedicationRequest", { intent: "order" }));
  });

  it("reads old XML with its own lists and numbers", async () => {
    const file = await readResource(`<MedicationStatement xmlns="http://hl7.org/fhir"><wasNotTaken value="true"/>
      <dosage><timing><repeat><periodUnits value="d"/><when value="AC"/></repeat></timing>
      <quantityQuantity><value value="2.50"/></quantityQuantity></dosage></MedicationStatement>`);
    const dose = { value: new ExactNumber("2.50") };
    expect(file.upgrade.original).toMatchObject({ wasNotTaken: true, dosage: [{ quantityQuantity: dose }] });
    expect(file.resource).toEqual({
      resourceType: "MedicationStatement",
      taken: "n",
      dosage: [{ timing: { repeat: { periodUnit: "d", when: ["AC"] } }, doseQuantity: dose }],
    });
    expect(file.problems).toEqual([]);
  });
});
