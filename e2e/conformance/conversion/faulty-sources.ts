/** Errors that single public documents gain, all of them invalid to begin with. Each is named with its place and count. */
import type { ErrorExcuse, LocatedError } from "./added-errors";
import type { Direction } from "./excuse";

/** The place is a type and a path without positions. */
type Gain = readonly [directions: readonly Direction[], id: string, place: string, count: number];

const placeOf = ({ record, element }: LocatedError): string =>
  [record?.type ?? "Bundle", element.replace(/\[\d+\]/g, "")].filter(Boolean).join(".");

const gains = (file: string, reason: string, ...all: Gain[]): ErrorExcuse[] =>
  all.map(([directions, id, place, count]) => {
    const isIt = (error: LocatedError): boolean => error.id === id && placeOf(error) === place;
    return {
      reason: `${reason} (${file}, ${id} at ${place})`,
      directions,
      allows: (error, { name, added }) => name === file && isIt(error) && added.filter(isIt).length === count,
    };
  });

const FROM_STU3: readonly Direction[] = ["STU3 to R4", "STU3 to R5"];
const FROM_R4: readonly Direction[] = ["R4 to STU3", "R4 to R5"];
const FROM_R5: readonly Direction[] = ["R5 to STU3", "R5 to R4", "R5 to R4B"];
const DOWN: readonly Direction[] = ["R4 to STU3"];
const UP: readonly Direction[] = ["R4 to R5"];

/** The validator gives its parser's errors no id. */
const SYNTAX = "null";
const TERMINOLOGY = "Terminology_PassThrough_TX_Message";
const NOT_ALLOWED = "Validation_VAL_Profile_NotAllowed";

const NO_TIME = "later versions require the time of assembly, which the source lacks";
const NO_FULL_URL = "R5 has a rule of its own for entries without a full URL";
const HOME_ADDRESS = "R5 has another key for the rule against an organization's home address";
const VALUE_SET_AS_SYSTEM = "the extension keeps a coding whose system is a value set";
const MALFORMED_CARRIED = "an element that is malformed in the source stays so in its extension";

