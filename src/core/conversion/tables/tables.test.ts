import { describe, expect, test } from "vitest";
import { ExactNumber } from "../../json/json-value";
import { routesBetween } from "../route";
import { borrowed, letter, PATIENT, thereAndBack, urn } from "../testing/conversions";
import { propertiesNamed } from "../values/items";

const ABSENT = {
  extension: [{ url: "http://hl7.org/fhir/StructureDefinition/data-absent-reason", valueCode: "unknown" }],
};
const term = (system, code) => ({ coding: [{ system, code }] });
const hl7 = (name, code) => term(`http://terminology.hl7.org/CodeSystem/${name}`, code);
const adherence = (code) => ({ code: term("http://hl7.org/fhir/CodeSystem/medication-statement-adherence", code) });
const why = { text: "Declined" };
const dose = { value: new ExactNumber("1.50"), unit: "mg" };

function base(resourceType, version) {
  const medication =
    version === "R5" ? { medication: { concept: { text: "Drug" } } } : { medicationCodeableConcept: { text: "Drug" } };
  const given = version === "STU3" ? { date: "2024", primarySource: true } : { occurrenceDateTime: "2024" };
  return {
    AllergyIntolerance: { patient: PATIENT },
    Condition: { subject: PATIENT },
    Encounter: { class: version === "R5" ? [hl7("v3-ActCode", "IMP")] : hl7("v3-ActCode", "IMP").coding[0] },
    Immunization: { patient: PATIENT, vaccineCode: { text: "Vaccine" }, ...given },
    MedicationRequest: { subject: PATIENT, status: "active", intent: "order", ...medication },
    MedicationStatement: { subject: PATIENT, ...medication },
    Observation: { status: "final", code: { text: "Test" } },
    Procedure: { subject: PATIENT },
  }[resourceType];
}

/** `undefined` in what is expected means that the element is absent. */
async function check(resourceType, from, content, to, expected) {
  const source = await letter(from, {}, { resourceType, ...base(resourceType, from), ...content });
  const { resources, errors } = await thereAndBack(source, to);
  const wanted = { modifierExtension: undefined, ...expected };
  expect(Object.fromEntries(Object.keys(wanted).map((key) => [key, resources[2][key]]))).toEqual(wanted);
  expect(errors).toEqual([]);
}

const modifier = (release, path, value) => ({ modifierExtension: [borrowed(release, path, value)] });
const wasStatus = (release, type, valueCode) => modifier(release, `${type}.status`, { valueCode });

