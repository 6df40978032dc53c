/** The errors that any conversion may gain. */

import { asList, asObject, asString, type JsonObject, objectsIn } from "../../../src/core/json/json-value";
import type { ErrorExcuse, LocatedError } from "./added-errors";
import type { Direction } from "./excuse";
import { isAtOrBelow } from "./leaves";

const NO_CODE = "Terminology_TX_Code_ValueSet_MISSING";

const withoutPositions = (element: string): string => element.replace(/\[\d+\]/g, "");
const isLike = (left: LocatedError, right: LocatedError): boolean =>
  left.id === right.id && left.record === right.record;

/** The source's error is gone from the element's old place, as often as it stands in the new one. */
function movedWith(older: string, newer: string, directions: readonly Direction[]): ErrorExcuse {
  return {
    reason: `an error of the source moves with its element, from ${older} to ${newer}`,
    directions,
    allows(error, { added, gone }) {
      const element = withoutPositions(error.element);
      const count = (errors: readonly LocatedError[], place: string): number =>
        errors.filter((other) => isLike(other, error) && withoutPositions(other.element) === place).length;
      return isAtOrBelow(element, newer) && count(added, element) <= count(gone, older + element.slice(newer.length));
    },
  };
}

/** The name of the element in whose cross-version extension the error stands. */
function carriedElement({ element, content }: LocatedError): string | undefined {
  let object: JsonObject | undefined = content;
  for (const [, name = "", position = "0"] of element.matchAll(/(\w+)(?:\[(\d+)\])?/g)) {
    object = asObject(asList(object?.[name])[Number(position)]);
    const carried = /^http:\/\/hl7\.org\/fhir\/\d\.\d\/StructureDefinition\/extension-.*\.(\w+)$/.exec(
      asString(object?.url) ?? "",
    );
    if (carried) return carried[1];
  }
  return undefined;
}

const CARRIED_WITH: ErrorExcuse = {
  reason: "an error of the source travels with its element, in a cross-version extension",
  directions: ["STU3 to R4", "STU3 to R5", "R4 to STU3", "R4 to R5"],
  allows(error, { added, before }) {
    const name = carriedElement(error);
    const here = added.filter((other) => isLike(other, error) && carriedElement(other) === name);
    const there = before.filter(
      (other) =>
        isLike(other, error) &&
        withoutPositions(other.element)
          .split(".")
          .includes(name ?? ""),
    );
    return name !== undefined && here.length <= there.length;
  },
};

/** `isUnsaid` is asked of the source's resource. */
function unanswered(
  { type, element, id = NO_CODE }: { type: string; element: string; id?: string },
  directions: readonly Direction[],
  reason: string,
  isUnsaid: (source: JsonObject) => boolean,
): ErrorExcuse {
  return {
    reason,
    directions,
    allows: (error) =>
      error.id === id && error.element === element && error.record?.type === type && isUnsaid(error.record.content),
  };
}

export const ERROR_EXCUSES: readonly ErrorExcuse[] = [
  unanswered(
    { type: "AllergyIntolerance", element: "verificationStatus" },
    ["R4 to STU3", "R4B to STU3", "R5 to STU3"],
    "STU3 requires an allergy's certainty, which the source does not give, and has no code for unknown",
    ({ verificationStatus }) => verificationStatus === undefined,
  ),
  unanswered(
    { type: "Condition", element: "", id: "con-3" },
    ["R4 to STU3"],
    "STU3 requires a condition's clinical status, which the source does not give, and has no code for unknown",
    ({ clinicalStatus }) => clinicalStatus === undefined,
  ),
  unanswered(
    { type: "MedicationStatement", element: "status" },
    ["R4 to STU3", "R5 to STU3"],
    "STU3 requires a medicine's status, which the source does not know, and has no code for unknown",
    ({ status, adherence }) => status === "unknown" || (status === "recorded" && adherence === undefined),
  ),
  unanswered(
    { type: "Coverage", element: "kind" },
    ["R4 to R5"],
    "R5 requires a coverage's kind, which no type of HL7's gives in the source, and has no code for unknown",
    ({ type }) =>
      !objectsIn(asObject(type)?.coding).some(({ system }) =>
        asString(system)?.startsWith("http://terminology.hl7.org/"),
      ),
  ),
  CARRIED_WITH,
  movedWith("asserter", "participant.actor", ["R4 to R5"]),
  movedWith("code", "code.concept", ["R4 to R5"]),
  movedWith("context", "encounter", ["R4 to R5"]),
  movedWith("deviceName", "name", ["R4 to R5"]),
  movedWith("diagnosis.condition", "diagnosis.condition.reference", ["R4 to R5"]),
  movedWith("dosage.dose", "dosage.doseAndRate.dose", ["STU3 to R4", "STU3 to R5"]),
  movedWith("dosage.doseAndRate.dose", "dosage.dose", ["R4 to STU3"]),
  movedWith("dosageInstruction.dose", "dosageInstruction.doseAndRate.dose", ["STU3 to R4", "STU3 to R5"]),
  movedWith("dosageInstruction.doseAndRate.dose", "dosageInstruction.dose", ["R4 to STU3"]),
  movedWith("encounter", "context", ["R4 to STU3"]),
  movedWith("hasMember", "related.target", ["R4 to STU3"]),
  movedWith("medication", "medication.reference", ["R4 to R5"]),
  movedWith("participant.individual", "participant.actor", ["R4 to R5"]),
  movedWith("payor", "insurer", ["R4 to R5"]),
  movedWith("performed", "occurrence", ["R4 to R5"]),
  movedWith("reasonReference", "reason.reference", ["R4 to R5"]),
  movedWith("recorder", "participant.actor", ["R4 to R5"]),
  movedWith("requester", "requester.agent", ["R4 to STU3"]),
  movedWith("telecom", "contact.telecom", ["R4 to R5"]),
];
