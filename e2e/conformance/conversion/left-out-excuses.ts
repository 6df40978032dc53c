/** The resources that a conversion may leave out. */
import type { Model } from "../../../src/core/model/model";
import type { Direction, Excuse } from "./excuse";
import { type DocumentRecord, type Pairing, targetsOf } from "./records";

interface Omission {
  readonly record: DocumentRecord;
  /** What HL7's converter makes of it. `undefined` where it refuses. */
  readonly theirType: string | undefined;
  readonly pairing: Pairing;
  readonly target: Model;
}

interface LeftOutExcuse extends Excuse {
  readonly allows: (omission: Omission) => boolean;
}

const ofType = (
  type: string,
  theirs: string | undefined,
  directions: readonly Direction[],
  reason: string,
): LeftOutExcuse => ({
  reason,
  directions,
  allows: ({ record, theirType }) => record.type === type && theirType === theirs,
});

const areLinked = (left: DocumentRecord, right: DocumentRecord): boolean =>
  targetsOf(left).includes(right.linked.resource) || targetsOf(right).includes(left.linked.resource);

export const LEFT_OUT_EXCUSES: readonly LeftOutExcuse[] = [
  ofType("Consent", "Consent", ["R4 to STU3", "R4 to R5"], "a Consent's provisions would be read otherwise"),
  ofType("ServiceRequest", "ProcedureRequest", ["R4 to STU3"], "no resource changes its type: ServiceRequest"),
  ofType("DeviceUseStatement", "DeviceUsage", ["R4 to R5"], "no resource changes its type: DeviceUseStatement"),
  ofType(
    "ImmunizationRecommendation",
    undefined,
    ["R4 to STU3"],
    "STU3 requires a date for each recommendation, and HL7's converter refuses it too",
  ),
  {
    reason: "the target has no such type, and HL7's converter refuses it too",
    directions: ["R4 to STU3", "R4 to R5", "R4B to STU3", "R4B to R4", "R5 to STU3", "R5 to R4"],
    allows: ({ record, theirType, target }) => !target.type(record.type) && theirType === undefined,
  },
  {
    reason: "a record goes with the one that holds it",
    directions: ["R4 to STU3"],
    allows: ({ record: { holder }, pairing }) => holder !== undefined && pairing.leftOut.includes(holder),
  },
  {
    reason: "only records that are left out are linked with it",
    directions: ["R4 to STU3", "R4 to R5", "R5 to STU3", "R5 to R4"],
    allows: ({ record, pairing: { kept, leftOut } }) =>
      leftOut.some((other) => areLinked(record, other)) && !kept.some(({ source }) => areLinked(record, source)),
  },
];
