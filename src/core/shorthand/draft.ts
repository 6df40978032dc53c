/** Places what was read in a resource, by the model of its version. */
import { fitted } from "../document/new-entry";
import type { JsonObject, JsonValue } from "../formats/json-value";
import { type Model, propertiesOf } from "../model/model";
import type { Draft } from "./line-reading";

/** In the first of the named elements that this version has, and that takes the type. */
export function placed(
  model: Model,
  owner: string,
  names: readonly string[],
  type: string,
  value: JsonValue,
): JsonObject {
  for (const { key, element, type: own } of names
    .flatMap((name) => model.element(owner, name) ?? [])
    .flatMap(propertiesOf)) {
    const isWrapped = own.code === "CodeableReference" && type === "CodeableConcept";
    if (own.code !== type && !isWrapped) continue;
    const item = isWrapped ? { concept: value } : value;
    return { [key]: element.repeats ? [item] : item };
  }
  return {};
}

function unreadNote(model: Model, resourceType: string, unread: readonly string[]): JsonObject {
  if (unread.length === 0) return {};
  const text = unread.join("; ");
  return { ...fitted(model, resourceType, "note", { text }), ...fitted(model, resourceType, "comment", text) };
}

/** `concept` is what the entry is about. A medicine's directions may come without one. */
export function draftOf(
  model: Model,
  resourceType: string,
  concept: JsonObject | undefined,
  elements: JsonObject = {},
  unread: readonly string[] = [],
): Draft {
  const about =
    concept && placed(model, resourceType, ["medication", "vaccineCode", "code"], "CodeableConcept", concept);
  // An Immunization must say when, if only in words.
  const isUndated = resourceType === "Immunization" && elements.occurrenceDateTime === undefined;
  const when = isUndated ? placed(model, resourceType, ["occurrence"], "string", "Date not given") : {};
  return {
    resourceType,
    elements: { ...about, ...when, ...elements, ...unreadNote(model, resourceType, unread) },
    isCoded: concept?.coding !== undefined,
    unread,
  };
}
