/** What could mean two things is asked about. An answer is the line retyped, so no choice is held out of sight. */
import type { PlacedDoubt } from "./pieces";
import { type Line, retyped } from "./tokens";

export interface Rewording {
  readonly label: string;
  /** The whole line, now with one meaning. */
  readonly line: string;
}

export interface Question<Answer = Rewording> {
  readonly ask: string;
  /** Empty where only retyping, or keeping the line as text, will do. */
  readonly answers: readonly Answer[];
}

export function questionAbout(line: Pick<Line, "typed">, doubt: PlacedDoubt): Question {
  const answers = (doubt.rewordings ?? []).map((label) => ({ label, line: retyped(line, doubt, label) }));
  return { ask: doubt.ask, answers };
}
