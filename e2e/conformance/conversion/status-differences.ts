/** Statuses and negations on which we and HL7's converter disagree. All values of a row must be there at once. */
import type { DifferenceExcuse } from "./difference";
import type { Direction } from "./excuse";
import { areSame, type Leaves, valuesAt } from "./leaves";

/** The one value at each path. `null` is none. */
type Values = Readonly<Record<string, string | null>>;

interface Row {
  readonly type: string;
  readonly directions: readonly Direction[];
  readonly reason: string;
  readonly source: Values;
  /** A path that only one of these two names is empty in the other. */
  readonly ours: Values;
  readonly theirs: Values;
}

const UNKNOWN = "extension[http://hl7.org/fhir/StructureDefinition/data-absent-reason].valueCode";
const ADHERENCE_SYSTEM = "http://hl7.org/fhir/CodeSystem/medication-statement-adherence";

const adherence = (code: string): Values => ({
  "adherence.code.coding.system": ADHERENCE_SYSTEM,
  "adherence.code.coding.code": code,
});
const carrier = (kind: string, release: string, element: string, value: string): string =>
  `${kind}[http://hl7.org/fhir/${release}/StructureDefinition/extension-MedicationStatement.${element}].${value}`;
const theirCopy = (release: string, element: string): string =>
  carrier("extension", release, element, release === "3.0" ? "valueString" : "valueCode");
const ourModifier = (release: string, element: string): string =>
  carrier("modifierExtension", release, element, "valueCode");

const statement = (
  directions: readonly Direction[],
  reason: string,
  source: Values,
  ours: Values,
  theirs: Values,
): Row => ({ type: "MedicationStatement", directions, reason, source, ours, theirs });

// biome-ignore format: one row a line: the directions and the reason, then the source's values, ours and theirs
const STATEMENTS: readonly Row[] = [
  statement(["R4 to R5", "R4B to R5"], "R5 says active as adherence, and it only copies the status to an extension", { status: "active" }, adherence("taking"), { [theirCopy("4.0", "status")]: "active" }),
  statement(["R4 to R5"], "R5 says stopped as adherence, and it only copies the status to an extension", { status: "stopped" }, adherence("stopped"), { [theirCopy("4.0", "status")]: "stopped" }),
  statement(["R4 to R5"], "R5 has no word for completed, and our extension for it is a modifier", { status: "completed" }, { [ourModifier("4.0", "status")]: "completed" }, { [theirCopy("4.0", "status")]: "completed" }),
  statement(["R4 to R5"], "a record with no adherence says unknown without an extension", { status: "unknown" }, {}, { [theirCopy("4.0", "status")]: "unknown" }),
  statement(["R5 to R4", "R5 to R4B"], "it takes a record with no adherence for completed, in R4", { status: "recorded", "adherence.code.coding.code": null }, { status: "unknown" }, { status: "completed", [theirCopy("5.0", "status")]: "recorded" }),
  statement(["R5 to STU3"], "it takes a record with no adherence for completed, in STU3", { status: "recorded", "adherence.code.coding.code": null }, { [`_status.${UNKNOWN}`]: "unknown", taken: "unk", [`_taken.${UNKNOWN}`]: "unknown" }, { status: "completed" }),
  statement(["R4 to STU3"], "it takes an unknown status for completed", { status: "unknown" }, { [`_status.${UNKNOWN}`]: "unknown", taken: "unk", [`_taken.${UNKNOWN}`]: "unknown" }, { status: "completed", taken: "unk" }),
  ...["active", "completed", "stopped"].map((status) =>
    statement(["R4 to STU3", ...(status === "active" ? (["R4B to STU3"] as const) : [])], `STU3 asks whether a medicine that is ${status} was taken, and it leaves that out`, { status }, { taken: "unk", [`_taken.${UNKNOWN}`]: "unknown" }, {})),
  statement(["STU3 to R4"], "it copies active and taken to extensions, besides the status", { status: "active", taken: "y" }, { status: "active" }, { status: "active", [theirCopy("3.0", "status")]: "active", [theirCopy("3.0", "taken")]: "y" }),
  statement(["STU3 to R4"], "it copies completed to an extension, besides the status", { status: "completed", taken: null }, { status: "completed" }, { status: "completed", [theirCopy("3.0", "status")]: "completed" }),
  statement(["STU3 to R4"], "it copies not taken to extensions, besides the status", { status: "completed", taken: "n" }, { status: "not-taken", taken: null }, { status: "not-taken", [theirCopy("3.0", "status")]: "completed", [theirCopy("3.0", "taken")]: "n" }),
  statement(["STU3 to R4"], "we keep active, and the doubt whether it is taken in a modifier extension", { status: "active", taken: "unk" }, { status: "active", [ourModifier("3.0", "taken")]: "unk" }, { status: "unknown", [theirCopy("3.0", "status")]: "active", [theirCopy("3.0", "taken")]: "unk" }),
  statement(["STU3 to R5"], "it drops that a medicine is being taken", { status: "active", taken: "y" }, adherence("taking"), {}),
  statement(["STU3 to R5"], "it drops both active and the doubt whether it is taken", { status: "active", taken: "unk" }, { ...adherence("taking"), [ourModifier("3.0", "taken")]: "unk" }, {}),
  statement(["STU3 to R5"], "it drops that a medicine is not taken", { status: "completed", taken: "n" }, { ...adherence("not-taking"), taken: null }, {}),
];

