import { type OwnTemplate, ownTemplatesIn, withTemplates } from "../../core/document/own-templates";
import type { Setting } from "../use-setting";
import { jsonSetting } from "./json-setting";

/** A restored backup can bring a second template of one title. Both are kept. */
export const OWN_TEMPLATES: Setting<readonly OwnTemplate[]> = jsonSetting(
  "templates",
  (list) => withTemplates([], ownTemplatesIn(list)).items,
);
