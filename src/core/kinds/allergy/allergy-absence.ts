/** AllergyIntolerance resources that record the absence of an allergy, or of any information. */
import { type JsonObject, objectsIn } from "../../json/json-value";
import { lookUp } from "../../json/look-up";
import { codesOf, conceptText } from "../../text/concept-text";
import { primitiveText } from "../../text/primitive-text";
import { lowerFirst } from "../../words/letter-case";

/** One of AllergyIntolerance.category, or every allergy, or one that no category stands for. */
type Denied = "all" | "medication" | "food" | "environment" | "particular";

export interface AllergyAbsence {
  /** Absent where the record only says that nothing is known either way. */
  readonly denies?: Denied;
  readonly text: string;
}

const NONE: AllergyAbsence = { denies: "all", text: "No known allergies" };
const NO_DRUG: AllergyAbsence = { denies: "medication", text: "No known drug allergies" };
const NO_FOOD: AllergyAbsence = { denies: "food", text: "No known food allergies" };
const NO_ENVIRONMENTAL: AllergyAbsence = { denies: "environment", text: "No known environmental allergies" };

/** SNOMED CT's codes, those of the first International Patient Summary, and what clinicians type. */
const ABSENCES: Readonly<Record<string, AllergyAbsence>> = {
  "716186003": NONE,
  "409137002": NO_DRUG,
  "429625007": NO_FOOD,
  "428607008": NO_ENVIRONMENTAL,
  "no-known-allergies": NONE,
  "no-known-medication-allergies": NO_DRUG,
  "no-known-food-allergies": NO_FOOD,
  "no-known-environmental-allergies": NO_ENVIRONMENTAL,
  "no-allergy-info": { text: "No information about allergies" },
  nka: NONE,
  nkda: NO_DRUG,
};

/** A sender's own words. Anything after the noun, as in "no known allergies except penicillin", may be an allergy. */
const WRITTEN_DENIAL = /^(?:no|nil)((?: [a-z]+){0,4}) allerg(?:y|ies)(?: known)?(?: \((?:nkd?a|situation)\))?\.?$/i;

/** By the words before the noun. */
const WRITTEN_SCOPES: readonly (readonly [RegExp, Denied])[] = [
  [/^( known)?$/i, "all"],
  [/^( known)? (drug|medication|medicine)s?$/i, "medication"],
  [/^( known)? foods?$/i, "food"],
  [/^( known)? environment(al)?$/i, "environment"],
];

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
export function allergyAbsence(allergy: JsonObject): AllergyAbsence | undefined {
  const words = conceptText(allergy.code);
  const known = [...codesOf(allergy.code), words.toLowerCase()].map((key) => lookUp(ABSENCES, key)).find(Boolean);
  if (known) return known;
  const scope = WRITTEN_DENIAL.exec(words)?.[1];
  if (scope !== undefined) {
    return { denies: WRITTEN_SCOPES.find(([pattern]) => pattern.test(scope))?.[1] ?? "particular", text: words };
  }
  const { substance, isRuledOut } = exposureRisk(allergy);
  const text = `No known risk of reaction to ${lowerFirst(substance) || "a substance"}`;
  return isRuledOut ? { denies: "particular", text } : undefined;
}

/** An allergy with no category may be of any. */
export function isDeniedBy({ denies }: AllergyAbsence, { category }: JsonObject): boolean {
  if (denies === undefined || denies === "particular") return false;
  return denies === "all" || category === undefined || codesOf(category).includes(denies);
}
