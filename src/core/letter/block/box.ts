/**
 * The block at the top of a letter is a set of boxes. Each shows one fact that the document holds across several
 * records, and turns what is typed into an edit that makes, changes or drops those records.
 */
import type { ClinicalDocument, Edit } from "../../document/clinical-document";
import { asObject, asString, type JsonValue } from "../../json/json-value";

/** A stay in hospital, or a visit to a clinic. */
export type EncounterKind = "admission" | "visit";

export interface Box {
  read(document: ClinicalDocument): JsonValue | undefined;
  /** `kind` is for an encounter that has to be made. */
  write(value: JsonValue | undefined, kind: EncounterKind): Edit;
}

/** The value of a box of words. Typing gives `text` alone. */
export type Worded = {
  readonly text: string;
  /** The references or the concept that the words stand for. */
  readonly stored?: JsonValue;
  /** What is stored says more than the words, such as a code or an identifier. */
  readonly saysMore?: boolean;
  /** A recipient's words as they stand on the letter. */
  readonly lines?: readonly string[];
};

export function wordedIn(value: JsonValue | undefined): Worded {
  const { text, stored, saysMore } = asObject(value) ?? {};
  return { text: asString(text)?.trim() ?? "", stored, saysMore: saysMore === true };
}

export const worded = (text: string, stored?: JsonValue, saysMore?: boolean): Worded | undefined =>
  text ? { text, stored, saysMore } : undefined;
