/** AllergyIntolerance resources that record the absence of an allergy, or of any information. */
import { type JsonObject, objectsIn } from "../../json/json-value";
import { lookUp } from "../../json/look-up";
import { codesOf, conceptText } from "../../text/concept-text";
import { primitiveText } from "../../text/primitive-text";
import { lowerFirst } from "../../words/letter-case";

export const NO_ALLERGY_INFORMATION = "No information about allergies";

/** SNOMED CT's codes, those of the first International Patient Summary, and what clinicians type. */
const ABSENCES: Readonly<Record<string, string>> = {
  "716186003": "No known allergies",
  "409137002": "No known drug allergies",
  "429625007": "No known food allergies",
  "428607008": "No known environmental allergies",
  "no-known-allergies": "No known allergies",
  "no-known-medication-allergies": "No known drug allergies",
  "no-known-food-allergies": "No known food allergies",
  "no-known-environmental-allergies": "No known environmental allergies",
  "no-allergy-info": NO_ALLERGY_INFORMATION,
  nka: "No known allergies",
  nkda: "No known drug allergies",
};

/** HL7's extension that names a substance in place of `code`, and says whether it is a risk at all. */
export function exposureRisk(allergy: JsonObject): { readonly substance: string; readonly isRuledOut: boolean } {
  const parts = objectsIn(allergy.extension)
    .filter(({ url }) => primitiveText(url).endsWith("/allergyintolerance-substanceExposureRisk"))
    .flatMap(({ extension }) => objectsIn(extension));
  const part = (name: string): JsonObject | undefined => parts.find(({ url }) => url === name);
  return {
    substance: conceptText(part("substance")?.valueCodeableConcept),
    isRuledOut: codesOf(part("exposureRisk")?.valueCodeableConcept).includes("no-known-reaction-risk"),
  };
}

/** `undefined` for a real allergy. */
export function allergyAbsenceText(allergy: JsonObject): string | undefined {
  const words = conceptText(allergy.code);
  const known = [...codesOf(allergy.code), words.toLowerCase()].map((key) => lookUp(ABSENCES, key)).find(Boolean);
  if (known) return known;
  // Anything after the noun, as in "no known allergies except penicillin", may be an allergy.
  if (/^(no|nil)( [a-z]+){0,4} allerg(y|ies)( known)?( \((nkd?a|situation)\))?\.?$/i.test(words)) return words;
  const { substance, isRuledOut } = exposureRisk(allergy);
  return isRuledOut ? `No known risk of reaction to ${lowerFirst(substance) || "a substance"}` : undefined;
}
