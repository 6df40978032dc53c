/** In a dose, every word after the number must be a known unit. Any other could be a direction, as in "10 mg daily". */
import { asString, type JsonObject, Unsettled } from "../../json/json-value";
import { doseUnit, per, timeUnit } from "../amounts";
import { inOrder, longestAt, maybe, placeOf } from "../grammar";
import { lineOf } from "../tokens";
import { readFrequency } from "./typed-frequency";
import { unitTextOf } from "./typed-quantity";

export interface UnitDoubt {
  readonly ask: string;
  /** Nothing in it is known, so the writer may confirm it as a unit of their own. */
  readonly mayBeOwnUnit: boolean;
}

const unitOrRate = inOrder(doseUnit, maybe(inOrder(per, timeUnit)));
const ELSEWHERE = "Directions go in their own boxes.";

/** A unit that `previous` already had is not asked about again. */
export function doubtAboutDoseUnit(quantity: JsonObject, previous: JsonObject | undefined): UnitDoubt | undefined {
  const unit = asString(quantity.unit);
  if (!unit || quantity.code !== undefined || unit === unitTextOf(previous)) return undefined;
  const line = lineOf(unit);
  const known = longestAt(unitOrRate, line, 0)?.next ?? 0;
  if (known === line.tokens.length) return undefined;
  const rest = placeOf(line, known, line.tokens.length).typed;
  if (known > 0) {
    return {
      ask: `Is the unit “${placeOf(line, 0, known).typed}”, without “${rest}”? ${ELSEWHERE}`,
      mayBeOwnUnit: false,
    };
  }
  if (readFrequency(unit) instanceof Unsettled) return { ask: `Is “${unit}” a unit? ${ELSEWHERE}`, mayBeOwnUnit: true };
  return { ask: `In what unit? “${unit}” says how often. ${ELSEWHERE}`, mayBeOwnUnit: false };
}
