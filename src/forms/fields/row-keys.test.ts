import { expect, test } from "vitest";
import { rekeyed } from "./row-keys";

test.each([
  ["an edit", ["A", "", "CD"], [0, 1, 2]],
  ["an edit into a neighbour's text", ["C", "", "C"], [0, 1, 2]],
  ["a removal", ["", "C"], [1, 2]],
  ["a move", ["", "A", "C"], [1, 0, 2]],
  ["an insertion", ["A", "B", "", "C"], [0, 3, 1, 2]],
])("keys follow their rows through %s", (_, items, keys) => {
  expect(rekeyed({ items: ["A", "", "C"], keys: [0, 1, 2] }, items).keys).toEqual(keys);
});
