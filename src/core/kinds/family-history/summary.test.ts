import { expect, test } from "vitest";
import { FHIR_VERSIONS } from "../../model/definitions";
import { loadModel } from "../../model/model";
import { UCUM } from "../../model/versions";
import { summariseEntry } from "../../narrative/entry-summary";
import { linkResource } from "../../testing/linked-resources";

const summarise = async (version, resource) => summariseEntry(linkResource(await loadModel(version), resource));

test.each(FHIR_VERSIONS)("a relative's condition in %s stands under the relative's name", async (version) => {
  const onsetAge = { value: 45, unit: "years", system: UCUM, code: "a" };
  expect(
    await summarise(version, {
      resourceType: "FamilyMemberHistory",
      status: "completed",
      relationship: { text: "Sister" },
      name: "Jo",
      deceasedBoolean: true,
      condition: [{ code: { text: "Breast cancer" }, onsetAge, note: [{ text: "Both sides" }] }],
    }),
  ).toMatchObject({
    name: "Sister",
    value: "Breast cancer (onset at age 45 years); deceased",
    flags: [],
    details: ["Name: Jo"],
    notes: ["Both sides"],
  });
});
