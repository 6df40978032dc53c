/** The principal diagnosis is a category of the Condition, since R5 has no rank for an Encounter's diagnoses. */
import { asList, type JsonObject, type JsonValue, objectsIn } from "../../json/json-value";
import type { FhirVersion } from "../../model/definitions";
import { hl7CodeSystem, LOINC, SNOMED_CT } from "../../model/versions";
import { codingsOf } from "../../text/concept-text";

const PRIMARY_DIAGNOSIS = { system: LOINC, code: "18630-4" };
const PRINCIPAL_CODINGS = [PRIMARY_DIAGNOSIS, { system: SNOMED_CT, code: "8319008" }];

export const saysPrincipal = (category: JsonValue): boolean =>
  codingsOf(category).some(({ system, code }) =>
    PRINCIPAL_CODINGS.some((known) => known.system === system && known.code === code),
  );

export const isPrincipal = ({ category }: JsonObject): boolean => objectsIn(category).some(saysPrincipal);

/** The categories of a Condition once it is marked, or no longer. The first coding is the one that FHIR asks for. */
export function categoriesWith(
  isMarked: boolean,
  { category }: JsonObject,
  version: FhirVersion,
): JsonValue | undefined {
  const kind = { system: hl7CodeSystem(version, "condition-category"), code: "encounter-diagnosis" };
  const others = asList(category).filter((one) => !saysPrincipal(one));
  if (isMarked) return [...others, { coding: [kind, PRIMARY_DIAGNOSIS], text: "Principal diagnosis" }];
  return others.length > 0 ? others : undefined;
}
