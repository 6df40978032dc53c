/** Turns a chosen reading into an edit of its section, and into the rows that show it beforehand. */

import type { ClinicalDocument, Edit } from "../document/clinical-document";
import { addEntry, inTurn } from "../document/entry-edits";
import { linkEntry } from "../document/linked-entry";
import { referenceTo } from "../document/links";
import { newEntry } from "../document/new-entry";
import { addRow, setSectionValue } from "../document/section-edits";
import { findSection } from "../document/section-tree";
import { escapeText } from "../formats/xml-text";
import type { Draft } from "../lines/kind-reading";
import { hl7CodeSystem } from "../model/versions";
import { summariseEntry } from "../narrative/entry-summary";
import { ownProseOf, setOwnProse } from "../review/carry-marks";
import type { EntrySummary } from "../summaries/summary-parts";
import type { Change } from "./line-reading";
import { unmarkingEarlier } from "./second-principal";

export function summariseDraft(document: ClinicalDocument, { resourceType, elements }: Draft): EntrySummary {
  return summariseEntry(linkEntry(document, newEntry(document, resourceType, elements)));
}

export function applyChange(sectionKey: string, change: Change): Edit {
  return (document) => {
    const section = findSection(document.sections, sectionKey)?.section;
    if (!section) return document;
    if (change.kind === "prose") {
      return setOwnProse(sectionKey, `${ownProseOf(section)}<p>${escapeText(change.text)}</p>`)(document);
    }
    if (change.kind === "emptyReason") {
      const coding = { system: hl7CodeSystem(document.version, "list-empty-reason"), code: change.code };
      return setSectionValue(sectionKey, ["emptyReason"], { coding: [coding], text: change.text })(document);
    }
    const entries = change.drafts.map(({ resourceType, elements }) => newEntry(document, resourceType, elements));
    const additions = entries.flatMap((entry) => [addEntry(entry), addRow(sectionKey, referenceTo(entry))]);
    return inTurn(...unmarkingEarlier(document, section, change), ...additions)(document);
  };
}
