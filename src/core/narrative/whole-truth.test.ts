import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { linkEntry } from "../document/linked-entry";
import { generatedXhtml } from "../document/narratives";
import { loadModel } from "../model/model";
import { LEFT_OFF } from "../summaries/left-off";
import { documentOf, ElementTrial, EXAMPLE_PACKAGES, exampleResources } from "../testing/changed-elements";

/** The document shares the example's patient, encounter and author, as one written around it would. */
function inSection(model, example) {
  const composition = {
    resourceType: "Composition",
    subject: example.subject ?? example.patient,
    encounter: example.encounter ?? example.context,
    author: [example.recorder ?? example.requester ?? {}],
    section: [{ entry: [{ reference: "urn:uuid:1" }] }],
  };
  return (resource) => {
    const document = documentOf(model, composition, resource);
    return { record: linkEntry(document, document.entries[1]), page: generatedXhtml(document, document.sections[0]) };
  };
}

describe.each(EXAMPLE_PACKAGES)("HL7's examples in %s", (version, packageName) => {
  test("change the page with each element, unless it is on the list", { timeout: 900_000 }, async () => {
    const model = await loadModel(version);
    const trial = new ElementTrial(await model.loadRules());
    const examples = exampleResources(model, packageName);
    for (const { file, resource } of examples) trial.run(file, resource, inSection(model, resource));
    expect([...trial.unshown.values()]).toEqual([]);
    expect(LEFT_OFF.filter((item) => !trial.needed.has(item)).map(({ what }) => what)).toEqual([]);
    expect(trial.changes).toBeGreaterThan(5000);
  });
});

test("the manual gives the same list", () => {
  const manual = readFileSync("docs/narrative.md", "utf8");
  const table = manual.split("## What is left off")[1].split("\n## ")[0];
  const rows = table.split("\n").filter((line) => line.startsWith("|"));
  const cells = rows.slice(2).map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  expect(cells).toEqual(LEFT_OFF.map(({ what, why }) => [what, why]));
});
