import type { Section } from "../../core/document/clinical-document";
import { usualKindOf } from "../../core/document/section-kind";
import { kindOfType } from "../../core/kinds/registry";
import { resourceTypeIn } from "../../core/model/clinical-kind";
import type { ComposerStore } from "../state/store";

/** Empty where no profile limits the section's entries. */
export const allowedTypesIn = ({ state, document }: ComposerStore, section: Section): string[] =>
  state.guide?.entryKinds(document, section.key).map(({ resourceType }) => resourceType) ?? [];

/** The kind of entry that a line in this section is read as: the usual one, unless the profile wants another. */
export function usualTypeIn(store: ComposerStore, section: Section): string | undefined {
  const kind = usualKindOf(section);
  const usual = kind && resourceTypeIn(kind, store.document.version);
  const allowed = allowedTypesIn(store, section);
  return allowed.length === 0 || allowed.some((type) => type === usual)
    ? usual
    : allowed.find((type) => kindOfType(type)?.sectionCodes);
}
