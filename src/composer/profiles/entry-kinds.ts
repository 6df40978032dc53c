import type { Section } from "../../core/document/clinical-document";
import { isUsualEntryType, usualEntryType } from "../../core/document/templates";
import type { ComposerStore } from "../state/store";

/** The kind of entry that a line in this section is read as: the usual one, unless the profile wants another. */
export function usualTypeIn({ state, document }: ComposerStore, section: Section): string | undefined {
  const named = usualEntryType(section);
  const usual = named === "DeviceUseStatement" && !document.model.type(named) ? "DeviceUsage" : named;
  const allowed = state.guide?.entryKinds(document, section.key).map(({ resourceType }) => resourceType) ?? [];
  return allowed.length === 0 || allowed.some((type) => type === usual) ? usual : allowed.find(isUsualEntryType);
}
