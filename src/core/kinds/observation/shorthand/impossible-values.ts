/** Values that no living person can have. This is a check of typing, and not clinical advice. */

import type { Doubt } from "../../../reading/pieces";
import { withUnit } from "../../../text/quantity-text";
import { everydayRange } from "../vocabulary/everyday-ranges";
import type { KnownTest } from "../vocabulary/known-test";
import { isWithin, likeliestUnits } from "./missing-unit";
import { isDimensionless, unitLabel } from "./result-units";
import type { Figure, TypedValue } from "./result-values";

export const inUnit = (figure: string, unit: string): string => withUnit(figure, unitLabel(unit));

const movedPoint = (value: number): number[] =>
  [0.1, 10, 0.01, 100].map((factor) => Number((value * factor).toPrecision(12)));

function pressureDoubt(test: KnownTest, { numbers, place }: TypedValue & Figure): Doubt | undefined {
  const isPossible = ([high = 0, low = 0]: readonly number[]): boolean =>
    high > low && [high, low].every((value, index) => isWithin(value, test.components?.[index]?.possible));
  const [first = 0, second = 0] = numbers.map(Number);
  if (isPossible([first, second])) return undefined;
  const others = [
    [second, first],
    [first / 10, second],
    [first, second / 10],
    [first * 10, second * 10],
    [first * 10, second],
  ];
  const rewordings = others.filter(
    (pair) => isPossible(pair) && pair.every((own) => Number.isInteger(own) && own >= 30),
  );
  return { ask: `${test.name} ${place.typed} is not possible.`, rewordings: rewordings.map((pair) => pair.join("/")) };
}

/** The rewordings stand in the place of the value and its unit. */
export function impossibility(test: KnownTest, value: TypedValue & Figure, unit: string): Doubt | undefined {
  if (test.components) return pressureDoubt(test, value);
  const isCounted = test.isWhole || unit === "/min";
  const isPossible = (own: number, code = unit): boolean =>
    isWithin(own, test.possible[code]) && (!isCounted || Number.isInteger(own));
  const numbers = value.numbers.slice(0, value.form === "pair" ? 1 : 2).map(Number);
  if (numbers.every((own) => isPossible(own))) return undefined;
  const shown = (figure: string): string => (isDimensionless(unit) ? figure : inUnit(figure, unit));
  const ask = `${test.name} ${value.unit ? value.place.typed : shown(value.figure.typed)} is not possible.`;
  if (value.form !== "number" || test.isWhole) return { ask };
  const [typed = 0] = numbers;
  const otherUnits = likeliestUnits(test, typed).filter((code) => isPossible(typed, code));
  const moved = (typed < 0 ? [-typed] : movedPoint(typed)).find(
    (own) => isPossible(own) && isWithin(own, everydayRange(test, unit) ?? test.possible[unit]),
  );
  const rewordings = [
    ...otherUnits.map((code) => inUnit(value.figure.typed, code)),
    ...(moved === undefined ? [] : [shown(`${value.comparator ?? ""}${moved}`)]),
  ];
  return { ask, rewordings };
}
