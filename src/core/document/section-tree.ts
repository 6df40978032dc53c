/** Finding and replacing sections in the tree. Untouched branches keep their identity. */
import { asString } from "../json/json-value";
import type { Section } from "./clinical-document";

export interface SectionInTree {
  readonly section: Section;
  readonly parent: SectionInTree | undefined;
  readonly index: number;
  /** 0 at the top level. */
  readonly depth: number;
}

const placements = new WeakMap<readonly Section[], ReadonlyMap<string, SectionInTree>>();

function placementsOf(sections: readonly Section[]): ReadonlyMap<string, SectionInTree> {
  const known = placements.get(sections);
  if (known) return known;
  const byKey = new Map<string, SectionInTree>();
  const visit = (siblings: readonly Section[], parent: SectionInTree | undefined): void => {
    for (const [index, section] of siblings.entries()) {
      const inTree = { section, parent, index, depth: parent ? parent.depth + 1 : 0 };
      byKey.set(section.key, inTree);
      visit(section.children, inTree);
    }
  };
  visit(sections, undefined);
  placements.set(sections, byKey);
  return byKey;
}

/** In reading order. */
export function allSections(sections: readonly Section[]): SectionInTree[] {
  return [...placementsOf(sections).values()];
}

export function findSection(sections: readonly Section[], key: string): SectionInTree | undefined {
  return placementsOf(sections).get(key);
}

/** Visits children before their parent. */
export function mapSections(sections: readonly Section[], change: (section: Section) => Section): readonly Section[] {
  const changed = sections.map((section) => {
    const children = mapSections(section.children, change);
    return change(children === section.children ? section : { ...section, children });
  });
  return changed.every((section, index) => section === sections[index]) ? sections : changed;
}

/** Changes one list of siblings: the top level when there is no parent. */
export function withSiblings(
  sections: readonly Section[],
  parentKey: string | undefined,
  change: (siblings: readonly Section[]) => readonly Section[],
): readonly Section[] {
  if (parentKey === undefined) return change(sections);
  return mapSections(sections, (section) =>
    section.key === parentKey ? { ...section, children: change(section.children) } : section,
  );
}

export const titleOf = (section: Section): string => asString(section.data.title) ?? "";
