/** Small documents, and one check that every edit must pass. */
import { expect } from "vitest";
import { assemble } from "../document/assemble";
import type { ClinicalDocument, Edit, Entry, Section } from "../document/clinical-document";
import { addEntry, inTurn } from "../document/entry-edits";
import { record, redo, startHistory, undo } from "../document/history";
import { referenceTo } from "../document/links";
import { newEntry } from "../document/new-entry";
import { readDocument, writeJson } from "../document/read-write";
import { addRow } from "../document/section-edits";
import { allSections, titleOf } from "../document/section-tree";
import { parseJson, stringifyJson } from "../formats/json-text";
import { type JsonObject, objectsIn } from "../json/json-value";
import type { FhirVersion } from "../model/definitions";
import { loadModel } from "../model/model";
import { newDocument } from "../templates/new-document";
import { SAMPLE_OUTLINE } from "./sample-summary";

export async function freshDocument(version: FhirVersion = "R4"): Promise<ClinicalDocument> {
  return newDocument(await loadModel(version), SAMPLE_OUTLINE);
}

export function sectionTitled(document: ClinicalDocument, title: string): Section {
  const inTree = allSections(document.sections).find(({ section }) => titleOf(section) === title);
  if (!inTree) throw new Error(`There is no section titled ${title}.`);
  return inTree.section;
}

/** Applies an edit, and checks that it can be undone and redone, and that its result reopens as the same Bundle. */
export async function edited(document: ClinicalDocument, edit: Edit): Promise<ClinicalDocument> {
  const before = writeJson(document);
  const history = record(startHistory(document), edit);
  const after = writeJson(history.present);
  expect(writeJson(undo(history).present)).toBe(before);
  expect(writeJson(redo(undo(history)).present)).toBe(after);
  expect(assemble(await readDocument(after, { version: document.version }))).toEqual(parseJson(after));
  return history.present;
}

export async function withRow(
  document: ClinicalDocument,
  title: string,
  resourceType: string,
  content: JsonObject,
): Promise<[ClinicalDocument, Entry]> {
  const entry = newEntry(document, resourceType, content);
  const edit = inTurn(addEntry(entry), addRow(sectionTitled(document, title).key, referenceTo(entry)));
  return [await edited(document, edit), entry];
}

export function exportedResources(document: ClinicalDocument, resourceType: string): JsonObject[] {
  const resources = objectsIn(assemble(document).entry).flatMap(({ resource }) => objectsIn(resource));
  return resources.filter((resource) => resource.resourceType === resourceType);
}

export const narrative = (words: string): JsonObject => ({
  status: "generated",
  div: `<div xmlns="http://www.w3.org/1999/xhtml">${words}</div>`,
});

/** As another system might write it: no fullUrls, references by type and id, narrative of its own. */
export function foreignDocument(section: JsonObject[], ...others: JsonObject[]): Promise<ClinicalDocument> {
  const composition = {
    resourceType: "Composition",
    status: "final",
    type: { text: "Letter" },
    subject: { reference: "Patient/p" },
    date: "2024-03-01",
    author: [{ reference: "Patient/p" }],
    title: "Letter",
    section,
  };
  const patient = {
    resourceType: "Patient",
    id: "p",
    text: narrative("Pat Fictitious"),
    name: [{ text: "Pat Fictitious" }],
  };
  const entry = [composition, patient, ...others].map((resource) => ({ resource }));
  return readDocument(stringifyJson({ resourceType: "Bundle", type: "document", entry }), { version: "R4" });
}
