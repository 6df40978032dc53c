/** Whether a record is about the document's patient. Files repeat a Patient, so another record need not be another person. */
import { type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import type { LinkedResource } from "../text/linked-resource";
import { humanNameText } from "../text/person-text";
import { primitiveText } from "../text/primitive-text";

export type Likeness = "same" | "other" | "unsure";

const identifiersOf = ({ identifier }: JsonObject): string[] =>
  objectsIn(identifier).flatMap(({ system, value }) =>
    value ? `${primitiveText(system)}|${primitiveText(value)}` : [],
  );

const namesOf = ({ name }: JsonObject): string[][] =>
  objectsIn(name)
    .map(
      (one): string[] =>
        humanNameText(one)
          .toLowerCase()
          .match(/\p{L}+/gu) ?? [],
    )
    .filter((words) => words.length > 0);

const isWithin = (some: readonly string[], all: readonly string[]): boolean => some.every((word) => all.includes(word));

/** Undefined where one of them has none. */
function shareName(left: JsonObject, right: JsonObject): boolean | undefined {
  const [ours, theirs] = [namesOf(left), namesOf(right)];
  if (ours.length === 0 || theirs.length === 0) return undefined;
  return ours.some((one) => theirs.some((other) => isWithin(one, other) || isWithin(other, one)));
}

function shareBirthDate(left: JsonObject, right: JsonObject): boolean | undefined {
  const [ours, theirs] = [primitiveText(left.birthDate), primitiveText(right.birthDate)];
  return ours && theirs ? ours.startsWith(theirs) || theirs.startsWith(ours) : undefined;
}

function likenessOf(left: JsonObject, right: JsonObject): Likeness {
  if (left === right || identifiersOf(left).some((one) => identifiersOf(right).includes(one))) return "same";
  const signs = [shareName(left, right), shareBirthDate(left, right)];
  if (signs.every(Boolean)) return "same";
  // A twin shares the birth date, but so does the patient under an earlier name.
  return signs.includes(false) && !signs.includes(true) ? "other" : "unsure";
}

const tailOf = (reference: JsonObject): string =>
  primitiveText(reference.reference).split("/_history")[0]?.split(/[/:]/).at(-1) ?? "";

function aboutWhom({ resource }: LinkedResource): JsonValue | undefined {
  return resource.patient ?? resource.subject;
}

const linksTo = (from: LinkedResource, to: LinkedResource): boolean =>
  objectsIn(from.resource.link).some(({ other }) => from.resolve(other)?.resource === to.resource);

/** What a reference says of a person, in the shape of a Patient. */
const described = ({ identifier, display }: JsonObject): JsonObject => ({
  identifier,
  name: display === undefined ? undefined : { text: display },
});

/** For a reference with no address. One number or one name that differs may be a slip, but not both. */
function likenessOfDescribed(person: JsonObject, patients: readonly JsonObject[]): Likeness {
  const [number] = identifiersOf(person);
  const numbers = patients.flatMap(identifiersOf);
  if (number ? numbers.includes(number) : !person.name) return "same";
  const system = number?.slice(0, number.indexOf("|") + 1);
  const hasOtherNumber = system !== undefined && numbers.some((one) => one.startsWith(system));
  const names = patients.map((patient) => shareName(person, patient));
  if (names.includes(true)) return hasOtherNumber ? "unsure" : "same";
  return hasOtherNumber && names.includes(false) ? "other" : "unsure";
}

/** A record that names nobody is taken to be about the document's patient. */
export function whoseRecord(record: LinkedResource, composition: LinkedResource): Likeness {
  const [about] = objectsIn(aboutWhom(record));
  const [subject] = objectsIn(aboutWhom(composition));
  if (!about || !subject) return "same";
  const [person, patient] = [record.resolve(about), composition.resolve(subject)];
  if (person && patient) {
    return linksTo(person, patient) || linksTo(patient, person)
      ? "same"
      : likenessOf(person.resource, patient.resource);
  }
  if (!about.reference) return likenessOfDescribed(described(about), [described(subject), patient?.resource ?? {}]);
  return [tailOf(subject), patient?.resource.id].includes(tailOf(about)) ? "same" : "unsure";
}
