import { type Phrase, phrasesIn, withPhrases } from "../../core/phrases/phrases";
import { jsonSetting } from "../settings/json-setting";
import type { Setting } from "../settings/use-setting";

/** A restored backup can bring a second phrase of one name. Both are kept. */
export const PHRASES: Setting<readonly Phrase[]> = jsonSetting(
  "phrases",
  (list) => withPhrases([], phrasesIn(list)).items,
);
