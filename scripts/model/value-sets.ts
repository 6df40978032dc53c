/** The value sets of HL7's packages, and which of their codes may be shipped. */
import type { Concept } from "../../src/core/model/definitions";
import { type CodeSystem, type ValueSet, ValueSets } from "../../src/core/model/value-sets";
import { readResources } from "./packages";

export const SNOMED_CT = "http://snomed.info/sct";
const GLOBAL_PATIENT_SET = "http://terminology.hl7.org/ValueSet/snomed-intl-gps";

/** The systems, besides HL7's own, whose terms allow their codes to be shipped. NOTICE.md credits each. */
const SHIPPABLE_SYSTEM =
  /^(https?:\/\/(terminology\.)?hl7\.org\/|http:\/\/loinc\.org$|http:\/\/unitsofmeasure\.org$|urn:(ietf|iso):|urn:iso-astm:)/;

export class Terminology extends ValueSets {
  /** Later folders win over earlier ones. */
  constructor(folders: readonly string[]) {
    super(
      folders.flatMap((folder) => readResources<ValueSet>(folder, "ValueSet")),
      folders.flatMap((folder) => readResources<CodeSystem>(folder, "CodeSystem")),
    );
  }
}

export type ShippingRule = (concept: Pick<Concept, "system" | "code">) => boolean;

export function shippingRule(sharedTerminology: string): ShippingRule {
  const freeSnomed = new Terminology([sharedTerminology]).expand(GLOBAL_PATIENT_SET);
  if (!freeSnomed) throw new Error(`HL7's terminology package no longer lists ${GLOBAL_PATIENT_SET}.`);
  const freeCodes = new Set(freeSnomed.map(({ code }) => code));
  return ({ system, code }) => (system === SNOMED_CT ? freeCodes.has(code) : SHIPPABLE_SYSTEM.test(system));
}
