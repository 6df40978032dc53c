import { expect, test } from "vitest";
import { loadModel } from "../../model/model";
import { summariseEntry } from "../../narrative/entry-summary";
import { linkResource } from "../../testing/linked-resources";

const summarise = async (version, resource) => summariseEntry(linkResource(await loadModel(version), resource));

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
