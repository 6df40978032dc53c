/** Whether the document is written after its encounter, when a result with no time was not measured just now. */

import type { ClinicalDocument } from "../document/clinical-document";
import { linkEntry, referenceText } from "../document/linked-entry";
import { compositionOf, resolveEntry } from "../document/links";
import { hasOurNarrative } from "../document/narratives";
import { asList, asObject, asString, type JsonObject, objectsIn } from "../json/json-value";
import { startingCodes } from "../kinds/starting-codes";
import { codesOf } from "../text/concept-text";

const ENDED_STATUSES: readonly string[] = ["finished", "completed", "discharged", "discontinued", "cancelled"];

/** An end without a time of day may have come at any moment of its day, month or year. */
function mayHaveEnded(encounter: JsonObject, now: string): boolean {
  const end = asString(periodOf(encounter).end);
  if (!end) return false;
  return end.includes("T") ? Date.parse(end) < Date.parse(now) : end <= now.slice(0, end.length);
}

/** Outpatient, virtual and at home. Unlike an admission, a visit with no end does not go on overnight. */
const VISIT_CLASSES: readonly string[] = ["AMB", "VR", "HH"];

const periodOf = ({ period, actualPeriod }: JsonObject): JsonObject => asObject(period ?? actualPeriod) ?? {};

function isEarlierVisit(encounter: JsonObject, now: string): boolean {
  const { start, end } = periodOf(encounter);
  const day = asString(start)?.slice(0, 10);
  const isVisit = asList(encounter.class).some((own) => codesOf(own).some((code) => VISIT_CLASSES.includes(code)));
  return isVisit && !end && !!day && day < now.slice(0, day.length);
}

export function isEncounterOver(document: ClinicalDocument, now: string): boolean {
  const composition = compositionOf(document);
  const reference = composition.resource.encounter;
  const encounter = linkEntry(document, composition).resolve(reference)?.resource;
  if (!encounter) {
    const events = objectsIn(composition.resource.event);
    return events.length > 0 && events.every((event) => mayHaveEnded(event, now));
  }
  if (mayHaveEnded(encounter, now) || isEarlierVisit(encounter, now)) return true;
  const status = asString(encounter.status) ?? "";
  const entry = resolveEntry(document, referenceText(reference), composition);
  // An encounter that is made here starts as finished, which says nothing about the patient. With a start and
  // no end, as "Seen on" gives it, that is the only sign of its end.
  const { start, end } = periodOf(encounter);
  const isDefault = entry && hasOurNarrative(entry) && status === startingCodes(document.version, "Encounter").status;
  return ENDED_STATUSES.includes(status) && (!isDefault || (!!start && !end));
}
