/** The commands that follow from the document: going to its parts, and changing its sections. */

import { DEEPEST_SECTION, slotBeside, slotInside, slotTowards } from "../../core/document/section-edits";
import { allSections, findSection, type SectionInTree } from "../../core/document/section-tree";
import { headingOf } from "../../core/letter/presentation";
import { typeLabel } from "../../core/words/labels";
import type { Command } from "../../ui/CommandDialog";
import { PANEL_TITLES } from "../page/PanelCard";
import { recordsIn } from "../page/records";
import { commonTypesIn, startEntry } from "../sections/AddEntry";
import { MOVES } from "../sections/SectionMenu";
import { sectionFormId, showForm, showPanel, showQuickEntry, showSection } from "../state/navigation";
import { removeSection, startSection, stepSection } from "../state/section-actions";
import { type ComposerStore, isLocked, PANELS } from "../state/store";

const SIDE_TABS = [
  ["preview", "Preview"],
  ["checks", "Checks"],
  ["json", "JSON"],
] as const;

export function goingCommands(store: ComposerStore): Command[] {
  const { document } = store;
  const panels = PANELS.filter((panel) => panel !== "records" || recordsIn(document, panel).length > 0);
  return [
    ...allSections(document.sections).map(({ section, parent }) => ({
      label: `Go to ${headingOf(section)}`,
      hint: parent ? `in ${headingOf(parent.section).slice(0, 30)}` : "Section",
      run: () => showSection(store, section.key, isLocked(store.state) ? "title" : "prose"),
    })),
    ...panels.map((panel) => ({ label: `Go to ${PANEL_TITLES[panel]}`, run: () => showPanel(store, panel) })),
    ...SIDE_TABS.map(([sideTab, label]) => ({
      label: `Show ${label}`,
      run: () => store.show({ sideTab, pane: "side" }),
    })),
  ];
}

function sectionCommands(store: ComposerStore, inTree: SectionInTree): Command[] {
  const { section, depth } = inTree;
  const { key } = section;
  const remove = (): void => {
    const next = removeSection(store, key);
    if (next) showSection(store, next, "title");
  };
  const commands: Command[] = [
    { label: "Quick entry", run: () => showQuickEntry(store, key) },
    ...commonTypesIn(store.document.version).map((type) => ({
      label: `Add entry: ${typeLabel(type)}`,
      run: () => startEntry(store, key, type),
    })),
    { label: "Add section below", run: () => startSection(store, slotBeside(inTree, "after")) },
    ...(depth + 1 < DEEPEST_SECTION
      ? [{ label: "Add subsection", run: () => startSection(store, slotInside(section)) }]
      : []),
    ...MOVES.filter(([direction]) => slotTowards(store.document.sections, key, direction)).map(
      ([direction, label]) => ({
        label,
        keywords: "section",
        run: () => stepSection(store, key, direction),
      }),
    ),
    { label: "Section details", run: () => showForm(store, key, sectionFormId(key)) },
    { label: section.children.length > 0 ? "Delete section and subsections" : "Delete section", run: remove },
  ];
  return commands.map((command) => ({ ...command, hint: headingOf(section).slice(0, 30) }));
}

/** Those about a section are for the one that holds the cursor. */
export function editingCommands(store: ComposerStore): Command[] {
  if (isLocked(store.state)) return [];
  const inTree = findSection(store.document.sections, store.state.view.active ?? "");
  return [
    ...(inTree ? sectionCommands(store, inTree) : []),
    { label: "Add section at the end", run: () => startSection(store) },
  ];
}
