/** Every kind of added error, and of difference from HL7's converter, that is accepted. docs/conversion.md lists them. */
import type { Objection } from "../validator/judge";
import type { Difference } from "./peer";

export interface Explanation<Subject> {
  readonly reason: string;
  readonly matches: (subject: Subject) => boolean;
}

export interface AddedError extends Objection {
  readonly wasValid: boolean;
}

const inFaultySource =
  (ids: RegExp) =>
  ({ id, wasValid }: AddedError): boolean =>
    !wasValid && ids.test(id);

export const ADDED_ERRORS: readonly Explanation<AddedError>[] = [
  {
    reason: "STU3 demands a status that the source does not give, and has no code for unknown",
    matches: ({ id, path }) =>
      id.endsWith("Condition#con-3") ||
      (id === "Terminology_TX_Code_ValueSet_MISSING" && /\.(verificationStatus|status)$/.test(path)),
  },
  {
    reason: "the other version has a rule that the source's data break",
    matches: inFaultySource(/#(org-4|bdl-10|bdl-15|vs-1|ele-1)$|Primitive_Regex_Type$/),
  },
  {
    reason: "the other version binds a code, or types an extension, otherwise",
    matches: inFaultySource(/^Terminology_|^Extension_EXT_Type$|Profile_NotAllowed$/),
  },
  {
    reason: "a fault of the source is reported in other words",
    matches: inFaultySource(/#(ext-1|qty-3)$|ENTRY_NOTFOUND_CANNOT$|Profile_Minimum$/),
  },
  {
    reason: "references inside a nested Bundle are not adapted",
    matches: (error) =>
      inFaultySource(/^Reference_REF_BadTargetType$/)(error) && /\.entry\[.*\.entry\[\d+\]\.resource/.test(error.path),
  },
];

const at =
  (paths: RegExp) =>
  ({ path }: Difference): boolean =>
    paths.test(path);

/** The first that matches counts. */
export const DIFFERENCES: readonly Explanation<Difference>[] = [
  {
    reason: "extensions that carry a value, its type or its absence",
    matches: at(/\[http:\/\/hl7\.org\/fhir\/(\d\.\d\/|tools\/|StructureDefinition\/(_datatype|data-absent-reason))/),
  },
  { reason: "a profile claim is true of one version only", matches: at(/\.meta\.profile$/) },
  { reason: "we use each version's address for the confidentiality extension", matches: at(/-otherConfidentiality\]/) },
  { reason: "it respells narrative", matches: at(/\.div$/) },
  {
    reason: "it drops what we keep as it was",
    matches: ({ original, ours, theirs }) => theirs.length === 0 && ours.join() === original.join(),
  },
  { reason: "it writes STU3's doses under a key that STU3 lacks", matches: at(/\.(dose|rate)(Simple)?Quantity\./) },
  {
    reason: "we use each version's addresses for HL7's code systems",
    matches: ({ path, ours, theirs }) =>
      path.endsWith(".system") && ours.length === theirs.length && ours.some((system) => system.includes("hl7.org")),
  },
  {
    reason: "it makes or converts contained resources of other types",
    matches: at(/\.contained\.(ProcedureRequest|Device)\./),
  },
  {
    reason: "it adds names for codes",
    matches: ({ path, original, ours }) => path.endsWith(".coding.display") && original.length + ours.length === 0,
  },
  {
    reason: "we replace a reference that the other version forbids",
    matches: at(/(?<!\.coding)\.(reference|display)$/),
  },
  {
    reason: "a record that we leave out takes its link with it",
    matches: at(/section\.entry\.|\.valueReference\.type$|\/textLink\]/),
  },
  {
    reason: "we carry a value that the other version forbids",
    matches: at(/\.(numberOfRepeatsAllowed|language\.text)$|\]\.id$/),
  },
  {
    reason: "statuses and negations",
    matches: at(
      /^MedicationStatement\.(status|taken|adherence|reasonCode)|^Procedure\.(status|notDone)|^Condition\.\w+Status|^MedicationRequest\.status$|^Immunization\.explanation/,
    ),
  },
  {
    reason: "elements that moved, and that it drops or places elsewhere",
    matches: at(
      /^Composition\.(relatesTo|meta\.security|section.*\.text\.status)|^Bundle\.meta\.lastUpdated|^Organization\.contact|^Immunization\.vaccinationProtocol|^AllergyIntolerance\.participant\.function|\.valueMoney\.system$/,
    ),
  },
];
