/** The admission or visit that a letter tells of. */
import { asObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { textOf } from "../summaries/summary-parts";
import { codesOf, conceptText, knownConceptText } from "../text/concept-text";
import { dateText, periodText } from "../text/date-text";
import type { LinkedResource } from "../text/linked-resource";
import { primitiveText, textsOf } from "../text/primitive-text";
import { recordFlags, referenceText } from "../text/resource-name";
import { distinct, joined, withLeadIn } from "../words/joining";
import { upperFirst } from "../words/letter-case";
import { isDepartment, typesBesidesDepartment } from "./department";
import type { HeadingPart } from "./heading-block";
import { furtherDetailsOf } from "./subject-heading";

export interface EncounterHeading extends HeadingPart {
  /** The department, and the ward if there was only one, where they are the sender's own. */
  readonly unit: string;
}

const CLASSES = { IMP: "Inpatient", AMB: "Outpatient", EMER: "Emergency", HH: "At home", VR: "Virtual" };
const PRIORITIES = { EM: "Emergency", EL: "Planned", UR: "Urgent", R: "Routine" };
const DISPOSITIONS = { exp: "Died", aadvice: "Left against advice", snf: "Skilled nursing facility" };
const STAYS = /^(IMP|ACUTE|NONAC|SS|inpatient)$/;

const WORDED = [
  "subject",
  "meta",
  "modifierExtension",
  "status",
  "class",
  "type",
  "serviceType",
  "priority",
  "period",
  "actualPeriod",
  "serviceProvider",
];

const OF_A_LETTERHEAD = "resourceType id text status class subject type serviceType serviceProvider".split(" ");

const hasOnly = (part: JsonObject, ...keys: string[]): boolean => Object.keys(part).every((key) => keys.includes(key));
const isConsultant = ({ type }: JsonObject): boolean => codesOf(type).includes("ATND");

/** A ward that was only planned or reserved is not where the patient was. */
const wasThere = ({ status }: JsonObject): boolean => /^(|active|completed)$/.test(primitiveText(status));

/** "12 to 16 Dec 2026". A visit with no end is of its day, where a stay with none goes on from it. */
function daysText(period: JsonValue | undefined, isVisit: boolean): string {
  const { start, end } = asObject(period) ?? {};
  if (isVisit && end === undefined) return dateText(start);
  return periodText(period).replace(/^(\d+) (\S+ \d{4}) to (\d+ \2)$/, "$1 to $3");
}

/** A disposition may be a death or a self-discharge, and before the end it is only a plan. */
function outcomeText(disposition: JsonValue | undefined, { status }: JsonObject): string {
  const words = knownConceptText(disposition, DISPOSITIONS);
  const isPlace = !codesOf(disposition).some((code) => /^(exp|aadvice|oth)$/.test(code));
  const isOver = /^(finished|completed|discharged)$/.test(primitiveText(status));
  return withLeadIn(isPlace && isOver ? "Discharged to: " : "Discharge: ", words);
}

/** The participants and places that the block says in full. */
function wordedParts({ participant, location }: JsonObject): JsonObject[] {
  const isSaid = (part: JsonObject): boolean =>
    isConsultant(part) && codesOf(part.type).length === 1 && hasOnly(part, "type", "individual", "actor");
  return [...objectsIn(participant).filter(isSaid), ...objectsIn(location).filter((part) => hasOnly(part, "location"))];
}

/** `sender` is the name at the head of the letter. */
export function encounterHeading(composition: LinkedResource, sender: string): EncounterHeading {
  const reference = composition.resource.encounter;
  const encounter = composition.resolve(reference);
  if (!encounter) {
    const lines = textsOf(reference, (one) => referenceText(one, composition));
    return { unit: "", blocks: lines.length > 0 ? [{ label: "Encounter", lines }] : [], furtherDetails: [] };
  }
  const { resource, model } = encounter;
  const stayKey = model.element("Encounter", "admission") ? "admission" : "hospitalization";
  const isStay = codesOf(resource.class).some((code) => STAYS.test(code));
  const isVisit = codesOf(resource.class).join() === "AMB";
  const isSaidByLabel = isVisit || codesOf(resource.class).join() === "IMP";
  const provider = referenceText(resource.serviceProvider, encounter);
  const places = objectsIn(resource.location).filter(wasThere);
  const managers = places
    .flatMap(({ location }) => encounter.resolve(location) ?? [])
    .map((place) => referenceText(place.resource.managingOrganization, place));
  const isSenders = sender !== "" && [provider, ...managers].every((name) => name === "" || name === sender);
  const department = textOf(encounter, "serviceType") || conceptText(objectsIn(resource.type).filter(isDepartment));
  const wards = places.map(({ location }) => referenceText(location, encounter));
  const consultants = objectsIn(resource.participant)
    .filter(isConsultant)
    .map(({ individual, actor }) => referenceText(individual ?? actor, encounter));
  const kinds = [
    ...(isSaidByLabel ? [] : textsOf(resource.class, (one) => knownConceptText(one, CLASSES))),
    knownConceptText(resource.priority, PRIORITIES),
    conceptText(typesBesidesDepartment(resource)),
  ];
  const lines = distinct([
    daysText(resource.period ?? resource.actualPeriod, isVisit),
    recordFlags(encounter)
      .map(({ text }) => text)
      .join(", "),
    distinct([...kinds.map(upperFirst), isSenders ? "" : department, ...wards]).join(", "),
    isSenders ? "" : provider,
    withLeadIn(isVisit ? "Seen by " : "Under ", joined("; ", consultants)),
    outcomeText(asObject(resource[stayKey])?.dischargeDisposition, resource),
  ]);
  // A remembered department makes an encounter of which nothing else is known yet.
  const isYetToBeWritten =
    resource.status === "unknown" &&
    hasOnly(resource, ...OF_A_LETTERHEAD) &&
    isSenders &&
    recordFlags(encounter).length === 1 &&
    typesBesidesDepartment(resource).length === 0;
  const label = isStay ? "Admission" : isVisit ? "Visit" : "Encounter";
  return {
    unit: isSenders ? distinct([department, wards.length === 1 ? wards.join() : ""]).join(", ") : "",
    blocks: isYetToBeWritten ? [] : [{ label, lines: lines.length > 0 ? lines : ["No details recorded"] }],
    furtherDetails: [
      furtherDetailsOf(encounter, [...WORDED, `${stayKey}.dischargeDisposition`, ...wordedParts(resource)], label),
    ],
  };
}
