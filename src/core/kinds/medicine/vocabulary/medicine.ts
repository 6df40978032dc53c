import type { KnownTerm } from "../../../vocabulary/term";

export const DOSE_FORM_GROUPS = [
  "pill",
  "liquid",
  "inhaled",
  "injected",
  "topical",
  "eye",
  "ear",
  "nasal",
  "other",
] as const;

export interface Medicine extends KnownTerm {
  /** Their US names in lower case. Empty for a class, and for a product whose formula is unknown or varies. */
  readonly ingredients: readonly string[];
  readonly isBrand?: boolean;
  readonly isClass?: boolean;
  /** An amount of it in micrograms is as a rule that of one puff. */
  readonly isMetered?: boolean;
  /** The dose form that a combination's RxNorm code also asserts. In another form, the code does not apply. */
  readonly onlyAs?: (typeof DOSE_FORM_GROUPS)[number];
}
