/** The summary of each kind that words itself. Any other type is summarised from the model. */
import { ALLERGY_KIND } from "../kinds/allergy/kind";
import { allergyParts } from "../kinds/allergy/summary";
import { DEVICE_KIND } from "../kinds/device/kind";
import { deviceUseParts } from "../kinds/device/summary";
import { FAMILY_HISTORY_KIND } from "../kinds/family-history/kind";
import { familyHistoryParts } from "../kinds/family-history/summary";
import { IMMUNIZATION_KIND } from "../kinds/immunization/kind";
import { immunizationParts } from "../kinds/immunization/summary";
import { MEDICINE_GIVEN_KIND, MEDICINE_TAKEN_KIND, PRESCRIPTION_KIND } from "../kinds/medicine/kind";
import { medicationParts } from "../kinds/medicine/summary";
import { OBSERVATION_KIND, REPORT_KIND } from "../kinds/observation/kind";
import { observationParts, reportParts } from "../kinds/observation/summary";
import { PROBLEM_KIND } from "../kinds/problem/kind";
import { conditionParts } from "../kinds/problem/summary";
import { PROCEDURE_KIND, REQUESTED_CARE_KIND } from "../kinds/procedure/kind";
import { procedureParts, serviceRequestParts } from "../kinds/procedure/summary";
import type { ClinicalKind } from "../model/clinical-kind";
import type { Summariser } from "../summaries/summary-parts";

export const SUMMARISERS: ReadonlyMap<ClinicalKind | undefined, Summariser> = new Map([
  [ALLERGY_KIND, allergyParts],
  [DEVICE_KIND, deviceUseParts],
  [FAMILY_HISTORY_KIND, familyHistoryParts],
  [IMMUNIZATION_KIND, immunizationParts],
  [MEDICINE_GIVEN_KIND, medicationParts],
  [MEDICINE_TAKEN_KIND, medicationParts],
  [OBSERVATION_KIND, observationParts],
  [PRESCRIPTION_KIND, medicationParts],
  [PROBLEM_KIND, conditionParts],
  [PROCEDURE_KIND, procedureParts],
  [REPORT_KIND, reportParts],
  [REQUESTED_CARE_KIND, serviceRequestParts],
]);
