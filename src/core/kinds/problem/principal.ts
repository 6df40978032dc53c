/** The principal diagnosis is a category of the Condition, since R5 has no rank for an Encounter's diagnoses. */
import { type JsonObject, type JsonValue, objectsIn } from "../../json/json-value";
import { LOINC, SNOMED_CT } from "../../model/versions";
import { codingsOf } from "../../text/concept-text";

const PRIMARY_DIAGNOSIS = { system: LOINC, code: "18630-4" };
const PRINCIPAL_CODINGS = [PRIMARY_DIAGNOSIS, { system: SNOMED_CT, code: "8319008" }];

export const saysPrincipal = (category: JsonValue): boolean =>
  codingsOf(category).some(({ system, code }) =>
    PRINCIPAL_CODINGS.some((known) => known.system === system && known.code === code),
  );

export const isPrincipal = ({ category }: JsonObject): boolean => objectsIn(category).some(saysPrincipal);
