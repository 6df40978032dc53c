import { lookUp } from "../json/look-up";
import type { StartingCodes } from "../model/clinical-kind";
import type { FhirVersion } from "../model/definitions";
import { endedEncounterStatus } from "../model/versions";
import { kindOfType } from "./registry";

/** The plain codes that a new resource starts with, by element. The model says which of the elements exist. */
export function startingCodes(version: FhirVersion, resourceType: string): StartingCodes {
  const kind = kindOfType(resourceType);
  if (kind) return { ...kind.startingCodes, ...kind.startingCodesIn?.[version] };
  const statuses = {
    Composition: "preliminary",
    DocumentReference: "current",
    Encounter: endedEncounterStatus(version),
  };
  const status = lookUp(statuses, resourceType);
  return status ? { status } : {};
}
