/** The language of the upgrade tables. One table both describes an old version's elements and says where they go. */
import { asString, type JsonObject, type JsonValue } from "../../json/json-value";

export type OldVersion = "DSTU2" | "1.4.0";

export interface Move {
  /** A key in STU3, or keys joined by dots. The model says which steps are lists. */
  readonly to: string;
  /** The new value. `undefined` means that this value cannot make the move. */
  readonly as?: (value: JsonValue, owner: JsonObject) => JsonValue | undefined;
  /** Further members for the outermost object that the move builds. */
  readonly beside?: JsonObject;
}

export interface Change {
  /** The old type, with `*` if it repeated. */
  readonly was: string;
  /** Absent where both old versions had the element. */
  readonly only?: OldVersion;
  /** An element that makes no move stays as it was. */
  readonly moves: readonly Move[];
  /** For a clinician, where "A is now B" would not do. */
  readonly says?: string;
}

/** By the STU3 name of the type, then by the old key in JSON. */
export type Changes = Readonly<Record<string, Readonly<Record<string, Change>>>>;

/** Old codes that no STU3 code means, by `Type.key`. A near miss would change a clinical statement. */
export type RetiredCodes = Readonly<Record<string, readonly string[]>>;

export const stays = (was: string): Change => ({ was, moves: [] });
export const moved = (was: string, to: string): Change => ({ was, moves: [{ to }] });
export const inDstu2 = (change: Change): Change => ({ ...change, only: "DSTU2" });

export function reshaped(was: string, says: string, ...moves: Move[]): Change {
  return { was, says, moves };
}

/** Looks a code up. Codes that are not listed cannot move. */
export function byCode(values: Readonly<Record<string, JsonValue>>): (value: JsonValue) => JsonValue | undefined {
  return (value) => new Map(Object.entries(values)).get(asString(value) ?? "");
}

export const PATIENT_AS_SUBJECT = { patient: moved("Reference", "subject") };
export const ENCOUNTER_AS_CONTEXT = { encounter: moved("Reference", "context") };
