/** Whether the document is written after its encounter, when a result with no time was not measured just now. */

import type { ClinicalDocument } from "../document/clinical-document";
import { referenceText } from "../document/linked-entry";
import { compositionOf, resolveEntry } from "../document/links";
import { hasOurNarrative } from "../document/narratives";
import { startingCodes } from "../document/starting-codes";
import { asObject, asString } from "../json/json-value";

const ENDED_STATUSES: readonly string[] = ["finished", "completed", "discharged", "discontinued", "cancelled"];

/** An end without a time of day lasts until its day, month or year is out. */
const isPast = (end: string, now: string): boolean =>
  end.includes("T") ? Date.parse(end) < Date.parse(now) : end < now.slice(0, end.length);

export function isEncounterOver(document: ClinicalDocument, now: string): boolean {
  const composition = compositionOf(document);
  const encounter = resolveEntry(document, referenceText(composition.resource.encounter), composition);
  if (!encounter) return false;
  const { period, actualPeriod } = encounter.resource;
  const end = asString(asObject(period ?? actualPeriod)?.end);
  if (end && isPast(end, now)) return true;
  const status = asString(encounter.resource.status) ?? "";
  // An encounter that is made here starts as finished, which says nothing about the patient.
  const isDefault = hasOurNarrative(encounter) && status === startingCodes(document.version, "Encounter").status;
  return ENDED_STATUSES.includes(status) && !isDefault;
}
