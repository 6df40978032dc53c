/** Repairs for a record that nothing uses, and for a link that leads nowhere. */
import type { ClinicalDocument, Edit, Entry } from "../document/clinical-document";
import { followed, typeOf } from "../document/deletion";
import { deleteEntry, inTurn, updateEntry } from "../document/entry-edits";
import { canBeReferredTo, findEntry, referenceTo, targetsOf, withEntries } from "../document/links";
import { addRow, addSection, newSection, removeRow, updateSection } from "../document/section-edits";
import { findSection } from "../document/section-tree";
import { valueAt, withKeys, withValueAt } from "../json/json-path";
import { asObject, type JsonObject } from "../json/json-value";
import { withoutElement } from "../model/element-removal";
import { typeLabel } from "../words/labels";
import type { DocumentLocation } from "./location";
import type { Repair } from "./note";

const UNKNOWN: JsonObject = {
  extension: [{ url: "http://hl7.org/fhir/StructureDefinition/data-absent-reason", valueCode: "unknown" }],
};

export function holderAt(document: ClinicalDocument, { kind, key }: DocumentLocation): JsonObject | undefined {
  return kind === "section" ? findSection(document.sections, key)?.section.data : findEntry(document, key)?.resource;
}

function changeHolder(
  where: DocumentLocation,
  change: (holder: JsonObject, document: ClinicalDocument) => JsonObject | undefined,
): Edit {
  return (document) => {
    const holder = holderAt(document, where);
    const changed = holder && change(holder, document);
    if (!changed) return document;
    return where.kind === "section"
      ? updateSection(where.key, (section) => ({ ...section, data: changed }))(document)
      : updateEntry(where.key, (entry) => ({ ...entry, resource: changed }))(document);
  };
}

/** It does nothing where the holder cannot do without the element. */
export function removeElement(where: DocumentLocation): Edit {
  return changeHolder(where, (holder, { model }) => withoutElement(model, holder, "Composition.section", where.path));
}

export function danglingRepairs(found: DocumentLocation, document: ClinicalDocument): Repair[] {
  const holder = holderAt(document, found);
  const isAtAddress = typeof valueAt(holder, found.path) === "string" && found.path.at(-1) === "reference";
  const where = isAtAddress ? { ...found, path: found.path.slice(0, -1) } : found;
  const link = asObject(valueAt(holder, where.path));
  if (!holder || typeof link?.reference !== "string") return [];
  // Checks lag behind the document, and by then another link may stand in this place.
  const ifStillThere =
    (edit: Edit): Edit =>
    (current) =>
      asObject(valueAt(holderAt(current, where), where.path))?.reference === link.reference ? edit(current) : current;
  const replaceBy = (value: JsonObject): Edit =>
    changeHolder(where, (current) => asObject(withValueAt(current, where.path, value)));

  const [element, index] = where.path;
  const isRow = where.kind === "section" && element === "entry" && typeof index === "number" && where.path.length === 2;
  const repairs: Repair[] = [];
  if (link.display !== undefined || link.identifier !== undefined) {
    repairs.push({
      label: "Keep its name, without the link",
      edit: replaceBy(withKeys(link, { reference: undefined })),
    });
  }
  // Without its subject, a record would pass for the patient's own.
  const canGo =
    !["subject", "patient"].includes(String(element)) &&
    withoutElement(document.model, holder, "Composition.section", where.path);
  if (isRow) repairs.push({ label: "Remove the row", edit: removeRow(where.key, index) });
  else if (canGo) repairs.push({ label: "Remove the link", edit: removeElement(where) });
  else if (repairs.length === 0) repairs.push({ label: "Mark it as unknown", edit: replaceBy(UNKNOWN) });
  return repairs.map(({ label, edit }) => ({ label, edit: ifStillThere(edit) }));
}

const holdersByEntries = new WeakMap<readonly Entry[], ReadonlyMap<Entry, readonly Entry[]>>();

function holdersOf(document: ClinicalDocument, entry: Entry): readonly Entry[] {
  let known = holdersByEntries.get(document.entries);
  if (!known) {
    const holders = new Map<Entry, Entry[]>();
    for (const holder of document.entries.filter(({ isAnchored }) => isAnchored)) {
      for (const target of targetsOf(document, holder.resource, holder)) {
        if (target !== holder && !holders.get(target)?.push(holder)) holders.set(target, [holder]);
      }
    }
    known = holders;
    holdersByEntries.set(document.entries, known);
  }
  return known.get(entry) ?? [];
}

function removeWithHolders(key: string): Edit {
  return (document) => {
    const entry = findEntry(document, key);
    const leaving = followed(entry ? [entry] : [], (other) => holdersOf(document, other));
    return withEntries(
      document,
      document.entries.filter((other) => !leaving.has(other)),
    );
  };
}

function listInNewSection(entry: Entry): Edit {
  const section = newSection({ title: typeLabel(typeOf(entry)) });
  return inTurn(
    updateEntry(entry.key, (current) => ({ ...current, isAnchored: false })),
    addSection(section),
    addRow(section.key, referenceTo(entry)),
  );
}

export function orphanRepairs({ key }: DocumentLocation, document: ClinicalDocument): Repair[] {
  const entry = findEntry(document, key);
  // Any other is linked in a way that only this composer follows, and has that repair instead.
  if (!entry?.isAnchored) return [];
  const remove =
    holdersOf(document, entry).length > 0
      ? { label: "Remove it, and the unlisted records that use it", edit: removeWithHolders(key) }
      : { label: "Remove it from the file", edit: deleteEntry(key) };
  return canBeReferredTo(document, entry)
    ? [{ label: "Show it in a new section", edit: listInNewSection(entry) }, remove]
    : [remove];
}

export function unusedContainedRepairs(where: DocumentLocation, document: ClinicalDocument): Repair[] {
  const unused = valueAt(holderAt(document, where), where.path);
  if (where.path[0] !== "contained" || where.path.length !== 2) return [];
  const edit: Edit = (current) =>
    valueAt(holderAt(current, where), where.path) === unused ? removeElement(where)(current) : current;
  return [{ label: "Remove it from the file", edit }];
}
