/** A line must not quietly contradict what its section already says about allergies. */
import { allergyAbsence } from "../kinds/allergy/allergy-absence";
import { saysMoreThanDenial } from "../kinds/allergy/allergy-words";
import type { LineReading, Surroundings } from "./line-reading";

const isAllergy = ({ resourceType }: { readonly resourceType?: unknown }): boolean =>
  resourceType === "AllergyIntolerance";

const LONGEST_QUOTATION = 80;

function questionAboutText(text: string, denials: readonly string[]): string | undefined {
  if (!saysMoreThanDenial(text, denials)) return undefined;
  const words = text.replace(/\s+/g, " ");
  const quotation = words.length > LONGEST_QUOTATION ? `${words.slice(0, LONGEST_QUOTATION)}…` : words;
  return `This section's text says “${quotation}”. Add this beside it?`;
}

export function besideRecordedAllergies(
  reading: LineReading,
  { entries, sectionText = "" }: Surroundings,
): LineReading {
  const change = reading.options[0]?.change;
  const drafts = change?.kind === "entries" ? change.drafts.filter(isAllergy) : [];
  if (drafts.length === 0) return reading;
  const recorded = entries.filter(isAllergy).map(allergyAbsence);
  const denials = drafts.flatMap(({ elements }) => allergyAbsence(elements)?.text ?? []);
  if (denials.length > 0) {
    const ask = recorded.includes(undefined)
      ? "An allergy is recorded here. Add this beside it?"
      : questionAboutText(sectionText, denials);
    return ask && !reading.ask ? { ...reading, ask } : reading;
  }
  const denial = recorded.find(Boolean);
  return denial
    ? { ...reading, notice: `This section also says “${denial.text}”. Remove that if it is no longer true.` }
    : reading;
}
