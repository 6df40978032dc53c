/** Knowing that there is nothing, not having asked and being unable to find out are three different records. */
import { SNOMED_CT } from "../model/versions";
import { allergyAbsenceText } from "../narrative/allergy-absence";
import { draftOf } from "./draft";
import { adding, type LineReading, type Option, type Surroundings } from "./line-reading";
import { folded } from "./question";

const NO_ALLERGY: readonly (readonly [pattern: RegExp, code: string, text: string])[] = [
  [/^(nka|(no|nil)( known)? allerg(y|ies)( known)?)$/, "716186003", "No known allergies"],
  [/^(nkda|nkma|(no|nil)( known)? (drug|medication|medicine) allerg(y|ies))$/, "409137002", "No known drug allergies"],
  [/^(nkfa|(no|nil)( known)? food allerg(y|ies))$/, "429625007", "No known food allergies"],
  [/^(no|nil)( known)? environmental allerg(y|ies)$/, "428607008", "No known environmental allergies"],
];

const NONE =
  /^(none|nil)( known)?$|^no( known| regular| current)? (problems|medications|medicines|meds|procedures|immuni[sz]ations)$/;

const EMPTY_REASONS: readonly (readonly [pattern: RegExp, code: string, text: string])[] = [
  [/^not ?asked$/, "notasked", "Not asked"],
  [/^(unavailable|not available|unknown|not known|unable to obtain|no information)$/, "unavailable", "Unavailable"],
  [NONE, "nilknown", "None known"],
];

export function readAbsence(line: string, { model, usualType, entries }: Surroundings): LineReading | undefined {
  const words = folded(line).replace(/\./g, "");
  const isAllergies = usualType === "AllergyIntolerance";
  const options = NO_ALLERGY.map(
    ([, code, text]): Option =>
      adding(draftOf(model, "AllergyIntolerance", { coding: [{ system: SNOMED_CT, code }], text })),
  );
  const named = options.filter((_, index) => NO_ALLERGY[index]?.[0].test(words));
  if (named.length > 0 && (isAllergies || !usualType)) {
    const hasAllergy = entries.some(
      (entry) => entry.resourceType === "AllergyIntolerance" && !allergyAbsenceText(entry),
    );
    return { ...(hasAllergy && { ask: "An allergy is recorded here. Add this beside it?" }), options: named };
  }
  const [pattern, code = "", text = ""] = EMPTY_REASONS.find(([reason]) => reason.test(words)) ?? [];
  if (!pattern) return undefined;
  if (isAllergies && pattern === NONE)
    return { ask: "No allergies at all, or none to drugs?", options: options.slice(0, 2) };
  if (entries.length > 0) return { ask: `A section with entries cannot be marked “${text}”.`, options: [] };
  return { options: [{ label: text, change: { kind: "emptyReason", code, text } }] };
}
