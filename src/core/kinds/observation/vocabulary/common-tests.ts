/**
 * A model-labelled starter list of laboratory tests. The names are everyday ones and not LOINC's,
 * so they belong in `CodeableConcept.text` and never in `Coding.display`.
 */
import { CHEMISTRY, DRUG_LEVELS, HORMONES_AND_MARKERS } from "./common-tests-chemistry";
import { HAEMATOLOGY, IMMUNOLOGY_AND_MICROBIOLOGY, URINE_AND_OTHER_SPECIMENS } from "./common-tests-pathology";
import { LOINC_NAMES } from "./loinc-names";

export interface TestVariant {
  /** The LOINC code. */
  readonly code: string;
  /** Its long common name in the release that the list was checked against. */
  readonly loincName?: string;
  /** UCUM codes, none of them shared with another variant of the test. Empty for a result in words. */
  readonly units: readonly string[];
}

export interface CommonTest {
  readonly name: string;
  /** In lower case. One that may mean several tests is listed on each, so that the user is asked. */
  readonly aliases: readonly string[];
  /** One for each property: a mass and a molar concentration have different codes. */
  readonly variants: readonly TestVariant[];
}

export const COMMON_TESTS: readonly CommonTest[] = [
  ...CHEMISTRY,
  ...HAEMATOLOGY,
  ...HORMONES_AND_MARKERS,
  ...DRUG_LEVELS,
  ...IMMUNOLOGY_AND_MICROBIOLOGY,
  ...URINE_AND_OTHER_SPECIMENS,
].map(([name, aliases, unitsByCode]) => ({
  name,
  aliases: aliases.split(", ").filter(Boolean),
  variants: Object.entries(unitsByCode).map(([code, units]) => ({
    code,
    loincName: LOINC_NAMES[code],
    units: units.split(" ").filter(Boolean),
  })),
}));
