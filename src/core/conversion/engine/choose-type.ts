/** Finds a value its place among an element's types. Bindings and reference targets decide whether it has one. */
import { asObject, asString, type JsonObject } from "../../json/json-value";
import type { Property } from "../../model/model";
import { namedOnly } from "../values/absence";
import { meetsBinding } from "../values/bound-codes";
import { markedType, withMark, withoutMark } from "../values/datatype-mark";
import { type Item, typeOf } from "../values/items";
import { areKindred, widestOf } from "../values/primitives";
import { retype } from "./retype";
import { attempt, type Referent, type Step } from "./step";

function referenceIn(item: Item): JsonObject | undefined {
  const value = asObject(item.value);
  if (typeOf(item) === "CodeableReference") return asObject(value?.reference);
  return typeOf(item) === "Reference" ? value : undefined;
}

const mayPointTo = ({ type }: Property, resourceType: string): boolean => type.targets?.includes(resourceType) ?? true;

/** A role is stood in for by the practitioner who holds it. Anything else is only named, and only where it must be. */
function standIn(item: Item, referent: Referent): Item | undefined {
  const { property } = item;
  const isPractitioner = referent.practitioner !== undefined && mayPointTo(property, "Practitioner");
  if (!isPractitioner && !property.element.required) return undefined;
  const name = asString(referenceIn(item)?.display) ?? referent.name;
  const reference = isPractitioner ? { reference: referent.practitioner } : namedOnly(name);
  return { property, value: typeOf(item) === "Reference" ? reference : { reference } };
}

/** What its own version did not allow either is no fault of the conversion, and stays where it is. */
function ifAllowed(step: Step, source: Item, result: Item): Item | undefined {
  if (!meetsBinding(step.to, result) && meetsBinding(step.from, source)) return undefined;
  const reference = result.property.type.targets && referenceIn(result);
  const referent = reference && step.referentOf(reference);
  if (!referent || mayPointTo(result.property, referent.type)) return result;
  return mayPointTo(source.property, referent.type) ? standIn(result, referent) : result;
}

/** The same type comes first. Among several, a primitive stays in its family: a number is no text. */
function inOrderOfPreference(step: Step, type: string, places: readonly Property[]): readonly Property[] {
  const same = places.filter((place) => place.type.code === type);
  if (same.length > 0 || places.length === 1) return same.length > 0 ? same : places;
  if (step.from.model.isPrimitive(type)) return places.filter((place) => areKindred(type, place.type.code));
  // A link says more than a description.
  return places.toSorted((a, b) => Number(b.type.code === "Reference") - Number(a.type.code === "Reference"));
}

export function asOneOf(step: Step, item: Item, places: readonly Property[]): Item | undefined {
  for (const place of inOrderOfPreference(step, typeOf(item), places)) {
    const result = attempt(step, () => {
      const retyped = retype(step, item, place);
      return retyped && ifAllowed(step, item, retyped);
    });
    if (result) return result;
  }
  return undefined;
}

/** As the value of an extension, which may point anywhere. A primitive type that the version lacks is marked. */
export function asExtensionValue(step: Step, item: Item, isMarked: boolean): Item | undefined {
  const placeOf = (type: string | undefined): Property | undefined =>
    type ? step.to.model.property("Extension", `value${type.charAt(0).toUpperCase()}${type.slice(1)}`) : undefined;
  const type = typeOf(item);
  const trueType = placeOf(markedType(item.extras));
  if (trueType) return retype(step, { ...item, extras: withoutMark(item.extras) }, trueType);
  const same = placeOf(type);
  if (same) return attempt(step, () => retype(step, item, same));
  const wider = step.from.model.isPrimitive(type) && placeOf(widestOf(type));
  const result = wider ? retype(step, item, wider) : undefined;
  return result && isMarked ? { ...result, extras: withMark(result.extras, type) } : result;
}
