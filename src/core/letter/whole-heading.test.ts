import { describe, expect, test } from "vitest";
import { linkEntry } from "../document/linked-entry";
import { loadModel } from "../model/model";
import { documentOf, ElementTrial, EXAMPLE_PACKAGES, exampleResources } from "../testing/changed-elements";
import { letterOf } from "./letter";

const it = { reference: "urn:uuid:1" };

/** The resources of a document in which the example has its place in the heading. */
const PLACES = {
  Composition: (resource) => [resource],
  Patient: (resource) => [{ resourceType: "Composition", subject: it }, resource],
  Encounter: (resource, { subject }) => [{ resourceType: "Composition", subject, encounter: it }, resource],
};

describe.each(EXAMPLE_PACKAGES)("HL7's examples in %s", (version, packageName) => {
  test("change the letter with each element of its own, its patient's and its encounter's", {
    timeout: 300_000,
  }, async () => {
    const model = await loadModel(version);
    const trial = new ElementTrial(await model.loadRules());
    for (const { file, resource: example } of exampleResources(model, packageName)) {
      const place = PLACES[example.resourceType];
      if (!place) continue;
      trial.run(file, example, (resource) => {
        const resources = place(resource, example);
        const document = documentOf(model, ...resources);
        const record = linkEntry(document, document.entries[resources.length - 1]);
        return { record: { ...record, resource }, page: JSON.stringify(letterOf(document)) };
      });
    }
    expect([...trial.unshown.values()]).toEqual([]);
    expect(trial.changes).toBeGreaterThan(300);
  });
});
