/**
 * A final document that was opened is never changed in place. Its first change makes it a
 * draft that replaces it. Unlike a correction of a signed document, the draft keeps all else that the file holds.
 */
import { applyEdit } from "../document/apply-edit";
import { DRAFT_STATUSES } from "../document/attesters";
import type { ClinicalDocument, Edit, Entry } from "../document/clinical-document";
import { addEntry, inTurn, setEntryValue, updateEntry } from "../document/entry-edits";
import { nameOf } from "../document/linked-entry";
import { compositionOf, referenceTo, targetsOf, withEntries } from "../document/links";
import { authoredEntry } from "../document/new-entry";
import { takeApart } from "../document/open";
import { isSealed } from "../document/sealed";
import { withKeys } from "../json/json-path";
import {
  asList,
  asObject,
  asString,
  isSameValue,
  type JsonObject,
  type JsonValue,
  objectsIn,
} from "../json/json-value";
import { settleValue } from "../json/settle";
import { amend } from "./amend";

function statusAsRead({ source }: ClinicalDocument): string | undefined {
  const resources = [source?.resource, ...objectsIn(source?.resource.entry).map(({ resource }) => asObject(resource))];
  return asString(resources.find((resource) => resource?.resourceType === "Composition")?.status);
}

const finalFiles = new WeakMap<object, boolean>();

/** It was read from an unsigned file that is no draft, and no replacement has been made of it. */
export function standsAsFinal(document: ClinicalDocument): boolean {
  const { source, replaces } = document;
  if (!source || replaces !== undefined || isSealed(document)) return false;
  if (!finalFiles.has(source)) {
    const status = statusAsRead(document);
    finalFiles.set(source, status !== undefined && !DRAFT_STATUSES.includes(status));
  }
  return finalFiles.get(source) ?? false;
}

/** A signature on a Provenance vouches for the original. The rest of the record is history, and stays. */
function withoutSignatures(resource: JsonObject): JsonObject {
  const isSigned = ({ resourceType, signature }: JsonObject): boolean =>
    resourceType === "Provenance" && signature !== undefined;
  if (isSigned(resource)) return withKeys(resource, { signature: undefined });
  const contained = objectsIn(resource.contained);
  return contained.some(isSigned) ? { ...resource, contained: contained.map(withoutSignatures) } : resource;
}

function unsigned(entry: Entry): Entry {
  const resource = withoutSignatures(entry.resource);
  return resource === entry.resource ? entry : { ...entry, resource };
}

/** The status, date and relation of a correction, each unless it has been given since. So it may run twice. */
function draftHeading(original: ClinicalDocument): Edit {
  const correction = amend(original, "correction");
  const [old, fresh] = [compositionOf(original).resource, compositionOf(correction).resource];
  const relation = objectsIn(fresh.relatesTo).slice(-1);
  const renew = (entry: Entry): Entry => {
    const renewed = (name: "status" | "date"): JsonObject =>
      isSameValue(entry.resource[name], old[name]) ? { [name]: fresh[name], [`_${name}`]: undefined } : {};
    const relations = asList(entry.resource.relatesTo);
    const relatesTo = [...relations, ...relation.filter((item) => !relations.includes(item))];
    return { ...entry, resource: withKeys(entry.resource, { ...renewed("status"), ...renewed("date"), relatesTo }) };
  };
  return (document) => ({
    ...updateEntry(document.compositionKey, renew)(withEntries(document, document.entries.map(unsigned))),
    replaces: correction.replaces,
  });
}

/** An attester whose details are retyped is still the old one. One that the change itself adds stays. */
function withdrawAttesters(before: ClinicalDocument): Edit {
  const old = asList(compositionOf(before).resource.attester);
  const isOld = (attester: JsonValue, position: number): boolean =>
    old.includes(attester) ||
    (asObject(settleValue(old[position])) !== undefined && asObject(old[position])?.id === asObject(attester)?.id);
  return updateEntry(before.compositionKey, (entry) => {
    const added = asList(entry.resource.attester).filter((attester, position) => !isOld(attester, position));
    return { ...entry, resource: withKeys(entry.resource, { attester: added.length > 0 ? added : undefined }) };
  });
}

/** The original's authors stay, since most of the words are theirs. */
function addAuthor(practitioner: JsonObject | undefined): Edit {
  return (document) => {
    if (!practitioner) return document;
    const { name, identifier } = practitioner;
    const editor = authoredEntry(document.model, "Practitioner", withKeys({}, { identifier, name }));
    const added = addEntry(editor)(document);
    const composition = compositionOf(document);
    const { author } = composition.resource;
    const isEditor = (other: Entry): boolean => nameOf(document, other) === nameOf(added, editor);
    if (targetsOf(document, { author }, composition).some(isEditor)) return document;
    return setEntryValue(document.compositionKey, ["author"], [...asList(author), referenceTo(editor)])(added);
  };
}

/** A stored draft may have been changed in place, by a release that allowed it. */
function asRead(document: ClinicalDocument): ClinicalDocument {
  const { source, revision, model } = document;
  return source && revision ? takeApart(source.resource, model) : document;
}

/** Makes `change` to a draft that replaces the document. `editor` is the Practitioner who does so, where that is known. */
export function inReplacement(change: Edit, editor?: JsonObject): Edit {
  return (before) => {
    const heading = draftHeading(asRead(before));
    // Before the change, which may attest the draft, and after it, since it may write a whole list anew.
    return inTurn(heading, addAuthor(editor), change, heading, withdrawAttesters(before))(before);
  };
}

/** A blank row or a dismissed warning changes nothing that is sent. */
export function changesContent(document: ClinicalDocument, edit: Edit): boolean {
  return applyEdit(document, edit).revision !== document.revision;
}
