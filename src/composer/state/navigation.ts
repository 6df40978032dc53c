/** Where on the page each part of the document is edited, and how to get there. */
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { rowsOf, subjectOf } from "../../core/document/linked-entry";
import { compositionOf, findEntry, targetsOf } from "../../core/document/links";
import { QUICK_ENTRY } from "../../core/document/quick-entry-text";
import { allSections, findSection } from "../../core/document/section-tree";
import { asString } from "../../core/json/json-value";
import type { DocumentLocation } from "../../core/review/location";
import type { ComposerStore, Panel, Request, View } from "./store";

/** The Composition's elements that the panel of authors and attesters edits. */
export const PEOPLE_ELEMENTS: readonly string[] = ["author", "attester", "custodian"];

const PEOPLE_TYPES: readonly string[] = ["Practitioner", "PractitionerRole", "RelatedPerson", "Organization"];

/** The panes, as the targets of a request. */
export const PAGE = "pane/page";
export const LETTER = "pane/letter";

export const rowFormId = (sectionKey: string, rowKey: string): string => `row/${sectionKey}/${rowKey}`;
export const sectionFormId = (sectionKey: string): string => `section/${sectionKey}`;
export const recordFormId = (entryKey: string): string => `record/${entryKey}`;
export const quickEntryId = (sectionKey: string): string => `quick-entry/${sectionKey}`;
export const panelFormId = (panel: Panel): string => `panel/${panel}`;

export function panelOfRecord(resourceType: string | undefined): Panel {
  return PEOPLE_TYPES.includes(resourceType ?? "") ? "people" : "records";
}

export function showSection(store: ComposerStore, key: string, focus: Request["focus"]): void {
  store.show({ active: key, pane: "page", request: { target: key, focus } });
}

/** Leaves the reading view for the top of the page. The cursor is in no text, so a stray key changes nothing. */
export function startEditing(store: ComposerStore): void {
  const active = store.state.view.active ?? store.document.sections[0]?.key;
  store.show({ active, pane: "page", request: { target: PAGE, focus: "start" } });
}

export function returnToReading(store: ComposerStore): void {
  store.show({ isPageWanted: false, sideTab: "preview", request: { target: LETTER, focus: "start" } });
}

export function showQuickEntry(store: ComposerStore, key: string): void {
  store.show({ active: key, pane: "page", request: { target: quickEntryId(key), focus: "start" } });
}

export function showPanel(store: ComposerStore, panel: Panel): void {
  store.show({ active: panel, openPanel: panel, pane: "page", request: { target: panel, focus: "start" } });
}

export function showForm(store: ComposerStore, active: string, formId: string): void {
  store.show({ active, openForm: formId, pane: "page", request: { target: formId, focus: "start" } });
}

function viewOfSection(document: ClinicalDocument, { key, path }: DocumentLocation): Partial<View> {
  const [element, index] = path;
  if (element === QUICK_ENTRY) return { active: key, request: { target: quickEntryId(key), focus: "start" } };
  const section = findSection(document.sections, key)?.section;
  const row = element === "entry" && section && rowsOf(document, section).find((item) => item.index === index);
  if (row) {
    const target = rowFormId(key, row.key);
    return { active: key, openForm: target, request: { target, focus: "start" } };
  }
  if (element === undefined || ["title", "text", "entry", "section"].includes(String(element))) {
    return { active: key, request: { target: key, focus: element === "title" ? "title" : "prose" } };
  }
  const target = sectionFormId(key);
  return { active: key, openForm: target, request: { target, focus: "start", path } };
}

function viewOfEntry(document: ClinicalDocument, { key, path }: DocumentLocation): Partial<View> {
  const request = (target: string): Request => ({ target, focus: "start", path });
  const inPanel = (panel: Panel): Partial<View> => ({
    active: panel,
    openPanel: panel,
    request: request(panelFormId(panel)),
  });
  if (key === document.compositionKey) return inPanel(PEOPLE_ELEMENTS.includes(String(path[0])) ? "people" : "details");
  if (key === subjectOf(document)?.key) return inPanel("patient");

  for (const { section } of allSections(document.sections)) {
    if (!targetsOf(document, section.data, compositionOf(document)).some((entry) => entry.key === key)) continue;
    const row = rowsOf(document, section).find(({ entry }) => entry?.key === key);
    const openForm = row && rowFormId(section.key, row.key);
    if (openForm) return { active: section.key, openForm, request: request(openForm) };
  }
  const panel = panelOfRecord(asString(findEntry(document, key)?.resource.resourceType));
  return { active: panel, openPanel: panel, openForm: recordFormId(key), request: request(recordFormId(key)) };
}

export function showLocation(store: ComposerStore, where: DocumentLocation): void {
  const view = where.kind === "section" ? viewOfSection(store.document, where) : viewOfEntry(store.document, where);
  store.show({ ...view, pane: "page" });
}
