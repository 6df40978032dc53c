/** Questions that the readers and the writer put to a model, which a file may not fit. */
import { Model, type Property } from "./model";

/** A model that knows which elements there are, but not the order in which XML has them. */
export class UnorderedModel extends Model {}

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
