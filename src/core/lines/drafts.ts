/** Places what was read in a resource, by the model of its version. */
import type { JsonObject } from "../json/json-value";
import { inElement, inFirstElement } from "../model/element-values";
import type { Model } from "../model/model";
import { type Line, tidied } from "../reading/tokens";
import type { KnownTerm } from "../vocabulary/term";
import { upperFirst } from "../words/letter-case";
import type { Draft } from "./kind-reading";

export const conceptOf = (text: string, coding: KnownTerm["coding"]): JsonObject => ({
  ...(coding && { coding: [{ ...coding }] }),
  text,
});

/** The whole line as a name, which has no code. */
export const freeTextConcept = (line: Line): JsonObject => ({ text: upperFirst(tidied(line.typed)) });

/** Where words that were not understood go, once the writer has said what they come to. */
export const typedNote = (line: Line): string => `Typed as “${tidied(line.typed)}”`;

export function noteElements(
  model: Model,
  resourceType: string,
  notes: readonly (string | false | undefined)[],
): JsonObject {
  const text = notes.flatMap((note) => (note ? [upperFirst(note)] : [])).join(". ");
  if (!text) return {};
  return { ...inElement(model, resourceType, "note", { text }), ...inElement(model, resourceType, "comment", text) };
}

/** `concept` is what the entry is about. */
export function draftOf(
  model: Model,
  resourceType: string,
  concept: JsonObject,
  elements: JsonObject = {},
  notes: readonly (string | false | undefined)[] = [],
): Draft {
  const about = inFirstElement(model, resourceType, ["medication", "vaccineCode", "code"], "CodeableConcept", concept);
  return {
    resourceType,
    elements: { ...about, ...elements, ...noteElements(model, resourceType, notes) },
    isCoded: concept.coding !== undefined,
  };
}
