/** A line must not quietly contradict what its section already says about allergies. */
import type { JsonObject } from "../json/json-value";
import { allergyAbsence } from "../kinds/allergy/allergy-absence";
import type { LineReading } from "./line-reading";

const isAllergy = ({ resourceType }: { readonly resourceType?: unknown }): boolean =>
  resourceType === "AllergyIntolerance";

export function besideRecordedAllergies(reading: LineReading, entries: readonly JsonObject[]): LineReading {
  const change = reading.options[0]?.change;
  const drafts = change?.kind === "entries" ? change.drafts.filter(isAllergy) : [];
  if (drafts.length === 0) return reading;
  const recorded = entries.filter(isAllergy).map(allergyAbsence);
  if (drafts.some(({ elements }) => allergyAbsence(elements))) {
    const ask = recorded.includes(undefined) && "An allergy is recorded here. Add this beside it?";
    return ask && !reading.ask ? { ...reading, ask } : reading;
  }
  const denial = recorded.find(Boolean);
  return denial
    ? { ...reading, notice: `This section also says “${denial.text}”. Remove that if it is no longer true.` }
    : reading;
}
