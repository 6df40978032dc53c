/** Reads the host's `region` and `usualUnits` options, which may come from markup or a message and so be anything. */

import { habitsIn, USUAL_UNITS } from "../composer/settings/habits-setting";
import { type Habits, REGIONS } from "../core/reading/habits";
import { alternatives } from "../core/words/lists-and-plurals";
import type { ComposerInputs } from "./options";

export interface HostHabits extends Habits {
  /** Says which option cannot be used, or is empty. */
  readonly problem: string;
}

function problemWith(option: string, given: unknown, allowed: readonly string[]): string {
  if ((given ?? "") === "" || allowed.some((value) => value === given)) return "";
  const shown = typeof given === "string" ? `“${given.slice(0, 40)}”` : "not text";
  return `The “${option}” option is ${shown}. Use ${alternatives(allowed)}.`;
}

export function hostHabits(inputs: ComposerInputs): HostHabits {
  const regionProblem = problemWith("region", inputs.region, REGIONS);
  const unitsProblem = problemWith("usualUnits", inputs.usualUnits, USUAL_UNITS);
  return {
    ...habitsIn(inputs),
    // The host meant something, and the region's units may be just what it did not mean.
    ...(unitsProblem && { usualUnits: "ask" }),
    problem: `${regionProblem} ${unitsProblem}`.trim(),
  };
}
