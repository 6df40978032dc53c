export type Range = readonly [least: number, most: number];

export interface TestVariant {
  /** The LOINC code. Without one, the test is known but uncoded. */
  readonly code?: string;
  /** Its long common name in the release that the list was checked against. */
  readonly loincName?: string;
  /** UCUM codes, none of them shared with another variant of the test. Empty for a result in words. */
  readonly units: readonly string[];
}

export interface KnownTest {
  /** An everyday name and not LOINC's, so it belongs in `CodeableConcept.text` and never in `Coding.display`. */
  readonly name: string;
  /** In lower case. One that may mean several tests is listed on each, so that the user is asked. */
  readonly aliases: readonly string[];
  readonly category: "vital-signs" | "laboratory" | "exam" | "survey" | "imaging";
  /** One for each property: a mass and a molar concentration have different codes. */
  readonly variants: readonly TestVariant[];
  /** For every unit, the widest values that anyone alive could have. A check of typing, not a normal range. */
  readonly possible: Readonly<Record<string, Range>>;
  /** What a US or a UK clinician means by a bare number. Left out where practice varies. */
  readonly usualUnit: { readonly conventional?: string; readonly SI?: string };
  /** For a blood pressure, the systolic and the diastolic. */
  readonly components?: readonly { readonly code: string; readonly name: string; readonly possible: Range }[];
  /** A score or count that takes whole numbers only. */
  readonly isWhole?: boolean;
  /** The top of a scale, as in "14/15". */
  readonly outOf?: number;
}

export const hasLoincCode = (test: KnownTest | undefined, code: string): boolean =>
  test?.variants.some((variant) => variant.code === code) ?? false;
