import { asObject, asString, type JsonObject, objectsIn } from "../json/json-value";
import { kindOfType } from "../kinds/registry";
import type { Model } from "../model/model";
import type { LinkedResource } from "../text/linked-resource";

/** Links a resource to others by address, and to its contained ones, without a document around them. */
export function linkResource(
  model: Model,
  resource: JsonObject,
  others: Readonly<Record<string, JsonObject>> = {},
): LinkedResource {
  return {
    model,
    resource,
    kind: kindOfType(resource.resourceType),
    resolve(reference) {
      const address = asString(asObject(reference)?.reference) ?? "";
      const contained = objectsIn(resource.contained).find(({ id }) => `#${asString(id)}` === address);
      const target = contained ?? (Object.hasOwn(others, address) ? others[address] : undefined);
      return target && linkResource(model, target, others);
    },
  };
}
