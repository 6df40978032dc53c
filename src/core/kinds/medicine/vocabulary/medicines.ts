/** A model-labelled selection of the medicines used in the US and the UK. */
import type { Medicine } from "./medicine";
import { medicinesOf } from "./medicine-table";
import { COMMON } from "./tables/common";

export type { Medicine };

export const MEDICINES: readonly Medicine[] = [COMMON].flatMap(medicinesOf);
