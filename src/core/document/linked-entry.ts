/** Shows entries to the narrative code, and remembers what it makes of them. */

import { asObject, asString, isSameValue, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { settle, settleValue } from "../json/settle";
import { kindOfType } from "../kinds/registry";
import { summariseEntry, summariseMissing } from "../narrative/entry-summary";
import { resourceXhtml } from "../narrative/resource-narrative";
import type { EntrySummary } from "../summaries/summary-parts";
import { HEADER_ROLES, type HeaderRole, type LinkedResource } from "../text/linked-resource";
import { resourceName } from "../text/resource-name";
import type { ClinicalDocument, Entry, Section } from "./clinical-document";
import { compositionOf, resolveEntry } from "./links";
import { allSections } from "./section-tree";

export const referenceText = (reference: JsonValue | undefined): string | undefined =>
  asString(asObject(reference)?.reference);

/** Compares where two references lead, and reads neither target. */
function isOwn(document: ClinicalDocument, role: HeaderRole, reference: JsonValue, from: Entry): boolean {
  const composition = compositionOf(document);
  const address = referenceText(reference);
  const target = resolveEntry(document, address, from);
  const { identifier, display } = asObject(reference) ?? {};
  return objectsIn(settleValue(composition.resource[role])).some((own) => {
    if (target) return target.key === resolveEntry(document, referenceText(own), composition)?.key;
    if (address) return address === referenceText(own) && (!address.startsWith("#") || from.key === composition.key);
    return identifier ? isSameValue(identifier, own.identifier) : display !== undefined && display === own.display;
  });
}

function isInSection({ sections }: ClinicalDocument, { id }: JsonObject): boolean {
  return allSections(sections).some(({ section }) =>
    objectsIn(section.data.entry).some((reference) => referenceText(reference) === `#${asString(id)}`),
  );
}

/** Hears what a value is made from, besides its own entry. */
interface Listener {
  onRead(entry: Entry): void;
  onCompare(role: HeaderRole): void;
}

export function linkEntry(document: ClinicalDocument, entry: Entry, listener?: Listener): LinkedResource {
  const container = settle(entry.resource) ?? {};
  const surroundings: LinkedResource["surroundings"] = {
    isOwn(role, reference) {
      listener?.onCompare(role);
      return isOwn(document, role, reference, entry);
    },
    isInSection: (contained) => entry.key === document.compositionKey && isInSection(document, contained),
  };
  const link = (resource: JsonObject): LinkedResource => ({
    model: document.model,
    resource,
    kind: kindOfType(resource.resourceType),
    surroundings,
    resolve(reference) {
      const text = referenceText(reference);
      if (text?.startsWith("#")) {
        const contained =
          text === "#" ? container : objectsIn(container.contained).find(({ id }) => id === text.slice(1));
        return contained && link(contained);
      }
      const target = resolveEntry(document, text, entry);
      if (target) listener?.onRead(target);
      return target && linkEntry(document, target, listener);
    },
  });
  return link(container);
}

/** Changes whenever `isOwn` could give another answer, and not with what is typed in the records themselves. */
function whoIs(document: ClinicalDocument, role: HeaderRole): string {
  const composition = compositionOf(document);
  return objectsIn(settleValue(composition.resource[role]))
    .map((own) => JSON.stringify([own, resolveEntry(document, referenceText(own), composition)?.key]))
    .join();
}

const headings = new WeakMap<readonly Entry[], ReadonlyMap<HeaderRole, string>>();

function headingOf(document: ClinicalDocument): ReadonlyMap<HeaderRole, string> {
  const heading = headings.get(document.entries) ?? new Map(HEADER_ROLES.map((role) => [role, whoIs(document, role)]));
  headings.set(document.entries, heading);
  return heading;
}

interface Derived<Value> {
  readonly value: Value;
  /** The keys of the other entries that the value was made from. */
  readonly reads: ReadonlySet<string>;
  /** Who the document's own were, for each role that the value depends on. */
  readonly compared: ReadonlyMap<HeaderRole, string | undefined>;
}

const holdsIn = (document: ClinicalDocument, { compared }: Derived<unknown>): boolean =>
  [...compared].every(([role, who]) => headingOf(document).get(role) === who);

type Derivation<Value> = (document: ClinicalDocument, entry: Entry) => Derived<Value>;

function derivation<Value>(derive: (linked: LinkedResource) => Value): Derivation<Value> {
  const known = new WeakMap<Entry, Derived<Value>>();
  return (document, entry) => {
    let derived = known.get(entry);
    if (!derived || !holdsIn(document, derived)) {
      const reads = new Set<string>();
      const compared = new Map<HeaderRole, string | undefined>();
      const listener: Listener = {
        onRead: ({ key }) => reads.add(key),
        onCompare: (role) => compared.set(role, headingOf(document).get(role)),
      };
      derived = { value: derive(linkEntry(document, entry, listener)), reads, compared };
      known.set(entry, derived);
    }
    return derived;
  };
}

export const deriveSummary: Derivation<EntrySummary> = derivation(summariseEntry);
export const deriveXhtml: Derivation<string> = derivation(resourceXhtml);

/** The entries whose rows may change because the document has another patient, author or encounter. */
export function keysShowingHeading(before: ClinicalDocument, after: ClinicalDocument): string[] {
  if (HEADER_ROLES.every((role) => headingOf(before).get(role) === headingOf(after).get(role))) return [];
  return before.entries.filter((entry) => !holdsIn(after, deriveSummary(before, entry))).map(({ key }) => key);
}

export function nameOf(document: ClinicalDocument, entry: Entry): string {
  return resourceName(linkEntry(document, entry));
}

export function subjectOf(document: ClinicalDocument): Entry | undefined {
  const composition = compositionOf(document);
  return resolveEntry(document, referenceText(objectsIn(composition.resource.subject)[0]), composition);
}

export interface Row {
  /** Stable while the row points at the same thing. */
  readonly key: string;
  /** Its place in the section's `entry`. */
  readonly index: number;
  /** Absent when the target is not an entry of this document. */
  readonly entry: Entry | undefined;
  readonly summary: EntrySummary;
}

export function rowsOf(document: ClinicalDocument, section: Section): Row[] {
  const composition = compositionOf(document);
  const seen = new Map<string, number>();
  const references = Array.isArray(section.data.entry) ? section.data.entry : objectsIn(section.data.entry);
  return references.flatMap((item: JsonValue, index: number): Row[] => {
    const reference = settleValue(item);
    if (!reference) return [];
    const entry = resolveEntry(document, referenceText(reference), composition);
    const name = entry?.key ?? referenceText(reference) ?? "";
    const repeats = seen.get(name) ?? 0;
    seen.set(name, repeats + 1);
    const key = `${name}/${repeats}`;
    if (entry) return [{ key, index, entry, summary: deriveSummary(document, entry).value }];
    const contained = linkEntry(document, composition).resolve(reference);
    return [{ key, index, entry, summary: contained ? summariseEntry(contained) : summariseMissing(reference) }];
  });
}

/** A new document that does not yet say who it is about. */
export const needsPatient = (document: ClinicalDocument): boolean =>
  !document.source && !subjectOf(document)?.resource.name;
