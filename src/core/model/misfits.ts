/** The kinds of place where a resource does not have the shape of a model. Values themselves are not judged. */

import { asList, asString, isArray, isObject, type JsonObject } from "../json/json-value";
import type { Model } from "./model";

export interface Misfit {
  readonly type: string;
  readonly key: string;
}

/** One misfit for each type and key, however often it occurs. In an unknown resource, every key is one. */
export function misfitsIn(resource: JsonObject, model: Model): Misfit[] {
  const found = new Map<string, Misfit>();

  const visit = (object: JsonObject, type: string): void => {
    for (const [key, value] of Object.entries(object)) {
      if (key === "resourceType" && model.type(type)?.kind === "resource") continue;
      const isExtras = key.startsWith("_");
      const property = model.property(type, isExtras ? key.slice(1) : key);
      const childType = property?.type.code ?? "";
      const holdsObjects = isExtras || !model.isPrimitive(childType);
      const items = asList(value).filter((item) => item !== null);
      const fits =
        property !== undefined &&
        isArray(value) === Boolean(property.element.repeats) &&
        items.every((item) => isObject(item) === holdsObjects);
      if (!fits) found.set(`${type}.${key}`, { type, key });
      if (!property || !holdsObjects) continue;
      const holdsResources = model.type(childType)?.kind === "resource";
      for (const item of items.filter(isObject)) {
        visit(item, holdsResources ? (asString(item.resourceType) ?? childType) : childType);
      }
    }
  };

  visit(resource, asString(resource.resourceType) ?? "Resource");
  return [...found.values()];
}
