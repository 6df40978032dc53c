/** Which kind of term each coded element holds. A presentation hint: a name that a version lacks is never asked for. */
import type { Domain } from "../../services/terminology/terms";

/** The first pattern that fits the element's path decides. */
const DOMAINS: readonly (readonly [RegExp, Domain])[] = [
  [/^(Composition|DocumentReference)\.type$/, "document"],
  [/^Composition\.section\.code$/, "section"],
  [/^AllergyIntolerance\.(code|reaction\.substance)$/, "allergy"],
  [/\.(vaccineCode|administeredProduct)$/, "vaccine"],
  [/^Medication\.(code|ingredient\.item)$|\.medication$/, "medicine"],
  [/^(Procedure|ProcedureRequest|ServiceRequest|FamilyMemberHistory\.procedure)\.code$/, "procedure"],
  [/^Observation\.(component\.)?code$|^Goal\.target\.measure$/, "observation"],
  [/^Observation\.(component\.)?value$/, "result"],
  [/^DiagnosticReport\.code$/, "test"],
  [/\.(bodySite|targetSite)$|^(Dosage|Immunization|MedicationAdministration\.dosage)\.site$/, "bodySite"],
  [/^Body(Site|Structure)\.(code|location|includedStructure\.structure)$/, "bodySite"],
  [/^Specimen\.type$/, "specimen"],
  [/^Device\.type$|^Procedure\.used(Code)?$|^Device(Request\.code|Usage\.device)$/, "device"],
  [
    /^(Condition|Condition\.evidence|FamilyMemberHistory\.condition|ClinicalImpression\.finding)\.(code|item)$/,
    "problem",
  ],
  [/\.(manifestation|complication|conclusionCode|codedDiagnosis|asNeededFor|targetDisease)$/, "problem"],
  [/^(Medication\w+|Procedure\w*|\w+Request|Immunization|Encounter|FamilyMemberHistory)\.reason(Code)?$/, "problem"],
  [/^(Dosage\.asNeeded|Condition\.evidence|Encounter\.(reason\.value|diagnosis\.condition))$/, "problem"],
];

export function domainOf(elementPath: string): Domain | undefined {
  return DOMAINS.find(([pattern]) => pattern.test(elementPath))?.[1];
}
