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
import type { Flag } from "../../core/text/modifier-flags";
import { Badge } from "../../ui/Badge";
import { useDocument } from "../state/use-store";

const MOST_IDENTIFIERS = 2;
const MOST_IN_FULL = 4;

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

const leadOf = (text = ""): string => /^[^:]+: /.exec(text)?.[0] ?? "";

/** Where room is short, a run of badges says "Allergy:" once. */
function AllergyBadges({ allergies }: { readonly allergies: readonly Flag[] }): ReactNode {
  return allergies.map(({ text, tone }, index) => {
    const lead = leadOf(text) === leadOf(allergies[index - 1]?.text) ? leadOf(text) : "";
    return (
      <Badge key={text} tone={tone}>
        {lead && <span className={allergies.length > MOST_IN_FULL ? "sr-only" : "@max-3xl:sr-only"}>{lead}</span>}
        {text.slice(lead.length)}
      </Badge>
    );
  });
}

/** Always in view: who the document is about, what they are allergic to, and who may read it. */
export function PatientBanner(): ReactNode {
  const { name, facts, identifiers } = useDocument(whoOf, sameContent);
  const allergies = useDocument(recordedAllergies, sameContent);
  const isAboutPatient = useDocument(
    (document) => (subjectOf(document)?.resource.resourceType ?? "Patient") === "Patient",
  );
  const labels = useDocument(
    (document) => [
      ...confidentialityOf(linkEntry(document, compositionOf(document)).resource),
      ...confidentialityOf({ meta: document.envelope?.meta }),
    ],
    sameContent,
  );

  return (
    <section
      aria-label="Patient banner"
      className="flex min-h-11 flex-wrap items-center gap-x-4 gap-y-1 border-line border-b bg-band px-4.5 py-1.5 wrap-anywhere relative @max-xl:gap-x-1.5 @max-xl:gap-y-0.5 @max-xl:px-3 @max-xl:py-1 @max-xl:text-xs"
    >
      <bdi className="font-bold @max-xl:text-sm">{name}</bdi>
      {facts && <span>{facts}</span>}
      {identifiers.length > 0 && (
        <span className="text-muted">{identifiers.slice(0, MOST_IDENTIFIERS).join(" · ")}</span>
      )}
      <span className="flex flex-wrap items-center gap-1.5 @max-xl:contents">
        <AllergyBadges allergies={allergies} />
        {allergies.length === 0 && isAboutPatient && (
          <span className="text-muted text-sm @max-xl:text-xs">No allergy entries</span>
        )}
      </span>
      <span className="ms-auto flex flex-wrap gap-1.5 empty:hidden">
        {[...new Map(labels.map((label) => [label.text, label])).values()].map(({ text, isRestricted }) => (
          <Badge key={text} tone={isRestricted ? "caution" : "neutral"}>
            {text}
          </Badge>
        ))}
      </span>
    </section>
  );
}
