/** Whether a document says that it takes the place of another, in any version's words. */
import { type JsonObject, objectsIn } from "../formats/json-value";
import { codesOf } from "../narrative/concept-text";
import type { ClinicalDocument } from "./clinical-document";
import { compositionOf } from "./links";

const SUPERSEDING = ["replaces", "corrects", "amends", "retracts"];

export const supersedes = ({ code, type }: JsonObject): boolean =>
  codesOf(code ?? type).some((name) => SUPERSEDING.includes(name));

export const supersessionsOf = (document: ClinicalDocument): JsonObject[] =>
  objectsIn(compositionOf(document).resource.relatesTo).filter(supersedes);

export const replacesAnother = (document: ClinicalDocument): boolean => supersessionsOf(document).length > 0;
