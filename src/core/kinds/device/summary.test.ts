import { expect, test } from "vitest";
import { loadModel } from "../../model/model";
import { summariseEntry } from "../../narrative/entry-summary";
import { linkResource } from "../../testing/linked-resources";

const summarise = async (version, resource) => summariseEntry(linkResource(await loadModel(version), resource));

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
  const contained = use.device.reference && [{ resourceType: "Device", id: "d", type: { text: "Hearing aid" } }];
  expect(await summarise(version, { ...use, status: "active", contained })).toMatchObject({
    name: "Hearing aid",
    value: "Left",
    flags: [],
    details: [],
  });
});
