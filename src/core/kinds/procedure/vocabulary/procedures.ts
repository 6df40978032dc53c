/** The procedures that are known by name. */
import { codedTerms, type SitedTerm, withRestOf } from "../../../vocabulary/coded-wordings";
import { readWordings } from "../../../vocabulary/wording-table";
import { OPERATIONS } from "./wordings-operations";
import { TESTS_AND_TREATMENTS } from "./wordings-tests-and-treatments";

export type Procedure = SitedTerm;

export const PROCEDURE_WORDINGS = OPERATIONS + TESTS_AND_TREATMENTS;

const EVERYDAY_WORD =
  /^(Aftercare|Aspiration|Consultation|Distraction|Imaging|Inspection|Palpation|Procedure|Scraping|Traction|Triage|Trimming)$/;

/** In a note these are plans, headings and reasons for a visit far more often than something that was done. */
const CARE_OR_PAPERWORK = new RegExp(
  [
    /educat|assess|counsel|refer(ral)?\b|review|monitoring|surveillance|evaluati|encourag|promotion|liaising|support\b/,
    /\bcare\b|management|prevention|follow-up|\bvisit\b|encounter|admission|discharge|\btransfer|consult|precaution/,
    /\bstain|method$|specimen|measurement|\bcount\b|autopsy|prescription|medication|fostered|examination|^screening/,
    /^(facilitat|provi|reinforc|identif|implement|maintain|verif|protection|recommend|assist(ing|ance)|letter|nil by)/,
    /^(pain (control|relief)|comfort measures|advance diet|routine|emergency procedure|outpatient|history and)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "i",
);

const isProcedure = (name: string): boolean => !EVERYDAY_WORD.test(name) && !CARE_OR_PAPERWORK.test(name);

export async function loadProcedures(): Promise<Procedure[]> {
  return withRestOf(await codedTerms(readWordings(PROCEDURE_WORDINGS), ["procedures"]), "procedures", isProcedure);
}
