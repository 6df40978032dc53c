/** Puts the facts of one step where its version of FHIR keeps them. */
import { withKeys } from "../../json/json-path";
import { asList, type JsonObject, type JsonValue, objectsIn } from "../../json/json-value";
import type { FhirVersion } from "../../model/definitions";
import { routes } from "../../model/routes";
import { DOSAGE_SHAPES, type DosageShape, hl7CodeSystem } from "../../model/versions";
import { timingText } from "../../text/timing-text";
import type { Facts, Slot } from "./rule";

const unlessEmpty = <Value extends object>(value: Value): Value | undefined =>
  Object.keys(value).length > 0 ? value : undefined;

function asNeededKeys({ isAsNeeded, reason }: JsonObject, { hasLists }: DosageShape): JsonObject {
  if (hasLists) return { asNeeded: isAsNeeded, asNeededFor: reason && [{ text: reason }] };
  return reason ? { asNeededCodeableConcept: { text: reason } } : { asNeededBoolean: isAsNeeded };
}

function routeConcept(label: JsonValue | undefined, version: FhirVersion): JsonObject | undefined {
  const { system, code, display } = routes(version).find((route) => route.label === label) ?? {};
  return code ? { coding: [{ system, code, ...(display && { display }) }], text: label } : undefined;
}

export function buildDosage(facts: readonly Facts[], version: FhirVersion): JsonObject {
  const shape = DOSAGE_SHAPES[version];
  const all = (slot: Slot): JsonObject[] => facts.flatMap((fact): JsonObject[] => objectsIn(fact[slot]));
  const merged = (...slots: Slot[]): JsonObject => Object.assign({}, ...slots.flatMap(all));
  const coded = (slot: Slot, system: string): JsonObject | undefined =>
    all(slot).map(({ code }) => ({ coding: [{ system: hl7CodeSystem(version, system), code }] }))[0];

  // Several events mean a dose at each, and FHIR allows none beside a clock time. The others are said in words.
  const fits = ({ when }: JsonObject): boolean => !asList(when).some((code) => shape.laterEvents?.test(String(code)));
  const event = all("times").length > 0 ? undefined : all("when").find(fits);
  // Nor is there room for dates beside a length of treatment.
  const period = all("bounds").length > 0 ? undefined : all("period")[0];
  const inWords = [...all("when"), ...all("period")]
    .filter((repeat) => repeat !== event && repeat !== period)
    .map((repeat) => ({ text: timingText({ repeat }) }));

  const repeat = { ...merged("bounds", "count", "duration", "frequency", "days", "times"), ...event, ...period };
  const amounts = unlessEmpty(withKeys(merged("dose", "rate"), { type: coded("doseType", "dose-rate-type") }));
  const maximums = all("maxPerPeriod");
  return withKeys(undefined, {
    additionalInstruction: unlessEmpty([...inWords, ...all("instruction")]),
    timing: unlessEmpty(
      withKeys(merged("dates"), { repeat: unlessEmpty(repeat), code: coded("schedule", "v3-GTSAbbreviation") }),
    ),
    ...asNeededKeys(merged("asNeeded"), shape),
    ...merged("site"),
    route: routeConcept(merged("route").label, version),
    ...merged("method"),
    ...(shape.groupsDoseAndRate ? { doseAndRate: amounts && [amounts, ...all("restatedDose")] } : amounts),
    maxDosePerPeriod: shape.hasLists ? unlessEmpty(maximums) : maximums[0],
    maxDosePerAdministration: all("maxPerDose")[0],
    maxDosePerLifetime: all("maxPerLifetime")[0],
  });
}
