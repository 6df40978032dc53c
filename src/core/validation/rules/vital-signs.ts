/** FHIR holds an Observation with one of these LOINC codes to its vital-signs profile, whether it claims to be or not. */
import { asList, asObject, asString, type JsonObject, objectsIn } from "../../json/json-value";
import type { FhirVersion } from "../../model/definitions";
import { CHECKING_RULES, hl7CodeSystem, LOINC, UCUM } from "../../model/versions";
import { alternatives } from "../../words/lists-and-plurals";
import { error, type Fault, under } from "../engine/finding";

export interface Sign {
  readonly code: string;
  readonly name: string;
  /** More specific codes that HL7's validator takes for this sign, and wants `code` beside. */
  readonly variants?: string;
  readonly units?: readonly string[];
  readonly components?: readonly Sign[];
}

export const SIGNS: readonly Sign[] = [
  { code: "85353-1", name: "A panel of vital signs" },
  {
    code: "9279-1",
    name: "Respiratory rate",
    variants: "76170-0 76172-6 76171-8 19840-8 33438-3 76270-8 11291-2",
    units: ["/min"],
  },
  {
    code: "8867-4",
    name: "Heart rate",
    variants: `60978-4 73795-7 73799-9 76476-1 76477-9 8889-8 8890-6 8891-4 8892-2 8893-0 40443-4
      55425-3 68999-2 11328-2 69000-8 8886-4`,
    units: ["/min"],
  },
  {
    code: "2708-6",
    name: "Oxygen saturation",
    variants: "19224-5 20564-1 2709-4 2710-2 2713-6 51733-4 59408-5 59417-6 89276-0 97549-0",
    units: ["%"],
  },
  {
    code: "8310-5",
    name: "Temperature",
    variants: `60834-9 60835-6 60836-4 60838-0 60955-2 61009-7 75539-7 75987-8 76010-8 76011-6 76278-1
      8309-7 8328-7 8329-5 8330-3 8331-1 8332-9 8333-7 8334-5 91371-5 98657-0 98663-8`,
    units: ["Cel", "[degF]"],
  },
  { code: "8302-2", name: "Height", variants: "3137-7 3138-5 8306-3 8308-9", units: ["cm", "[in_i]"] },
  { code: "9843-4", name: "Head circumference", variants: "8287-5", units: ["cm", "[in_i]"] },
  {
    code: "29463-7",
    name: "Weight",
    variants: "3141-9 3142-7 75292-3 79348-9 8350-1 8351-9",
    units: ["kg", "g", "[lb_av]"],
  },
  { code: "39156-5", name: "Body mass index", variants: "59574-4 89270-3", units: ["kg/m2"] },
  {
    code: "85354-9",
    name: "Blood pressure",
    variants: "35094-2 8459-0 76534-7 55284-4 8480-6",
    components: [
      { code: "8480-6", name: "Systolic pressure", units: ["mm[Hg]"] },
      { code: "8462-4", name: "Diastolic pressure", units: ["mm[Hg]"] },
    ],
  },
];

const SIGNS_BY_VARIANT: ReadonlyMap<string, Sign> = new Map(
  SIGNS.flatMap((sign) => sign.variants?.split(/\s+/).map((code) => [code, sign] as const) ?? []),
);

const fault = (message: string, ...location: string[]): Fault => error("vital-signs", message, location);

const keyLike = (object: JsonObject, pattern: RegExp): string | undefined =>
  Object.keys(object).find((key) => pattern.test(key) && object[key] !== undefined);

function isCoded(concepts: JsonObject[string], system: string, code: string): boolean {
  const codings = objectsIn(concepts).flatMap(({ coding }) => objectsIn(coding));
  return codings.some((coding) => coding.system === system && coding.code === code);
}

function resultFaults(holder: JsonObject, { name, units }: Sign, mayBeAbsent: boolean): Fault[] {
  const key = keyLike(holder, /^_?value/);
  if (!key) {
    if (mayBeAbsent || holder.dataAbsentReason) return [];
    return [fault(`${name} needs a result, or the reason why there is none.`, "value")];
  }
  if (!units) return [fault(`${name} has its results in its parts, and cannot have one of its own.`, key)];
  const quantity = asObject(holder.valueQuantity);
  if (quantity?.value === undefined) return [fault(`${name} must be a number with a unit.`, key)];
  const isRightUnit = quantity.system === UCUM && units.includes(asString(quantity.code) ?? "");
  if (!isRightUnit) return [fault(`${name} must be in the standard unit ${alternatives(units)}.`, key, "code")];
  return quantity.unit === undefined ? [fault(`${name} needs its unit written out too.`, key, "unit")] : [];
}

function timeFaults(observation: JsonObject, name: string): Fault[] {
  const key = keyLike(observation, /^_?effective/);
  if (!key) return [fault(`${name} needs the time at which it was measured.`, "effective")];
  const isExactEnough = /DateTime|Period/.test(key) && (asString(observation.effectiveDateTime)?.length ?? 10) >= 10;
  return isExactEnough ? [] : [fault(`${name} needs a date, to the day at least, or a period.`, key)];
}

function componentFaults(observation: JsonObject, { name, components = [] }: Sign): Fault[] {
  const parts = asList(observation.component).map((part) => asObject(part) ?? {});
  const missing = components.filter(({ code }) => !parts.some((part) => isCoded(part.code, LOINC, code)));
  const wrong = parts.flatMap((part, index) => {
    const known = components.find(({ code }) => isCoded(part.code, LOINC, code));
    if (!known && keyLike(part, /^_?value/)) return [];
    return under(
      ["component", index],
      resultFaults(part, known ?? { code: "", name: "Each part of a vital sign" }, false),
    );
  });
  return [...missing.map((part) => fault(`${name} needs the ${part.name.toLowerCase()}.`, "component")), ...wrong];
}

function profileFaults(observation: JsonObject, sign: Sign, version: FhirVersion): Fault[] {
  const { name, units, components } = sign;
  const hasMembers = Boolean(observation.hasMember ?? observation.related);
  const isCategorised = isCoded(observation.category, hl7CodeSystem(version, "observation-category"), "vital-signs");
  return [
    ...(isCategorised ? [] : [fault(`${name} must have the category Vital Signs.`, "category")]),
    ...(observation.subject ? [] : [fault(`${name} must say which patient was measured.`, "subject")]),
    ...(units || components || hasMembers ? [] : [fault(`${name} must list its measurements.`, "hasMember")]),
    ...timeFaults(observation, name),
    ...resultFaults(observation, sign, hasMembers || !units || observation.component !== undefined),
    ...componentFaults(observation, sign),
  ];
}

export function vitalSignFaults(observation: JsonObject, version: FhirVersion): Fault[] {
  const { vitalSignCodes, enforcesVitalSigns } = CHECKING_RULES[version];
  const sign = SIGNS.find(({ code }) => isCoded(observation.code, LOINC, vitalSignCodes[code] ?? code));
  const faults = sign ? profileFaults(observation, sign, version) : [];
  if (!enforcesVitalSigns) return faults.map((found) => ({ ...found, severity: "warning" }));
  if (sign) return faults;
  const variant = objectsIn(asObject(observation.code)?.coding)
    .map(({ system, code }) => (system === LOINC ? SIGNS_BY_VARIANT.get(asString(code) ?? "") : undefined))
    .find((found) => found !== undefined);
  if (!variant) return [];
  return [
    fault(`This is a vital sign, so it also needs the general LOINC code ${variant.code} (${variant.name}).`, "code"),
  ];
}
