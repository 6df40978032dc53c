/** The differences between versions that neither the compiled metadata nor a clinical kind expresses. */
import type { FhirVersion } from "./definitions";

export const DEFAULT_VERSION: FhirVersion = "R4";

export const LOINC = "http://loinc.org";
export const SNOMED_CT = "http://snomed.info/sct";
export const RXNORM = "http://www.nlm.nih.gov/research/umls/rxnorm";
/** FHIR has no codes of its own for a new, changed or continued medicine. These are the NCTIS Change Type Values. */
export const CHANGE_TYPES = "urn:oid:1.2.36.1.2001.1001.101.104.16592";
export const DATA_ABSENT_REASON = "http://hl7.org/fhir/StructureDefinition/data-absent-reason";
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

/** The status of an encounter that is over. */
export const endedEncounterStatus = (version: FhirVersion): string => (version === "R5" ? "completed" : "finished");

/** The code systems of elements that are plain codes in some versions and concepts in others. */
export const SYSTEM_WHEN_CONCEPT: Readonly<Record<string, string>> = {
  "AllergyIntolerance.clinicalStatus": "http://terminology.hl7.org/CodeSystem/allergyintolerance-clinical",
  "AllergyIntolerance.type": "http://hl7.org/fhir/allergy-intolerance-type",
  "AllergyIntolerance.verificationStatus": "http://terminology.hl7.org/CodeSystem/allergyintolerance-verification",
  "Composition.attester.mode": "http://hl7.org/fhir/composition-attestation-mode",
  "Condition.clinicalStatus": "http://terminology.hl7.org/CodeSystem/condition-clinical",
  "Condition.verificationStatus": "http://terminology.hl7.org/CodeSystem/condition-ver-status",
};

/** How a Condition's clinical status says nothing about whether it goes on. */
export const UNSTATED_COURSE: Readonly<Record<FhirVersion, "impossible" | "left out" | "unknown">> = {
  STU3: "impossible",
  R4: "left out",
  R4B: "left out",
  R5: "unknown",
};

/** What the checks must know of a version besides its definitions. */
export interface CheckingRules {
  /** Elsewhere white space inside base64 is only discouraged. */
  readonly forbidsSpaceInBase64: boolean;
  /** Whether an entry may belong to a document by pointing into it, without a remark. */
  readonly allowsInwardEntries: boolean;
  /** Whether JSON may carry the `fhir_comments` of earlier releases. */
  readonly allowsJsonComments: boolean;
  /** Whether the vital-signs profiles bind an Observation that does not claim them. */
  readonly enforcesVitalSigns: boolean;
  /** The LOINC codes that stand for a vital sign in place of today's. */
  readonly vitalSignCodes: Readonly<Record<string, string>>;
}

const R4_CHECKING: CheckingRules = {
  forbidsSpaceInBase64: false,
  allowsInwardEntries: false,
  allowsJsonComments: false,
  enforcesVitalSigns: true,
  vitalSignCodes: {},
};

export const CHECKING_RULES: Readonly<Record<FhirVersion, CheckingRules>> = {
  STU3: {
    ...R4_CHECKING,
    allowsJsonComments: true,
    enforcesVitalSigns: false,
    vitalSignCodes: { "2708-6": "59408-5", "9843-4": "8287-5" },
  },
  R4: R4_CHECKING,
  R4B: R4_CHECKING,
  R5: { ...R4_CHECKING, forbidsSpaceInBase64: true, allowsInwardEntries: true },
};

/** A value that speaks against some versions, although their structure would hold it. */
export interface VersionTelltale {
  /** The key under which the value stands. */
  readonly key: string;
  readonly pattern: RegExp;
  readonly against: readonly FhirVersion[];
  /** An element that does not fit counts 4. Old URLs count little, because they linger in newer files. */
  readonly weight: number;
}

const RELEASES: Readonly<Record<FhirVersion, string>> = { STU3: "3\\.0", R4: "4\\.0", R4B: "4\\.3", R5: "5\\.0" };

