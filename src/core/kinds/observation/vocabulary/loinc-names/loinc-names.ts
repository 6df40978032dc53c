import { BEDSIDE_NAMES } from "./bedside";
import { CHEMISTRY_NAMES } from "./chemistry";
import { PATHOLOGY_NAMES } from "./pathology";
import { SPECIMEN_NAMES } from "./specimens";

/** LOINC's licence asks that each code is kept with one of its own names. Later releases have reworded some. */
export const LOINC_NAMES: Readonly<Record<string, string>> = {
  ...BEDSIDE_NAMES,
  ...CHEMISTRY_NAMES,
  ...PATHOLOGY_NAMES,
  ...SPECIMEN_NAMES,
};
