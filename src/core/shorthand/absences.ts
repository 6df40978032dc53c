/** Knowing that there is nothing, not having asked and being unable to find out are three different records. */
import { bullet, ending, NONE, NOT_ANY, NOUNS, PATIENT } from "../lines/frames";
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
const DEVICES = noneOf("[medical] devices|implants");

/** By the section's usual type. In Allergies, "none" is an entry of its own. */
const NOTHING_IN: ReadonlyMap<string, string> = new Map([
  ["MedicationRequest", MEDICINES],
  ["MedicationStatement", MEDICINES],
  ["Condition", `${noneOf(NOUNS.problem)}|${UNREMARKABLE}`],
  ["FamilyMemberHistory", `${noneOf("family history")}|${UNREMARKABLE}`],
  ["Procedure", `${noneOf(NOUNS.procedure)}|${UNREMARKABLE}`],
  ["Immunization", noneOf(NOUNS.immunization)],
  ["DeviceUseStatement", DEVICES],
  ["DeviceUsage", DEVICES],
]);

type EmptyReason = Extract<Change, { kind: "emptyReason" }>;

export function emptyReasonOf(line: Line, usualType: string | undefined): EmptyReason | undefined {
  const says = (wording: string): boolean => !!wholly(inOrder(maybe(bullet), words(wording), ending), line);
  const reason = (code: string, text: string): EmptyReason => ({ kind: "emptyReason", code, text });
  if (says("not asked|notasked")) return reason("notasked", "Not asked");
  if (says("unavailable|not available|unknown|not known|unable to obtain|unobtainable|no information")) {
    return reason("unavailable", "Unavailable");
  }
  if (usualType !== "AllergyIntolerance" && says(NONE)) return reason("nilknown", "None known");
  const wording = NOTHING_IN.get(usualType ?? "");
  // "No regular medicines" says less than "none", so the words stay.
  return wording && says(wording) ? reason("nilknown", upperFirst(unshouted(tidied(line.typed)))) : undefined;
}
