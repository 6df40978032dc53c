import { Ellipsis } from "lucide-react";
import { memo, type NamedExoticComponent, type ReactNode } from "react";
import {
  DEEPEST_SECTION,
  type Direction,
  slotBeside,
  slotInside,
  slotTowards,
} from "../../core/document/section-edits";
import { findSection } from "../../core/document/section-tree";
import { Button } from "../../ui/Button";
import { Menu, MenuItem, MenuSeparator } from "../../ui/Menu";
import { sectionFormId, showForm, showSection } from "../state/navigation";
import { removeSection, startSection, stepSection } from "../state/section-actions";
import { useStore } from "../state/use-store";

export const MOVES: readonly (readonly [Direction, string])[] = [
  ["up", "Move up"],
  ["down", "Move down"],
  ["in", "Move into the section above"],
  ["out", "Move out a level"],
];

/** Rendered only while the menu is open. */
function Items({ sectionKey }: { readonly sectionKey: string }): ReactNode {
  const store = useStore();
  const { sections } = store.document;
  const inTree = findSection(sections, sectionKey);
  if (!inTree) return null;
  const remove = (): void => {
    const next = removeSection(store, sectionKey);
    if (next) showSection(store, next, "title");
  };
  return (
    <>
      <MenuItem onAction={() => showForm(store, sectionKey, sectionFormId(sectionKey))}>Section details</MenuItem>
      <MenuItem onAction={() => startSection(store, slotBeside(inTree, "after"))}>Add section below</MenuItem>
      <MenuItem
        isDisabled={inTree.depth + 1 >= DEEPEST_SECTION}
        onAction={() => startSection(store, slotInside(inTree.section))}
      >
        Add subsection
      </MenuItem>
      <MenuSeparator />
      {MOVES.map(([direction, label]) => (
        <MenuItem
          key={direction}
          isDisabled={!slotTowards(sections, sectionKey, direction)}
          onAction={() => stepSection(store, sectionKey, direction)}
        >
          {label}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem onAction={remove}>
        {inTree.section.children.length > 0 ? "Delete section and subsections" : "Delete section"}
      </MenuItem>
    </>
  );
}

interface SectionMenuProps {
  readonly sectionKey: string;
  readonly heading: string;
}

export const SectionMenu: NamedExoticComponent<SectionMenuProps> = memo(function SectionMenu({ sectionKey, heading }) {
  return (
    <Menu
      trigger={
        <Button look="icon" aria-label={`Options for ${heading}`}>
          <Ellipsis aria-hidden size={16} />
        </Button>
      }
    >
      <Items sectionKey={sectionKey} />
    </Menu>
  );
});
