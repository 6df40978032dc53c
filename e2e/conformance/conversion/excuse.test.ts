import { expect, test } from "vitest";
import { excuseOrFail, unusedExcuses } from "./excuse";

const excuse = { reason: "it is so", directions: ["R4 to R5", "R5 to R4"] };
const judged = (direction) =>
  excuseOrFail(
    [excuse],
    direction,
    () => true,
    () => "refused",
  );

test("an excuse holds only in its own directions", () => {
  expect(judged("R4 to R5").failures).toEqual([]);
  expect(judged("R4 to STU3").failures).toEqual(["refused"]);
});

test("a direction that nothing needs fails", () => {
  const { uses } = judged("R4 to R5");
  expect(unusedExcuses([excuse], uses)).toEqual([expect.stringContaining("R5 to R4")]);
  expect(unusedExcuses([excuse], [...uses, ...judged("R5 to R4").uses])).toEqual([]);
});
