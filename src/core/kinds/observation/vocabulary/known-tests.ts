/** The model-labelled list of what can be measured by name. */
import { BEDSIDE } from "./bedside";
import { BLOOD_GASES } from "./blood-gases";
import { CHEMISTRY } from "./chemistry";
import { DRUGS_AND_POISONS } from "./drugs-and-poisons";
import { HAEMATOLOGY } from "./haematology";
import { HORMONES_AND_MARKERS } from "./hormones-and-markers";
import { IMMUNITY_AND_INFECTION } from "./immunity-and-infection";
import type { KnownTest } from "./known-test";
import { OTHER_SPECIMENS } from "./other-specimens";
import { SCORES } from "./scores";
import { URINE } from "./urine";
import { VITAL_SIGNS } from "./vital-signs";

export type { KnownTest } from "./known-test";

export const KNOWN_TESTS: readonly KnownTest[] = [
  ...VITAL_SIGNS,
  ...CHEMISTRY,
  ...BLOOD_GASES,
  ...HAEMATOLOGY,
  ...HORMONES_AND_MARKERS,
  ...IMMUNITY_AND_INFECTION,
  ...URINE,
  ...DRUGS_AND_POISONS,
  ...OTHER_SPECIMENS,
  ...BEDSIDE,
  ...SCORES,
];
