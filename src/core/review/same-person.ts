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

/** A record that names nobody is taken to be about the document's patient. */
export function whoseRecord(record: LinkedResource, composition: LinkedResource): Likeness {
  const [about] = objectsIn(aboutWhom(record));
  const [subject] = objectsIn(aboutWhom(composition));
  if (!about?.reference || !subject) return "same";
  const [person, patient] = [record.resolve(about), composition.resolve(subject)];
  if (person && patient) return likenessOf(person.resource, patient.resource);
  return [tailOf(subject), patient?.resource.id].includes(tailOf(about)) ? "same" : "unsure";
}
