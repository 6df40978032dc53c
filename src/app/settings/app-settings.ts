import type { Setting } from "../../composer/settings/use-setting";
import { isRecord } from "../../services/storage/stored-draft";
import type { CodeList, TerminologySetup } from "../../services/terminology/terms";
import { THEMES, type Theme } from "../../ui/use-theme";

export const THEME: Setting<Theme> = {
  name: "theme",
  read: (stored) => THEMES.find((theme) => theme === stored) ?? "system",
};

const isCodeList = (list: unknown): list is CodeList =>
  isRecord(list) && typeof list.name === "string" && typeof list.domain === "string" && Array.isArray(list.terms);

export const TERMINOLOGY: Setting<TerminologySetup> = {
  name: "terminology",
  read(stored) {
    const { lists, serverUrl } = isRecord(stored) ? stored : {};
    return {
      lists: Array.isArray(lists) ? lists.filter(isCodeList) : [],
      serverUrl: typeof serverUrl === "string" ? serverUrl : "",
    };
  },
};
