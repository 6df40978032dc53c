/** The plain data of every kind. Summaries and readers of shorthand have registries of their own, so that they load apart. */
import type { ClinicalKind } from "../model/clinical-kind";
import { ALLERGY_KIND } from "./allergy/kind";
import { DEVICE_KIND } from "./device/kind";
import { FAMILY_HISTORY_KIND } from "./family-history/kind";
import { IMMUNIZATION_KIND } from "./immunization/kind";
import {
  MEDICINE_DISPENSED_KIND,
  MEDICINE_GIVEN_KIND,
  MEDICINE_TAKEN_KIND,
  PRESCRIPTION_KIND,
  PRODUCT_KIND,
} from "./medicine/kind";
import { OBSERVATION_KIND, REPORT_KIND } from "./observation/kind";
import { PROBLEM_KIND } from "./problem/kind";
import { PROCEDURE_KIND, REQUESTED_CARE_KIND } from "./procedure/kind";

/** In the order in which menus offer them. */
export const KINDS: readonly ClinicalKind[] = [
  OBSERVATION_KIND,
  REPORT_KIND,
  PRESCRIPTION_KIND,
  MEDICINE_TAKEN_KIND,
  MEDICINE_GIVEN_KIND,
  MEDICINE_DISPENSED_KIND,
  PRODUCT_KIND,
  PROBLEM_KIND,
  ALLERGY_KIND,
  PROCEDURE_KIND,
  REQUESTED_CARE_KIND,
  IMMUNIZATION_KIND,
  DEVICE_KIND,
  FAMILY_HISTORY_KIND,
];

const BY_TYPE: ReadonlyMap<unknown, ClinicalKind> = new Map(
  KINDS.flatMap((kind) => [kind.resourceType, ...Object.values(kind.resourceTypeIn ?? {})].map((type) => [type, kind])),
);

/** Takes the type's name in any version. Most types have no kind, and are shown from the model alone. */
export const kindOfType = (resourceType: unknown): ClinicalKind | undefined => BY_TYPE.get(resourceType);
