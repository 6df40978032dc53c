import { identifierKey, replacedIdentifiers } from "../../core/document/amend-relation";
import { assemble } from "../../core/document/assemble";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { linkEntry, nameOf, subjectOf } from "../../core/document/linked-entry";
import { compositionOf } from "../../core/document/links";
import { isSealed } from "../../core/document/sealed";
import { objectsIn } from "../../core/json/json-value";
import { documentTitle } from "../../core/letter/presentation";
import { patientBanner } from "../../core/narrative/patient-text";
import { statusText } from "../../core/narrative/status-text";
import { localToday } from "../../core/reading/clock";
import { followedNames } from "../../core/revisions/related-documents";
import { valueText } from "../../core/text/datatype-text";
import type { DraftSummary } from "./stored-draft";

/** How a document is listed and found on the start screen. */
export function summaryWords(
  document: ClinicalDocument,
): Pick<DraftSummary, "title" | "patient" | "status" | "keywords" | "issue" | "replaces" | "follows"> {
  const subject = subjectOf(document);
  const composition = linkEntry(document, compositionOf(document));
  const banner = subject && patientBanner(linkEntry(document, subject), localToday());
  const authors = objectsIn(composition.resource.author).map((author) => valueText(author, "Reference", composition));
  const isRetracted = composition.resource.status === "entered-in-error";
  return {
    title: documentTitle(document),
    patient: subject ? nameOf(document, subject) : "",
    status: isSealed(document) && !isRetracted ? "Signed" : statusText(composition.resource) || "Not signed",
    keywords: [banner?.facts, ...(banner?.identifiers ?? []), ...authors].filter(Boolean).join(" "),
    follows: followedNames(document),
    ...(isSealed(document) && {
      issue: identifierKey(assemble(document).identifier),
      replaces: replacedIdentifiers(document),
    }),
  };
}
