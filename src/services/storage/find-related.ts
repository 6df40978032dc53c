/** Finds a document's addenda and replacements, and what it adds to or replaces, among those on this device. */

import { identifierKey } from "../../core/document/amend-relation";
import type { ClinicalDocument, RelatedDocument } from "../../core/document/clinical-document";
import { followedNames, followedNamesIn, namesOf, relatedDocument } from "../../core/revisions/related-documents";
import type { DeviceStorage } from "./device-storage";
import { documentFrom, storedLinks } from "./draft-parts";
import { type DraftSummary, migrated } from "./stored-draft";

/** Older summaries lack them, so they are then read from the draft. */
async function linksOf(
  storage: DeviceStorage,
  { id, issue, follows }: DraftSummary,
): Promise<{ issue?: string; follows: readonly string[] }> {
  if (follows) return { issue, follows };
  const { identifier, relations } = await storedLinks((name) => storage.readPart(id, name));
  return { issue: identifierKey(identifier), follows: followedNamesIn(relations) };
}

/** The earliest first. `ownId` is the document's own draft. */
export async function findRelatedDocuments(
  storage: DeviceStorage,
  document: ClinicalDocument,
  ownId?: string,
): Promise<RelatedDocument[]> {
  const earlierNames = followedNames(document);
  // Nothing can follow a document that was never a file.
  const names = document.source ? namesOf(document) : [];
  if (names.length + earlierNames.length === 0) return [];

  const find = async (summary: DraftSummary): Promise<RelatedDocument | undefined> => {
    const { issue = "", follows } = await linksOf(storage, summary);
    const mayBeRelated = earlierNames.includes(issue) || follows.some((name) => names.includes(name));
    const stored = mayBeRelated ? await storage.readDraft(summary.id) : undefined;
    return stored && relatedDocument(document, await documentFrom(migrated(stored).parts), summary.id);
  };
  const others = (await storage.listDrafts()).filter(({ id }) => id !== ownId).toReversed();
  // A damaged draft says so when it is opened, and must not hide the others.
  const results = await Promise.allSettled(others.map(find));
  return results.flatMap((result) => (result.status === "fulfilled" && result.value) || []);
}
