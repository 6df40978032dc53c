/** Dosage steps with equal `sequence` are taken together, and a higher one follows. */
import { withKeys } from "../../core/formats/json-path";
import { asObject, isObject, type JsonValue, Unsettled } from "../../core/formats/json-value";

export type Join = "Then" | "And";

const sequenceOf = (step: JsonValue | undefined): JsonValue | undefined => asObject(step)?.sequence;

/** How each step follows the one before it. Absent where the numbers do not run in the order of the list. */
export function joinsOf(steps: readonly JsonValue[]): Join[] | undefined {
  const numbers = steps.map(sequenceOf);
  if (numbers.every((number) => number === undefined)) return steps.map((_, index) => (index === 0 ? "Then" : "And"));
  const isInOrder = numbers.every(
    (number, index) => typeof number === "number" && number >= Number(numbers[index - 1] ?? number),
  );
  return isInOrder ? numbers.map((number, index) => (number === numbers[index - 1] ? "And" : "Then")) : undefined;
}

export function numbered(steps: readonly JsonValue[], joins: readonly Join[]): JsonValue[] {
  let sequence = 0;
  return steps.map((step, index) => {
    if (index === 0 || joins[index] !== "And") sequence += 1;
    if (step === null || step instanceof Unsettled) return { sequence, route: new Unsettled() };
    return isObject(step) ? withKeys(step, { sequence }) : step;
  });
}

/** After a move, the pattern of "Then" and "And" stays where it was. */
export function renumberedLike(before: readonly JsonValue[], after: readonly JsonValue[]): readonly JsonValue[] {
  // A removal leaves the other numbers right as they are: a gap in the sequence changes nothing.
  const joins = after.length === before.length && joinsOf(before);
  return joins && before.some((step) => sequenceOf(step) !== undefined) ? numbered(after, joins) : after;
}

export function withStep(steps: readonly JsonValue[], join: Join): JsonValue[] {
  const before = steps.length > 0 ? steps : [null];
  const joins = joinsOf(before);
  if (joins) return numbered([...before, null], [...joins, join]);
  const last = Math.max(0, ...before.map(sequenceOf).filter((number) => typeof number === "number"));
  return [...before, { sequence: join === "Then" ? last + 1 : last, route: new Unsettled() }];
}
