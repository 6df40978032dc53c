/** Lines that say that there is no allergy, or none of one sort. */

import { draftOf } from "../../../lines/drafts";
import { NONE, NOT_ANY } from "../../../lines/frames";
import type { Draft } from "../../../lines/kind-reading";
import type { Model } from "../../../model/model";
import { SNOMED_CT } from "../../../model/versions";
import type { Parser } from "../../../reading/grammar";
import { meanings } from "../../../reading/words";

const ABSENCES = {
  any: { code: "716186003", text: "No known allergies" },
  medication: { code: "409137002", text: "No known drug allergies" },
  food: { code: "429625007", text: "No known food allergies" },
  environment: { code: "428607008", text: "No known environmental allergies" },
} as const;

export type Absence = keyof typeof ABSENCES;

const NO = `${NOT_ANY} [history of] [known]`;
const ALLERGIES = "(allergy|allergies) [known|reported]";
const DRUGS = "[any] (drugs|medications|medication|medicines|meds)";

/** `none` is only this in a list of allergies. */
export const absence = (isInAllergies: boolean): Parser<Absence> =>
  meanings({
    any: `nka|${NO} ${ALLERGIES}${isInAllergies ? `|${NONE}` : ""}`,
    medication: `nkda|nkma|${NO} (drug|medication|medicine|medical) ${ALLERGIES}|${NO} ${ALLERGIES} to ${DRUGS}|
      [he|she] [is] not allergic to ${DRUGS}${isInAllergies ? `|${NONE} to ${DRUGS}` : ""}`,
    food: `nkfa|${NO} food ${ALLERGIES}`,
    environment: `${NO} environmental ${ALLERGIES}`,
  });

export function absenceDraft(model: Model, sort: Absence): Draft {
  const { code, text } = ABSENCES[sort];
  return draftOf(model, "AllergyIntolerance", { coding: [{ system: SNOMED_CT, code }], text });
}
