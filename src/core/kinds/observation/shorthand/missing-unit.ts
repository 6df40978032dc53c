/** The unit of a number that was typed without one. */
import type { UnitSystem } from "../../../reading/habits";
import { everydayRange } from "../vocabulary/everyday-ranges";
import type { KnownTest, Range } from "../vocabulary/known-test";
import type { TypedResult } from "./result-grammar";
import { isDimensionless, unitsOf } from "./result-units";
import type { TestName } from "./test-names";

export const isWithin = (value: number, range: Range | undefined): boolean =>
  range !== undefined && value >= range[0] && value <= range[1];

/** There is nothing to assume where a vital sign has one unit, or the test is a plain number. */
export function onlyUnit(test: KnownTest): string | undefined {
  const [unit, other] = unitsOf(test);
  return unit && !other && (test.category === "vital-signs" || isDimensionless(unit)) ? unit : undefined;
}

/** The test's units, with those first in which the value is an everyday one, and then a possible one. */
export function likeliestUnits(test: KnownTest, value: number): string[] {
  const rank = (unit: string): number => {
    const everyday = everydayRange(test, unit);
    if (!isWithin(value, test.possible[unit])) return 0;
    return everyday ? (isWithin(value, everyday) ? 3 : 1) : 2;
  };
  return unitsOf(test)
    .filter((unit) => unit !== "g%")
    .toSorted((left, right) => rank(right) - rank(left));
}

/** "Digoxin 125" and "B12 1000" may be doses, and "pt 72" the patient's age. */
function mayBeNoResult(test: KnownTest, { typed }: TestName, value: number, isAmongResults: boolean): boolean {
  if (/level|serum|plasma/i.test(typed)) return false;
  if (/^[Pp]t$/.test(typed)) return Number.isInteger(value);
  const isSupplement = /vitamin|^(Iron|Folate|Zinc|Potassium|Magnesium|Testosterone|Estradiol|Progesterone)$/i;
  return / level$/.test(test.name) || (!isAmongResults && isSupplement.test(test.name) && value >= 8);
}

/** A bare "P 3.5" is no pulse, and "CO2 5.6" no total carbon dioxide. */
export function likelierTest({ name, value }: TypedResult): string | undefined {
  if (value.form !== "number" || value.unit) return undefined;
  const typed = Number(value.numbers[0]);
  if (/^p$/i.test(name.typed)) return typed < 25 ? "Phosphate" : undefined;
  const isTotal = Number.isInteger(typed) && isWithin(typed, [12, 34]);
  return /^co2$/i.test(name.typed) && !isTotal ? "Carbon dioxide pressure" : undefined;
}

export function usualUnit(
  test: KnownTest,
  name: TestName,
  value: number,
  system: UnitSystem | undefined,
  isAmongResults: boolean,
): string | undefined {
  if (!system || mayBeNoResult(test, name, value, isAmongResults)) return undefined;
  // The two scales do not overlap, and wards of both regions use both.
  if ("Cel" in test.possible) return unitsOf(test).find((unit) => isWithin(value, everydayRange(test, unit)));
  const usual = test.usualUnit[system];
  if (!usual) return undefined;
  const rivals = unitsOf(test).filter(
    (unit) => isWithin(value, test.possible[unit]) && `${test.possible[unit]}` !== `${test.possible[usual]}`,
  );
  if (rivals.length === 0) return usual;
  const everyday = everydayRange(test, usual);
  if (everyday) return isWithin(value, everyday) ? usual : undefined;
  const isUsualElsewhere = rivals.some((unit) => Object.values(test.usualUnit).includes(unit));
  return isWithin(value, test.possible[usual]) && !isUsualElsewhere ? usual : undefined;
}
