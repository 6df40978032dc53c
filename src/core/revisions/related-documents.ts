/** How a document names the one that it adds to or replaces, and how it is named in turn. */
import { appends, identifierKey, relationsOf, supersedes, targetOf } from "../document/amend-relation";
import { assemble } from "../document/assemble";
import type { ClinicalDocument, RelatedDocument } from "../document/clinical-document";
import { linkEntry } from "../document/linked-entry";
import { compositionOf, fullUrlOf } from "../document/links";
import { isSealed } from "../document/sealed";
import { asObject, asString, type JsonObject, objectsIn } from "../json/json-value";
import { documentTitle, isEnteredInError } from "../letter/presentation";
import { dateText } from "../text/date-text";
import { textsOf } from "../text/primitive-text";
import { referenceText } from "../text/resource-name";
import { distinct, joined } from "../words/joining";
import { listed } from "../words/lists-and-plurals";

/** "Discharge summary, 16 Dec 2026, Dr Sam Sample". */
export function citationOf(document: ClinicalDocument): string {
  const composition = linkEntry(document, compositionOf(document));
  const { date, author } = composition.resource;
  const authors = textsOf(author, (reference) => referenceText(reference, composition));
  return joined(", ", [documentTitle(document), dateText(asString(date)?.slice(0, 10)), listed(authors)]);
}

/** The Bundle's identifier names one issue of a document, and the Composition's names them all. */
export function identifiersOf(document: ClinicalDocument): JsonObject[] {
  return [assemble(document), compositionOf(document).resource]
    .flatMap(({ identifier }) => objectsIn(identifier))
    .filter(({ value }) => value !== undefined);
}

/** Every name by which a relation may mean this document. */
export function namesOf(document: ClinicalDocument): string[] {
  const composition = compositionOf(document);
  const id = asString(composition.resource.id);
  return distinct([
    ...identifiersOf(document).map(identifierKey),
    fullUrlOf(composition) ?? "",
    id ? `Composition/${id}` : "",
  ]);
}

export function targetName(relation: JsonObject): string {
  const { identifier, reference } = targetOf(relation);
  return asObject(identifier)?.value === undefined ? (asString(reference) ?? "") : identifierKey(identifier);
}

export const followedNamesIn = (relations: readonly JsonObject[]): string[] =>
  distinct(relations.filter((relation) => appends(relation) || supersedes(relation)).map(targetName));

/** The documents that it adds to or replaces. */
export const followedNames = (document: ClinicalDocument): string[] => followedNamesIn(relationsOf(document));

/** An id such as `Composition/1` is unique only on its own server, so the two must also be about the same person. */
function hasSameSubject(left: ClinicalDocument, right: ClinicalDocument): boolean {
  const subjectName = (document: ClinicalDocument): string => {
    const composition = linkEntry(document, compositionOf(document));
    return textsOf(composition.resource.subject, (subject) => referenceText(subject, composition)).join();
  };
  return subjectName(left) === subjectName(right);
}

function roleOf(later: ClinicalDocument, earlier: ClinicalDocument): RelatedDocument["role"] | undefined {
  // A replacement may name the Composition's identifier, which it has itself and shares with its own successors.
  const followedByEarlier = followedNames(earlier);
  const names = namesOf(earlier).filter((name) => !followedByEarlier.includes(name));
  const relations = relationsOf(later).filter((relation) => {
    const name = targetName(relation);
    return names.includes(name) && (!name.startsWith("Composition/") || hasSameSubject(earlier, later));
  });
  if (relations.some(supersedes)) return isEnteredInError(later) ? "retraction" : "replacement";
  return relations.some(appends) ? "addendum" : undefined;
}

/** What `other` is to `document`, if anything. */
export function relatedDocument(
  document: ClinicalDocument,
  other: ClinicalDocument,
  draftId: string,
): RelatedDocument | undefined {
  const role = roleOf(other, document) ?? (roleOf(document, other) && "original");
  // Whatever is written here is a draft until it is signed. Another system's is what its status says.
  const isReceived = other.source !== undefined && other.revision === undefined;
  const isDraft = !isSealed(other) && (!isReceived || compositionOf(other).resource.status === "preliminary");
  return role && { draftId, role, citation: citationOf(other), isDraft };
}
