/**
 * An entry as plain data, from which both its row on screen and its row in the narrative are made. A kind's summary
 * words what it knows, and whatever it did not word becomes a detail. Other resources are read only through
 * `resolve`, and never the document's own subject, so callers can memoise on those calls.
 */
import { isObject, type JsonObject, type JsonValue } from "../json/json-value";
import { plainParts } from "../summaries/member-rows";
import { otherMedicineNames } from "../summaries/other-names";
import { containedFact, containedRecords, unwordedFacts } from "../summaries/remaining-facts";
import { completeSummary, type EntrySummary, FACTS_IN_ROW, notesIn, type Summarised } from "../summaries/summary-parts";
import { type LinkedResource, withoutMarksOf } from "../text/linked-resource";
import { distinctFlags } from "../text/modifier-flags";
import { displayOf, namedParts, recordFlags, resourceName, targetLabel } from "../text/resource-name";
import { distinct } from "../words/joining";
import { SUMMARISERS } from "./summarisers";

/** Far beyond real panels and lists, and well within the call stack. */
const DEEPEST_NESTING = 20;

/** Each record's members are listed once, which ends cycles and keeps a tangle of panels from multiplying. */
function summarise(linked: LinkedResource, opened: Set<JsonObject>, above: readonly JsonObject[]): EntrySummary {
  const { resource } = linked;
  const closedNote = opened.has(resource)
    ? "What it holds is listed above"
    : above.length >= DEEPEST_NESTING && "What it holds is nested too deep to list";
  const notes = notesIn(resource.note, linked);
  opened.add(resource);
  const path = [...above, resource];
  const summarised: Summarised = {
    ...linked,
    worded: new Set(["note", ...namedParts(linked)]),
    memberRow(reference) {
      if (closedNote) return void notes.push(closedNote);
      const member = linked.resolve(reference);
      return member
        ? summarise(withoutMarksOf(member, resource.resourceType === "List" ? path : []), opened, path)
        : summariseMissing(reference);
    },
  };
  const parts = (SUMMARISERS.get(linked.kind) ?? plainParts)(summarised);
  const facts = unwordedFacts(linked, summarised.worded);
  const inRow = parts.value === undefined ? FACTS_IN_ROW : 0;
  const contained = (closedNote ? [] : containedRecords(linked)).filter(
    ({ record }) => !opened.has(record.resource) && !summarised.worded.has(record.resource),
  );
  // A clinical record that nothing names, such as an allergy, is too weighty for small print.
  const withRows = contained.filter(({ record, isNamed }) => record.kind && !isNamed);
  const name = parts.name ?? resourceName(linked);
  return completeSummary({
    ...parts,
    name,
    value: parts.value ?? facts.slice(0, inRow).join("; "),
    flags: distinctFlags([...recordFlags(linked), ...(parts.flags ?? [])]),
    notes: distinct([...notes, ...(parts.notes ?? [])]),
    details: distinct([
      ...(parts.reasons ?? []),
      ...otherMedicineNames(linked, name),
      ...(parts.details ?? []),
      ...facts.slice(inRow),
      ...contained.filter((one) => !withRows.includes(one)).map(containedFact),
    ]),
    reasons: distinct(parts.reasons ?? []),
    members: [...(parts.members ?? []), ...withRows.map(({ record }) => summarise(record, opened, path))],
  });
}

export function summariseEntry(linked: LinkedResource): EntrySummary {
  return summarise(linked, new Set(), []);
}

/** For a reference whose target is not in the document. */
export function summariseMissing(reference: JsonValue): EntrySummary {
  return completeSummary({
    headings: { table: "missing-entries", name: "Entry", value: "Details", time: "When" },
    name: (isObject(reference) && (displayOf(reference) || targetLabel(reference))) || "Entry",
    flags: [{ text: "Not in this document", tone: "caution" }],
  });
}
