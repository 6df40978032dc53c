/** The model-labelled list of what can be measured by name. */
import { COMMON_TESTS } from "./common-tests";
import type { KnownTest } from "./known-test";
import { VITAL_SIGNS } from "./vital-signs";

export type { KnownTest } from "./known-test";

export const KNOWN_TESTS: readonly KnownTest[] = [
  ...VITAL_SIGNS,
  ...COMMON_TESTS.map((test): KnownTest => ({ ...test, category: "laboratory", possible: {}, usualUnit: {} })),
];
