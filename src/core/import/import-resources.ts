/** Brings resources from a host or a FHIR server into a document. */
import { v4 as newUuid } from "uuid";
import { applyEdit } from "../document/apply-edit";
import type { ClinicalDocument, Entry } from "../document/clinical-document";
import { inTurn, updateEntry } from "../document/entry-edits";
import { subjectOf } from "../document/linked-entry";
import { compositionOf, fullUrlOf, referenceTo, withEntries } from "../document/links";
import { ReferenceIndex, type Resolution, referencesIn } from "../document/references";
import { withKeys, withValueAt } from "../json/json-path";
import { asObject, asString, type JsonObject, objectsIn } from "../json/json-value";
import { inElement } from "../model/element-values";

export interface Imported {
  readonly document: ClinicalDocument;
  /** For each resource in turn, the entry that holds it now, which may be one that the document had. */
  readonly entries: readonly Entry[];
}

function typeAndId({ resourceType, id }: JsonObject): string | undefined {
  return typeof id === "string" && typeof resourceType === "string" ? `${resourceType}/${id}` : undefined;
}

/**
 * With a server's base URL the resources keep their addresses there, so their references hold as they are.
 * Without one they get new addresses, and their references to each other and to the document follow.
 */
export function importResources(document: ClinicalDocument, resources: readonly JsonObject[], base?: string): Imported {
  const root = base && `${base.replace(/\/+$/, "")}/`;
  const inDocument = new ReferenceIndex(document.entries.map((entry) => ({ ...entry, fullUrl: fullUrlOf(entry) })));
  // A server's ids are its own, so a record from elsewhere with the same type and id is another record.
  const isSure = (resolution: Resolution | undefined): resolution is Resolution =>
    !!resolution && (!root || resolution.isExact);
  const known = (address: string | undefined, from = fullUrlOf(compositionOf(document))): Entry | undefined => {
    const resolution = address ? inDocument.resolve(address, from) : undefined;
    return isSure(resolution) ? document.entries[resolution.position] : undefined;
  };
  const addressed = resources.map((resource) => {
    const local = typeAndId(resource);
    const onServer = root && local && root + local;
    const present = known(onServer || local);
    return { resource, present, fullUrl: asString(present?.frame.fullUrl) ?? (onServer || `urn:uuid:${newUuid()}`) };
  });
  const index = new ReferenceIndex(addressed);
  const repointed = (resource: JsonObject, from: string): JsonObject =>
    referencesIn(resource).reduce((current, { path, reference }) => {
      const resolution = index.resolve(reference, from);
      const target =
        isSure(resolution) || (resolution && from.startsWith("urn:"))
          ? addressed[resolution.position]?.fullUrl
          : asString(known(reference, from)?.frame.fullUrl);
      const holdsAlready = !from.startsWith("urn:") && !target?.startsWith("urn:") && !reference.includes("/_history/");
      return !target || holdsAlready ? current : (asObject(withValueAt(current, path, target)) ?? current);
    }, resource);

  const byUrl = new Map<string, Entry>();
  const entries = addressed.map(({ resource, present, fullUrl }) => {
    const entry = present ??
      byUrl.get(fullUrl) ?? {
        key: newUuid(),
        frame: { fullUrl },
        resource: repointed(resource, fullUrl),
        isAuthored: true,
      };
    if (!present) byUrl.set(fullUrl, entry);
    return entry;
  });
  return { document: withEntries(document, [...document.entries, ...byUrl.values()]), entries };
}

export interface ClinicalContext {
  readonly patient?: JsonObject | undefined;
  readonly author?: JsonObject | undefined;
  readonly encounter?: JsonObject | undefined;
  /** What those three refer to, such as the author's organization. */
  readonly others?: readonly JsonObject[];
}

/** Fills a new document with whom it is about, who writes it, and the encounter. */
export function withContext(blank: ClinicalDocument, context: ClinicalContext, base?: string): ClinicalDocument {
  const roles = Object.entries({ subject: context.patient, author: context.author, encounter: context.encounter });
  const given = roles.flatMap(([name, resource]) => (resource ? [{ name, resource }] : []));
  if (given.length === 0) return blank;
  const placeholder = context.patient && subjectOf(blank);
  const { document, entries } = importResources(
    blank,
    [...given.map(({ resource }) => resource), ...(context.others ?? [])],
    base,
  );
  const links = given.map(({ name }, position) => {
    const entry = entries[position];
    return entry && inElement(blank.model, "Composition", name, referenceTo(entry));
  });
  return applyEdit(
    blank,
    inTurn(
      () =>
        withEntries(
          document,
          document.entries.filter((entry) => entry !== placeholder),
        ),
      updateEntry(blank.compositionKey, (entry) => ({
        ...entry,
        resource: withKeys(entry.resource, Object.assign({}, ...links)),
      })),
    ),
  );
}

/** What tells one patient from another. The first is the surest. */
export function patientIdentities(patient: JsonObject): string[] {
  const numbers = objectsIn(patient.identifier).filter(({ value }) => typeof value === "string");
  const [name] = objectsIn(patient.name);
  const known = [
    ...(typeof patient.id === "string" ? [`id ${patient.id}`] : []),
    ...numbers.map(({ system, value }) => `identifier ${asString(system) ?? ""}|${asString(value)}`),
  ];
  return known.length > 0
    ? known
    : [`named ${JSON.stringify([name?.family, name?.given, name?.text, patient.birthDate])}`];
}

/** Ids are only unique on one server, so two birth dates that differ outweigh any match. */
export function isAbout(document: ClinicalDocument, patient: JsonObject): boolean {
  const subject = subjectOf(document)?.resource;
  if (!subject) return false;
  const [ours, theirs] = [asString(subject.birthDate), asString(patient.birthDate)];
  if (ours && theirs && !ours.startsWith(theirs) && !theirs.startsWith(ours)) return false;
  const identities = new Set([
    ...patientIdentities(subject),
    ...patientIdentities({ name: subject.name, birthDate: ours }),
  ]);
  return patientIdentities(patient).some((identity) => identities.has(identity));
}
