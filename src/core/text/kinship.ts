/** Whether a reference that does not lead to the document's subject means that patient all the same. */
import { asObject, asString, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import type { Kinship, LinkedResource } from "./linked-resource";
import { humanNameText } from "./person-text";
import { primitiveText, textsOf } from "./primitive-text";

const addressIn = (reference: JsonValue | undefined): string | undefined => asString(asObject(reference)?.reference);

/** A number without its system could be anyone's. */
const identifiersIn = (value: JsonValue | undefined): string[] =>
  objectsIn(value).flatMap(({ system, value }) =>
    system && value ? `${primitiveText(system)}|${primitiveText(value)}` : [],
  );

const wordsIn = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? [];

const namesOf = ({ name }: JsonObject): string[] => objectsIn(name).map((one) => humanNameText(one));

/** One name may add a title or a middle name to the other. */
function sharesName(ours: readonly string[], theirs: readonly string[]): boolean {
  const isWithin = (some: string[], all: string[]): boolean =>
    some.length > 0 && some.every((word) => all.includes(word));
  return ours
    .map(wordsIn)
    .some((one) => theirs.map(wordsIn).some((other) => isWithin(one, other) || isWithin(other, one)));
}

function differInBirth(left: JsonObject, right: JsonObject): boolean {
  const [ours, theirs] = [primitiveText(left.birthDate), primitiveText(right.birthDate)];
  return !ours.startsWith(theirs) && !theirs.startsWith(ours);
}

function differInGivenName(left: JsonObject, right: JsonObject): boolean {
  const [ours = [], theirs = []] = [left, right].map(({ name }) =>
    objectsIn(name).flatMap(({ given }) => textsOf(given)),
  );
  return ours.length > 0 && theirs.length > 0 && !sharesName(ours, theirs);
}

/** Every type of Patient.link says that both records are of one person. */
function linksTo(from: LinkedResource, to: LinkedResource | undefined, address: string | undefined): boolean {
  return objectsIn(from.resource.link).some(({ other }) =>
    to ? from.resolve(other)?.resource === to.resource : address !== undefined && addressIn(other) === address,
  );
}

export function kinshipOf(reference: JsonValue, from: LinkedResource, composition: LinkedResource): Kinship {
  const [subject] = objectsIn(composition.resource.subject);
  const patient = composition.resolve(subject);
  const person = from.resolve(reference);
  const { identifier, display } = asObject(reference) ?? {};
  const ours = patient?.resource ?? {};
  const theirs = person?.resource ?? { identifier };
  const names = person ? namesOf(theirs) : textsOf(display);
  const isNamesake = sharesName([...namesOf(ours), ...textsOf(subject?.display)], names);
  if (person && theirs.resourceType !== "Patient") return { likeness: "other", isNamesake };

  const isLinked =
    (patient && linksTo(patient, person, addressIn(reference))) ||
    (person && linksTo(person, patient, addressIn(subject)));
  const ownIdentifiers = [...identifiersIn(ours.identifier), ...identifiersIn(subject?.identifier)];
  const sharesIdentifier = identifiersIn(theirs.identifier).some((one) => ownIdentifiers.includes(one));
  // A newborn or a twin may be filed under a relative's number.
  const isContradicted = differInBirth(ours, theirs) || differInGivenName(ours, theirs);
  if (isLinked || (sharesIdentifier && !isContradicted)) return { likeness: "same", isNamesake };
  const isAlike = (isNamesake || names.length === 0) && !differInBirth(ours, theirs);
  return { likeness: !person || sharesIdentifier || isAlike ? "unsure" : "other", isNamesake };
}
