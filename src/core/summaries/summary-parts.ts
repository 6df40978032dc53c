/** The shape of an entry's summary, and the readers that the summaries of all types share. */
import { type JsonValue, ownValue } from "../json/json-value";
import type { ElementDefinition } from "../model/definitions";
import { propertyIn } from "../model/model";
import { elementText, labelledTexts, valueText } from "../text/datatype-text";
import { periodText, zonedDateText } from "../text/date-text";
import type { LinkedResource } from "../text/linked-resource";
import type { Flag } from "../text/modifier-flags";
import { textsOf } from "../text/primitive-text";
import { resourceName, resourceTypeOf } from "../text/resource-name";
import { joined, withLeadIn } from "../words/joining";
import type { Worded } from "./remaining-facts";

export interface Headings {
  /** Never shown. Neighbours that give the same key share a table. */
  readonly table: string;
  /** The flags then follow the value, as "High" does, and not the name. */
  readonly flagsJudgeValue?: boolean;
  readonly name: string;
  readonly value: string;
  readonly time: string;
}

export interface When {
  readonly text: string;
  /** The same with every UTC offset, for a table whose times have different ones. */
  readonly zoned: string;
}

/** Entries that a reader wants together, such as the medicines that are new. */
export type Group = "new" | "changed" | "continued" | "not-to-take" | "principal" | "ruled-out";

export interface EntrySummary {
  readonly name: string;
  readonly value: string;
  readonly flags: readonly Flag[];
  /** The one of the flags that a row shows before the name, such as that a medicine is new or stopped. */
  readonly standing?: Flag;
  readonly group?: Group;
  /** A present danger to this patient, such as an allergy. */
  readonly isAlert?: boolean;
  /** A medicine of the document's own patient, which a List can mark as not to be taken. */
  readonly isOwnMedicine?: boolean;
  /** One that is also in force, which a List can mark as new, changed or continued. */
  readonly isCurrentMedicine?: boolean;
  /** Range and time, for the end of a one-line row. */
  readonly aside: string;
  /** What people wrote about the entry. */
  readonly notes: readonly string[];
  /** The components of an observation, the results in a panel, the members of a List, and the like. */
  readonly members: readonly EntrySummary[];
  /** Further facts as "Label: value", for which a row has no room but a table has. */
  readonly details: readonly string[];
  /** Those of the details that say why, which a row shows too. */
  readonly reasons?: readonly string[];
  readonly range: string;
  readonly when: When;
  readonly headings: Headings;
}

export type SummaryParts = Partial<Omit<EntrySummary, "aside">> & Pick<EntrySummary, "headings">;

/** A record while it is being summarised. The readers below note what they word, and the rest becomes its details. */
export interface Summarised extends LinkedResource {
  readonly worded: Set<Worded>;
  /** The full row of a record that this one gathers. Absent where its members have been listed already. */
  memberRow(reference: JsonValue): EntrySummary | undefined;
}

/** The readers also serve a caller that keeps no such note. */
type Read = LinkedResource & Partial<Pick<Summarised, "worded">>;

/** One that gives no `value` gets the first of the remaining facts there. */
export type Summariser = (linked: Summarised) => SummaryParts;

/** How many facts fit a one-line row. */
export const FACTS_IN_ROW = 2;

/** For what a summary words without the readers below. */
export function markWorded(linked: Read, ...parts: Worded[]): void {
  for (const part of parts) linked.worded?.add(part);
}

const NO_TIME: When = { text: "", zoned: "" };

export function completeSummary(parts: SummaryParts & Pick<EntrySummary, "name">): EntrySummary {
  const summary = { value: "", flags: [], notes: [], members: [], details: [], range: "", when: NO_TIME, ...parts };
  return { ...summary, aside: joined(" · ", [summary.range, summary.when.text]) };
}

/** Names that this version lacks are passed over, so one list serves all versions. */
function elementsNamed(linked: LinkedResource, names: readonly string[]): ElementDefinition[] {
  return names.flatMap((name) => linked.model.element(resourceTypeOf(linked), name) ?? []);
}

export function textOf(linked: Read, ...names: string[]): string {
  markWorded(linked, ...names);
  const texts = elementsNamed(linked, names).map((element) => elementText(linked.resource, element, linked));
  return joined("; ", texts);
}

/** Empty where the name begins with it, as "Left hip replacement" does with the side. */
export function siteText(linked: Read): string {
  const site = textOf(linked, "bodySite");
  return resourceName(linked).startsWith(`${site} `) ? "" : site;
}

export function detailsOf(linked: Read, ...names: string[]): string[] {
  markWorded(linked, ...names);
  return labelledTexts(linked.resource, resourceTypeOf(linked), elementsNamed(linked, names), linked);
}

export function notesIn(value: JsonValue | undefined, from: LinkedResource): string[] {
  return textsOf(value, (note) => valueText(note, "Annotation", from));
}

/** The time in the first of the named elements that is filled, after a lead-in such as "recorded ". */
export function whenOf(linked: Read, leadIn: string, ...names: string[]): When | undefined {
  for (const element of elementsNamed(linked, names)) {
    const property = propertyIn(linked.resource, element);
    const value = property && ownValue(linked.resource, property.key);
    const type = property?.type.code ?? "";
    const text = withLeadIn(type === "Age" ? `${leadIn}at age ` : leadIn, valueText(value, type, linked));
    const isDated = /^(dateTime|instant|Period)$/.test(type);
    if (!text) continue;
    markWorded(linked, element.name);
    return { text, zoned: isDated ? leadIn + periodText(value, zonedDateText) : text };
  }
  return undefined;
}

export function joinedWhen(...times: (When | undefined)[]): When {
  const all = (form: keyof When): string[] => times.map((time) => time?.[form] ?? "");
  return { text: joined(", ", all("text")), zoned: joined(", ", all("zoned")) };
}