function releaseTelltales(version: FhirVersion): VersionTelltale[] {
  const release = RELEASES[version];
  const against = (Object.keys(RELEASES) as FhirVersion[]).filter((other) => other !== version);
  const core = "^http://hl7\\.org/fhir/";
  const profile = `${core}(StructureDefinition/[\\w-]+\\|${release}|(${release}|${version})/StructureDefinition/)`;
  return [
    { key: "profile", pattern: new RegExp(profile), against, weight: 20 },
    { key: "profile", pattern: new RegExp(`/${version}/StructureDefinition/`), against, weight: 3 },
    { key: "fhirVersion", pattern: new RegExp(`^${release}`), against, weight: 3 },
    // An element is borrowed as an extension only from another version.
    { key: "url", pattern: new RegExp(`${core}${release}/StructureDefinition/ext`), against: [version], weight: 1 },
  ];
}

export const VERSION_TELLTALES: readonly VersionTelltale[] = [
  { key: "system", pattern: /^http:\/\/terminology\.hl7\.org\//, against: ["STU3"], weight: 5 },
  {
    key: "system",
    pattern: /^http:\/\/hl7\.org\/fhir\/(v[23]\/|(observation-category|list-order|list-empty-reason)$)/,
    against: ["R4", "R4B", "R5"],
    weight: 2,
  },
  { key: "url", pattern: /\/composition-clindoc-otherConfidentiality$/, against: ["R4", "R4B", "R5"], weight: 3 },
  ...(Object.keys(RELEASES) as FhirVersion[]).flatMap(releaseTelltales),
];

/** The shape of a Dosage, for code that must build one without loading a model. */
export interface DosageShape {
  /** Whether doses and rates stand in `doseAndRate`, and not in the Dosage itself. */
  readonly groupsDoseAndRate: boolean;
  /** Whether reasons for taking it as needed, and maximum doses per period, are lists. */
  readonly hasLists: boolean;
  /** Matches the codes of Timing.repeat.when that only later versions have. */
  readonly laterEvents?: RegExp;
}

const R4_DOSAGE: DosageShape = { groupsDoseAndRate: true, hasLists: false, laterEvents: /^IMD$/ };

export const DOSAGE_SHAPES: Readonly<Record<FhirVersion, DosageShape>> = {
  STU3: { groupsDoseAndRate: false, hasLists: false, laterEvents: /^(IMD|NOON)$|\./ },
  R4: R4_DOSAGE,
  R4B: R4_DOSAGE,
  R5: { groupsDoseAndRate: true, hasLists: true },
};

/** The JSON keys of the parts of a Signature that STU3 names otherwise. */
export function signatureKeys(
  version: FhirVersion,
): Readonly<Record<"who" | "onBehalfOf" | "format" | "data", string>> {
  return version === "STU3"
    ? { who: "whoReference", onBehalfOf: "onBehalfOfReference", format: "contentType", data: "blob" }
    : { who: "who", onBehalfOf: "onBehalfOf", format: "sigFormat", data: "data" };
}

/** Before R5, a retraction is an empty replacement that is itself entered in error. */
export const retractionCode = (version: FhirVersion): string => (version === "R5" ? "retracts" : "replaces");

/** The name of the code system that says High and Low, for `hl7CodeSystem`. */
export const INTERPRETATION_SYSTEM: Readonly<Record<FhirVersion, string>> = {
  STU3: "v2-0078",
  R4: "v3-ObservationInterpretation",
  R4B: "v3-ObservationInterpretation",
  R5: "v3-ObservationInterpretation",
};

/** The number by which a cross-version extension's URL names a version, such as `4.0`. */
export const releaseNumber = (version: FhirVersion): string => RELEASES[version].replace("\\", "");

/** The version that a package or a StructureDefinition names by a number such as `4.0.1`. */
export function versionNumbered(number: string): FhirVersion | undefined {
  return (Object.keys(RELEASES) as FhirVersion[]).find((version) =>
    `${number}.`.startsWith(`${releaseNumber(version)}.`),
  );
}
