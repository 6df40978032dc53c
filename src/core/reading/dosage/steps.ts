/** Groups the phrases of directions into steps. */
import { type Direction, doubted, has, slotsOf } from "./phrases";
import type { Slot } from "./rule";

export interface Step {
  /** How it follows the step before. A semicolon claims neither order nor concurrence. */
  readonly link: "then" | "and" | ";";
  readonly pieces: readonly Direction[];
}

const isPhrase = ({ meaning }: Direction): boolean => !!(meaning?.facts ?? meaning?.open);
export const isBreak = ({ meaning, typed }: Direction): boolean =>
  meaning?.joint !== undefined && (meaning.joint !== "pause" || typed === "," || typed === ";");

const OCCASIONS: readonly Slot[] = ["when", "times", "days"];
const hasOccasion = (pieces: readonly (Direction | undefined)[]): boolean =>
  has(pieces, ...OCCASIONS) || pieces.some((piece) => piece?.meaning?.open === "on");
const isRemark = (piece: Direction): boolean =>
  !piece.meaning?.open && slotsOf(piece).every((slot) => /^(instruction|max|purpose|remark)/.test(slot));

function linkBetween(before: readonly Direction[], clause: readonly Direction[]): Step["link"] | undefined {
  const [mark, ...after] = clause;
  if (!mark || !before.some(isPhrase) || !clause.some(isPhrase)) return undefined;
  const isOwnWording = mark.line.isOwnWording;
  if (mark.meaning?.joint === "then") return "then";
  if (mark.meaning?.joint === "and") return after.every(isRemark) && !isOwnWording ? undefined : "and";
  if (mark.typed === ";" && isOwnWording) return ";";
  const areDoses = [before, clause].every((own) => has(own, "dose") && hasOccasion(own));
  // "10 units mane 8 units nocte" needs no word between its steps, unless the first says more than dose and time.
  return areDoses && !has(before, "bounds", "frequency") ? "and" : undefined;
}

export function stepsOf(pieces: readonly Direction[]): Step[] {
  const clauses: Direction[][] = [];
  for (const piece of pieces) {
    const current = clauses.at(-1);
    const dosesAgain = has([piece], "dose") && hasOccasion([current?.at(-1)]) && has(current ?? [], "dose");
    if (!current || isBreak(piece) || dosesAgain) clauses.push([piece]);
    else current.push(piece);
  }
  const steps: { link: Step["link"]; pieces: Direction[] }[] = [{ link: "then", pieces: [] }];
  for (const clause of clauses) {
    const current = steps.at(-1)?.pieces ?? [];
    const link = linkBetween(current, clause);
    const [mark, ...rest] = clause;
    const joint = mark?.meaning?.joint;
    if (link) steps.push({ link, pieces: joint ? rest : clause });
    else if (!mark || !joint || joint === "pause") current.push(...clause);
    // What comes later must not be read into this step, even when its start was not understood.
    else if (joint === "then" && current.some(isPhrase)) steps.push({ link: "then", pieces: [doubted(mark), ...rest] });
    else current.push(rest.some(isPhrase) && current.some(isPhrase) ? mark : doubted(mark), ...rest);
  }
  return steps;
}
