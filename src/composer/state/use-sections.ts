import type { Section } from "../../core/document/clinical-document";
import { allSections, findSection } from "../../core/document/section-tree";
import { sameItems, useDocument, useTyped } from "./use-store";

/** In reading order. The panes list sections flat, so that moving one seldom remounts it. */
export function useSectionKeys(): readonly string[] {
  return useDocument(({ sections }) => allSections(sections).map(({ section }) => section.key), sameItems);
}

/** What one field shows of its section, with the last key in it. */
export function useTypedPart<Part>(
  shown: Section,
  select: (section: Section) => Part,
  isSame?: (left: Part, right: Part) => boolean,
): Part {
  return useTyped(({ sections }) => select(findSection(sections, shown.key)?.section ?? shown), isSame);
}

interface SectionAtDepth {
  /** Absent in the moment between its deletion and its unmounting. */
  readonly section: Section | undefined;
  readonly depth: number;
}

export function useSection(key: string): SectionAtDepth {
  return useDocument(
    ({ sections }) => {
      const inTree = findSection(sections, key);
      return { section: inTree?.section, depth: inTree?.depth ?? 0 };
    },
    (left, right) => left.section === right.section && left.depth === right.depth,
  );
}
