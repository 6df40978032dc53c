/** The differences between versions that the compiled metadata cannot express. No other file names a version. */
import type { FhirVersion } from "./definitions";

export const DEFAULT_VERSION: FhirVersion = "R4";

export const LOINC = "http://loinc.org";
export const SNOMED_CT = "http://snomed.info/sct";
export const UCUM = "http://unitsofmeasure.org";

const CORE_EXTENSIONS = "http://hl7.org/fhir/StructureDefinition/";

/** The URL of one of HL7's shared code systems, by its present name: `v3-Confidentiality`, `v2-0203`, `list-order`. */
export function hl7CodeSystem(version: FhirVersion, name: string): string {
  if (version !== "STU3") return `http://terminology.hl7.org/CodeSystem/${name}`;
  return `http://hl7.org/fhir/${name.replace(/^(v[23])-/, "$1/")}`;
}

/** The extension that carries further confidentiality codes. R5 has none, and uses security labels. */
export const OTHER_CONFIDENTIALITY: Readonly<Record<FhirVersion, string | undefined>> = {
  STU3: `${CORE_EXTENSIONS}composition-clindoc-otherConfidentiality`,
  R4: `${CORE_EXTENSIONS}composition-clinicaldocument-otherConfidentiality`,
  R4B: `${CORE_EXTENSIONS}composition-clinicaldocument-otherConfidentiality`,
  R5: undefined,
};
