/** The measurements that are known by name: vital signs as their profiles define them, and the common tests. */

import { COMMON_TESTS, type CommonTest } from "../../kinds/observation/vocabulary/common-tests";
import { SIGNS } from "../../validation/vital-signs";
import { anyOf, folded } from "../question";

export interface KnownTest extends CommonTest {
  readonly isVital?: boolean;
  /** For a blood pressure, the systolic and the diastolic. */
  readonly components?: readonly { readonly code: string; readonly name: string }[];
}

const VITAL_ALIASES: Readonly<Record<string, readonly string[]>> = {
  "9279-1": ["rr", "resp", "resps", "resp rate", "respirations"],
  "8867-4": ["hr", "pulse", "p", "pulse rate"],
  "2708-6": ["spo2", "sp02", "sats", "sat", "o2 sat", "o2 sats", "o2sat", "saturation"],
  "8310-5": ["t", "temp"],
  "8302-2": ["ht"],
  "9843-4": ["hc", "ofc", "head circ"],
  "29463-7": ["wt"],
  "39156-5": ["bmi"],
  "85354-9": ["bp", "b/p", "nibp"],
};

const VITAL_SIGNS = SIGNS.flatMap(({ code, name, units, components }): KnownTest[] => {
  const aliases = VITAL_ALIASES[code];
  const variants = [{ code, units: units ?? components?.[0]?.units ?? [] }];
  return aliases ? [{ name, aliases, variants, components, isVital: true }] : [];
});

const TESTS_BY_NAME = new Map<string, KnownTest[]>();
for (const test of [...VITAL_SIGNS, ...COMMON_TESTS]) {
  for (const name of new Set([folded(test.name), ...test.aliases])) {
    TESTS_BY_NAME.set(name, [...(TESTS_BY_NAME.get(name) ?? []), test]);
  }
}

export const TEST_NAME: string = anyOf(TESTS_BY_NAME.keys());

/** Takes folded text. More than one where the name is ambiguous. */
export const testsNamed = (name: string): readonly KnownTest[] => TESTS_BY_NAME.get(name) ?? [];

/** Those with a name that begins with these words, as "hiv ab" does with "hiv". */
export function testsBeginning(words: string): KnownTest[] {
  return [...new Set([...TESTS_BY_NAME].flatMap(([name, tests]) => (name.startsWith(`${words} `) ? tests : [])))];
}

export const unitsOf = ({ variants }: KnownTest): string[] => variants.flatMap(({ units }) => units);
