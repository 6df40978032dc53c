/** What only the composer can know to be wrong, because it lies in the order of edits or is never exported. */

import type { ClinicalDocument, Entry, Section } from "../document/clinical-document";
import { dosageStepsIn } from "../document/dosage-texts";
import {
  confirmDosageText,
  confirmEntryNarrative,
  regenerateEntryNarrative,
  setEntryValue,
} from "../document/entry-edits";
import { divOf, doubtAboutText, partsOf } from "../document/narratives";
import { QUICK_ENTRY } from "../document/quick-entry-text";
import { includedEntries } from "../document/reachability";
import { confirmSectionNarrative, regenerateSection } from "../document/section-edits";
import { allSections } from "../document/section-tree";
import type { JsonObject } from "../json/json-value";
import { unreadTextIn } from "../json/settle";
import { blanksLeft } from "../phrases/blanks";
import { wordsFor } from "../words/lists-and-plurals";
import { namedAttesterNotes, outdatedAttestations, signedProvenanceNotes } from "./attester-notes";
import { carryMarksOf, markText, underMarks } from "./carry-marks";
import { deletedFromText, deletionNotes } from "./deletion-notes";
import type { DocumentLocation } from "./location";
import type { Note } from "./note";
import { deniedAllergyNotes } from "./recorded-allergies";

export const UNREAD_RULE = "unread";

function unreadNotes(value: JsonObject, owner: Omit<DocumentLocation, "path">): Note[] {
  return unreadTextIn(value).map(({ path, text, problem }) => ({
    severity: "error",
    rule: UNREAD_RULE,
    message:
      path[0] === QUICK_ENTRY
        ? `“${text.trim().replaceAll("\n", "”, “")}” is still in the quick-entry line, and is left out of the document. ${problem}`
        : `“${text}” was not understood and is left out of the document. ${problem}`,
    where: { ...owner, path },
    repairs: [],
  }));
}

const DOUBTS = {
  changed: "The entries changed after this section's text was written",
  differs: "An earlier release wrote this section's table, and its entries would be worded differently today",
};

export function staleSectionNotes(document: ClinicalDocument, section: Section): Note[] {
  const doubt = doubtAboutText(document, section);
  if (!doubt) return [];
  const { key } = section;
  const hasTable = partsOf(section.data).generated !== undefined;
  const keep = {
    label: hasTable ? "Update the table" : "Add a table of the entries",
    edit: regenerateSection(key, "keep"),
  };
  const replace = {
    label: "Replace the text with the entries",
    edit: underMarks(key, regenerateSection(key, "replace")),
  };
  const confirm = { label: "The text is still right", edit: confirmSectionNarrative(key) };
  return [
    {
      severity: "warning",
      rule: "stale-narrative",
      message: `${DOUBTS[doubt]}, so the text may be out of date. Readers see the text.${deletedFromText(document, section)}`,
      where: { kind: "section", key, path: ["text"] },
      repairs: section.hasStaleNarrative ? [replace, ...(hasTable ? [] : [keep]), confirm] : [keep],
    },
  ];
}

export function staleEntryNotes({ model }: ClinicalDocument, entry: Entry): Note[] {
  const { key, resource, staleDosageTexts = [] } = entry;
  const steps = staleDosageTexts.length > 0 ? dosageStepsIn(model, resource, String(resource.resourceType)) : [];
  const notes = steps.flatMap(({ path, text }): Note[] => {
    if (text === undefined || !staleDosageTexts.includes(text)) return [];
    const where: DocumentLocation = { kind: "entry", key, path: [...path, "text"] };
    const repairs = [
      { label: "Use the generated wording", edit: setEntryValue(key, where.path, undefined) },
      { label: "The wording is still right", edit: confirmDosageText(key, text) },
    ];
    const message = `The dosage changed after “${text}” was written, so the two may disagree.`;
    return [{ severity: "warning", rule: "stale-dosage-text", message, where, repairs }];
  });
  if (!entry.hasStaleNarrative) return notes;
  return notes.concat({
    severity: "warning",
    rule: "stale-narrative",
    message: "This record changed after its sender wrote its text, so the text may be out of date.",
    where: { kind: "entry", key, path: [] },
    repairs: [
      { label: "Write the text anew", edit: regenerateEntryNarrative(key) },
      { label: "The text is still right", edit: confirmEntryNarrative(key) },
    ],
  });
}

function missingNarrativeNotes({ key, data }: Section): Note[] {
  if (divOf(data) !== undefined || !data.entry) return [];
  return [
    {
      severity: "information",
      rule: "no-narrative",
      message: "This section has entries and no text. Other viewers may show it as empty.",
      where: { kind: "section", key, path: ["text"] },
      repairs: [{ label: "Write the text from the entries", edit: regenerateSection(key, "keep") }],
    },
  ];
}

function blankNotes(document: ClinicalDocument, section: Section): Note[] {
  const count = blanksLeft(document, section);
  if (count === 0) return [];
  const message = `${wordsFor(count, "A blank (***) is", `${count} blanks (***) are`)} still to be filled in. F2 goes to the next.`;
  return [
    {
      severity: "error",
      rule: "blank",
      message,
      where: { kind: "section", key: section.key, path: ["text"] },
      repairs: [],
    },
  ];
}

/** It offers no repair, since reviewing means reading the section. */
function carriedOverNotes(section: Section): Note[] {
  const where: DocumentLocation = { kind: "section", key: section.key, path: [] };
  return carryMarksOf(section).map((mark) => ({
    severity: "warning",
    rule: "carried-over",
    message: markText(mark),
    where,
    repairs: [],
  }));
}

const notesByPart = new WeakMap<Entry | Section, readonly Note[]>();

function remembered(part: Entry | Section, find: () => Note[]): readonly Note[] {
  const notes = notesByPart.get(part) ?? find();
  notesByPart.set(part, notes);
  return notes;
}

export function authoringNotes(document: ClinicalDocument): Note[] {
  const ofEntries = includedEntries(document).flatMap((entry) =>
    remembered(entry, () => [
      ...unreadNotes(entry.resource, { kind: "entry", key: entry.key }),
      ...staleEntryNotes(document, entry),
    ]),
  );
  const ofSections = allSections(document.sections).flatMap(({ section }) =>
    remembered(section, () => [
      ...unreadNotes(section.data, { kind: "section", key: section.key }),
      ...staleSectionNotes(document, section),
      ...missingNarrativeNotes(section),
      ...blankNotes(document, section),
      ...carriedOverNotes(section),
    ]),
  );
  return [
    ...ofEntries,
    ...ofSections,
    ...deniedAllergyNotes(document),
    ...deletionNotes(document),
    ...outdatedAttestations(document),
    ...namedAttesterNotes(document),
    ...signedProvenanceNotes(document),
  ];
}
