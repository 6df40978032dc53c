/** Questions that the readers and the writer put to a model, which a file may not fit. */
import type { Model, Property } from "../model/model";

/** Inside an element that the model does not know, the parts that every element has are still recognised. */
export function propertyFor(model: Model, type: string, key: string): Property | undefined {
  if (model.type(type)) return model.property(type, key);
  const isResource = /^[A-Z]/.test(type);
  return model.property(isResource ? "DomainResource" : "BackboneElement", key);
}

export function jsonTypeOf(model: Model, type: string): "boolean" | "number" | "string" | "object" {
  if (!model.isPrimitive(type)) return "object";
  if (type === "boolean") return "boolean";
  return type === "decimal" || model.isKindOf(type, "integer") ? "number" : "string";
}