describe("a status or a negation keeps its meaning", () => {
  // biome-ignore format: one case a line
  test.each([
    ["Immunization", "STU3", { status: "completed", notGiven: true, explanation: { reasonNotGiven: [why] } }, "R5", { status: "not-done", statusReason: why }],
    ["Immunization", "STU3", { status: "completed", notGiven: false }, "R4", { status: "completed", extension: undefined }],
    ["Immunization", "STU3", { status: "entered-in-error", notGiven: true }, "R4", { status: "entered-in-error", ...modifier("3.0", "Immunization.notGiven", { valueBoolean: true }) }],
    ["Immunization", "R4", { status: "not-done", statusReason: why }, "STU3", { notGiven: true, explanation: { reasonNotGiven: [why] } }],
    ["Immunization", "R4", { status: "entered-in-error" }, "STU3", { status: "entered-in-error", notGiven: undefined, _notGiven: ABSENT }],
    ["Procedure", "STU3", { status: "completed", notDone: true, notDoneReason: why }, "R4", { status: "not-done", statusReason: why, ...wasStatus("3.0", "Procedure", "completed") }],
    ["Procedure", "STU3", { status: "aborted" }, "R5", { status: "stopped" }],
    ["Procedure", "R5", { status: "not-done" }, "STU3", { status: "aborted", notDone: true }],
    ["Procedure", "R4", { status: "on-hold", statusReason: why }, "STU3", { status: "suspended", notDone: undefined, notDoneReason: undefined }],
    ["MedicationStatement", "STU3", { status: "active", taken: "n" }, "R4", { status: "not-taken", ...wasStatus("3.0", "MedicationStatement", "active") }],
    ["MedicationStatement", "STU3", { status: "completed", taken: "n", reasonNotTaken: [why] }, "R5", { status: "recorded", adherence: { ...adherence("not-taking"), reason: why } }],
    ["MedicationStatement", "R4", { status: "active" }, "STU3", { status: "active", taken: "unk" }],
    ["MedicationStatement", "STU3", { status: "active", taken: "unk" }, "R4", modifier("3.0", "MedicationStatement.taken", { valueCode: "unk" })],
    ["MedicationStatement", "R4", { status: "active" }, "R5", { status: "recorded", adherence: adherence("taking") }],
    ["MedicationStatement", "R4", { status: "stopped" }, "R5", { adherence: adherence("stopped") }],
    ["MedicationStatement", "R4", { status: "intended" }, "R5", { adherence: undefined, ...wasStatus("4.0", "MedicationStatement", "intended") }],
    ["MedicationStatement", "R4B", { status: "completed" }, "R5", { adherence: undefined, ...wasStatus("4.3", "MedicationStatement", "completed") }],
    ["MedicationStatement", "R5", { status: "recorded" }, "R4", { status: "unknown" }],
    ["MedicationStatement", "R5", { status: "recorded", adherence: adherence("on-hold-not-as-directed") }, "R4", { status: "on-hold" }],
    ["MedicationStatement", "R5", { status: "recorded", adherence: adherence("not-taking") }, "STU3", { taken: "n" }],
    ["MedicationStatement", "R5", { status: "draft", adherence: adherence("taking") }, "R4", { status: "active", ...wasStatus("5.0", "MedicationStatement", "draft") }],
    ["MedicationStatement", "R5", { status: "entered-in-error", adherence: adherence("taking") }, "R4", { status: "entered-in-error" }],
    ["MedicationRequest", "R4", { doNotPerform: true }, "STU3", modifier("4.0", "MedicationRequest.doNotPerform", { valueBoolean: true })],
    ["MedicationRequest", "R5", { status: "ended" }, "R4", { status: "unknown", ...wasStatus("5.0", "MedicationRequest", "ended") }],
    ["Encounter", "R4", { status: "finished" }, "R5", { status: "completed" }],
    ["Encounter", "R4", { status: "triaged" }, "R5", { status: "in-progress", ...wasStatus("4.0", "Encounter", "triaged") }],
    ["AllergyIntolerance", "STU3", { clinicalStatus: "inactive", verificationStatus: "refuted" }, "R5", { verificationStatus: hl7("allergyintolerance-verification", "refuted") }],
    ["Condition", "R4", { clinicalStatus: { ...hl7("condition-clinical", "resolved"), text: "Gone" } }, "STU3", { clinicalStatus: "resolved" }],
    ["Condition", "R4", { verificationStatus: hl7("condition-ver-status", "entered-in-error") }, "R5", { clinicalStatus: { ...ABSENT, ...hl7("condition-clinical", "unknown") } }],
    ["Condition", "R5", { clinicalStatus: hl7("condition-clinical", "active"), verificationStatus: hl7("condition-ver-status", "entered-in-error") }, "STU3", { clinicalStatus: undefined, verificationStatus: "entered-in-error", ...modifier("5.0", "Condition.clinicalStatus", { valueCodeableConcept: term("http://hl7.org/fhir/condition-clinical", "active") }) }],
  ])("%s in %s, %j, to %s", check);
});

