import { v4 as newUuid } from "uuid";
import { applyEdit } from "../document/apply-edit";
import { EMPTY_ENVELOPE, uuidIdentifier } from "../document/assemble";
import type { ClinicalDocument, Section } from "../document/clinical-document";
import { addEntry, inTurn, updateEntry } from "../document/entry-edits";
import { referenceTo } from "../document/links";
import { authoredEntry } from "../document/new-entry";
import { addSection, newSection } from "../document/section-edits";
import { withKeys } from "../json/json-path";
import type { JsonObject } from "../json/json-value";
import { inElement } from "../model/element-values";
import type { Model } from "../model/model";
import { localNow } from "../reading/clock";
import type { SectionTemplate, Template } from "./templates";
import { type UsualAuthor, writtenBy } from "./usual-author";

const claiming = (claim: string | undefined): JsonObject => (claim ? { meta: { profile: [claim] } } : {});

export function sectionFrom({ title, code, initial, sections = [] }: SectionTemplate): Section {
  return newSection(withKeys(initial, { title, code }), sections.map(sectionFrom));
}

/** A draft about a patient who is yet to be named. */
export function newDocument(model: Model, template: Template, author: UsualAuthor | null = null): ClinicalDocument {
  const profile = template.profile?.version === model.version ? template.profile : undefined;
  if (template.profile?.isEssential && !profile) {
    throw new Error(
      `“${template.title}” is a profile of FHIR ${template.profile.version}, and cannot be written in ${model.version}.`,
    );
  }
  const composition = authoredEntry(model, "Composition", claiming(profile?.composition));
  const patient = authoredEntry(model, "Patient", {});
  const empty: ClinicalDocument = {
    version: model.version,
    model,
    envelope: withKeys(EMPTY_ENVELOPE, claiming(profile?.bundle)),
    entries: [composition],
    compositionKey: composition.key,
    sections: [],
  };
  const details = {
    ...inElement(model, "Composition", "identifier", uuidIdentifier(newUuid())),
    ...inElement(model, "Composition", "subject", referenceTo(patient)),
    type: template.type,
    title: template.title,
    date: localNow(),
    ...profile?.initial,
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
