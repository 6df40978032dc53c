/** Whether the document is written after its encounter, when a result with no time was not measured just now. */

import type { ClinicalDocument } from "../document/clinical-document";
import { linkEntry, referenceText } from "../document/linked-entry";
import { compositionOf, resolveEntry } from "../document/links";
import { hasOurNarrative } from "../document/narratives";
import { startingCodes } from "../document/starting-codes";
import { asObject, asString, type JsonObject, objectsIn } from "../json/json-value";

const ENDED_STATUSES: readonly string[] = ["finished", "completed", "discharged", "discontinued", "cancelled"];

/** An end without a time of day may have come at any moment of its day, month or year. */
function mayHaveEnded({ period, actualPeriod }: JsonObject, now: string): boolean {
  const end = asString(asObject(period ?? actualPeriod)?.end);
  if (!end) return false;
  return end.includes("T") ? Date.parse(end) < Date.parse(now) : end <= now.slice(0, end.length);
}

export function isEncounterOver(document: ClinicalDocument, now: string): boolean {
  const composition = compositionOf(document);
  const reference = composition.resource.encounter;
  const encounter = linkEntry(document, composition).resolve(reference)?.resource;
  if (!encounter) {
    const events = objectsIn(composition.resource.event);
    return events.length > 0 && events.every((event) => mayHaveEnded(event, now));
  }
  if (mayHaveEnded(encounter, now)) return true;
  const status = asString(encounter.status) ?? "";
  const entry = resolveEntry(document, referenceText(reference), composition);
  // An encounter that is made here starts as finished, which says nothing about the patient.
  const isDefault = entry && hasOurNarrative(entry) && status === startingCodes(document.version, "Encounter").status;
  return ENDED_STATUSES.includes(status) && !isDefault;
}