describe("elements find their new place", () => {
  const vital = {
    category: [hl7("observation-category", "vital-signs")],
    subject: PATIENT,
    effectiveDateTime: "2024-03-01",
    dataAbsentReason: why,
  };
  const saturation = term("http://loinc.org", "2708-6");
  const steps = (...dosageInstruction) => ({ dosageInstruction });
  // biome-ignore format: one case a line
  test.each([
    ["MedicationRequest", "STU3", steps({ doseQuantity: dose, rateQuantity: dose, asNeededCodeableConcept: why }), "R5", steps({ doseAndRate: [{ doseQuantity: dose, rateQuantity: dose }], asNeededFor: [why] })],
    ["MedicationRequest", "R4", steps({ timing: { repeat: { frequency: 2, when: ["MORN", "NOON"] } } }), "STU3", steps({ timing: { repeat: { frequency: 2, extension: ["MORN", "NOON"].map((valueCode) => borrowed("4.0", "Timing.repeat.when", { valueCode })) } } })],
    ["Observation", "R4", { valueInteger: 3, note: [{ text: "One" }, { text: "Two" }] }, "STU3", { valueQuantity: { value: 3 }, comment: "One" }],
    ["Observation", "R5", { valueAttachment: { title: "Scan", size: "12" } }, "STU3", { valueAttachment: { title: "Scan", size: 12 }, extension: undefined }],
    ["Observation", "R4", { interpretation: [hl7("v3-ObservationInterpretation", "H")] }, "STU3", { interpretation: term("http://hl7.org/fhir/v2/0078", "H") }],
    ["Observation", "R4", { ...vital, code: saturation }, "STU3", { code: { coding: [...saturation.coding, { system: "http://loinc.org", code: "59408-5" }] } }],
    ["Observation", "STU3", { code: term("http://loinc.org", "2160-0"), related: [{ type: "has-member", target: { display: "Other" } }] }, "R4", { hasMember: [{ display: "Other" }], extension: undefined }],
    ["Observation", "R4", { identifier: [{ use: "old", value: "1" }] }, "STU3", { identifier: undefined }],
    ["Observation", "R5", { valueQuantity: { ...dose, comparator: "ad" } }, "R4", { valueQuantity: undefined }],
    ["Condition", "R4", { clinicalStatus: hl7("condition-clinical", "active"), recorder: PATIENT }, "R5", { participant: [{ function: hl7("provenance-participant-type", "author"), actor: PATIENT }] }],
    ["Encounter", "R4", { status: "planned", hospitalization: { admitSource: why, dietPreference: [why] } }, "R5", { admission: { admitSource: why }, dietPreference: [why], extension: undefined }],
    ["Organization", "R4", { name: "Clinic", telecom: [{ system: "phone", value: "1" }], contact: [{ purpose: why }] }, "R5", { contact: [{ telecom: [{ system: "phone", value: "1" }] }, { purpose: why }], extension: undefined }],
    ["Patient", "R4", { extension: [{ url: urn(7), valueCanonical: urn(8) }] }, "STU3", { extension: [{ url: urn(7), valueUri: urn(8), _valueUri: { extension: [{ url: "http://hl7.org/fhir/StructureDefinition/_datatype", valueString: "canonical" }] } }] }],
  ])("%s in %s, %j, to %s", check);
});

test.each([
  ["STU3", "R4"],
  ["STU3", "R4B"],
  ["R4", "R5"],
  ["R4B", "R5"],
])("every path in the table between %s and %s is in their models", async (older, newer) => {
  const [{ from, to, table }] = await routesBetween(older, newer);
  const exists = ({ model }, type, path) =>
    path.split(".").reduce((owner, name) => propertiesNamed(model, owner, name)[0]?.type.code ?? "", type) !== "";
  const newTypes = {
    "Composition.relatesTo": "RelatedArtifact",
    "Device.deviceName": "Device.name",
    "Immunization.vaccinationProtocol": "Immunization.protocolApplied",
  };
  const missing = Object.entries(table.types).flatMap(([type, mappings]) =>
    mappings
      .flatMap(({ links, cases = [] }) => [...links, ...cases.flatMap((item) => item.links ?? [])])
      .filter((link) => !exists(from, type, link.older.path) || !exists(to, newTypes[type] ?? type, link.newer.path)),
  );
  expect(missing).toEqual([]);
});
