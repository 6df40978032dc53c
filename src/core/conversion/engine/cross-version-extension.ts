/**
 * HL7's cross-version extensions: an element of one version, held as an extension in another. A value whose type the
 * other version lacks becomes an extension of parts, one for each of its own elements.
 */
import { withKeys } from "../../json/json-path";
import { asString, isObject, type JsonObject, objectsIn } from "../../json/json-value";
import type { ElementDefinition, FhirVersion } from "../../model/definitions";
import { type Model, propertiesOf } from "../../model/model";
import { releaseNumber } from "../../model/versions";
import { markedType, withMark, withoutMark } from "../values/datatype-mark";
import { type Item, itemsOf, splitOffStrays, typeOf, withItemAdded, withItems } from "../values/items";
import { asExtensionValue } from "./choose-type";
import { retype } from "./retype";
import type { Step } from "./step";

const CROSS_VERSION =
  /^http:\/\/hl7\.org\/fhir\/(\d\.\d)\/StructureDefinition\/extension-([\w.]+)\.(\w+)(?:\[x\]|%5Bx%5D)?$/;

export function crossVersionUrl(version: FhirVersion, type: string, element: string): string {
  return `http://hl7.org/fhir/${releaseNumber(version)}/StructureDefinition/extension-${type}.${element}`;
}

export function originOf(extension: JsonObject): { release: string; type: string; element: string } | undefined {
  const [, release, type, element] = CROSS_VERSION.exec(asString(extension.url) ?? "") ?? [];
  return release && type && element ? { release, type, element } : undefined;
}

function heldValue(extension: JsonObject, model: Model): Item | undefined {
  const element = model.element("Extension", "value");
  return element && itemsOf(extension, element)[0];
}

const areAllDefined = <Value>(values: readonly (Value | undefined)[]): values is Value[] => !values.includes(undefined);

/** `undefined` for a whole resource, which no extension can hold. */
export function pack(step: Step, url: string, item: Item): JsonObject | undefined {
  const type = typeOf(item);
  const isChoice = Boolean(item.property.element.choice);
  const value = asExtensionValue(step, item, isChoice);
  if (value) return withItems({ url }, value.property.element, [value]);
  if (!isObject(item.value) || step.from.model.type(type)?.kind === "resource") return undefined;

  const { sound, strays } = splitOffStrays(item.value, type, step.from.model);
  const parts = step.from.model
    .elements(type)
    .filter(({ name }) => name !== "id")
    .flatMap((element) => itemsOf(sound, element))
    .map((part) =>
      part.property.key === "extension" && isObject(part.value)
        ? step.convert(step, part.value, "Extension", "Extension")
        : pack(step, part.property.element.name, part),
    );
  if (!areAllDefined(parts)) return undefined;
  const extension = withKeys(strays, { id: sound.id, extension: parts.length > 0 ? parts : undefined, url });
  return isChoice ? withMark(extension, type) : extension;
}

function unpackParts(step: Step, extension: JsonObject, type: string): JsonObject | undefined {
  let object: JsonObject | undefined = withKeys(extension, { url: undefined, extension: undefined });
  for (const part of objectsIn(withoutMark(extension)?.extension)) {
    const name = asString(part.url) ?? "";
    const element = step.to.model.element(type, name.replace("[x]", ""));
    const property = step.to.model.property(type, "extension");
    const own = !element && name.includes(":") ? step.convert(step, part, "Extension", "Extension") : undefined;
    const item = element ? unpack(step, part, element) : property && own && { property, value: own };
    object = object && item && withItemAdded(object, item);
  }
  return object;
}

/** `element` is of the version that the step leads to. `undefined` when the extension does not hold its kind of value. */
export function unpack(step: Step, extension: JsonObject, element: ElementDefinition): Item | undefined {
  const value = heldValue(extension, step.from.model);
  const type = markedType(value ? value.extras : extension) ?? (value && typeOf(value));
  const properties = propertiesOf(element);
  const property = element.choice ? properties.find((candidate) => candidate.type.code === type) : properties[0];
  if (!property) return undefined;
  if (value) return retype(step, { ...value, extras: withoutMark(value.extras) }, property);
  const object = step.to.model.isPrimitive(property.type.code)
    ? undefined
    : unpackParts(step, extension, property.type.code);
  return object && { property, value: object };
}
