/** Whether a document says that it replaces or adds to another, in any version's words. */
import { asObject, asString, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { codesOf } from "../text/concept-text";
import type { ClinicalDocument } from "./clinical-document";
import { compositionOf } from "./links";

const SUPERSEDING = ["replaces", "corrects", "amends", "retracts"];

export const relationsOf = (document: ClinicalDocument): JsonObject[] =>
  objectsIn(compositionOf(document).resource.relatesTo);
const kindsOf = ({ code, type }: JsonObject): string[] => codesOf(code ?? type);

export const supersedes = (relation: JsonObject): boolean =>
  kindsOf(relation).some((name) => SUPERSEDING.includes(name));

export const supersessionsOf = (document: ClinicalDocument): JsonObject[] => relationsOf(document).filter(supersedes);

export const replacesAnother = (document: ClinicalDocument): boolean => supersessionsOf(document).length > 0;

export const appends = (relation: JsonObject): boolean => kindsOf(relation).includes("appends");

export const isAddendum = (document: ClinicalDocument): boolean => relationsOf(document).some(appends);

/** The other document, as the Reference that a relation has or stands for. */
export function targetOf({ targetIdentifier, targetReference, resourceReference }: JsonObject): JsonObject {
  const target = asObject(targetReference ?? resourceReference);
  return { ...target, identifier: targetIdentifier ?? target?.identifier };
}

/** The documents that it replaces, each as its `identifierKey`. */
export function replacedIdentifiers(document: ClinicalDocument): string[] {
  return supersessionsOf(document)
    .map(targetOf)
    .flatMap(({ identifier }) => (asObject(identifier)?.value === undefined ? [] : identifierKey(identifier)));
}

export function identifierKey(identifier: JsonValue | undefined): string {
  const { system, value } = asObject(identifier) ?? {};
  return `${asString(system) ?? ""}|${asString(value) ?? ""}`;
}
