/** Edits of the section tree and of what a section holds. An edit that cannot apply returns the document as it was. */
import { v4 as newUuid } from "uuid";
import { type JsonPath, withKeys, withValueAt } from "../json/json-path";
import { asList, asObject, type JsonObject, type JsonValue } from "../json/json-value";
import { hasVisibleContent } from "../xhtml/section-narrative";
import type { ClinicalDocument, Edit, Section } from "./clinical-document";
import { completeDeletion } from "./deletion";
import {
  freshTable,
  hasForeignNarrative,
  partsOf,
  storedTable,
  withFreshSectionText,
  withSectionText,
} from "./narratives";
import { findSection, mapSections, type SectionInTree, withSiblings } from "./section-tree";

export const DEEPEST_SECTION = 32;

/** A gap between siblings. The index counts them as they stand before the edit. */
export interface SectionSlot {
  readonly parentKey: string | undefined;
  readonly index: number;
}

export type Direction = "up" | "down" | "in" | "out";

export function newSection(data: JsonObject = {}, children: readonly Section[] = []): Section {
  return { key: newUuid(), data, children };
}

export function updateSection(key: string, change: (section: Section, document: ClinicalDocument) => Section): Edit {
  return (document) => {
    const sections = mapSections(document.sections, (section) =>
      section.key === key ? change(section, document) : section,
    );
    return sections === document.sections ? document : { ...document, sections };
  };
}

const heightOf = (section: Section): number => 1 + Math.max(0, ...section.children.map(heightOf));

export function fitsAt(sections: readonly Section[], section: Section, { parentKey }: SectionSlot): boolean {
  if (parentKey === undefined) return true;
  const parent = findSection(sections, parentKey);
  for (let above = parent; above; above = above.parent) if (above.section.key === section.key) return false;
  return parent !== undefined && parent.depth + 1 + heightOf(section) <= DEEPEST_SECTION;
}

/** Without a slot, at the end of the document. */
export function addSection(section: Section, slot?: SectionSlot): Edit {
  return (document) => {
    if (slot && !fitsAt(document.sections, section, slot)) return document;
    const sections = withSiblings(document.sections, slot?.parentKey, (siblings) =>
      siblings.toSpliced(slot?.index ?? siblings.length, 0, section),
    );
    return { ...document, sections };
  };
}

function detachSection(key: string): Edit {
  return (document) => {
    const inTree = findSection(document.sections, key);
    if (!inTree) return document;
    const remove = (siblings: readonly Section[]): Section[] => siblings.toSpliced(inTree.index, 1);
    return { ...document, sections: withSiblings(document.sections, inTree.parent?.section.key, remove) };
  };
}

export function deleteSection(key: string): Edit {
  return (document) => {
    const section = findSection(document.sections, key)?.section;
    return section ? completeDeletion(document, detachSection(key)(document), { sections: [section] }) : document;
  };
}

export function moveSection(key: string, slot: SectionSlot): Edit {
  return (document) => {
    const inTree = findSection(document.sections, key);
    if (!inTree || !fitsAt(document.sections, inTree.section, slot)) return document;
    const amongSiblings = inTree.parent?.section.key === slot.parentKey;
    const index = amongSiblings && inTree.index < slot.index ? slot.index - 1 : slot.index;
    if (amongSiblings && index === inTree.index) return document;
    return addSection(inTree.section, { parentKey: slot.parentKey, index })(detachSection(key)(document));
  };
}

export function slotBeside({ parent, index }: SectionInTree, side: "before" | "after"): SectionSlot {
  return { parentKey: parent?.section.key, index: side === "before" ? index : index + 1 };
}

export const slotInside = ({ key, children }: Section): SectionSlot => ({ parentKey: key, index: children.length });

/** Where one step in a direction leads, if anywhere. */
export function slotTowards(sections: readonly Section[], key: string, direction: Direction): SectionSlot | undefined {
  const inTree = findSection(sections, key);
  if (!inTree) return undefined;
  const { parent, index, section } = inTree;
  const siblings = parent?.section.children ?? sections;
  const previous = siblings[index - 1];
  const slots: Record<Direction, SectionSlot | undefined> = {
    up: previous && { parentKey: parent?.section.key, index: index - 1 },
    down: siblings[index + 1] && { parentKey: parent?.section.key, index: index + 2 },
    in: previous && slotInside(previous),
    out: parent && slotBeside(parent, "after"),
  };
  const slot = slots[direction];
  return slot && fitsAt(sections, section, slot) ? slot : undefined;
}

export function setSectionValue(key: string, path: JsonPath, value: JsonValue | undefined): Edit {
  return updateSection(key, (section) => ({
    ...section,
    data: asObject(withValueAt(section.data, path, value)) ?? {},
  }));
}

export function setProse(key: string, prose: string): Edit {
  return updateSection(key, (section, document) => {
    const table = storedTable(section);
    if (table !== undefined) return withSectionText(document, section, prose, table);
    const proseStandsForEntries = hasForeignNarrative(section) && hasVisibleContent(prose);
    const isExplainedByProse = section.data.emptyReason !== undefined && hasVisibleContent(partsOf(section.data).prose);
    if (proseStandsForEntries || (isExplainedByProse && hasVisibleContent(prose))) {
      return withSectionText(document, section, prose, undefined);
    }
    return {
      ...withSectionText(document, section, prose, freshTable(document, section)),
      hasStaleNarrative: false,
    };
  });
}

/** Writes the table of entries anew, below the present text or in its place. */
export function regenerateSection(key: string, prose: "keep" | "replace"): Edit {
  return updateSection(key, (section, document) =>
    withFreshSectionText(document, section, prose === "keep" ? partsOf(section.data).prose : ""),
  );
}

export function confirmSectionNarrative(key: string): Edit {
  return updateSection(key, (section) => ({ ...section, hasStaleNarrative: false }));
}

function updateRows(key: string, change: (rows: readonly JsonValue[]) => readonly JsonValue[]): Edit {
  return updateSection(key, (section) => {
    const rows = change(asList(section.data.entry));
    // A section with entries may give no reason for being empty.
    const changes = rows.length > 0 ? { entry: rows, emptyReason: undefined } : { entry: undefined };
    return { ...section, data: withKeys(section.data, changes) };
  });
}

export function addRow(sectionKey: string, reference: JsonObject): Edit {
  return updateRows(sectionKey, (rows) => [...rows, reference]);
}

export function removeRow(sectionKey: string, index: number): Edit {
  return (document) => {
    const row = asList(findSection(document.sections, sectionKey)?.section.data.entry)[index];
    if (row === undefined) return document;
    const shortened = updateRows(sectionKey, (rows) => rows.toSpliced(index, 1))(document);
    return completeDeletion(document, shortened, { rows: [row], sectionKey });
  };
}

export function moveRow(sectionKey: string, from: number, to: number): Edit {
  return updateRows(sectionKey, (rows) => rows.toSpliced(from, 1).toSpliced(to, 0, ...rows.slice(from, from + 1)));
}
