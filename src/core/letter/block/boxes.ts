/** The boxes of the block by name, and what a document's type and encounter say about its shape. */
import type { ClinicalDocument } from "../../document/clinical-document";
import { compositionOf } from "../../document/links";
import { asObject, objectsIn } from "../../json/json-value";
import { LOINC } from "../../model/versions";
import { typesBesidesDepartment } from "../../narrative/department";
import { codesOf, codingsOf, conceptText } from "../../text/concept-text";
import { referenceText } from "../../text/resource-name";
import { distinct } from "../../words/joining";
import type { Box, EncounterKind } from "./box";
import { DEPARTMENT, DISCHARGED_TO, PRIORITY } from "./concept-boxes";
import { dateBox, encounterSite } from "./encounter";
import { ADDRESS, HOSPITAL, hasOtherProvider, PHONE } from "./hospital-boxes";
import { CONSULTANT, partiesBesides, WARD } from "./party-boxes";
import { compositionSite, linkSite } from "./records";

export type BoxName =
  | "start"
  | "end"
  | "dischargedTo"
  | "priority"
  | "ward"
  | "consultant"
  | "hospital"
  | "department"
  | "address"
  | "phone";

export const BOXES: Readonly<Record<BoxName, Box>> = {
  start: dateBox("start"),
  end: dateBox("end"),
  dischargedTo: DISCHARGED_TO,
  priority: PRIORITY,
  ward: WARD,
  consultant: CONSULTANT,
  hospital: HOSPITAL,
  department: DEPARTMENT,
  address: ADDRESS,
  phone: PHONE,
};

/** LOINC's discharge and transfer summaries, then its consultation and referral notes. */
const LETTER_TYPES: ReadonlyMap<string, EncounterKind> = new Map([
  ...["18842-5", "11490-0", "34105-7", "34106-5", "28574-2", "28655-9", "18761-7"].map(
    (code) => [code, "admission"] as const,
  ),
  ...["11488-4", "57133-1"].map((code) => [code, "visit"] as const),
]);

/** SNOMED CT's discharge summary, which guides of the United Kingdom use. */
const SNOMED_DISCHARGE_SUMMARY = "373942005";

const INPATIENT_CLASSES = ["IMP", "ACUTE", "NONAC", "SS", "OBSENC"];

/** What a letter of this type is about. Absent for a document that is no letter. */
export function letterKindOf(document: ClinicalDocument): EncounterKind | undefined {
  const { type } = compositionOf(document).resource;
  if (codesOf(type).includes(SNOMED_DISCHARGE_SUMMARY)) return "admission";
  const codes = codesOf(codingsOf(type).filter(({ system }) => system === LOINC));
  return codes.map((code) => LETTER_TYPES.get(code)).find(Boolean);
}

/** Absent where neither the type nor an encounter tells. */
export function encounterKindOf(document: ClinicalDocument): EncounterKind | undefined {
  const encounter = encounterSite(document)?.resource;
  if (codesOf(encounter?.class).some((code) => INPATIENT_CLASSES.includes(code))) return "admission";
  return letterKindOf(document) ?? (encounter && "visit");
}

/** What the encounter holds beside a box's value, and what retyping that box could therefore contradict. */
export function alsoRecorded(document: ClinicalDocument): string[] {
  const site = encounterSite(document);
  if (!site) return [];
  const { resource } = site;
  const { destination } = asObject(resource.hospitalization ?? resource.admission) ?? {};
  const references = [
    ...partiesBesides(document.model, resource),
    ...objectsIn(destination),
    ...(hasOtherProvider(document) ? objectsIn(resource.serviceProvider) : []),
  ];
  const furtherServices = objectsIn(resource.serviceType).slice(1);
  return distinct([
    ...typesBesidesDepartment(resource).map(conceptText),
    ...furtherServices.map(({ concept }) => conceptText(concept)),
    ...references.map((reference) => referenceText(reference, linkSite(document, site))),
  ]);
}

/** The name of an encounter that the document points to and does not hold. */
export function absentEncounter(document: ClinicalDocument): string {
  const composition = compositionSite(document);
  return encounterSite(document) ? "" : referenceText(composition.resource.encounter, linkSite(document, composition));
}
