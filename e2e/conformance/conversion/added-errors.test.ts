import { expect, test } from "vitest";
import { judgeErrors } from "./added-errors";
import { ERROR_EXCUSES } from "./error-excuses";
import { sabotagedConversions } from "./sabotage";

const [sound] = await sabotagedConversions("R4", "R5");
const error = (entry, element = "", id = "http://hl7.org/fhir/StructureDefinition/Observation#obs-6") => ({
  id,
  path: `Bundle.entry[${entry}].resource/*Any/null*/${element}`,
  message: "",
});
const failures = (sourceErrors, resultErrors, conversion = sound) =>
  judgeErrors({ ...conversion, sourceErrors, resultErrors }, ERROR_EXCUSES).failures;

test("an error that the source has in the same place is not added", () => {
  expect(failures([error(6)], [error(6)])).toEqual([]);
});

test.each([
  ["in another resource as well", [error(6), error(7)]],
  ["in another resource instead", [error(7)]],
  ["in another element", [error(6, ".component[1]")]],
  ["once more", [error(6), error(6)]],
])("the source's error %s fails", (_, after) => {
  expect(failures([error(6)], after)).toEqual([expect.stringMatching(/^gains obs-6 at Observation/)]);
});

test("an error follows its resource when an earlier entry is left out", () => {
  const shorter = { ...sound, result: { ...sound.result, entries: sound.result.entries.toSpliced(2, 1) } };
  expect(failures([error(6)], [error(5)], shorter)).toEqual([]);
  expect(failures([error(6)], [error(6)], shorter)).toHaveLength(1);
});

test("an error may move with a renamed element, and may not multiply", () => {
  const [before, after] = [error(4, ".performed.ofType(dateTime)", "date"), error(4, ".occurrence[x]", "date")];
  expect(failures([before], [after])).toEqual([]);
  expect(failures([], [after])).toHaveLength(1);
  expect(failures([before], [after, after])).not.toEqual([]);
});

test("a missing status is not excused where the source gives one", async () => {
  const [toStu3] = await sabotagedConversions("R4", "STU3");
  expect(failures([], [error(3, ".status", "Terminology_TX_Code_ValueSet_MISSING")], toStu3)).toHaveLength(1);
});
