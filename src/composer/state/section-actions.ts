/** What the outline and a section's menu both do. */

import {
  addSection,
  type Direction,
  deleteSection,
  moveSection,
  newSection,
  type SectionSlot,
  slotTowards,
} from "../../core/document/section-edits";
import { allSections, findSection } from "../../core/document/section-tree";
import { headingOf } from "../../core/letter/presentation";
import { showSection } from "./navigation";
import type { ComposerStore } from "./store";

export function startSection(store: ComposerStore, slot?: SectionSlot): void {
  const section = newSection();
  store.edit(addSection(section, slot));
  showSection(store, section.key, "title");
}

export function moveSectionTo(store: ComposerStore, key: string, slot: SectionSlot): void {
  store.show({ active: key });
  store.edit(moveSection(key, slot));
  const inTree = findSection(store.document.sections, key);
  if (!inTree) return;
  const within = inTree.parent ? `in ${headingOf(inTree.parent.section)}` : "at the top level";
  store.show({
    announcement: `${headingOf(inTree.section)} is now section ${inTree.index + 1} ${within}.`,
    request: { target: key, focus: "none" },
  });
}

export function stepSection(store: ComposerStore, key: string, direction: Direction): void {
  const slot = slotTowards(store.document.sections, key, direction);
  if (slot) moveSectionTo(store, key, slot);
}

/** Returns the key of the section that takes its place in reading order. */
export function removeSection(store: ComposerStore, key: string): string | undefined {
  const before = allSections(store.document.sections);
  const position = before.findIndex(({ section }) => section.key === key);
  const removed = before[position]?.section;
  if (!removed) return undefined;
  store.show({ active: key });
  store.edit(deleteSection(key));
  const after = allSections(store.document.sections);
  const next = (after[position] ?? after.at(-1))?.section.key;
  store.show({ active: next, announcement: `Deleted ${headingOf(removed)}. Undo brings it back.` });
  return next;
}
