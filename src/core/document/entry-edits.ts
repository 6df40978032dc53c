/** Edits of the resources in a document. An edit that cannot apply returns the document as it was. */
import { type JsonPath, withValueAt } from "../json/json-path";
import { asObject, type JsonObject, type JsonValue } from "../json/json-value";
import type { ClinicalDocument, Edit, Entry, Section } from "./clinical-document";
import { completeDeletion } from "./deletion";
import { compositionOf, findEntry, resolveEntry, targetsOf, withEntries } from "./links";
import { withFreshNarrative } from "./narratives";
import { includedEntries } from "./reachability";
import { referencesIn } from "./references";
import { allSections } from "./section-tree";

export function inTurn(...edits: readonly Edit[]): Edit {
  return (document) => edits.reduce((current, edit) => edit(current), document);
}

export function updateEntry(key: string, change: (entry: Entry, document: ClinicalDocument) => Entry): Edit {
  return (document) => {
    if (!findEntry(document, key)) return document;
    const entries = document.entries.map((entry) => (entry.key === key ? change(entry, document) : entry));
    return withEntries(document, entries);
  };
}

export function setEntryValue(key: string, path: JsonPath, value: JsonValue | undefined): Edit {
  return updateEntry(key, (entry) => ({
    ...entry,
    resource: asObject(withValueAt(entry.resource, path, value)) ?? entry.resource,
  }));
}

/** It is exported once something refers to it. */
export function addEntry(entry: Entry): Edit {
  return (document) => withEntries(document, [...document.entries, entry]);
}

export function regenerateEntryNarrative(key: string): Edit {
  return updateEntry(key, (entry, document) => withFreshNarrative(document, entry));
}

export function confirmEntryNarrative(key: string): Edit {
  return updateEntry(key, (entry) => ({ ...entry, hasStaleNarrative: false }));
}

export function confirmDosageText(key: string, text: string): Edit {
  return updateEntry(key, (entry) => ({
    ...entry,
    staleDosageTexts: entry.staleDosageTexts?.filter((other) => other !== text),
  }));
}

export interface Use {
  /** The entry that holds the Reference: the Composition's when a section does. */
  readonly holder: Entry;
  readonly section?: Section;
  /** To the Reference, from the section if there is one and otherwise from the resource. */
  readonly path: JsonPath;
}

/** Every place in the exported document that refers to an entry. */
export function usesOf(document: ClinicalDocument, key: string): Use[] {
  const usesIn = (value: JsonObject, holder: Entry, section?: Section): Use[] => {
    if (!targetsOf(document, value, holder).some((target) => target.key === key)) return [];
    return referencesIn(value)
      .filter(({ reference }) => resolveEntry(document, reference, holder)?.key === key)
      .map(({ path }) => ({ holder, section, path: path.slice(0, -1) }));
  };
  return [
    ...includedEntries(document).flatMap((entry) => (entry.key === key ? [] : usesIn(entry.resource, entry))),
    ...allSections(document.sections).flatMap(({ section }) => usesIn(section.data, compositionOf(document), section)),
  ];
}

/** The links to it go too. It does not apply to an entry that a section lists, or that another cannot do without. */
export function deleteEntry(key: string): Edit {
  return (before) => {
    const entry = findEntry(before, key);
    if (!entry || key === before.compositionKey) return before;
    const isInFile = includedEntries(before).includes(entry);
    const document = isInFile ? completeDeletion(before, before, { entries: [entry] }) : before;
    if (usesOf(document, key).length > 0) return before;
    // Entries that are out of the Bundle go too if they lead here, or picking one again would bring back a dead link.
    const gone = new Set([key]);
    for (const lost of gone) {
      for (const holder of document.entries) {
        if (targetsOf(document, holder.resource, holder).some((target) => target.key === lost)) gone.add(holder.key);
      }
    }
    return withEntries(
      document,
      document.entries.filter((other) => !gone.has(other.key)),
    );
  };
}
