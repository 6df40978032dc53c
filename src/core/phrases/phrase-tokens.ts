/** Fills the tokens of a phrase, such as `@name@`. What the document does not say becomes a blank, never a guess. */

import type { ClinicalDocument } from "../document/clinical-document";
import { linkEntry } from "../document/linked-entry";
import { compositionOf } from "../document/links";
import { asObject, type JsonObject, objectsIn } from "../json/json-value";
import { lookUp } from "../json/look-up";
import { codesOf } from "../text/concept-text";
import { type AgeUnit, ageText, dateText } from "../text/date-text";
import { humanNameText, identifierText, preferredName } from "../text/person-text";
import { primitiveText, textsOf } from "../text/primitive-text";
import { referenceText } from "../text/resource-name";
import { upperFirst } from "../words/letter-case";
import { wordsFor } from "../words/lists-and-plurals";
import { BLANK } from "./blanks";

interface Facts {
  readonly patient: JsonObject;
  readonly author: string;
  readonly today: string;
}

const TOKEN = /@([A-Za-z][A-Za-z\d]*)@/g;
const AGE_UNITS: Readonly<Record<AgeUnit, readonly [one: string, other: string]>> = {
  y: ["year", "years"],
  mo: ["month", "months"],
  d: ["day", "days"],
};
const PRONOUNS_URL = "http://hl7.org/fhir/StructureDefinition/individual-pronouns";

const HE = ["he", "him", "his"];
const SHE = ["she", "her", "her"];
/** By gender, and by LOINC's answers for pronouns. */
const PRONOUNS: Readonly<Record<string, readonly string[]>> = {
  male: HE,
  female: SHE,
  "LA29518-0": HE,
  "LA29519-8": SHE,
  "LA29520-6": ["they", "them", "their"],
};

/** Pronouns that the patient has stated come before their gender, even those that are not known here. */
function pronounsOf({ extension, gender }: JsonObject): readonly string[] {
  const stated = objectsIn(extension)
    .filter(({ url }) => url === PRONOUNS_URL)
    .map((statement) => objectsIn(statement.extension))
    .filter((parts) => !parts.some(({ valuePeriod }) => asObject(valuePeriod)?.end));
  const [code = ""] = stated.flat().flatMap(({ valueCodeableConcept }) => codesOf(valueCodeableConcept));
  return lookUp(PRONOUNS, stated.length > 0 ? code : primitiveText(gender)) ?? [];
}

function ageInWords({ patient, today }: Facts): string | undefined {
  const day = patient.deceasedBoolean === true ? "" : primitiveText(patient.deceasedDateTime) || today;
  return ageText(primitiveText(patient.birthDate), day, (unit, count) => wordsFor(count, ...AGE_UNITS[unit]));
}

const TOKENS: Readonly<Record<string, (facts: Facts) => string | undefined>> = {
  name: ({ patient }) => humanNameText(preferredName(patient.name)),
  firstname: ({ patient }) => textsOf(preferredName(patient.name)?.given)[0],
  lastname: ({ patient }) => textsOf(preferredName(patient.name)?.family).join(" "),
  age: ageInWords,
  sex: ({ patient }) => /^(fe)?male$/.exec(primitiveText(patient.gender))?.[0],
  dob: ({ patient }) => dateText(patient.birthDate),
  id: ({ patient }) => textsOf(patient.identifier, identifierText)[0],
  he: ({ patient }) => pronounsOf(patient)[0],
  him: ({ patient }) => pronounsOf(patient)[1],
  his: ({ patient }) => pronounsOf(patient)[2],
  today: ({ today }) => dateText(today),
  author: ({ author }) => author,
};

export const TOKEN_NAMES: readonly string[] = Object.keys(TOKENS);

export function unknownTokensIn(text: string): string[] {
  return [...new Set(text.match(TOKEN))].filter((token) => !lookUp(TOKENS, token.slice(1, -1).toLowerCase()));
}

/** A token that is written like `@He@` gives a capital letter. */
export function fillTokens(text: string, document: ClinicalDocument, today: string): string {
  const composition = linkEntry(document, compositionOf(document));
  const subjects = objectsIn(composition.resource.subject);
  const subject = subjects.length === 1 ? composition.resolve(subjects[0])?.resource : undefined;
  const facts: Facts = {
    patient: subject?.resourceType === "Patient" ? subject : {},
    author: textsOf(composition.resource.author, (author) => referenceText(author, composition)).join(", "),
    today,
  };
  return text.replace(TOKEN, (_token, name: string) => {
    const value = lookUp(TOKENS, name.toLowerCase())?.(facts) || BLANK;
    return /^[A-Z][a-z]/.test(name) ? upperFirst(value) : value;
  });
}
