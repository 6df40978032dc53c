/** Whether a document is about a patient on a server. An id alone proves nothing, as each server has its own "1". */
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { referenceText, subjectOf } from "../../core/document/linked-entry";
import { compositionOf, fullUrlOf } from "../../core/document/links";
import { asList, asString, type JsonObject, objectsIn } from "../../core/json/json-value";

function nameWords({ name }: JsonObject): Set<string> {
  const parts = objectsIn(name).flatMap(({ text, family, given }) => [text, ...asList(family), ...asList(given)]);
  const words = parts.flatMap(
    (part) =>
      asString(part)
        ?.normalize()
        .toLowerCase()
        .split(/[\s,]+/) ?? [],
  );
  return new Set(words.filter(Boolean));
}

/** For each system in which both have a number, whether they share one. */
function identifierAgreements(left: JsonObject, right: JsonObject): boolean[] {
  const valuesIn = ({ identifier }: JsonObject, wanted: string): string[] =>
    objectsIn(identifier).flatMap(({ system, value }) => (system === wanted && asString(value)) || []);
  const systems = new Set(objectsIn(left.identifier).flatMap(({ system }) => asString(system) ?? []));
  return [...systems].flatMap((system) => {
    const [ours, theirs] = [valuesIn(left, system), valuesIn(right, system)];
    return ours.length > 0 && theirs.length > 0 ? [ours.some((value) => theirs.includes(value))] : [];
  });
}

export function isSamePatient(document: ClinicalDocument, patient: JsonObject, base: string): boolean {
  const address = `${base}/Patient/${asString(patient.id)}`;
  const subjects = objectsIn(compositionOf(document).resource.subject);
  const entry = subjectOf(document);
  if (subjects.length !== 1) return false;
  if (!entry) return referenceText(subjects[0]) === address;
  const { resource: subject } = entry;
  if (subject.resourceType !== "Patient") return false;

  // The author can type another person over the patient that the launch filled in.
  const [ourBirth, theirBirth] = [asString(subject.birthDate), asString(patient.birthDate)];
  if (ourBirth && theirBirth && !ourBirth.startsWith(theirBirth) && !theirBirth.startsWith(ourBirth)) return false;
  const [ourWords, theirWords] = [nameWords(subject), nameWords(patient)];
  const sharedWords = [...ourWords].filter((word) => theirWords.has(word)).length;
  if (ourWords.size > 0 && theirWords.size > 0 && sharedWords === 0) return false;
  const agreements = identifierAgreements(subject, patient);
  if (agreements.includes(false)) return false;

  const fullUrl = fullUrlOf(entry) ?? "";
  if (fullUrl.startsWith(`${base}/Patient/`)) return fullUrl === address;
  const hasSameName = sharedWords > 0 && sharedWords === ourWords.size;
  return agreements.length > 0 || (subject.id === patient.id && hasSameName && !!ourBirth && ourBirth === theirBirth);
}
