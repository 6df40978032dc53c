/** Codes that are offered first, where HL7's packages list none for a binding or list them in awkward words. */
import type { FhirVersion } from "../../core/model/definitions";
import { routes } from "../../core/model/routes";
import { UNITS } from "../../core/model/units";
import { hl7CodeSystem, LOINC, UCUM } from "../../core/model/versions";

export interface UsualConcept {
  readonly system: string;
  readonly code: string;
  /** The code system's own name for it. The one in the version's own list wins. */
  readonly display?: string;
  readonly label?: string;
}

/** The binding of the confidentiality level where that is a security label. */
export const CONFIDENTIALITY_LEVELS = "confidentiality-levels";

const labelled = (system: string, labels: Readonly<Record<string, string>>): UsualConcept[] =>
  Object.entries(labels).map(([label, code]) => ({ system, code, label }));

const SENSITIVITIES = [
  ["PSY", "Psychiatry", "psychiatry disorder"],
  ["ETH", "Substance use", "substance abuse"],
  ["HIV", "HIV/AIDS", "HIV/AIDS"],
  ["SEX", "Sexual and reproductive health", "sexuality and reproductive health"],
  ["STD", "Sexually transmitted disease", "sexually transmitted disease"],
  ["SDV", "Assault, abuse or domestic violence", "sexual assault, abuse, or domestic violence"],
  ["GDIS", "Genetic disease", "genetic disease"],
  ["CEL", "Public figure", "celebrity"],
] as const;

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
  if (elementPath === "Encounter.class") {
    return labelled(hl7CodeSystem(version, "v3-ActCode"), {
      Inpatient: "IMP",
      Outpatient: "AMB",
      Emergency: "EMER",
      "Home visit": "HH",
      "Telephone or video": "VR",
    });
  }
  if (valueSet === CONFIDENTIALITY_LEVELS) {
    const levels = { U: "unrestricted", L: "low", M: "moderate", N: "normal", R: "restricted", V: "very restricted" };
    const system = hl7CodeSystem(version, "v3-Confidentiality");
    return Object.entries(levels).map(([code, display]) => ({ system, code, display }));
  }
  if (!valueSet.endsWith("/security-labels")) return [];
  const system = hl7CodeSystem(version, "v3-ActCode");
  return SENSITIVITIES.map(([code, label, topic]) => ({
    system,
    code,
    label,
    display: `${topic} information sensitivity`,
  }));
}
