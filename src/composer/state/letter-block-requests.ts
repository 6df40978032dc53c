/** How other parts of the screen reach the block at the top of a letter. */

import type { JsonPath } from "../../core/json/json-path";
import type { BoxName } from "../../core/letter/block/boxes";
import type { RecipientRole } from "../../core/letter/block/recipient-boxes";
import type { ComposerStore } from "./store";

export const LETTER_BLOCK = "letter-block";
export const ENCOUNTER_FORM = "letter-block/encounter";

/** Opens whatever hides the box, and puts the cursor in it. */
export function showBox(store: ComposerStore, box: BoxName | RecipientRole): void {
  const request = { target: LETTER_BLOCK, focus: "start", path: [box] } as const;
  store.show({ active: LETTER_BLOCK, pane: "page", request });
}

/** `path` is a field of the Encounter. */
export function showEncounterForm(store: ComposerStore, path?: JsonPath): void {
  const request = { target: ENCOUNTER_FORM, focus: "start", path } as const;
  store.show({ active: LETTER_BLOCK, openForm: ENCOUNTER_FORM, pane: "page", request });
}
