/** Whether a document says that it replaces or adds to another, in any version's words. */
import { asObject, asString, type JsonObject, type JsonValue, objectsIn } from "../formats/json-value";
import { codesOf } from "../narrative/concept-text";
import type { ClinicalDocument } from "./clinical-document";
import { compositionOf } from "./links";

const SUPERSEDING = ["replaces", "corrects", "amends", "retracts"];

export const supersedes = ({ code, type }: JsonObject): boolean =>
  codesOf(code ?? type).some((name) => SUPERSEDING.includes(name));

export const supersessionsOf = (document: ClinicalDocument): JsonObject[] =>
  objectsIn(compositionOf(document).resource.relatesTo).filter(supersedes);

export const replacesAnother = (document: ClinicalDocument): boolean => supersessionsOf(document).length > 0;

export const isAddendum = (document: ClinicalDocument): boolean =>
  objectsIn(compositionOf(document).resource.relatesTo).some(({ code, type }) =>
    codesOf(code ?? type).includes("appends"),
  );

/** The documents that it replaces, each as its `identifierKey`. */
export function replacedIdentifiers(document: ClinicalDocument): string[] {
  return supersessionsOf(document).flatMap(({ targetIdentifier, targetReference, resourceReference }) => {
    const identifier = targetIdentifier ?? asObject(targetReference ?? resourceReference)?.identifier;
    return asObject(identifier)?.value === undefined ? [] : identifierKey(identifier);
  });
}

export function identifierKey(identifier: JsonValue | undefined): string {
  const { system, value } = asObject(identifier) ?? {};
  return `${asString(system) ?? ""}|${asString(value) ?? ""}`;
}
