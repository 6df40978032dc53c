/** Connects forms to the document. */

import type { ClinicalDocument, Entry, Section } from "../../core/document/clinical-document";
import { addEntry, setEntryValue } from "../../core/document/entry-edits";
import { nameOf, referenceText } from "../../core/document/linked-entry";
import { canBeReferredTo, compositionOf, referenceTo, resolveEntry } from "../../core/document/links";
import { newEntry } from "../../core/document/new-entry";
import { setSectionValue } from "../../core/document/section-edits";
import { type JsonPath, withValueAt } from "../../core/json/json-path";
import { asString } from "../../core/json/json-value";
import type { FormProfile } from "../../core/profiles/form-profile";
import type { FormSubject, ReferenceChoice } from "../../forms/fields/form-subject";
import { fieldFindings } from "../state/check-results";
import type { ComposerStore } from "../state/store";

const typeOf = (entry: Entry): string => asString(entry.resource.resourceType) ?? "";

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
    .map((entry) => ({ reference: referenceTo(entry), resourceType: typeOf(entry), name: nameOf(document, entry) }));
}

/** A profile adds blank rows to what the form shows. They join the document with the first change among them. */
function withProfile(subject: FormSubject, profile: FormProfile | undefined): FormSubject {
  if (!profile) return subject;
  const { value } = profile;
  const change: FormSubject["change"] = (path, next, manner) => {
    if (value === subject.value || path[0] !== "extension") subject.change(path, next, manner);
    else subject.change(["extension"], withValueAt(value.extension, path.slice(1), next), manner);
  };
  return { ...subject, profile, value, change };
}

export function entrySubject(store: ComposerStore, entry: Entry): FormSubject {
  return withProfile(plainSubject(store, entry), store.state.guide?.formOf(store.document, entry));
}

function plainSubject(store: ComposerStore, entry: Entry): FormSubject {
  const { document } = store;
  return {
    model: document.model,
    key: entry.key,
    resourceType: typeOf(entry),
    typeName: typeOf(entry),
    value: entry.resource,
    findings: fieldFindings(store.state.checks, entry.key),
    change: (path, value, manner) =>
      store.edit(setEntryValue(entry.key, path, value), typedField(entry.key, path, manner)),
    follow(reference) {
      const target = resolveEntry(store.document, referenceText(reference), entry);
      return target && { name: nameOf(store.document, target), subject: entrySubject(store, target) };
    },
    choices: (resourceTypes) => referenceChoices(store.document, resourceTypes, entry),
    create(resourceType, initial, link) {
      const created = newEntry(store.document, resourceType, initial);
      store.asOneStep(() => {
        store.edit(addEntry(created));
        link(referenceTo(created));
      });
    },
  };
}

export function sectionSubject(store: ComposerStore, { key, data }: Section): FormSubject {
  const composition = compositionOf(store.document);
  const subject: FormSubject = {
    ...plainSubject(store, composition),
    key,
    typeName: "Composition.section",
    value: data,
    findings: fieldFindings(store.state.checks, key),
    change: (path, value, manner) => store.edit(setSectionValue(key, path, value), typedField(key, path, manner)),
  };
  return withProfile(subject, store.state.guide?.formOf(store.document, composition, key));
}
