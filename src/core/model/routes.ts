/** Routes of administration: SNOMED CT's where its Global Patient Set has them, and otherwise HL7's own. */
import type { FhirVersion } from "./definitions";
import { hl7CodeSystem, SNOMED_CT } from "./versions";

export interface Route {
  readonly system: string;
  readonly code: string;
  /** The code system's own name for it. Left out where that differs between releases. */
  readonly display?: string;
  readonly label: string;
}

const IN_PATIENT_SET = {
  Oral: "26643006",
  Intravenous: "47625008",
  Intramuscular: "78421000",
  Subcutaneous: "34206005",
  Topical: "6064005",
  Rectal: "37161004",
  Vaginal: "16857009",
  Nasal: "46713006",
  Intradermal: "372464004",
  Intrathecal: "72607000",
  "Intra-articular": "12130007",
};

const IN_HL7 = {
  Inhaled: "IPINHL",
  Nebulised: "NEB",
  Sublingual: "SL",
  Buccal: "BUC",
  Transdermal: "TRNSDERM",
  Ophthalmic: "OPTHALTA",
  Otic: "OT",
  Nasogastric: "NGT",
  Gastrostomy: "GT",
};

export type RouteLabel = keyof typeof IN_PATIENT_SET | keyof typeof IN_HL7;

export function routes(version: FhirVersion): Route[] {
  const system = hl7CodeSystem(version, "v3-RouteOfAdministration");
  return [
    ...Object.entries(IN_PATIENT_SET).map(([label, code]) => ({
      system: SNOMED_CT,
      code,
      label,
      display: `${label} route`,
    })),
    ...Object.entries(IN_HL7).map(([label, code]) => ({ system, code, label })),
  ];
}
