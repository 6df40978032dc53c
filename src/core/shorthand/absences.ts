/** Knowing that there is nothing, not having asked and being unable to find out are three different records. */

import { ALLERGY_KIND } from "../kinds/allergy/kind";
import { DEVICE_KIND } from "../kinds/device/kind";
import { FAMILY_HISTORY_KIND } from "../kinds/family-history/kind";
import { IMMUNIZATION_KIND } from "../kinds/immunization/kind";
import { MEDICINE_TAKEN_KIND, PRESCRIPTION_KIND } from "../kinds/medicine/kind";
import { PROBLEM_KIND } from "../kinds/problem/kind";
import { PROCEDURE_KIND } from "../kinds/procedure/kind";
import { kindOfType } from "../kinds/registry";
import { bullet, ending, NONE, NOT_ANY, NOUNS, PATIENT } from "../lines/frames";
import type { ClinicalKind } from "../model/clinical-kind";
import { inOrder, maybe, wholly } from "../reading/grammar";
import { type Line, tidied, unshouted } from "../reading/tokens";
import { words } from "../reading/words";
import { upperFirst } from "../words/letter-case";
import type { Change } from "./line-reading";

const AT_PRESENT = "[at present|at this time|currently|at home|regularly]";
const UNREMARKABLE = `[essentially] (nonsignificant|unremarkable|negative|non contributory|noncontributory|nothing (significant|of note)|
  (nil|none) (significant|of note))`;
const NOTHING_TAKEN = `[${PATIENT}] (denies (taking|using)|[is] not taking|does not take) (any|anything)|
  [${PATIENT}] takes (none|nothing)|(nil|none) regular`;

const noneOf = (noun: string): string =>
  `${NOT_ANY} [known|regular|current|significant|previous|prior] [past] (${noun}) ${AT_PRESENT}`;

const MEDICINES = `${noneOf(NOUNS.medicine)}|(${NOTHING_TAKEN}) ${AT_PRESENT}`;

/** By the section's usual kind. In Allergies, "none" is an entry of its own. */
const NOTHING_IN: ReadonlyMap<ClinicalKind | undefined, string> = new Map([
  [PRESCRIPTION_KIND, MEDICINES],
  [MEDICINE_TAKEN_KIND, MEDICINES],
  [PROBLEM_KIND, `${noneOf(NOUNS.problem)}|${UNREMARKABLE}`],
  [FAMILY_HISTORY_KIND, `${noneOf("family history")}|${UNREMARKABLE}`],
  [PROCEDURE_KIND, `${noneOf(NOUNS.procedure)}|${UNREMARKABLE}`],
  [IMMUNIZATION_KIND, noneOf(NOUNS.immunization)],
  [DEVICE_KIND, noneOf("[medical] devices|implants")],
]);

type EmptyReason = Extract<Change, { kind: "emptyReason" }>;

export function emptyReasonOf(line: Line, usualType: string | undefined): EmptyReason | undefined {
  const says = (wording: string): boolean => !!wholly(inOrder(maybe(bullet), words(wording), ending), line);
  const reason = (code: string, text: string): EmptyReason => ({ kind: "emptyReason", code, text });
  if (says("not asked|notasked")) return reason("notasked", "Not asked");
  if (says("unavailable|not available|unknown|not known|unable to obtain|unobtainable|no information")) {
    return reason("unavailable", "Unavailable");
  }
  if (kindOfType(usualType) !== ALLERGY_KIND && says(NONE)) return reason("nilknown", "None known");
  const wording = NOTHING_IN.get(kindOfType(usualType));
  // "No regular medicines" says less than "none", so the words stay.
  return wording && says(wording) ? reason("nilknown", upperFirst(unshouted(tidied(line.typed)))) : undefined;
}
