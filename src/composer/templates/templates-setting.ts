import { type OwnTemplate, ownTemplatesIn, withTemplates } from "../../core/templates/own-templates";
import { jsonSetting } from "../settings/json-setting";
import type { Setting } from "../settings/use-setting";

/** A restored backup can bring a second template of one title. Both are kept. */
export const OWN_TEMPLATES: Setting<readonly OwnTemplate[]> = jsonSetting(
  "templates",
  (list) => withTemplates([], ownTemplatesIn(list)).items,
);
