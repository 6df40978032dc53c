/** What else may give a deleted record away, besides its name. */
import { asString, type JsonObject, objectsIn } from "../json/json-value";
import type { Deletion } from "./clinical-document";

/** A shorter sentence, such as "Nil.", comes again by chance. */
export const SHORTEST_SENTENCE = 12;

export const sentencesOf = (text: string): string[] => text.split(/\n|(?<=[.!?。])\s+/);

/** HL7's own codes, such as "unknown", name no illness. */
const GENERAL_SYSTEM = /hl7\.org\/(?!fhir\/sid\/)/;

export function codingKey({ system, code }: JsonObject): string | undefined {
  const isTelling = typeof system === "string" && typeof code === "string" && !GENERAL_SYSTEM.test(system);
  return isTelling ? `|${system}|${code}|` : undefined;
}

/** Prose calls "Methadone 1 mg/mL oral solution" methadone. */
function drugIn(name: string): string | undefined {
  return /^(.{4,}?)\s+[\d(]/.exec(name)?.[1];
}

export function tracesOf(resource: JsonObject, name: string, codings: readonly JsonObject[]): Deletion["traces"] {
  const notes = [...objectsIn(resource.note).map(({ text }) => text), resource.comment, resource.conclusion];
  return {
    drug: asString(resource.resourceType)?.startsWith("Medication") ? drugIn(name) : undefined,
    codes: codings.flatMap((coding) => codingKey(coding) ?? []),
    sentences: notes
      .flatMap((note) => sentencesOf(asString(note) ?? ""))
      .filter(({ length }) => length >= SHORTEST_SENTENCE),
  };
}
