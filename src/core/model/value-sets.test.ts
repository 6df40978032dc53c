import { expect, test } from "vitest";
import { ValueSets } from "./value-sets";

const system = "http://example.org/status";
const exclude = [{ system, filter: [{ op: "is-a", value: "withdrawn" }] }];
const valueSet = { url: "http://example.org/usable", compose: { include: [{ system }], exclude } };

function codesWith(codeSystem) {
  const lists = new ValueSets([valueSet], [{ url: system, content: "complete", ...codeSystem }]);
  return lists.expand(valueSet.url)?.map(({ code }) => code);
}

test("an exclusion takes out a code and its kinds", () => {
  const concept = [{ code: "final" }, { code: "withdrawn", concept: [{ code: "cancelled" }] }];
  expect(codesWith({ concept })).toEqual(["final"]);
});

test("where the hierarchy is not known, it still takes out the code that it names", () => {
  expect(codesWith({ isFlattened: true, concept: [{ code: "final" }, { code: "withdrawn" }] })).toEqual(["final"]);
});
