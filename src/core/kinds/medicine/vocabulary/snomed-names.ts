/** The Global Patient Set's names for the SNOMED CT codes in the tables, so that its lists need not be loaded. */
export const SNOMED_NAMES: Readonly<Record<string, string>> = {};
