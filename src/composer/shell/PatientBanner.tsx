import type { ReactNode } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { linkEntry, subjectOf } from "../../core/document/linked-entry";
import { compositionOf } from "../../core/document/links";
import { objectsIn } from "../../core/json/json-value";
import { sameContent } from "../../core/json/same-content";
import { patientBanner } from "../../core/narrative/patient-text";
import { localToday } from "../../core/reading/clock";
import { recordedAllergies } from "../../core/review/recorded-allergies";
import { confidentialityOf } from "../../core/text/confidentiality";
import { valueText } from "../../core/text/datatype-text";
import { Badge } from "../../ui/Badge";
import { useDocument } from "../state/use-store";

const MOST_ALLERGIES = 6;
const MOST_IDENTIFIERS = 2;

function whoOf(document: ClinicalDocument): ReturnType<typeof patientBanner> {
  const subject = subjectOf(document);
  if (subject) return patientBanner(linkEntry(document, subject), localToday());
  const composition = linkEntry(document, compositionOf(document));
  const [reference] = objectsIn(composition.resource.subject);
  if (!reference) return { name: "No patient", facts: "", identifiers: [] };
  const contained = composition.resolve(reference);
  if (contained) return patientBanner(contained, localToday());
  return {
    name: valueText(reference, "Reference", composition),
    facts: "Their record is not in this file",
    identifiers: [],
  };
}

/** Always in view: who the document is about, what they are allergic to, and who may read it. */
export function PatientBanner(): ReactNode {
  const { name, facts, identifiers } = useDocument(whoOf, sameContent);
  const allergies = useDocument(recordedAllergies, sameContent);
  const isAboutPatient = useDocument(
    (document) => (subjectOf(document)?.resource.resourceType ?? "Patient") === "Patient",
  );
  const labels = useDocument(
    (document) => confidentialityOf(linkEntry(document, compositionOf(document)).resource),
    sameContent,
  );
  const further = allergies.slice(MOST_ALLERGIES);

  return (
    <section
      aria-label="Patient banner"
      className="flex min-h-11 flex-wrap items-center gap-x-4 gap-y-1 border-line border-b bg-band px-4.5 py-1.5 wrap-anywhere"
    >
      <bdi className="font-bold">{name}</bdi>
      {facts && <span>{facts}</span>}
      {identifiers.length > 0 && (
        <span className="text-muted">{identifiers.slice(0, MOST_IDENTIFIERS).join(" · ")}</span>
      )}
      <span className="flex flex-wrap items-center gap-1.5">
        {allergies.slice(0, MOST_ALLERGIES).map(({ text, tone }) => (
          <Badge key={text} tone={tone}>
            {text}
          </Badge>
        ))}
        {further.length > 0 && (
          <span title={further.map(({ text }) => text).join("\n")}>
            <Badge tone="danger">{further.length} more allergies</Badge>
          </span>
        )}
        {allergies.length === 0 && isAboutPatient && <span className="text-muted text-sm">No allergy entries</span>}
      </span>
      <span className="ms-auto flex flex-wrap gap-1.5">
        {[...new Map(labels.map((label) => [label.text, label])).values()].map(({ text, isRestricted }) => (
          <Badge key={text} tone={isRestricted ? "caution" : "neutral"}>
            {text}
          </Badge>
        ))}
      </span>
    </section>
  );
}
