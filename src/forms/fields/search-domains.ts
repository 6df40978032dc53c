/** Which kind of term each coded element holds. A presentation hint: a name that a version lacks is never asked for. */
import { KINDS } from "../../core/kinds/registry";
import type { Domain } from "../../core/model/clinical-kind";

const OF_KINDS: ReadonlyMap<string, Domain> = new Map(
  KINDS.flatMap(({ searchDomains = {} }) => Object.entries(searchDomains)),
);

/** For names that many types share, and types with no kind. The first pattern that fits the element's path decides. */
const DOMAINS: readonly (readonly [RegExp, Domain])[] = [
  [/^(Composition|DocumentReference)\.type$/, "document"],
  [/^Composition\.section\.code$/, "section"],
  [/\.(vaccineCode|administeredProduct)$/, "vaccine"],
  [/\.medication$/, "medicine"],
  [/^Goal\.target\.measure$/, "observation"],
  [/\.(bodySite|targetSite)$|^Dosage\.site$/, "bodySite"],
  [/^Body(Site|Structure)\.(code|location|includedStructure\.structure)$/, "bodySite"],
  [/^Specimen\.type$/, "specimen"],
  [/^ClinicalImpression\.finding\.(code|item)$/, "problem"],
  [/\.(manifestation|complication|conclusionCode|codedDiagnosis|asNeededFor|targetDisease)$/, "problem"],
  [/^(Medication\w+|\w+Request|Encounter)\.reason(Code)?$/, "problem"],
  [/^(Dosage\.asNeeded|Encounter\.(reason\.value|diagnosis\.condition))$/, "problem"],
];

export function domainOf(elementPath: string): Domain | undefined {
  return OF_KINDS.get(elementPath) ?? DOMAINS.find(([pattern]) => pattern.test(elementPath))?.[1];
}
