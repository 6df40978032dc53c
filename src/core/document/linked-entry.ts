/** Shows entries to the narrative code, and remembers what it makes of them. */

import { asObject, asString, isSameValue, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { settle, settleValue } from "../json/settle";
import { kindOfType } from "../kinds/registry";
import { summariseEntry, summariseMissing } from "../narrative/entry-summary";
import { resourceXhtml } from "../narrative/resource-narrative";
import type { EntrySummary } from "../summaries/summary-parts";
import { kinshipOf } from "../text/kinship";
import { HEADER_ROLES, type HeaderRole, type Kinship, type LinkedResource } from "../text/linked-resource";
import { resourceName } from "../text/resource-name";
import type { ClinicalDocument, Entry, Section } from "./clinical-document";
import { compositionOf, findEntry, resolveEntry } from "./links";
import { listIndexOf, recordKey } from "./list-index";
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

/** With no listener, so that a row depends on the answer and not on all that is typed in the patient. */
const kinshipIn = (document: ClinicalDocument, reference: JsonValue, from: Entry): Kinship =>
  kinshipOf(reference, linkEntry(document, from), linkEntry(document, compositionOf(document)));

/** What a value asked of its document, in a form that a later state of the document can be asked too. */
type Question =
  | { readonly about: "heading"; readonly role: HeaderRole }
  | { readonly about: "lists"; readonly record: string }
  | { readonly about: "kinship"; readonly reference: JsonValue; readonly fromKey: string };

function answerTo(document: ClinicalDocument, question: Question): string {
  if (question.about === "heading") return headingOf(document).get(question.role) ?? "";
  if (question.about === "lists") return listIndexOf(document).get(question.record)?.basis ?? "";
  const from = findEntry(document, question.fromKey);
  return from ? JSON.stringify(kinshipIn(document, question.reference, from)) : "";
}

/** Hears what a value is made from, besides its own entry. */
interface Listener {
  onRead(entry: Entry): void;
  onAsk(question: Question): void;
}

type Surroundings = NonNullable<LinkedResource["surroundings"]>;

function surroundingsOf(document: ClinicalDocument, entry: Entry, record: string, listener?: Listener): Surroundings {
  const kinship: Surroundings["kinshipOf"] = (reference) => {
    listener?.onAsk({ about: "kinship", reference, fromKey: entry.key });
    return kinshipIn(document, reference, entry);
  };
  return {
    isOwn(role, reference) {
      listener?.onAsk({ about: "heading", role });
      return isOwn(document, role, reference, entry) || (role === "subject" && kinship(reference).likeness === "same");
    },
    kinshipOf: kinship,
    listMarks() {
      listener?.onAsk({ about: "lists", record });
      return listIndexOf(document).get(record)?.marks ?? [];
    },
    isInSection: (contained) => entry.key === document.compositionKey && isInSection(document, contained),
  };
}

export function linkEntry(document: ClinicalDocument, entry: Entry, listener?: Listener): LinkedResource {
  const container = settle(entry.resource) ?? {};
  const keyOf = (resource: JsonObject): string =>
    recordKey(entry, resource === container ? undefined : asString(resource.id));
  const link = (resource: JsonObject): LinkedResource => ({
    model: document.model,
    resource,
    kind: kindOfType(resource.resourceType),
    surroundings: surroundingsOf(document, entry, keyOf(resource), listener),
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
  /** The value is good for as long as each gets the same answer. */
  readonly asked: readonly { readonly question: Question; readonly answer: string }[];
}

const holdsIn = (document: ClinicalDocument, { asked }: Derived<unknown>): boolean =>
  asked.every(({ question, answer }) => answerTo(document, question) === answer);

/** What the Lists said of the records that a value shows. */
export const listBasisOf = ({ asked }: Derived<unknown>): string =>
  asked.map(({ question, answer }) => (question.about === "lists" ? answer : "")).join("");

type Derivation<Value> = (document: ClinicalDocument, entry: Entry) => Derived<Value>;

function derivation<Value>(derive: (linked: LinkedResource) => Value): Derivation<Value> {
  const known = new WeakMap<Entry, Derived<Value>>();
  return (document, entry) => {
    let derived = known.get(entry);
    if (!derived || !holdsIn(document, derived)) {
      const reads = new Set<string>();
      const questions = new Map<string, Question>();
      const listener: Listener = {
        onRead: ({ key }) => reads.add(key),
        onAsk: (question) => questions.set(JSON.stringify(question), question),
      };
      const value = derive(linkEntry(document, entry, listener));
      const asked = [...questions.values()].map((question) => ({ question, answer: answerTo(document, question) }));
      derived = { value, reads, asked };
      known.set(entry, derived);
    }
    return derived;
  };
}

export const deriveSummary: Derivation<EntrySummary> = derivation(summariseEntry);
export const deriveXhtml: Derivation<string> = derivation(resourceXhtml);

/** The entries whose rows change with who the patient, author or encounter is, or with what a List says. */
export function keysShowingSurroundings(
  before: ClinicalDocument,
  after: ClinicalDocument,
  changed: readonly Entry[],
): string[] {
  const answersAlike =
    HEADER_ROLES.every((role) => headingOf(before).get(role) === headingOf(after).get(role)) &&
    listIndexOf(before) === listIndexOf(after) &&
    !changed.some(({ resource }) => resource.resourceType === "Patient");
  if (answersAlike) return [];
  const changedKeys = new Set(changed.map(({ key }) => key));
  return before.entries
    .filter((entry) => !changedKeys.has(entry.key) && !holdsIn(after, deriveSummary(before, entry)))
    .map(({ key }) => key);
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
