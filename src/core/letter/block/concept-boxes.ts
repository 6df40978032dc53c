/** The boxes whose words are a concept. Other words never keep the code of the old ones. */
import type { Edit } from "../../document/clinical-document";
import { type JsonPath, valueAt } from "../../json/json-path";
import { asList, asObject, isSameValue, type JsonObject, type JsonValue, Unsettled } from "../../json/json-value";
import type { Model } from "../../model/model";
import { hl7CodeSystem } from "../../model/versions";
import { HOSPITAL_UNIT, isDepartment } from "../../narrative/department";
import { conceptText } from "../../text/concept-text";
import { displayOf } from "../../text/resource-name";
import { type Box, worded, wordedIn } from "./box";
import { encounterSite, inEncounter, keyIn } from "./encounter";
import { type Site, setAt } from "./records";

interface ConceptPlace {
  readonly path: (model: Model, encounter: JsonObject) => JsonPath;
  readonly conceptOf: (model: Model, text: string) => JsonObject;
}

/** R5 may hold a concept, or a reference in its place. */
const wordsOf = (value: JsonValue | undefined): string =>
  conceptText(asObject(value)?.concept ?? value) || displayOf(asObject(value)?.reference);

function conceptBox({ path, conceptOf }: ConceptPlace): Box {
  return {
    read(document) {
      const encounter = encounterSite(document)?.resource;
      const stored = encounter && valueAt(encounter, path(document.model, encounter));
      const text = wordsOf(stored);
      const isAsTyped = Object.keys(asObject(stored) ?? {}).join() === "text";
      return worded(text, stored, !isAsTyped && !isSameValue(stored, conceptOf(document.model, text)));
    },
    write: (value, kind) => (document) => {
      const { text, stored } = wordedIn(value);
      const concept = text ? (stored ?? conceptOf(document.model, text)) : undefined;
      const put = (site: Site): Edit => {
        const at = path(document.model, site.resource);
        // A blank keeps the place in a list, or the next item would slide into the box as it is emptied.
        const hasFellows = at[1] === 0 && asList(site.resource.serviceType).length > 1;
        return setAt(site, at, concept ?? (hasFellows ? new Unsettled() : undefined));
      };
      return inEncounter(kind, !concept, put)(document);
    },
  };
}

/** Words that mean exactly one of HL7's codes, by that code. The first is the one that is offered. */
type Wordings = Readonly<Record<string, readonly [string, ...string[]]>>;

const DESTINATIONS: Wordings = {
  home: ["Home"],
  long: ["Long-term care"],
  snf: ["Skilled nursing facility"],
  rehab: ["Rehabilitation"],
  hosp: ["Hospice"],
  psy: ["Psychiatric hospital"],
  "other-hcf": ["Other healthcare facility"],
};

const PRIORITIES: Wordings = { EM: ["Emergency"], EL: ["Planned", "Elective"], UR: ["Urgent"] };

const offered = (wordings: Wordings): string[] => Object.values(wordings).map(([first]) => first);

export const USUAL_DESTINATIONS: readonly string[] = offered(DESTINATIONS);
export const USUAL_PRIORITIES: readonly string[] = offered(PRIORITIES);

function codedFrom(systemName: string, wordings: Wordings): ConceptPlace["conceptOf"] {
  return ({ version }, text) => {
    const isTyped = (wording: string): boolean => wording.toLowerCase() === text.toLowerCase();
    const code = Object.keys(wordings).find((own) => wordings[own]?.some(isTyped));
    return code ? { coding: [{ system: hl7CodeSystem(version, systemName), code }], text } : { text };
  };
}

export const DISCHARGED_TO: Box = conceptBox({
  path: (model) => [keyIn(model, "Encounter", "hospitalization", "admission"), "dischargeDisposition"],
  conceptOf: codedFrom("discharge-disposition", DESTINATIONS),
});

export const PRIORITY: Box = conceptBox({
  path: () => ["priority"],
  conceptOf: codedFrom("v3-ActPriority", PRIORITIES),
});

export const DEPARTMENT: Box = conceptBox({
  path(model, { type }) {
    const element = model.element("Encounter", "serviceType");
    if (element) return element.repeats ? ["serviceType", 0] : ["serviceType"];
    const index = asList(type).findIndex(isDepartment);
    return ["type", index < 0 ? asList(type).length : index];
  },
  conceptOf(model, text) {
    const element = model.element("Encounter", "serviceType");
    if (!element) return { coding: [HOSPITAL_UNIT], text };
    return element.types[0]?.code === "CodeableReference" ? { concept: { text } } : { text };
  },
});