const OTHERS: readonly Row[] = [
  {
    type: "Procedure",
    directions: ["R4 to STU3"],
    reason: "STU3 needs a status beside notDone, and suspended would say that it may go on",
    source: { status: "not-done" },
    ours: { status: "aborted", notDone: "true" },
    theirs: { status: "suspended", notDone: "true" },
  },
  ...["completed", "unknown"].map(
    (status): Row => ({
      type: "Procedure",
      directions: ["R4 to STU3"],
      reason: `it spells out that a procedure that is ${status} is not negated`,
      source: { status },
      ours: { status },
      theirs: { status, notDone: "false" },
    }),
  ),
  {
    type: "MedicationRequest",
    directions: ["STU3 to R4", "STU3 to R5"],
    reason: "it leaves out a request's required status, which the source does not give",
    source: { status: null },
    ours: { status: "unknown", [`_status.${UNKNOWN}`]: "unknown" },
    theirs: {},
  },
  {
    type: "Condition",
    directions: ["R4 to R5"],
    reason: "it leaves out a condition's required status, which the source does not give",
    source: { "clinicalStatus.coding.code": null },
    ours: {
      "clinicalStatus.coding.system": "http://terminology.hl7.org/CodeSystem/condition-clinical",
      "clinicalStatus.coding.code": "unknown",
      [`clinicalStatus.${UNKNOWN}`]: "unknown",
    },
    theirs: {},
  },
  ...(
    [
      ["clinicalStatus", "active"],
      ["verificationStatus", "confirmed"],
    ] as const
  ).map(
    ([element, code]): Row => ({
      type: "Condition",
      directions: ["R4 to STU3"],
      reason: `it drops a condition's status ${code}, which we keep`,
      source: { [`${element}.coding.code`]: code },
      ours: { [element]: code },
      theirs: {},
    }),
  ),
];

function has(leaves: Leaves, values: Values, paths = Object.keys(values)): boolean {
  return paths.every((path) => {
    const value = values[path];
    return areSame(valuesAt(leaves, path), value ? [value] : []);
  });
}

export const STATUS_DIFFERENCES: readonly DifferenceExcuse[] = [...STATEMENTS, ...OTHERS].map((row) => {
  const paths = Object.keys({ ...row.ours, ...row.theirs });
  return {
    reason: row.reason,
    directions: row.directions,
    allows: ({ path }, { type, source, ours, theirs }) =>
      type === row.type &&
      paths.includes(path) &&
      has(source, row.source) &&
      has(ours, row.ours, paths) &&
      has(theirs, row.theirs, paths),
  };
});
