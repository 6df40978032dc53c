/** The remembered author and organization. The shape is stored, so it is flat and fits every version. */

import type { ClinicalDocument, Edit, Entry } from "../document/clinical-document";
import { addEntry, inTurn, setEntryValue } from "../document/entry-edits";
import { linkEntry } from "../document/linked-entry";
import { compositionOf, referenceTo } from "../document/links";
import { authoredEntry } from "../document/new-entry";
import { withKeys } from "../json/json-path";
import { asObject, asString, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { preferredName } from "../text/person-text";
import { primitiveText, textsOf } from "../text/primitive-text";

/** `fullName` is for a name that was never split into parts. */
const FIELDS = [
  "prefix",
  "given",
  "family",
  "suffix",
  "fullName",
  "identifier",
  "identifierSystem",
  "organization",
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

/** A practitioner of the document, with its custodian as their organization. */
export function authorFrom(document: ClinicalDocument, practitioner: Entry): UsualAuthor | null {
  const { name: names, identifier: identifiers } = linkEntry(document, practitioner).resource;
  const name = preferredName(names) ?? {};
  const [identifier] = objectsIn(identifiers).filter(({ use, value }) => use !== "old" && value);
  const composition = linkEntry(document, compositionOf(document));
  const isSplit = name.family !== undefined || name.text === undefined;
  const parts = ["prefix", "given", "family", "suffix"].map((part) => [part, textsOf(name[part]).join(" ")]);
  return usualAuthorIn({
    ...(isSplit ? Object.fromEntries(parts) : { fullName: name.text }),
    identifier: identifier?.value,
    identifierSystem: identifier?.system,
    organization: primitiveText(composition.resolve(composition.resource.custodian)?.resource.name),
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
      const organization = authoredEntry(model, "Organization", { name: author.organization });
      edits.push(addEntry(organization), setEntryValue(compositionKey, ["custodian"], referenceTo(organization)));
    }
    return inTurn(...edits)(document);
  };
}
