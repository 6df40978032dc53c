/** Puts an old value where STU3 has it, building the objects and lists on the way. Nothing is ever overwritten. */

import { withKeys } from "../../json/json-path";
import { asList, asObject, isObject, type JsonObject, type JsonValue, ownValue } from "../../json/json-value";
import type { Model } from "../../model/model";

/** A value, and the id and extensions that JSON holds beside a primitive. */
export interface Carried {
  readonly value: JsonValue | undefined;
  readonly extras: JsonValue | undefined;
}

function placeLeaf(owner: JsonObject, key: string, repeats: boolean, carried: Carried): JsonObject | undefined {
  const values = asList(carried.value);
  const extras = asList(carried.extras);
  const isTaken = (ownValue(owner, key) ?? ownValue(owner, `_${key}`)) !== undefined;
  if (isTaken || (!repeats && Math.max(values.length, extras.length) > 1)) return undefined;
  const [first] = values;
  // A code that became an object takes its extensions inside.
  if (!repeats && isObject(first)) return withKeys(owner, { [key]: { ...asObject(extras[0]), ...first } });
  const shaped = (items: readonly JsonValue[]): JsonValue | undefined =>
    repeats && items.length > 0 ? items : items[0];
  return withKeys(owner, { [key]: shaped(values), [`_${key}`]: shaped(extras) });
}

/** Returns the new owner, or `undefined` if the place is taken or too small. */
export function withMovedValue(
  owner: JsonObject,
  target: { readonly model: Model; readonly type: string; readonly path: string; readonly beside?: JsonObject },
  carried: Carried,
): JsonObject | undefined {
  const [key = "", ...rest] = target.path.split(".");
  const property = target.model.property(target.type, key);
  if (!property) return undefined;
  const repeats = Boolean(property.element.repeats);
  if (rest.length === 0) return placeLeaf(owner, key, repeats, carried);

  const inner = { model: target.model, type: property.type.code, path: rest.join(".") };
  const present = ownValue(owner, key);
  if (!repeats) {
    const child =
      present === undefined || isObject(present) ? withMovedValue(present ?? {}, inner, carried) : undefined;
    return child && withKeys(owner, { [key]: child });
  }
  const values = asList(carried.value);
  const extras = asList(carried.extras);
  const children = Array.from({ length: Math.max(values.length, extras.length) }, (_, index) =>
    withMovedValue({ ...target.beside }, inner, { value: values[index], extras: extras[index] }),
  );
  return children.every(isObject) ? withKeys(owner, { [key]: [...asList(present), ...children] }) : undefined;
}
