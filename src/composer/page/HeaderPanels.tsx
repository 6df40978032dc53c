import { type ReactNode, useCallback } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { linkEntry, nameOf, needsPatient, subjectOf } from "../../core/document/linked-entry";
import { compositionOf } from "../../core/document/links";
import { objectsIn } from "../../core/json/json-value";
import { documentTitle } from "../../core/letter/presentation";
import { valueText } from "../../core/text/datatype-text";
import { dateText } from "../../core/text/date-text";
import { ElsewhereContext } from "../../forms/fields/found-elsewhere";
import { findableBoxes } from "../letter-block/findable-boxes";
import { LetterBlock } from "../letter-block/LetterBlock";
import { BoundForm } from "../rows/BoundForm";
import { PEOPLE_ELEMENTS, panelFormId } from "../state/navigation";
import { useDocument, useStore } from "../state/use-store";
import { PanelCard } from "./PanelCard";
import { RecordList } from "./RecordList";

const NOT_IN_DETAILS = [...PEOPLE_ELEMENTS, "section"];
const SUBJECT_ONLY = ["subject"];

function detailsSummary(document: ClinicalDocument): string {
  return [documentTitle(document), dateText(compositionOf(document).resource.date)].filter(Boolean).join(" · ");
}

function patientSummary(document: ClinicalDocument): string {
  const subject = subjectOf(document);
  if (!subject) return "None in this file";
  return needsPatient(document) ? "Not named yet" : nameOf(document, subject);
}

export function peopleNames(document: ClinicalDocument): string[] {
  const linked = linkEntry(document, compositionOf(document));
  const { author, attester } = linked.resource;
  const references = [...objectsIn(author), ...objectsIn(attester).flatMap(({ party }) => objectsIn(party))];
  return [...new Set(references.map((reference) => valueText(reference, "Reference", linked)))];
}

/** What stands above the sections: three cards, and the block of a letter. */
export function HeaderPanels(): ReactNode {
  const store = useStore();
  const boxes = useCallback(() => findableBoxes(store), [store]);
  const compositionKey = useDocument((document) => document.compositionKey);
  const subjectKey = useDocument((document) => subjectOf(document)?.key);
  const composition = { kind: "entry", key: compositionKey } as const;
  const details = useDocument(detailsSummary);
  const patient = useDocument(patientSummary);
  const people = useDocument((document) => peopleNames(document).join(", ") || "No author yet");

  return (
    <ElsewhereContext value={boxes}>
      <div className="divide-y divide-line overflow-clip rounded-lg border border-line">
        <PanelCard panel="details" summary={details}>
          <BoundForm id={panelFormId("details")} label="Document details" of={composition} omit={NOT_IN_DETAILS} />
        </PanelCard>
        <PanelCard panel="patient" summary={patient}>
          <BoundForm
            id={panelFormId("patient")}
            label="Patient"
            of={subjectKey ? { kind: "entry", key: subjectKey } : composition}
            only={subjectKey ? undefined : SUBJECT_ONLY}
          />
        </PanelCard>
        <PanelCard panel="people" summary={people}>
          <BoundForm id={panelFormId("people")} label="Authors and attesters" of={composition} only={PEOPLE_ELEMENTS} />
          <RecordList panel="people" heading="People and organizations in this document" />
        </PanelCard>
      </div>
      <LetterBlock />
    </ElsewhereContext>
  );
}
