import { describe, expect, test } from "vitest";
import { compareWithPeer } from "./compare";
import { isJudgedRightly, sabotagedConversions } from "./sabotage";

function inStu3({ doNotPerform, ...resource }) {
  return resource.resourceType === "Procedure" ? { ...resource, status: "suspended", notDone: true } : resource;
}

function inR5({ medicationCodeableConcept: concept, ...resource }) {
  const medication = concept && { medication: { concept } };
  if (resource.resourceType !== "MedicationStatement") return { ...resource, ...medication };
  const url = "http://hl7.org/fhir/4.0/StructureDefinition/extension-MedicationStatement.status";
  return { ...resource, ...medication, status: "recorded", extension: [{ url, valueCode: resource.status }] };
}

/** Each function stands in for HL7's converter, on the sabotaged document alone. */
describe.each([
  ["R4", "STU3", inStu3],
  ["R4", "R5", inR5],
  ["R4B", "R4", (resource) => resource],
])("from %s to %s", async (from, to, answer) => {
  const conversions = await sabotagedConversions(from, to);
  const failuresOf = (conversion) =>
    compareWithPeer([conversion], (questions) => questions.map(({ resource }) => answer(resource)))[0].failures;

  test("the conversion as it is passes", () => {
    expect(failuresOf(conversions[0])).toEqual([]);
  });

  // An added error is the validator's to find.
  const faulty = conversions.filter(({ refusal }) => refusal && !refusal.source.includes("obs-6"));
  test.each(faulty)("it fails when $name", (conversion) => {
    expect(failuresOf(conversion)).toContainEqual(expect.stringMatching(conversion.refusal));
    expect(isJudgedRightly(conversion, [])).toBe(false);
  });

  test("a dropped entry fails even where HL7's converter refuses everything", () => {
    const dropped = conversions.find(({ source, result }) => result.entries.length < source.entries.length);
    const [{ failures }] = compareWithPeer([dropped], (questions) => questions.map(() => undefined));
    expect(failures).toEqual([expect.stringContaining("Observation is left out")]);
  });
});
