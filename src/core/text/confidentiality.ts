/** Every mark of confidentiality on a Composition, wherever its version keeps them. */
import { asList, asObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { lookUp } from "../json/look-up";
import { upperFirst } from "../words/letter-case";
import { codingsOf, conceptText } from "./concept-text";
import { primitiveText } from "./primitive-text";

export interface ConfidentialityMark {
  readonly text: string;
  readonly isRestricted: boolean;
}

const LEVELS: Readonly<Record<string, ConfidentialityMark>> = {
  U: { text: "Unrestricted", isRestricted: false },
  L: { text: "Low confidentiality", isRestricted: false },
  M: { text: "Moderate confidentiality", isRestricted: false },
  N: { text: "Normal confidentiality", isRestricted: false },
  R: { text: "Restricted", isRestricted: true },
  V: { text: "Very restricted", isRestricted: true },
};

/** Security labels from these systems tell of integrity or purpose, and restrict nothing. */
const NOT_RESTRICTING = /v3[-/](ObservationValue|ActReason)$/;

/** HL7's extensions, and any site's own that says so in its name or by its codes. No profile need be loaded for it. */
function carriesConfidentiality({ url, valueCoding, valueCodeableConcept }: JsonObject): boolean {
  const systems = codingsOf(valueCoding ?? valueCodeableConcept).map(({ system }) => system);
  return [url, ...systems].some((address) => /confidential[^/]*$/i.test(primitiveText(address)));
}

/** A code that is not known to be harmless counts as a restriction. */
function markOf(value: JsonValue): ConfidentialityMark {
  const [coding = {}] = codingsOf(value);
  const system = primitiveText(coding.system);
  const isLevel = !system || /v3[-/]Confidentiality$/.test(system);
  const level = isLevel ? lookUp(LEVELS, primitiveText(coding.code)) : undefined;
  if (level && (system || !primitiveText(coding.display))) return level;
  return { text: upperFirst(conceptText(value).replace(/^Code /, "")), isRestricted: !NOT_RESTRICTING.test(system) };
}

export function confidentialityOf(composition: JsonObject): readonly ConfidentialityMark[] {
  const extensions = objectsIn(composition.extension).filter(carriesConfidentiality);
  const marks = [
    ...asList(composition.confidentiality),
    ...extensions.flatMap((other) =>
      asList(other.valueCoding ?? other.valueCodeableConcept ?? other.valueCode ?? other.valueString),
    ),
    ...asList(asObject(composition.meta)?.security),
  ].map(markOf);
  return [...new Map(marks.filter(({ text }) => text).map((mark) => [mark.text, mark])).values()];
}
