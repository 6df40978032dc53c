/** What is searched for each domain without any setup. */

import { ALLERGEN_WORDINGS } from "../../core/kinds/allergy/vocabulary/allergens";
import { DEVICE_WORDINGS } from "../../core/kinds/device/vocabulary/devices";
import { VACCINE_WORDINGS } from "../../core/kinds/immunization/vocabulary/vaccines";
import { MEDICINES as KNOWN_MEDICINES } from "../../core/kinds/medicine/vocabulary/medicines";
import { KNOWN_TESTS, type KnownTest } from "../../core/kinds/observation/vocabulary/known-tests";
import { PROBLEM_WORDINGS } from "../../core/kinds/problem/vocabulary/problems";
import { PROCEDURE_WORDINGS } from "../../core/kinds/procedure/vocabulary/procedures";
import { BODY_SITE_WORDINGS } from "../../core/lines/statements/body-sites";
import { LOINC } from "../../core/model/versions";
import { compiledLists, type ListName } from "../../core/vocabulary/generated/index.js";
import type { IndexedTerm } from "./term-index";
import type { Domain } from "./terms";
import { Thesaurus } from "./thesaurus";
import { DOCUMENT_WORDINGS, SECTION_WORDINGS } from "./wordings-documents";
import { ALLERGY_SEARCH_WORDINGS, PROBLEM_SEARCH_WORDINGS, SIDE_WORDINGS } from "./wordings-search";

/** A term for each name, so that one who types paracetamol reads paracetamol. */
const MEDICINES = KNOWN_MEDICINES.flatMap(({ name, synonyms, coding, onlyAs }): IndexedTerm[] =>
  coding
    ? [
        {
          system: coding.system,
          code: coding.code,
          display: name,
          officialName: coding.display ?? null,
          ...(synonyms && { synonyms }),
          ...(onlyAs && onlyAs !== "other" && { detail: onlyAs }),
        },
      ]
    : [],
);

/** The table of allergens has these as substances, and a name must not get one code in a form and another in a line. */
const ALSO_SUBSTANCES = new Set(["Copper", "Iodine", "Lanolin"]);
const MEDICINES_AS_ALLERGENS = MEDICINES.filter(({ display }) => !ALSO_SUBSTANCES.has(display));

const termsOf = ({ name, aliases, variants }: KnownTest): IndexedTerm[] =>
  variants.flatMap(({ code, units }): IndexedTerm[] => {
    const detail = variants.length > 1 && { detail: units.join(", ") || "in words" };
    return code ? [{ system: LOINC, code, display: name, synonyms: aliases, officialName: null, ...detail }] : [];
  });

const TESTS = KNOWN_TESTS.filter(({ category }) => category === "laboratory").flatMap(termsOf);
const MEASUREMENTS = KNOWN_TESTS.flatMap(termsOf);

type Part = ListName | readonly IndexedTerm[];

/** The likeliest lists first. Where two hold the same name, the earlier one's term is offered. */
const PARTS: Readonly<Record<Domain, readonly Part[]>> = {
  problem: ["disorders", "findings", "situations"],
  allergy: [MEDICINES_AS_ALLERGENS, "substances", "allergies", "products"],
  procedure: ["procedures"],
  medicine: [MEDICINES],
  vaccine: ["vaccines", "vaccineProducts"],
  test: [TESTS],
  observation: [MEASUREMENTS, "observables"],
  result: ["qualifiers", "findings", "organisms"],
  bodySite: ["bodySites"],
  specimen: ["specimens"],
  device: ["devices"],
  document: ["documents"],
  section: ["sections"],
  unit: ["units"],
  other: [],
};

const THESAURI: Readonly<Partial<Record<Domain, Thesaurus>>> = {
  problem: new Thesaurus(PROBLEM_WORDINGS, PROBLEM_SEARCH_WORDINGS, SIDE_WORDINGS),
  allergy: new Thesaurus(ALLERGEN_WORDINGS, ALLERGY_SEARCH_WORDINGS),
  procedure: new Thesaurus(PROCEDURE_WORDINGS),
  vaccine: new Thesaurus(VACCINE_WORDINGS),
  bodySite: new Thesaurus(BODY_SITE_WORDINGS, SIDE_WORDINGS),
  device: new Thesaurus(DEVICE_WORDINGS),
  document: new Thesaurus(DOCUMENT_WORDINGS),
  section: new Thesaurus(SECTION_WORDINGS),
};

export function thesaurusOf(domain: Domain): Thesaurus {
  return THESAURI[domain] ?? new Thesaurus("");
}

export function loadBuiltIn(domain: Domain): Promise<(readonly IndexedTerm[])[]> {
  return Promise.all(
    PARTS[domain].map(async (part) => (typeof part === "string" ? (await compiledLists[part]()).default : part)),
  );
}
