/** What stands in a required element when the source has nothing for it. It says that, and nothing clinical. */

import { asObject, isSameValue, type JsonObject, type JsonValue, objectsIn } from "../../json/json-value";
import type { ElementDefinition } from "../../model/definitions";
import { propertiesOf } from "../../model/model";
import { DATA_ABSENT_REASON } from "../../model/versions";
import { codedItem, systemOf } from "./bound-codes";
import type { Item } from "./items";
import type { Side } from "./side";

const absent = (reason: string): JsonObject => ({ extension: [{ url: DATA_ABSENT_REASON, valueCode: reason }] });

const unknownCode = (side: Side, element: ElementDefinition): string | undefined =>
  ["unknown", "unk"].find((candidate) => systemOf(side, element, candidate));

/** A receiver acts on a modifier or a required code, and may skip the extension, so these need a code for it. */
export function canSayUnknown(side: Side, element: ElementDefinition): boolean {
  const isDecisive = element.modifier === true || element.binding?.strength === "required";
  return !isDecisive || unknownCode(side, element) !== undefined;
}

/** The code `unknown` where the binding has it. The extension stands beside it, so that it is known on the way back. */
export function fillerFor(side: Side, owner: string, element: ElementDefinition): Item | undefined {
  const [property] = propertiesOf(element);
  if (!property || side.model.type(property.type.code)?.kind === "backbone") return undefined;
  const code = unknownCode(side, element);
  // Without its code a mere part says nothing, and travels better as a whole.
  if (!code && element.binding?.strength === "required" && side.model.type(owner)?.kind !== "resource")
    return undefined;
  const value = code && codedItem(property, code, systemOf(side, element, code)).value;
  return side.model.isPrimitive(property.type.code)
    ? { property, value, extras: absent("unknown") }
    : { property, value: { ...absent("unknown"), ...asObject(value) } };
}

export function isFiller(side: Side, owner: string, { property, value, extras }: Item): boolean {
  const filler = property.element.required && fillerFor(side, owner, property.element);
  return filler !== undefined && isSameValue(filler.value, value) && isSameValue(filler.extras, extras);
}

/** Names a record in a required Reference that may not point to its kind. */
export const namedOnly = (display: string): JsonObject => ({ ...absent("unsupported"), ...(display && { display }) });

export function isNamedOnly(value: JsonValue | undefined): boolean {
  const { reference, extension } = asObject(value) ?? {};
  return reference === undefined && isSameValue(objectsIn(extension), absent("unsupported").extension);
}
