/** FHIR holds an Observation with one of these LOINC codes to its vital-signs profile, whether it claims to be or not. */
import { asList, asObject, asString, isObject, type JsonObject, objectsIn } from "../formats/json-value";
import type { FhirVersion } from "../model/definitions";
import { CHECKING_RULES, hl7CodeSystem, LOINC, UCUM } from "../model/versions";
import { eitherOf, error, type Fault, under } from "./finding";

interface Sign {
  readonly code: string;
  readonly name: string;
  readonly units?: readonly string[];
  readonly components?: readonly Sign[];
}

const SIGNS: readonly Sign[] = [
  { code: "85353-1", name: "A panel of vital signs" },
  { code: "9279-1", name: "Respiratory rate", units: ["/min"] },
  { code: "8867-4", name: "Heart rate", units: ["/min"] },
  { code: "2708-6", name: "Oxygen saturation", units: ["%"] },
  { code: "8310-5", name: "Temperature", units: ["Cel", "[degF]"] },
  { code: "8302-2", name: "Height", units: ["cm", "[in_i]"] },
  { code: "9843-4", name: "Head circumference", units: ["cm", "[in_i]"] },
  { code: "29463-7", name: "Weight", units: ["kg", "g", "[lb_av]"] },
  { code: "39156-5", name: "Body mass index", units: ["kg/m2"] },
  {
    code: "85354-9",
    name: "Blood pressure",
    components: [
      { code: "8480-6", name: "Systolic pressure", units: ["mm[Hg]"] },
      { code: "8462-4", name: "Diastolic pressure", units: ["mm[Hg]"] },
    ],
  },
];

const fault = (message: string, ...location: string[]): Fault => error("vital-signs", message, location);

function isCoded(concepts: JsonObject[string], system: string, code: string): boolean {
  const codings = objectsIn(concepts).flatMap(({ coding }) => objectsIn(coding));
  return codings.some((coding) => coding.system === system && coding.code === code);
}

function resultFaults(holder: JsonObject, { name, units }: Sign, mayBeAbsent: boolean): Fault[] {
  const key = Object.keys(holder).find((other) => /^_?value/.test(other));
  if (!key) {
    if (mayBeAbsent || holder.dataAbsentReason) return [];
    return [fault(`${name} needs a result, or the reason why there is none.`, "value")];
  }
  if (!units) return [fault(`${name} has its results in its parts, and cannot have one of its own.`, key)];
  const quantity = asObject(holder.valueQuantity);
  if (quantity?.value === undefined) return [fault(`${name} must be a number with a unit.`, key)];
  const isRightUnit = quantity.system === UCUM && units.includes(asString(quantity.code) ?? "");
  if (!isRightUnit) return [fault(`${name} must be in the standard unit ${eitherOf(units)}.`, key, "code")];
  return quantity.unit === undefined ? [fault(`${name} needs its unit written out too.`, key, "unit")] : [];
}

function timeFaults(observation: JsonObject, name: string): Fault[] {
  const key = Object.keys(observation).find((other) => /^_?effective/.test(other));
  if (!key) return [fault(`${name} needs the time at which it was measured.`, "effective")];
  const isExactEnough = /DateTime|Period/.test(key) && (asString(observation.effectiveDateTime)?.length ?? 10) >= 10;
  return isExactEnough ? [] : [fault(`${name} needs a date, to the day at least, or a period.`, key)];
}

export function vitalSignFaults(observation: JsonObject, version: FhirVersion): Fault[] {
  const { vitalSignCodes } = CHECKING_RULES[version];
  const sign = SIGNS.find(({ code }) => isCoded(observation.code, LOINC, vitalSignCodes[code] ?? code));
  if (!sign) return [];
  const { name, components = [] } = sign;
  const parts = asList(observation.component);
  const hasParts = [observation.component, observation.hasMember, observation.related].some(Boolean);
  const isCategorised = isCoded(observation.category, hl7CodeSystem(version, "observation-category"), "vital-signs");
  return [
    ...(isCategorised ? [] : [fault(`${name} must have the category Vital Signs.`, "category")]),
    ...(observation.subject ? [] : [fault(`${name} must say which patient was measured.`, "subject")]),
    ...timeFaults(observation, name),
    ...resultFaults(observation, sign, hasParts || components.length > 0),
    ...components.flatMap((component) => {
      const index = parts.findIndex((part) => isObject(part) && isCoded(part.code, LOINC, component.code));
      const part = asObject(parts[index]);
      if (part) return under(["component", index], resultFaults(part, component, false));
      return [fault(`${name} needs the ${component.name.toLowerCase()}.`, "component")];
    }),
  ];
}
