/** Dosage steps with equal `sequence` are taken together, and a higher one follows. */
import { withKeys } from "../../core/json/json-path";
import { asObject, isObject, type JsonValue, Unsettled } from "../../core/json/json-value";

export type Join = "after" | "together";

const sequenceOf = (step: JsonValue | undefined): JsonValue | undefined => asObject(step)?.sequence;

/** How each step follows the one before it. Absent where a file leaves that unsaid, or lists steps out of order. */
export function joinsOf(steps: readonly JsonValue[]): Join[] | undefined {
  const numbers = steps.map(sequenceOf);
  if (steps.length <= 1) return ["after"];
  const isInOrder = numbers.every(
    (number, index) => typeof number === "number" && number >= Number(numbers[index - 1] ?? number),
  );
  return isInOrder ? numbers.map((number, index) => (number === numbers[index - 1] ? "together" : "after")) : undefined;
}

export function numbered(steps: readonly JsonValue[], joins: readonly Join[]): JsonValue[] {
  let sequence = 0;
  return steps.map((step, index) => {
    if (index === 0 || joins[index] !== "together") sequence += 1;
    if (step === null || step instanceof Unsettled) return { sequence, route: new Unsettled() };
    return isObject(step) ? withKeys(step, { sequence }) : step;
  });
}

/** After a move, the pattern of joins stays where it was. */
export function renumberedLike(before: readonly JsonValue[], after: readonly JsonValue[]): readonly JsonValue[] {
  // A removal leaves the other numbers right as they are: a gap in the sequence changes nothing.
  const joins = after.length === before.length && joinsOf(before);
  return joins ? numbered(after, joins) : after;
}

export function withStep(steps: readonly JsonValue[], joins: readonly Join[], join: Join): JsonValue[] {
  return numbered([...(steps.length > 0 ? steps : [null]), null], [...joins, join]);
}
