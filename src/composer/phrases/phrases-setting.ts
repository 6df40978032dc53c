import { type Phrase, phrasesIn, withPhrases } from "../../core/document/phrases";
import { jsonSetting } from "../templates/json-setting";
import type { Setting } from "../use-setting";

/** A restored backup can bring a second phrase of one name. Both are kept. */
export const PHRASES: Setting<readonly Phrase[]> = jsonSetting(
  "phrases",
  (list) => withPhrases([], phrasesIn(list)).items,
);
