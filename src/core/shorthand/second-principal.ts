/** A section has one principal diagnosis, so typing another takes the mark from the first. */
import type { ClinicalDocument, Edit, Section } from "../document/clinical-document";
import { setEntryValue } from "../document/entry-edits";
import { rowsOf } from "../document/linked-entry";
import { categoriesWith, isPrincipal } from "../kinds/problem/principal";
import type { Change, LineReading, Surroundings } from "./line-reading";

const addsPrincipal = (change: Change | undefined): boolean =>
  change?.kind === "entries" && change.drafts.some(({ elements }) => isPrincipal(elements));

export function besideRecordedPrincipal(reading: LineReading, { entries }: Surroundings): LineReading {
  if (!reading.options.some(({ change }) => addsPrincipal(change)) || !entries.some(isPrincipal)) return reading;
  const ask = `${reading.ask ?? ""} This would become the principal diagnosis, in place of the one that is marked.`;
  return { ...reading, ask: ask.trim() };
}

export function unmarkingEarlier(document: ClinicalDocument, section: Section, change: Change): Edit[] {
  if (!addsPrincipal(change)) return [];
  return rowsOf(document, section).flatMap(({ entry }) =>
    entry && isPrincipal(entry.resource)
      ? [setEntryValue(entry.key, ["category"], categoriesWith(false, entry.resource, document.version))]
      : [],
  );
}