// biome-ignore format: a file and a reason, then one error a line
export const FAULTY_SOURCES: readonly ErrorExcuse[] = [
  ...[
    "hl7-ips--Bundle-IPS-examples-Bundle-01.json",
    "nhs-toc--ITK-EDIS-TEST-038.xml",
    "nhs-toc--edischarge_full_payload_example-01.xml",
    "testcases--bundle-documentation-miss-last-updated.json",
  ].flatMap((file) => gains(file, NO_TIME, [FROM_STU3, "bdl-10", "Bundle", 1])),
  ...gains("hl7-spec--Bundle-father.json", "a requester that is not in the Bundle is reported once an extension holds it",
    [FROM_STU3, "BUNDLE_BUNDLE_ENTRY_NOTFOUND_CANNOT", "MedicationRequest.extension.extension.value", 1]),
  ...gains("lantana--document-example-dischargesummary.json", MALFORMED_CARRIED,
    [FROM_STU3, "ext-1", "MedicationRequest.extension", 1]),
  ...gains("redox--Redox_Myra_Jones_v2_fhir_bundle.json", MALFORMED_CARRIED,
    [UP, "ext-1", "DocumentReference.extension.extension", 1]),
  ...["hl7-clindoc--compositionRevised.json", "hl7-clindoc--dischargeSummary.json"].flatMap((file) =>
    gains(file, "a malformed extension moves up when the one before it becomes an element",
      [UP, SYNTAX, "Composition.extension.extension.value", 1],
      [UP, "ext-1", "Composition.extension.extension", 1])),
  ...gains("ahdis--ch-emed-pml.xml", "the validator crashes on the source, whose notes have no text either",
    [FROM_R4, "Validation_VAL_Profile_Minimum", "MedicationStatement.note", 10]),
  ...gains("ca--CA-IPS-Bundle1Example.json", "R5's validator words otherwise that it lacks SNOMED CT",
    [UP, TERMINOLOGY, "AllergyIntolerance.verificationStatus", 1]),
  ...gains("cy--CY_194315.json", HOME_ADDRESS, [UP, "org-4", "Organization.contact", 1]),
  ...gains("epic--hl7_connectathon_may_2025_epic_example2.json", "only R4's definitions have this code system",
    [FROM_R4, "Terminology_TX_System_Unknown", "Patient.communication.preferred.extension.value", 1]),
  ...gains("epic--hl7_connectathon_may_2025_epic_example2.json", "codings name version 4.0.0 of a code system",
    [UP, TERMINOLOGY, "AllergyIntolerance.clinicalStatus", 2],
    [UP, TERMINOLOGY, "AllergyIntolerance.verificationStatus", 2],
    [UP, TERMINOLOGY, "Condition.clinicalStatus", 5],
    [UP, TERMINOLOGY, "Condition.verificationStatus", 5]),
  ...gains("hl7-eicr--eicr-report.xml", "a language has a vendor's code, which only R4's validator lets pass",
    [FROM_R4, TERMINOLOGY, "Patient.communication.language", 1],
    [DOWN, "Terminology_TX_NoValid_8", "Patient.communication.language", 1],
    [UP, "Terminology_TX_NoValid_1_CC", "Patient.communication.language", 1]),
  ...gains("hl7-eicr--eicr-report.xml", "a note's ambiguous author is reported once an extension holds the note",
    [DOWN, "BUNDLE_BUNDLE_ENTRY_FOUND_MULTIPLE", "Observation.extension.value.author", 7]),
  ...gains("hl7-eicr--eicr-report.xml", "R5 allows no colon in an extension's id",
    [UP, "Type_Specific_Checks_DT_ID_Valid", "Encounter.extension.extension.id", 2]),
  ...gains("hl7-eicr--eicr-report.xml", NO_FULL_URL, [UP, "bdl-15", "Bundle", 1]),
  ...gains("hl7ch--CH_HL7CH_Examples_01.json", "STU3 defines the certainty extension with another type",
    [DOWN, "Extension_EXT_Type", "AllergyIntolerance.reaction.extension", 1],
    [DOWN, NOT_ALLOWED, "AllergyIntolerance.reaction.extension.value", 1]),
  ...gains("jp-jami--Bundle-JP-MedReq-ePreData-Example-bunkatsu.json", "references inside a nested Bundle are not adapted",
    [DOWN, "Reference_REF_BadTargetType", "Composition.author", 6]),
  ...gains("jp-jami--Bundle-JP-MedReq-ePreData-Example-bunkatsu.json", "STU3's validator words otherwise that the time of assembly is missing",
    [DOWN, SYNTAX, "Bundle", 1]),
  ...gains("kbv-mio--CompositionInOrder.json", "STU3's validator words otherwise that a primitive's extras hold a value",
    [DOWN, SYNTAX, "Patient.birthDate.value", 1],
    [DOWN, SYNTAX, "Practitioner.name.family.value", 1],
    [DOWN, SYNTAX, "Practitioner.name.prefix.value", 1],
    [DOWN, SYNTAX, "DiagnosticReport.code.coding.display.value", 12],
    [DOWN, SYNTAX, "Observation.code.coding.display.value", 20],
    [DOWN, SYNTAX, "Observation.value.coding.display.value", 1],
    [DOWN, SYNTAX, "CarePlan.activity.detail.code.coding.display.value", 1],
    [DOWN, SYNTAX, "Procedure.notDoneReason.coding.display.value", 2],
    [DOWN, SYNTAX, "Procedure.code.coding.display.value", 1]),
  ...gains("kbv-mio--CompositionInOrder.json", "numbers have exponents of dozens of digits",
    [UP, "Type_Specific_Checks_DT_Primitive_Regex_Type", "Observation.value.value", 3]),
  ...gains("kbv-mio--CompositionInOrder.json", HOME_ADDRESS, [UP, "org-4", "Organization.contact", 1]),
  ...gains("testcases--ips-link.json", "STU3 requires a code for a language that has only text",
    [DOWN, "Terminology_TX_Code_ValueSetMax", "Patient.communication.language", 1]),
  ...gains("testcases--japanese-utf8-ok.xml", "the validator gives a Device's unknown elements no place in XML",
    [FROM_R4, SYNTAX, "Device", 2]),
  ...gains("testcases--japanese-utf8-ok.xml", "STU3's definition of the representation extension refuses its value",
    [DOWN, NOT_ALLOWED, "Patient.name.extension.value", 2],
    [DOWN, NOT_ALLOWED, "Practitioner.name.extension.value", 1]),
  ...gains("testcases--japanese-utf8-ok.xml", NO_FULL_URL, [UP, "bdl-15", "Bundle", 1]),
  ...gains("us-dhit--US_Dynamic_Health_IT_Happy_Kid_FHIR_Bundle-IPS.json", "a language tag is malformed, which only R4's validator lets pass",
    [FROM_R4, TERMINOLOGY, "Patient.language", 1],
    [DOWN, "Terminology_TX_NoValid_11", "Patient.language", 1],
    [UP, "Terminology_TX_NoValid_16", "Patient.language", 1]),
  ...gains("us-ii--US_Interoperability_Institute_Jared_Bruce_Adams-IPS.json", VALUE_SET_AS_SYSTEM,
    [DOWN, "Terminology_TX_System_ValueSet2", "Condition.clinicalStatus.extension.value", 7],
    [DOWN, "Terminology_TX_System_ValueSet2", "Condition.verificationStatus.extension.value", 7]),
  ...gains("us-ii--US_Interoperability_Institute_Pearl_Holmes_Levine-IPS.json", VALUE_SET_AS_SYSTEM,
    [DOWN, "Terminology_TX_System_ValueSet2", "Condition.clinicalStatus.extension.value", 5],
    [DOWN, "Terminology_TX_System_ValueSet2", "Condition.verificationStatus.extension.value", 5]),
  ...gains("gravitate--talzenna_01_025_1mg_uk_en.xml", "the source's unknown XML attributes are reported otherwise in JSON",
    [FROM_R5, SYNTAX, "Composition.title", 1],
    [FROM_R5, SYNTAX, "Composition.section.title", 1],
    [FROM_R5, SYNTAX, "Composition.section.section.title", 4],
    [["R5 to R4B"], SYNTAX, "ClinicalUseDefinition.interaction.interactant.item.coding.display", 2]),
];
