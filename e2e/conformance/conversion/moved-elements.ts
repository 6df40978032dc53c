/** Elements that stand elsewhere in the target, or that only the target requires, and that the two treat otherwise. */
import { HOSPITAL_UNIT } from "../../../src/core/narrative/department";
import { type Difference, type DifferenceExcuse, isSameButForAddress, type Renderings } from "./difference";
import type { Direction } from "./excuse";
import { areSame, isAtOrBelow, valuesAt } from "./leaves";

type Check = DifferenceExcuse["allows"];

const UNKNOWN = "extension[http://hl7.org/fhir/StructureDefinition/data-absent-reason].valueCode";
const otherConfidentiality = (guide: string): string =>
  `extension[http://hl7.org/fhir/StructureDefinition/composition-${guide}-otherConfidentiality].valueCoding`;
const [OTHER_IN_STU3, OTHER_IN_R4] = [otherConfidentiality("clindoc"), otherConfidentiality("clinicaldocument")];

const areAlike = (left: readonly string[], right: readonly string[]): boolean =>
  left.length === right.length && left.every((value, index) => isSameButForAddress(value, right[index] ?? ""));

/** `place` is a type and a path in it. The excuse holds at that path and below. */
function excuseAt(
  place: string,
  directions: readonly Direction[],
  reason: string,
  check: (below: string) => Check,
): DifferenceExcuse {
  return {
    reason: `${reason} (${place})`,
    directions,
    allows: (difference, renderings) => {
      const path = `${renderings.type}.${difference.path}`;
      return isAtOrBelow(path, place) && check(path.slice(place.length))(difference, renderings);
    },
  };
}

const fromSource = ({ source }: Renderings, origins: readonly string[], below: string): string[] =>
  origins.flatMap((origin) => valuesAt(source, origin + below));

/** We have the source's values from `origins` here, and it has nothing. */
const weMove = (place: string, directions: readonly Direction[], ...origins: string[]): DifferenceExcuse =>
  excuseAt(
    place,
    directions,
    "we move an element that it drops or puts elsewhere",
    (below) =>
      ({ ours, theirs }, renderings) =>
        theirs.length === 0 && ours.length > 0 && areAlike(ours, fromSource(renderings, origins, below)),
  );

/** It has the source's values from `origin` here. We have nothing here, and the same values at paths that include `ourPlace`. */
const itMoves = (place: string, directions: readonly Direction[], origin: string, ourPlace: string): DifferenceExcuse =>
  excuseAt(place, directions, `it puts here what we have in ${ourPlace}`, (below) => ({ ours, theirs }, renderings) => {
    const held = [...renderings.ours].flatMap(([path, values]) => (path.includes(ourPlace) ? values : []));
    const isHeld = theirs.every((value) => held.some((other) => isSameButForAddress(value, other)));
    return (
      ours.length === 0 && theirs.length > 0 && areAlike(theirs, fromSource(renderings, [origin], below)) && isHeld
    );
  });

/** Each value that one side has here is one of those named for it. */
const constantsAt = (
  place: string,
  directions: readonly Direction[],
  reason: string,
  values: Pick<Difference, "ours" | "theirs">,
): DifferenceExcuse =>
  excuseAt(
    place,
    directions,
    reason,
    (below) => (difference) =>
      below === "" &&
      (["ours", "theirs"] as const).every(
        (side) =>
          difference[side].length > 0 === values[side].length > 0 &&
          difference[side].every((value) => values[side].includes(value)),
      ),
  );

/** We mark it as unknown, it has nothing, and so has the source at `origin`. */
const weMarkUnknown = (place: string, directions: readonly Direction[], origin: string): DifferenceExcuse =>
  excuseAt(
    place,
    directions,
    "we mark as unknown what the target requires and the source does not give",
    (below) =>
      ({ ours, theirs }, { source }) =>
        below === `.${UNKNOWN}` &&
        theirs.length === 0 &&
        ours.every((value) => value === "unknown") &&
        ![...source.keys()].some((path) => isAtOrBelow(path, origin)),
  );

const WE_MOVE: readonly DifferenceExcuse[] = [
  weMove("AllergyIntolerance.participant.actor", ["R4 to R5"], "recorder", "asserter"),
  weMove("Bundle.meta.lastUpdated", ["R4 to STU3"], "timestamp"),
  weMove(`Composition.${OTHER_IN_R4}`, ["STU3 to R4", "STU3 to R5"], OTHER_IN_STU3),
  weMove(`Composition.${OTHER_IN_STU3}`, ["R4 to STU3", "R4B to STU3"], OTHER_IN_R4),
  weMove(
    "Composition.relatesTo.resourceReference.identifier",
    ["STU3 to R5", "R4 to R5", "R4B to R5"],
    "relatesTo.targetIdentifier",
  ),
  weMove(
    "Composition.relatesTo.targetIdentifier",
    ["R5 to STU3", "R5 to R4", "R5 to R4B"],
    "relatesTo.resourceReference.identifier",
  ),
  weMove("Immunization.explanation.reasonNotGiven", ["R4 to STU3"], "statusReason"),
  weMove("Immunization.vaccinationProtocol", ["R4 to STU3"], "protocolApplied"),
  weMove("Immunization.vaccinationProtocol.doseSequence", ["R4 to STU3"], "protocolApplied.doseNumberPositiveInt"),
  weMove("Immunization.vaccinationProtocol.seriesDoses", ["R4 to STU3"], "protocolApplied.seriesDosesPositiveInt"),
  weMove("MedicationRequest.requester", ["STU3 to R5"], "requester.agent"),
  weMove("MedicationRequest.requester.agent", ["R5 to STU3"], "requester"),
  weMove(
    "MedicationStatement.adherence.reason",
    ["STU3 to R5", "R4 to R5", "R4B to R5"],
    "statusReason",
    "reasonNotTaken",
  ),
  weMove("MedicationStatement.statusReason", ["STU3 to R4"], "reasonNotTaken"),
  weMove("Procedure.notDoneReason", ["R4 to STU3"], "statusReason"),
  weMove("ServiceRequest.code.concept", ["R4 to R5"], "code"),
];

