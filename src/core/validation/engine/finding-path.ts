import { type JsonPath, valueAt } from "../../json/json-path";
import { asObject, asString, type JsonObject, type JsonValue } from "../../json/json-value";
import type { Model } from "../../model/model";

/** A location in JSON as FHIRPath: `Observation.component[1].value.ofType(Quantity).code`. */
export function fhirPathOf(root: JsonObject, location: JsonPath, model: Model): string {
  let typeName = asString(root.resourceType) ?? "";
  let path = typeName;
  let value: JsonValue | undefined = root;
  for (const step of location) {
    value = valueAt(value, [step]);
    if (typeof step === "number") {
      path += `[${step}]`;
    } else {
      const property = model.property(typeName, step.replace(/^_/, ""));
      path += `.${property?.element.name ?? step}${property?.element.choice ? `.ofType(${property.type.code})` : ""}`;
      typeName = property?.type.code ?? "";
    }
    if (typeName === "Resource") typeName = asString(asObject(value)?.resourceType) ?? typeName;
  }
  return path;
}
