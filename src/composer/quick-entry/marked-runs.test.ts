import { expect, test } from "vitest";
import { markedRuns } from "./marked-runs";

test("keeps every character, and lets a doubt win over what is understood", () => {
  const runs = markedRuns(" aspirin od ", { understood: [{ start: 1, end: 11 }], unread: [{ start: 9, end: 11 }] });
  expect(runs.map(({ text, mark }) => [text, mark])).toEqual([
    [" ", undefined],
    ["aspirin ", "understood"],
    ["od", "unread"],
    [" ", undefined],
  ]);
});
