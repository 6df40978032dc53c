/** The codes that a required binding allows, and codes in their three forms: plain, Coding and CodeableConcept. */
import { asObject, asString, type JsonObject, type JsonValue, objectsIn } from "../../json/json-value";
import { lookUp } from "../../json/look-up";
import type { ElementDefinition } from "../../model/definitions";
import type { Property } from "../../model/model";
import { type Item, typeOf } from "./items";
import type { Side } from "./side";

type CodeList = Readonly<Record<string, readonly string[]>>;

const ALL_LANGUAGES = "http://hl7.org/fhir/ValueSet/all-languages";

/** By system. `undefined` where any code will do, or the codes cannot be listed. */
export function boundCodes({ rules }: Side, { binding }: ElementDefinition): CodeList | undefined {
  return binding?.strength === "required" ? lookUp(rules.valueSets, binding.valueSet) : undefined;
}

export function systemOf(side: Side, element: ElementDefinition, code: string): string | undefined {
  return Object.entries(boundCodes(side, element) ?? {}).find(([, codes]) => codes.includes(code))?.[0];
}

export function codingsIn(value: JsonValue | undefined): JsonObject[] {
  if (typeof value === "string") return [{ code: value }];
  const object = asObject(value) ?? {};
  return object.code === undefined ? objectsIn(object.coding) : [object];
}

/** A status from another code system may be spelled like one of HL7's and mean something else. */
export function hl7CodesIn(value: JsonValue | undefined): string[] {
  return codingsIn(value)
    .filter(
      ({ system }) => system === undefined || /^https?:\/\/(terminology\.)?hl7\.org\//.test(asString(system) ?? ""),
    )
    .flatMap(({ code }) => asString(code) ?? []);
}

export function meetsBinding(side: Side, item: Item): boolean {
  const { element } = item.property;
  if (item.value === undefined) return true;
  if (typeOf(item) === "CodeableConcept" && element.binding?.valueSet === ALL_LANGUAGES) {
    const hasTag = codingsIn(item.value).some(({ system }) => system === "urn:ietf:bcp:47");
    return hasTag || element.binding.strength !== "required";
  }
  if (!boundCodes(side, element)) return true;
  return hl7CodesIn(item.value).some((code) => systemOf(side, element, code) !== undefined);
}

/** The code in the form that the property takes. */
export function codedItem(property: Property, code: string, system: string | undefined): Item {
  const coding: JsonObject = system === undefined ? { code } : { system, code };
  const forms: Readonly<Record<string, JsonValue>> = { Coding: coding, CodeableConcept: { coding: [coding] } };
  return { property, value: lookUp(forms, property.type.code) ?? code };
}
