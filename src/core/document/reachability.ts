/** Which entries belong in the Bundle. The others stay in the document, where a picker can still offer them. */
import type { ClinicalDocument, Entry } from "./clinical-document";
import { compositionOf, targetsOf } from "./links";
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

const included = new WeakMap<ClinicalDocument, readonly Entry[]>();

export function includedEntries(document: ClinicalDocument): readonly Entry[] {
  const known = included.get(document);
  if (known) return known;
  const anchors = document.entries.filter(({ isAnchored }) => isAnchored);
  const keys = reachableKeys(document, anchors);
  const entries = document.entries.filter(({ key }) => keys.has(key));
  included.set(document, entries);
  return entries;
}
