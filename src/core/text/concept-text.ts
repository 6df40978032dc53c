/** Codes as words. Every function takes a CodeableConcept, a Coding or a bare code, since versions differ in which. */
import { asList, isArray, isObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { lookUp } from "../json/look-up";
import { LOINC, RXNORM, SNOMED_CT } from "../model/versions";
import { distinct, withLeadIn } from "../words/joining";
import { codeWords, upperFirst } from "../words/letter-case";
import { primitiveText, textsOf } from "./primitive-text";

const SYSTEM_NAMES: Readonly<Record<string, string>> = {
  [LOINC]: "LOINC",
  [SNOMED_CT]: "SNOMED CT",
  [RXNORM]: "RxNorm",
  "http://www.whocc.no/atc": "ATC",
  "http://hl7.org/fhir/sid/cvx": "CVX",
  "http://hl7.org/fhir/sid/ndc": "NDC",
  "http://hl7.org/fhir/sid/icd-10": "ICD-10",
  "http://hl7.org/fhir/sid/icd-10-cm": "ICD-10-CM",
};

const NULL_FLAVOURS: Readonly<Record<string, string>> = {
  NI: "No information",
  UNK: "Unknown",
  ASKU: "Asked but unknown",
  NASK: "Not asked",
  NAV: "Temporarily unavailable",
  NA: "Not applicable",
  MSK: "Masked",
  OTH: "Other",
};

/** The hierarchy that ends a fully specified SNOMED CT name. It means nothing to a reader. */
const SEMANTIC_TAG =
  / \((disorder|finding|procedure|substance|product|situation|qualifier value|body structure|observable entity|organism|event|physical object|regime\/therapy|medicinal product( form)?|clinical drug|dose form|specimen|occupation|person|unit of presentation)\)$/;
const DOSING_TAG = / - (dosing instruction (imperative|fragment)|action)$/;

export const withoutTags = (term: string): string => term.replace(SEMANTIC_TAG, "").replace(DOSING_TAG, "");

export function codingsOf(value: JsonValue | undefined): JsonObject[] {
  return asList(value).flatMap((item) => {
    if (typeof item === "string") return [{ code: item }];
    if (!isObject(item)) return [];
    return item.coding === undefined ? [item] : objectsIn(item.coding);
  });
}

export function codesOf(value: JsonValue | undefined): string[] {
  return codingsOf(value).flatMap((coding) => textsOf(coding.code));
}

export function displayText(coding: JsonObject): string {
  const display = primitiveText(coding.display);
  return coding.system === SNOMED_CT ? withoutTags(display) : display;
}

/** "RxNorm 8638". */
export function namedCode({ system, code }: JsonObject): string {
  return withLeadIn(`${lookUp(SYSTEM_NAMES, primitiveText(system)) ?? "Code"} `, primitiveText(code));
}

function bareCodeText(coding: JsonObject): string {
  const code = primitiveText(coding.code);
  const system = primitiveText(coding.system);
  if (!code) return "";
  const nullFlavour = system.endsWith("NullFlavor") && lookUp(NULL_FLAVOURS, code);
  if (nullFlavour) return nullFlavour;
  if (/^[a-z][a-zA-Z-]{2,}$/.test(code)) return upperFirst(codeWords(code));
  return namedCode(coding);
}

/** Whether `text` is only one of the codes within `source`, so that better words can be preferred. */
export function isBareCode(text: string, source: JsonValue | undefined): boolean {
  return objectsIn(source).some(
    (object) =>
      (text !== "" && namedCode(object) === text) || Object.values(object).some((inner) => isBareCode(text, inner)),
  );
}

/** Why an element has no value, where an extension on it says so. */
export function absenceText(element: JsonValue | undefined): string {
  const reason = objectsIn(element)
    .flatMap((object) => objectsIn(object.extension))
    .find(({ url }) => /\/(data-absent-reason|iso21090-nullFlavor)$/.test(primitiveText(url)));
  const code = primitiveText(reason?.valueCode);
  return lookUp(NULL_FLAVOURS, code) ?? upperFirst(codeWords(code));
}

/** The author's words, or else a display, or else the code with the name of its system. */
export function conceptText(value: JsonValue | undefined): string {
  if (isArray(value)) return distinct(value.map(conceptText)).join(", ");
  if (!isObject(value)) return primitiveText(value);
  const codings = codingsOf(value);
  const chosenFirst = [...codings.filter((coding) => coding.userSelected === true), ...codings];
  const isSnomed = codings.some(({ system }) => system === SNOMED_CT);
  return (
    (isSnomed ? withoutTags(primitiveText(value.text)) : primitiveText(value.text)) ||
    chosenFirst.map(displayText).find(Boolean) ||
    chosenFirst.map(bareCodeText).find(Boolean) ||
    absenceText([value, ...codings])
  );
}

/** The one element of a concept or coding that `conceptText` takes its words from. */
export function sourceOfWords(concept: JsonObject): { holder: JsonObject | undefined; key: string } {
  if (primitiveText(concept.text)) return { holder: concept, key: "text" };
  const codings = codingsOf(concept);
  const chosenFirst = [...codings.filter((coding) => coding.userSelected === true), ...codings];
  const displayed = chosenFirst.find(displayText);
  return displayed ? { holder: displayed, key: "display" } : { holder: chosenFirst.find(bareCodeText), key: "code" };
}

/** Whether the sender gave a text or a display, and not codes alone. */
export const hasWords = (value: JsonValue | undefined): boolean =>
  (isObject(value) && primitiveText(value.text) !== "") || codingsOf(value).some(displayText);

/** For concepts whose bare codes are known here: their words stand in for a missing display. */
export function knownConceptText(value: JsonValue | undefined, words: Readonly<Record<string, string>>): string {
  const known = codesOf(value).map((code) => lookUp(words, code));
  return (!hasWords(value) && known.find(Boolean)) || conceptText(value);
}
