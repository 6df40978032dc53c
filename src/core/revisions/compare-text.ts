/** Differences between texts, by whole words: 2.5 against 25 must show as two numbers, never as a lost point. */
import { diffArrays } from "diff";

export interface Piece {
  readonly text: string;
  readonly isChanged: boolean;
}

/** A paragraph or a row, as it was and as it is. One side is absent where it was added or removed. */
export interface Change {
  readonly before?: readonly Piece[];
  readonly after?: readonly Piece[];
}

/** Beyond this many differences, marking them would take long and help no reader. */
const LIMIT = { maxEditLength: 1000 };

const whole = (text: string): Piece[] => [{ text, isChanged: true }];

export function changeBetween(before: string, after: string): Change {
  if (before === "") return { after: whole(after) };
  if (after === "") return { before: whole(before) };
  const wordsOf = (text: string): string[] => text.match(/\S+|\s+/g) ?? [];
  const runs = diffArrays(wordsOf(before), wordsOf(after), LIMIT);
  if (!runs) return { before: whole(before), after: whole(after) };
  const without = (side: "added" | "removed"): Piece[] =>
    runs
      .filter((run) => !run[side])
      .map(({ value, added, removed }) => ({ text: value.join(""), isChanged: added || removed }));
  return { before: without("added"), after: without("removed") };
}

/** Lines that stayed are left out. */
export function lineChanges(before: string, after: string): Change[] {
  if (before === after) return [];
  const linesOf = (text: string): string[] => text.split("\n").filter(Boolean);
  const runs = diffArrays(linesOf(before), linesOf(after), LIMIT);
  if (!runs) return [changeBetween(before, after)];
  return runs.flatMap(({ value, added, removed }, index) => {
    const next = runs[index + 1];
    if (added) return runs[index - 1]?.removed ? [] : [changeBetween("", value.join("\n"))];
    return removed ? [changeBetween(value.join("\n"), next?.added ? next.value.join("\n") : "")] : [];
  });
}
