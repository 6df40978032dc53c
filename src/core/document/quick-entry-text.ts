/** Quick entry that is not yet an entry. It is unsettled, so it is saved and undone with the rest, and never exported. */
import { Unsettled } from "../json/json-value";
import type { Edit, Section } from "./clinical-document";
import { setSectionValue } from "./section-edits";
import { findSection } from "./section-tree";

export const QUICK_ENTRY = "quickEntry";

export interface QuickEntryText {
  /** Lines that were entered, and wait to be read or for an answer. */
  readonly waiting: readonly string[];
  /** The line with the cursor. */
  readonly line: string;
}

export function quickEntryOf({ data }: Section): QuickEntryText {
  const held = data[QUICK_ENTRY];
  const lines = held instanceof Unsettled ? held.text.split("\n") : [];
  return { waiting: lines.slice(0, -1), line: lines.at(-1) ?? "" };
}

export function updateQuickEntry(key: string, change: (text: QuickEntryText) => Partial<QuickEntryText>): Edit {
  return (document) => {
    const section = findSection(document.sections, key)?.section;
    if (!section) return document;
    const before = quickEntryOf(section);
    const { waiting, line } = { ...before, ...change(before) };
    const text = [...waiting, line].join("\n");
    const problem = text.trim() === "" ? undefined : "Add it, or clear the line.";
    return setSectionValue(key, [QUICK_ENTRY], text === "" ? undefined : new Unsettled(text, problem))(document);
  };
}
