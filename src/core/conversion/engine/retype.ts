/** One value as a given type of the other version, whatever the element that it will stand in allows. */
import { withKeys } from "../../json/json-path";
import { asObject, asString, isObject, isSameValue, type JsonObject, objectsIn } from "../../json/json-value";
import { lookUp } from "../../json/look-up";
import type { Property } from "../../model/model";
import { CHECKING_RULES } from "../../model/versions";
import { boundCodes, codedItem, hl7CodesIn, systemOf } from "../values/bound-codes";
import { type Item, typeOf } from "../values/items";
import { primitiveAs } from "../values/primitives";
import { tabledMappings } from "./plan";
import type { Step } from "./step";

/** Types that hold another: by the outer type, then by the inner, the key under which it stands. */
const WRAPPERS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  CodeableReference: { CodeableConcept: "concept", Reference: "reference" },
  CodeableConcept: { Coding: "coding" },
};

const wrappingKey = (outer: string, inner: string): string | undefined => lookUp(lookUp(WRAPPERS, outer) ?? {}, inner);

const unlessEmpty = (object: JsonObject | undefined): JsonObject | undefined =>
  object && Object.keys(object).length > 0 ? object : undefined;

function retypePrimitive(step: Step, item: Item, property: Property): Item | undefined {
  const { code } = property.type;
  const isAsItWas = item.value === undefined || code === typeOf(item);
  const value = isAsItWas ? item.value : primitiveAs(item.value, code, step.to.model);
  if (!isAsItWas && value === undefined) return undefined;
  const mustBeCompact = code === "base64Binary" && CHECKING_RULES[step.to.model.version].forbidsSpaceInBase64;
  const spelled = mustBeCompact && typeof value === "string" ? value.replace(/\s/g, "") : value;
  return { property, value: spelled, extras: item.extras && step.convert(step, item.extras, "Element", "Element") };
}

/** The concept's wording and further codings stay with the code, as its own extensions. */
function conceptAsCode(step: Step, { property: source, value }: Item, property: Property): Item | undefined {
  const concept = asObject(value) ?? {};
  const code = hl7CodesIn(concept).find((candidate) => systemOf(step.to, property.element, candidate));
  const isBlank = concept.coding === undefined && concept.text === undefined;
  if (code === undefined && !isBlank) return undefined;
  const system = code && (systemOf(step.from, source.element, code) ?? systemOf(step.to, property.element, code));
  const rest = isSameValue(concept.coding, [{ system, code }]) ? withKeys(concept, { coding: undefined }) : concept;
  // The meaning is in the code, so this is no change to tell of.
  const extras = step.convert({ ...step, notes: [] }, rest, "CodeableConcept", "Element");
  return { property, value: code, extras: unlessEmpty(extras) };
}

function codeAsConcept(step: Step, { property: source, value, extras }: Item, property: Property): Item | undefined {
  const concept = step.convert({ ...step, notes: [] }, extras ?? {}, "Element", "CodeableConcept");
  const code = asString(value);
  if (!boundCodes(step.from, source.element) && !boundCodes(step.to, property.element)) return undefined;
  if (code === undefined || hl7CodesIn(concept).includes(code)) return { property, value: concept };
  const system = systemOf(step.to, property.element, code) ?? systemOf(step.from, source.element, code);
  // Wording that came with other codings describes a code that has since been changed.
  const rest = concept?.coding ? withKeys(concept, { coding: undefined, text: undefined }) : concept;
  return { property, value: { ...rest, ...asObject(codedItem(property, code, system).value) } };
}

function areCounterparts(step: Step, from: string, to: string): boolean {
  const backbones = [step.from.model.type(from), step.to.model.type(to)].filter((type) => type?.kind === "backbone");
  const areQuantities = step.from.model.isKindOf(from, "Quantity") && to === "Quantity";
  const isTabled = backbones.length === 1 && tabledMappings(step, from, to) !== undefined;
  return from === to || backbones.length === 2 || isTabled || areQuantities;
}

function retypeObject(step: Step, object: JsonObject, from: string, to: string): JsonObject | undefined {
  if (areCounterparts(step, from, to)) return step.convert(step, object, from, to);
  const outerKey = wrappingKey(to, from);
  if (outerKey) {
    const inner = step.convert(step, object, from, from);
    return inner && { [outerKey]: step.to.model.element(to, outerKey)?.repeats ? [inner] : inner };
  }
  const innerKey = wrappingKey(from, to);
  const [inner] = innerKey ? objectsIn(object[innerKey]) : [];
  return inner && step.convert(step, inner, to, to);
}

export function retype(step: Step, item: Item, property: Property): Item | undefined {
  const [from, to] = [typeOf(item), property.type.code];
  if (from === "code" && to === "CodeableConcept") return codeAsConcept(step, item, property);
  if (from === "CodeableConcept" && to === "code") return conceptAsCode(step, item, property);
  if (step.from.model.isPrimitive(from) !== step.to.model.isPrimitive(to)) return undefined;
  if (!isObject(item.value)) return retypePrimitive(step, item, property);
  const value = retypeObject(step, item.value, from, to);
  return value && { property, value };
}
