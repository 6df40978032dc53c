/** Codes that are offered first, where HL7's packages list none for a binding or list them in awkward words. */
import type { FhirVersion } from "../core/model/definitions";
import { routes } from "../core/model/routes";
import { UNITS } from "../core/model/units";
import { hl7CodeSystem, LOINC, UCUM } from "../core/model/versions";

export interface UsualConcept {
  readonly system: string;
  readonly code: string;
  /** The code system's own name for it. Left out where that differs between releases. */
  readonly display?: string;
  readonly label?: string;
}

/** The binding that the confidentiality fields use in every version. */
export const CONFIDENTIALITY_LEVELS = "confidentiality-levels";
export const SENSITIVITIES = "sensitivities";

const labelled = (system: string, labels: Readonly<Record<string, string>>): UsualConcept[] =>
  Object.entries(labels).map(([label, code]) => ({ system, code, label }));

export function usualConcepts(version: FhirVersion, elementPath: string, valueSet = ""): UsualConcept[] {
  if (elementPath.endsWith(".route")) return routes(version);
  if (valueSet.endsWith("/units-of-time")) {
    const units = UNITS.filter(({ kind, code }) => kind === "time" && code !== "ms");
    return units.map(({ code, spellings }) => ({ system: UCUM, code, label: spellings[0] }));
  }
  if (elementPath === "Composition.type") {
    return labelled(LOINC, {
      "Discharge summary": "18842-5",
      "Progress note": "11506-3",
      "Consultation note": "11488-4",
      "Referral note": "57133-1",
      "History and physical": "34117-2",
      "Patient summary": "60591-5",
    });
  }
  if (valueSet === CONFIDENTIALITY_LEVELS) {
    const levels = { U: "unrestricted", L: "low", M: "moderate", N: "normal", R: "restricted", V: "very restricted" };
    const system = hl7CodeSystem(version, "v3-Confidentiality");
    return Object.entries(levels).map(([code, display]) => ({ system, code, display }));
  }
  if (valueSet !== SENSITIVITIES) return [];
  return labelled(hl7CodeSystem(version, "v3-ActCode"), {
    Psychiatry: "PSY",
    "Substance use": "ETH",
    "HIV/AIDS": "HIV",
    "Sexual and reproductive health": "SEX",
    "Sexually transmitted disease": "STD",
    "Sexual assault, abuse or domestic violence": "SDV",
    "Genetic disease": "GDIS",
    "Public figure": "CEL",
  });
}
