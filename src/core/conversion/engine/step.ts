/** One move between neighbouring versions, and what it has to say about it. */
import type { JsonObject } from "../../json/json-value";
import type { Route } from "./plan";

export interface Referent {
  readonly type: string;
  readonly name: string;
  /** For a role, the address of the practitioner who holds it. */
  readonly practitioner?: string;
}

/** Something that happened to one element. */
export interface Note {
  readonly kind: "carried" | "restored" | "outdated" | "filled" | "emptied" | "moved" | "recoded" | "stray";
  /** The type that holds the element, and the element's name, on the side that is read. */
  readonly type: string;
  readonly element: string;
  /** The value, in words, where the reader needs it. */
  readonly before?: string;
  readonly after?: string;
  /** A reader who skips extensions would miss something that affects care. */
  readonly isWeighty?: boolean;
}

export interface Step extends Route {
  readonly notes: Note[];
  /** Whether the tables cover the resource at hand, so that an element which it lacks is known to be absent. */
  readonly isCovered: boolean;
  readonly referentOf: (reference: JsonObject) => Referent | undefined;
  /** `undefined` when the object has no form in the other version. */
  readonly convert: (step: Step, object: JsonObject, fromType: string, toType: string) => JsonObject | undefined;
}

/** The same step, for trying something out. */
export const trial = (step: Step): Step => ({ ...step, notes: [] });

export const wayBack = (step: Step): Step => ({
  ...trial(step),
  from: step.to,
  to: step.from,
  direction: step.direction === "up" ? "down" : "up",
});

/** Keeps the notes of an attempt only if it succeeds. */
export function attempt<Result>(step: Step, action: () => Result | undefined): Result | undefined {
  const count = step.notes.length;
  const result = action();
  if (result === undefined) step.notes.length = count;
  return result;
}