// biome-ignore format: one excuse a line
const IT_MOVES: readonly DifferenceExcuse[] = [
  itMoves("CarePlan.activity.performedActivity.concept", ["R4 to R5"], "activity.outcomeCodeableConcept", "CarePlan.activity.outcomeCodeableConcept"),
  itMoves("CarePlan.activity.performedActivity.reference", ["R4 to R5"], "activity.outcomeReference", "CarePlan.activity.outcomeReference"),
  itMoves(`Composition.${OTHER_IN_STU3}`, ["STU3 to R4"], OTHER_IN_STU3, OTHER_IN_R4),
  itMoves(`Composition.${OTHER_IN_STU3}`, ["STU3 to R5"], OTHER_IN_STU3, "meta.security"),
  itMoves(`Composition.${OTHER_IN_R4}`, ["R4 to STU3", "R4B to STU3"], OTHER_IN_R4, OTHER_IN_STU3),
  itMoves("Composition.relatesTo.targetReference.identifier", ["R5 to STU3", "R5 to R4", "R5 to R4B"], "relatesTo.resourceReference.identifier", "relatesTo.targetIdentifier"),
  itMoves("Device.name.value", ["R4 to R5"], "deviceName.name", "Device.deviceName"),
  itMoves("Device.udi", ["R4 to STU3"], "udiCarrier", "Device.udiCarrier"),
  itMoves("Device.udi.name", ["R4 to STU3"], "deviceName.name", "Device.deviceName"),
  itMoves("Device.version", ["R4 to STU3"], "version.value", "Device.version"),
  itMoves("DocumentReference.context", ["R4 to R5"], "context.encounter", "DocumentReference.context"),
  itMoves("MedicationRequest.dispenseRequest.numberOfRepeatsAllowed", ["R4 to STU3"], "dispenseRequest.numberOfRepeatsAllowed", "numberOfRepeatsAllowed"),
  itMoves("MedicationRequest.requester.extension[http://hl7.org/fhir/3.0/StructureDefinition/extension-MedicationRequest.requester.onBehalfOf].valueReference", ["STU3 to R4"], "requester.onBehalfOf", "MedicationRequest.requester"),
  itMoves("MedicationStatement.reasonCode", ["STU3 to R4"], "reasonNotTaken", "statusReason"),
  itMoves("MedicationStatement.reasonCode", ["STU3 to R4"], "reasonNotTaken", "MedicationStatement.reasonNotTaken"),
  itMoves("Organization.contact.address", ["R5 to STU3", "R5 to R4", "R5 to R4B"], "contact.address", "address"),
  itMoves("Patient.communication.language", ["R4 to R5"], "communication.language", "Patient.communication"),
  itMoves("ServiceRequest.orderDetail.parameter.valueCodeableConcept", ["R4 to R5"], "orderDetail", "ServiceRequest.orderDetail"),
];

const MARKED_UNKNOWN: readonly DifferenceExcuse[] = [
  weMarkUnknown(
    "AllergyIntolerance._verificationStatus",
    ["R4 to STU3", "R4B to STU3", "R5 to STU3"],
    "verificationStatus",
  ),
  weMarkUnknown("Composition.subject", ["R4 to STU3", "R4B to STU3", "R5 to STU3"], "subject"),
  weMarkUnknown("Coverage._kind", ["R4 to R5"], "kind"),
  weMarkUnknown("Device.udiCarrier._issuer", ["R4 to R5"], "udiCarrier.issuer"),
  weMarkUnknown("DocumentReference._indexed", ["R4 to STU3"], "date"),
  weMarkUnknown("DocumentReference.type", ["R4 to STU3"], "type"),
  weMarkUnknown("Immunization._primarySource", ["R4 to STU3"], "primarySource"),
  weMarkUnknown("Immunization.vaccinationProtocol.doseStatus", ["R4 to STU3"], "protocolApplied.doseStatus"),
  weMarkUnknown("Immunization.vaccinationProtocol.targetDisease", ["R4 to STU3"], "protocolApplied.targetDisease"),
  weMarkUnknown("MedicationDispense.subject", ["R4 to R5"], "subject"),
  weMarkUnknown("MedicationRequest.substitution._allowed", ["R4 to STU3"], "substitution.allowed"),
  weMarkUnknown("Specimen.subject", ["R4 to STU3"], "subject"),
];

