import { v4 as newUuid } from "uuid";
import { withKeys } from "../formats/json-path";
import type { Model } from "../model/model";
import { applyEdit } from "./apply-edit";
import { EMPTY_ENVELOPE, uuidIdentifier } from "./assemble";
import type { ClinicalDocument, Section } from "./clinical-document";
import { localNow } from "./clock";
import { addEntry, inTurn, updateEntry } from "./entry-edits";
import { referenceTo } from "./links";
import { authoredEntry, fitted } from "./new-entry";
import { addSection, newSection } from "./section-edits";
import type { SectionTemplate, Template } from "./templates";
import { type UsualAuthor, writtenBy } from "./usual-author";

function sectionFrom({ title, code, sections = [] }: SectionTemplate): Section {
  return newSection(withKeys({}, { title, code }), sections.map(sectionFrom));
}

/** A draft about a patient who is yet to be named. */
export function newDocument(model: Model, template: Template, author: UsualAuthor | null = null): ClinicalDocument {
  const composition = authoredEntry(model, "Composition", {});
  const patient = authoredEntry(model, "Patient", {});
  const empty: ClinicalDocument = {
    version: model.version,
    model,
    envelope: EMPTY_ENVELOPE,
    entries: [composition],
    compositionKey: composition.key,
    sections: [],
  };
  const details = {
    ...fitted(model, "Composition", "identifier", uuidIdentifier(newUuid())),
    ...fitted(model, "Composition", "subject", referenceTo(patient)),
    type: template.type,
    title: template.title,
    date: localNow(),
  };
  return applyEdit(
    empty,
    inTurn(
      addEntry(patient),
      updateEntry(composition.key, (entry) => ({ ...entry, resource: withKeys(entry.resource, details) })),
      writtenBy(author),
      ...template.sections.map((section) => addSection(sectionFrom(section))),
    ),
  );
}
