import { expect, test } from "vitest";
import { FHIR_VERSIONS } from "../model/definitions";
import { loadModel } from "../model/model";
import { UCUM } from "../model/versions";
import { linkResource } from "../testing/linked-resources";
import { summariseEntry } from "./entry-summary";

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

test.each([
  ["STU3", "ProcedureRequest"],
  ["R4", "ServiceRequest"],
])("a plan in %s reads as planned", async (version, resourceType) => {
  const request = { resourceType, status: "active", intent: "plan", code: { text: "Colonoscopy" } };
  expect(await summarise(version, { ...request, occurrenceDateTime: "2027-03" })).toMatchObject({
    name: "Colonoscopy",
    flags: [{ text: "Planned" }],
    headings: { name: "Planned care", time: "Planned for" },
    aside: "Mar 2027",
  });
});

test.each([
  ["R4", { resourceType: "DeviceUseStatement", device: { reference: "#d" }, bodySite: { text: "Left" } }],
  [
    "R5",
    {
      resourceType: "DeviceUsage",
      device: { concept: { text: "Hearing aid" } },
      bodySite: { concept: { text: "Left" } },
    },
  ],
])("a device in %s is known by its kind", async (version, use) => {
  const contained = [{ resourceType: "Device", id: "d", type: { text: "Hearing aid" } }];
  expect(await summarise(version, { ...use, status: "active", contained })).toMatchObject({
    name: "Hearing aid",
    value: "Left",
    flags: [],
    details: [],
  });
});