const ORIGINAL_TYPE = "extension[http://hl7.org/fhir/tools/StructureDefinition/original-datatype].valueCode";

// biome-ignore format: one excuse a line
const CONSTANTS: readonly DifferenceExcuse[] = [
  constantsAt("AllergyIntolerance.participant.function.coding.code", ["R4 to R5"], "it calls an asserter an attester here, and an informant in a Condition", { ours: ["informant"], theirs: ["attester"] }),
  constantsAt("AllergyIntolerance.participant.function.coding.display", ["R4 to R5"], "it adds the names of codes", { ours: [], theirs: ["Author", "Attester"] }),
  constantsAt("AllergyIntolerance.type.coding.display", ["STU3 to R5", "R4 to R5", "R4B to R5"], "it adds the names of codes", { ours: [], theirs: ["Allergy", "Intolerance"] }),
  constantsAt("Condition.participant.function.coding.display", ["STU3 to R5", "R4 to R5"], "it adds the names of codes", { ours: [], theirs: ["Author", "Informant"] }),
  constantsAt("Device.name.type", ["R4 to R5"], "it guesses a kind of name that R5 has", { ours: [], theirs: ["registered-name", "user-friendly-name"] }),
  constantsAt(`Immunization.protocolApplied._doseNumber.${ORIGINAL_TYPE}`, ["R4 to R5"], "it notes the former type", { ours: [], theirs: ["positiveInt"] }),
  constantsAt(`Immunization.protocolApplied._seriesDoses.${ORIGINAL_TYPE}`, ["R4 to R5"], "it notes the former type", { ours: [], theirs: ["positiveInt"] }),
];

const withoutSpaces = (values: readonly string[]): string[] => values.map((value) => value.replace(/\s/g, ""));

// biome-ignore format: one excuse, then its relation
const RELATED: readonly DifferenceExcuse[] = [
  excuseAt("Composition.meta.security", ["STU3 to R5", "R4 to R5", "R4B to R5"], "we label each mark of confidentiality, and name its system", (below) => ({ ours, theirs }, { source }) => {
    const level = valuesAt(source, "confidentiality");
    const levelPart = { ".code": level, ".system": level.map(() => "http://terminology.hl7.org/CodeSystem/v3-Confidentiality") }[below] ?? [];
    const others = [OTHER_IN_STU3, OTHER_IN_R4].flatMap((path) => valuesAt(source, path + below));
    return areAlike(ours, [...levelPart, ...others]) && areSame(theirs, below === ".code" ? level : []);
  }),
  excuseAt("Binary.content", ["R4 to STU3"], "it takes the white space out of base64", () => ({ ours, theirs }, { source }) =>
    areSame(ours, valuesAt(source, "data")) && areSame(theirs, withoutSpaces(ours))),
  excuseAt("Coverage.insurer", ["R4 to R5"], "of several payors we name the first as the insurer, and it none", (below) => ({ ours, theirs }, { source }) =>
    theirs.length === 0 && areSame(ours, valuesAt(source, `payor${below}`).slice(0, 1))),
  excuseAt("Device.contact", ["R4 to STU3"], "it writes each contact twice", () => ({ source, ours, theirs }) =>
    areSame(ours, source) && areSame(theirs, [...source, ...source])),
  excuseAt("DocumentReference.identifier", ["R4 to R5"], "it lists the master identifier first, which we keep in an extension", (below) => ({ source, ours, theirs }, renderings) =>
    areSame(ours, source) && areSame(theirs, fromSource(renderings, ["masterIdentifier", "identifier"], below))),
  excuseAt("Observation.related.type", ["STU3 to R4", "STU3 to R5"], "both say has-member by the element's name", () => ({ source, ours, theirs }, renderings) =>
    ours.length + theirs.length === 0 && source.every((type) => type === "has-member") &&
    areSame(valuesAt(renderings.ours, "hasMember.reference"), valuesAt(renderings.source, "related.target.reference"))),
];

/** After the types that both have, we have one more: the source's service type, coded as a hospital unit. */
const departmentAsType: DifferenceExcuse = excuseAt(
  "Encounter.type",
  ["R4 to STU3"],
  "we keep the service type as a type, and it drops it",
  (below) =>
    ({ ours, theirs }, { source }) => {
      const department = valuesAt(source, "serviceType.text");
      const added = {
        ".text": department,
        ".coding.system": [HOSPITAL_UNIT.system],
        ".coding.code": [HOSPITAL_UNIT.code],
      }[below];
      return department.length > 0 && added !== undefined && areAlike(ours, [...theirs, ...added]);
    },
);

export const MOVED_ELEMENTS: readonly DifferenceExcuse[] = [
  departmentAsType,
  ...WE_MOVE,
  ...IT_MOVES,
  ...MARKED_UNKNOWN,
  ...CONSTANTS,
  ...RELATED,
];
