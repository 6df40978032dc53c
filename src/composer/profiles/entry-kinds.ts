import type { Section } from "../../core/document/clinical-document";
import { deviceUseType } from "../../core/model/versions";
import { isUsualEntryType, usualEntryType } from "../../core/templates/templates";
import type { ComposerStore } from "../state/store";

/** Empty where no profile limits the section's entries. */
export const allowedTypesIn = ({ state, document }: ComposerStore, section: Section): string[] =>
  state.guide?.entryKinds(document, section.key).map(({ resourceType }) => resourceType) ?? [];

/** The kind of entry that a line in this section is read as: the usual one, unless the profile wants another. */
export function usualTypeIn(store: ComposerStore, section: Section): string | undefined {
  const named = usualEntryType(section);
  const usual = named === "DeviceUseStatement" ? deviceUseType(store.document.version) : named;
  const allowed = allowedTypesIn(store, section);
  return allowed.length === 0 || allowed.some((type) => type === usual) ? usual : allowed.find(isUsualEntryType);
}
