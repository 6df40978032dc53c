import { type UsualAuthor, usualAuthorIn } from "../../core/templates/usual-author";
import type { Host } from "../state/host";
import { jsonSetting } from "./json-setting";
import type { Setting } from "./use-setting";

export const AUTHOR: Setting<UsualAuthor | null> = jsonSetting("author", usualAuthorIn);

/** Storage that cannot be read must not keep anyone from writing. The author is then left to be filled in. */
export function rememberedAuthor({ settings }: Host): Promise<UsualAuthor | null> {
  return settings.readSetting(AUTHOR.name).then(AUTHOR.read, () => null);
}
