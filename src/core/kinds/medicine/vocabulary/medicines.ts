/** A model-labelled selection of the medicines used in the US and the UK. */
import type { Medicine } from "./medicine";
import { medicinesOf, namesOf } from "./medicine-table";
import { AIRWAYS } from "./tables/airways";
import { CANCER_IMMUNITY } from "./tables/cancer-immunity";
import { GUT } from "./tables/gut";
import { HEART } from "./tables/heart";
import { HORMONES } from "./tables/hormones";
import { INFECTION } from "./tables/infection";
import { NERVES } from "./tables/nerves";
import { NUTRITION } from "./tables/nutrition";
import { PAIN } from "./tables/pain";
import { SKIN_EYE_EAR } from "./tables/skin-eye-ear";
import { BRANDS_OF_MIXTURES, CLASSES, MIXTURES } from "./tables/uncoded";

export type { Medicine };

const TABLES = [PAIN, INFECTION, HEART, HORMONES, AIRWAYS, GUT, NERVES, CANCER_IMMUNITY, SKIN_EYE_EAR, NUTRITION];

export const MEDICINES: readonly Medicine[] = [
  ...TABLES.flatMap((table) =>
    medicinesOf(table).map((own) => (table === AIRWAYS ? { ...own, isMetered: true } : own)),
  ),
  ...namesOf(MIXTURES, {}),
  ...namesOf(BRANDS_OF_MIXTURES, { isBrand: true }),
  ...namesOf(CLASSES, { isClass: true }),
];
