/** The remembered author and organization. The shape is stored, so it is flat and fits every version. */

import type { ClinicalDocument, Edit, Entry } from "../document/clinical-document";
import { addEntry, inTurn, setEntryValue } from "../document/entry-edits";
import { linkEntry } from "../document/linked-entry";
import { referenceTo } from "../document/links";
import { authoredEntry } from "../document/new-entry";
import { withKeys } from "../json/json-path";
import { asObject, asString, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { wordedIn } from "../letter/block/box";
import { BOXES, letterKindOf } from "../letter/block/boxes";
import { encounterSite } from "../letter/block/encounter";
import { hospitalSite } from "../letter/block/hospital-boxes";
import { isMadeHere, type Site } from "../letter/block/records";
import { preferredName } from "../text/person-text";
import { textsOf } from "../text/primitive-text";

/** The organization's fields, with the boxes of a letter that they fill. */
const ORGANIZATION_BOXES = {
  organization: "hospital",
  organizationAddress: "address",
  organizationPhone: "phone",
  department: "department",
} as const;

type OrganizationField = keyof typeof ORGANIZATION_BOXES;

const ORGANIZATION_FIELDS = Object.keys(ORGANIZATION_BOXES) as OrganizationField[];

/** `fullName` is for a name that was never split into parts. */
const FIELDS = [
  "prefix",
  "given",
  "family",
  "suffix",
  "fullName",
  "identifier",
  "identifierSystem",
  ...ORGANIZATION_FIELDS,
] as const;

export type AuthorField = (typeof FIELDS)[number];
export type UsualAuthor = Readonly<Partial<Record<AuthorField, string>>>;

/** Null when nobody is remembered, which is how that is stored. */
export function usualAuthorIn(value: JsonValue | undefined): UsualAuthor | null {
  const fields = FIELDS.map((field) => [field, asString(asObject(value)?.[field])?.trim()]).filter(([, text]) => text);
  return fields.length > 0 ? Object.fromEntries(fields) : null;
}

export const hasName = (author: UsualAuthor | null): boolean =>
  Boolean(author?.given ?? author?.family ?? author?.fullName);

/** Null where the letterhead is somebody else's: a file's, a host's, or that of a document which is being amended. */
export function organizationFrom(document: ClinicalDocument): UsualAuthor | null {
  const [hospital, encounter] = [hospitalSite(document), encounterSite(document)];
  const isOwn = (site: Site): boolean => site.entry.isAuthored === true && isMadeHere(site);
  if (document.source || !hospital || !isOwn(hospital) || (encounter && !isOwn(encounter))) return null;
  const textOf = (field: OrganizationField): string => wordedIn(BOXES[ORGANIZATION_BOXES[field]].read(document)).text;
  const fields = Object.fromEntries(ORGANIZATION_FIELDS.map((field) => [field, textOf(field)]));
  return fields.organization ? usualAuthorIn(fields) : null;
}

/** The person of one, with the organization of the other. */
export function withOrganization(person: UsualAuthor | null, organization: UsualAuthor | null): UsualAuthor | null {
  const fields = ORGANIZATION_FIELDS.map((field) => [field, organization?.[field]]);
  return usualAuthorIn({ ...person, ...Object.fromEntries(fields) });
}

/** A practitioner of the document, with its letterhead as their organization. */
export function authorFrom(document: ClinicalDocument, practitioner: Entry): UsualAuthor | null {
  const { name: names, identifier: identifiers } = linkEntry(document, practitioner).resource;
  const name = preferredName(names) ?? {};
  const [identifier] = objectsIn(identifiers).filter(({ use, value }) => use !== "old" && value);
  const isSplit = name.family !== undefined || name.text === undefined;
  const parts = ["prefix", "given", "family", "suffix"].map((part) => [part, textsOf(name[part]).join(" ")]);
  return usualAuthorIn({
    ...(isSplit ? Object.fromEntries(parts) : { fullName: name.text }),
    identifier: identifier?.value,
    identifierSystem: identifier?.system,
    ...organizationFrom(document),
  });
}

function practitionerOf(author: UsualAuthor): JsonObject {
  const { prefix, given, family, suffix, fullName, identifier, identifierSystem } = author;
  const name = {
    text: fullName,
    family,
    given: given?.split(/\s+/),
    prefix: prefix && [prefix],
    suffix: suffix && [suffix],
  };
  return {
    identifier: identifier && [withKeys({}, { system: identifierSystem, value: identifier })],
    name: [withKeys({}, name)],
  };
}

/** For a new document, which has neither author nor custodian yet. */
export function writtenBy(author: UsualAuthor | null): Edit {
  return (document) => {
    const { model, compositionKey } = document;
    const edits: Edit[] = [];
    if (author && hasName(author)) {
      const practitioner = authoredEntry(model, "Practitioner", practitionerOf(author));
      edits.push(addEntry(practitioner), setEntryValue(compositionKey, ["author"], [referenceTo(practitioner)]));
    }
    if (author?.organization) {
      // A department is a fact about an encounter, which only a letter is sure to have.
      const kind = letterKindOf(document);
      for (const field of ORGANIZATION_FIELDS.filter((own) => author[own] && (kind || own !== "department"))) {
        edits.push(BOXES[ORGANIZATION_BOXES[field]].write({ text: author[field] }, kind ?? "visit"));
      }
    }
    return inTurn(...edits)(document);
  };
}
