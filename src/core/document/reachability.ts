/** Which entries belong in the Bundle. The others stay in the document, where a picker can still offer them. */
import type { JsonObject } from "../json/json-value";
import type { ClinicalDocument, Entry, Section } from "./clinical-document";
import { addressingOf, compositionOf, targetPositions, targetsOf } from "./links";
import { allSections } from "./section-tree";

/** The keys of the entries that the Composition, or one of the other roots, leads to. */
export function reachableKeys(document: ClinicalDocument, otherRoots: readonly Entry[] = []): Set<string> {
  const composition = compositionOf(document);
  const reached = new Set([composition, ...otherRoots]);
  for (const { section } of allSections(document.sections)) {
    for (const target of targetsOf(document, section.data, composition)) reached.add(target);
  }
  // A Set visits what is added while it is iterated.
  for (const entry of reached) {
    for (const target of targetsOf(document, entry.resource, entry)) reached.add(target);
  }
  return new Set([...reached].map(({ key }) => key));
}

/** Whether the same entries lead to the same others, in two states with the same addressing. */
function hasSameLinks(before: ClinicalDocument, after: ClinicalDocument): boolean {
  const leadsAlike = (old: JsonObject, holder: JsonObject, from: Entry): boolean =>
    old === holder || targetPositions(before, old, from).join() === targetPositions(after, holder, from).join();
  const isAlike = (entry: Entry, position: number): boolean => {
    const old = before.entries[position];
    return old !== undefined && old.isAnchored === entry.isAnchored && leadsAlike(old.resource, entry.resource, entry);
  };
  const composition = compositionOf(after);
  const areAlike = (olds: readonly Section[], sections: readonly Section[]): boolean =>
    olds === sections ||
    (olds.length === sections.length &&
      sections.every(({ data, children }, index) => {
        const old = olds[index];
        return old !== undefined && leadsAlike(old.data, data, composition) && areAlike(old.children, children);
      }));
  return (
    (before.entries === after.entries || after.entries.every(isAlike)) && areAlike(before.sections, after.sections)
  );
}

interface Walk {
  readonly document: ClinicalDocument;
  readonly keys: ReadonlySet<string>;
  readonly included: readonly Entry[];
}

const lastWalks = new WeakMap<object, Walk>();

/** Typing seldom changes a link, so the last walk usually still holds. */
export function includedEntries(document: ClinicalDocument): readonly Entry[] {
  const { entries } = document;
  const last = lastWalks.get(addressingOf(document));
  if (last?.document === document) return last.included;
  const keys =
    last && hasSameLinks(last.document, document)
      ? last.keys
      : reachableKeys(
          document,
          entries.filter(({ isAnchored }) => isAnchored),
        );
  const included = keys.size === entries.length ? entries : entries.filter(({ key }) => keys.has(key));
  lastWalks.set(addressingOf(document), { document, keys, included });
  return included;
}
