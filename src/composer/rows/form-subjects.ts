/** Connects forms to the document. */

import type { ClinicalDocument, Entry } from "../../core/document/clinical-document";
import { typeOf } from "../../core/document/deletion";
import { addEntry, setEntryValue } from "../../core/document/entry-edits";
import { linkEntry, referenceText } from "../../core/document/linked-entry";
import { canBeReferredTo, compositionOf, findEntry, referenceTo, resolveEntry } from "../../core/document/links";
import { newEntry } from "../../core/document/new-entry";
import { setSectionValue } from "../../core/document/section-edits";
import { findSection } from "../../core/document/section-tree";
import { type JsonPath, withValueAt } from "../../core/json/json-path";
import type { JsonObject, JsonValue } from "../../core/json/json-value";
import type { DocumentLocation } from "../../core/review/location";
import { recordName } from "../../core/text/resource-name";
import type { FormSubject, ReferenceChoice, SubjectState } from "../../forms/fields/form-subject";
import { fieldFindings } from "../state/check-results";
import type { ComposerStore } from "../state/store";
import { sameItems } from "../state/use-store";
import { isRenamed, removeDisplaysOf } from "./stale-displays";

const typedField = (key: string, path: JsonPath, manner: "typing" | undefined): string | undefined =>
  manner && [key, ...path].join("/");

export function referenceChoices(
  document: ClinicalDocument,
  resourceTypes: readonly string[] | undefined,
  from: Entry,
): ReferenceChoice[] {
  return document.entries
    .filter((entry) => entry !== from && entry.key !== document.compositionKey)
    .filter((entry) => (resourceTypes?.includes(typeOf(entry)) ?? true) && canBeReferredTo(document, entry))
    .map((entry) => ({
      reference: referenceTo(entry),
      resourceType: typeOf(entry),
      name: recordName(linkEntry(document, entry)),
    }));
}

/** What is edited: an entry's resource, or a section of the Composition. */
interface Source {
  readonly key: string;
  readonly typeName: string;
  /** The entry that holds the value, and from which its references are resolved. */
  readonly holder: Entry;
  read(document: ClinicalDocument): JsonObject | undefined;
  write(path: JsonPath, value: JsonValue | undefined, manner: "typing" | undefined): void;
}

function stateOf({ document, state }: ComposerStore, source: Source): SubjectState {
  const { key } = source;
  const [stored, holder] = [source.read(document), findEntry(document, source.holder.key)];
  // A deleted record is still asked for until its form has gone.
  if (!stored || !holder) return { value: {}, findings: [] };
  const profile = state.guide?.formOf(document, holder, key === holder.key ? undefined : key);
  return { value: profile?.value ?? stored, findings: fieldFindings(state.checks, key), profile };
}

/** It holds nothing of the document, so one subject serves for as long as its form is open. */
function subjectOf(store: ComposerStore, source: Source): FormSubject {
  const holder = (): Entry => findEntry(store.document, source.holder.key) ?? source.holder;
  let last: { readonly inputs: readonly unknown[]; readonly state: SubjectState } | undefined;
  function present(): SubjectState {
    const inputs = [store.document, store.state.checks, store.state.guide];
    if (!last || !sameItems(last.inputs, inputs)) last = { inputs, state: stateOf(store, source) };
    return last.state;
  }
  const { write } = source;

  return {
    model: store.document.model,
    key: source.key,
    resourceType: typeOf(source.holder),
    typeName: source.typeName,
    present,
    subscribe: store.subscribe,
    change(path, next, manner) {
      // A profile adds blank rows to what the form shows. They join the document with the first change among them.
      const { value } = present();
      if (path[0] !== "extension" || value === source.read(store.document)) write(path, next, manner);
      else write(["extension"], withValueAt(value.extension, path.slice(1), next), manner);
    },
    follow(reference) {
      const target = resolveEntry(store.document, referenceText(reference), holder());
      return target && { name: recordName(linkEntry(store.document, target)), subject: entrySubject(store, target) };
    },
    choices: (resourceTypes) => referenceChoices(store.document, resourceTypes, holder()),
    create(resourceType, initial, link) {
      const created = newEntry(store.document, resourceType, initial);
      store.asOneStep(() => {
        store.edit(addEntry(created));
        link(referenceTo(created));
      });
    },
  };
}

function entrySubject(store: ComposerStore, entry: Entry): FormSubject {
  const { key } = entry;
  /** The document in which no copy of the name is left, so that only the first key of a correction looks for them. */
  let cleared: ClinicalDocument | undefined;
  const write: Source["write"] = (path, value, manner) => {
    let isClear = store.document === cleared;
    store.edit(
      (before) => {
        const after = setEntryValue(key, path, value)(before);
        if (isClear || !isRenamed(before, after, key)) return after;
        isClear = true;
        return removeDisplaysOf(key)(after);
      },
      typedField(key, path, manner),
    );
    cleared = isClear ? store.document : undefined;
  };
  return subjectOf(store, {
    key,
    typeName: typeOf(entry),
    holder: entry,
    read: (document) => findEntry(document, key)?.resource,
    write,
  });
}

function sectionSubject(store: ComposerStore, key: string): FormSubject {
  return subjectOf(store, {
    key,
    typeName: "Composition.section",
    holder: compositionOf(store.document),
    read: ({ sections }) => findSection(sections, key)?.section.data,
    write: (path, value, manner) => store.edit(setSectionValue(key, path, value), typedField(key, path, manner)),
  });
}

/** Absent where the document has no such entry or section. */
export function subjectAt(
  store: ComposerStore,
  { kind, key }: Omit<DocumentLocation, "path">,
): FormSubject | undefined {
  if (kind === "section") return findSection(store.document.sections, key) && sectionSubject(store, key);
  const entry = findEntry(store.document, key);
  return entry && entrySubject(store, entry);
}
