/**
 * An entry as plain data, from which both its row on screen and its row in the narrative are made.
 * Other resources are read only through `resolve`, and never the subject, so callers can memoise on those calls.
 */
import { isObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { memberReferences } from "../kinds/observation/summary";
import { modelParts } from "../summaries/model-summary";
import { completeSummary, type EntrySummary, notesIn, type SummaryParts } from "../summaries/summary-parts";
import type { LinkedResource } from "../text/linked-resource";
import { distinctFlags, modifierFlags } from "../text/modifier-flags";
import { magnitudeText, quantityText } from "../text/quantity-text";
import { displayOf, resourceName, resourceTypeOf, targetLabel } from "../text/resource-name";
import { distinct } from "../words/joining";
import { elementLabel } from "../words/labels";
import { SUMMARISERS } from "./summarisers";

/** Far beyond real panels, and well within the call stack. */
const DEEPEST_PANEL = 20;

function comparedQuantities(value: JsonValue | undefined): JsonObject[] {
  return objectsIn(value).flatMap((object) =>
    object.comparator === undefined ? Object.values(object).flatMap(comparedQuantities) : [object],
  );
}

/** A comparator is a modifier, so it shows even in an element that the summary otherwise leaves out. */
function unshownComparators(linked: LinkedResource, parts: SummaryParts): string[] {
  const type = resourceTypeOf(linked);
  return Object.entries(linked.resource).flatMap(([key, value]) => {
    const property = linked.model.property(type, key);
    if (!property || key === "contained" || property.type.code === "Dosage") return [];
    return comparedQuantities(value)
      .filter((quantity) => !JSON.stringify(parts).includes(magnitudeText(quantity)))
      .map((quantity) => `${elementLabel(type, property.element.name)}: ${quantityText(quantity)}`);
  });
}

/** Each panel is opened once, which ends cycles and keeps a tangle of panels from multiplying. */
function summarise(linked: LinkedResource, opened: Set<JsonObject>, depth: number): EntrySummary {
  const { resource } = linked;
  const summariser = SUMMARISERS.get(linked.kind);
  const parts = (summariser ?? modelParts)(linked);
  const references = summariser ? memberReferences(resource) : [];
  const isClosed = references.length > 0 && (opened.has(resource) || depth >= DEEPEST_PANEL);
  const closedNote = opened.has(resource) ? "Its results are listed above" : "Its results are nested too deep to list";
  opened.add(resource);
  const members = (isClosed ? [] : references).map((reference) => {
    const member = linked.resolve(reference);
    return member ? summarise(member, opened, depth + 1) : summariseMissing(reference);
  });
  return completeSummary({
    ...parts,
    name: parts.name ?? resourceName(linked),
    flags: distinctFlags([...modifierFlags(linked), ...(parts.flags ?? [])]),
    notes: distinct([
      ...notesIn(resource.note, linked),
      ...(parts.notes ?? []),
      ...unshownComparators(linked, parts),
      isClosed ? closedNote : "",
    ]),
    details: distinct(parts.details ?? []),
    reasons: distinct(parts.reasons ?? []),
    members: [...(parts.members ?? []), ...members],
  });
}

export function summariseEntry(linked: LinkedResource): EntrySummary {
  return summarise(linked, new Set(), 0);
}

/** For a reference whose target is not in the document. */
export function summariseMissing(reference: JsonValue): EntrySummary {
  return completeSummary({
    headings: { table: "missing-entries", name: "Entry", value: "Details", time: "When" },
    name: (isObject(reference) && (displayOf(reference) || targetLabel(reference))) || "Entry",
    flags: [{ text: "Not in this document", tone: "caution" }],
  });
}
