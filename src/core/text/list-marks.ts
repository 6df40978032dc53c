/** What the Lists of a document say against one of its records, wherever that record is named. */
import type { JsonObject } from "../json/json-value";
import type { Flag } from "./flag";

export interface ListMark {
  /** "doubted" is a flag in words that are not understood. "kept" is given only where it disputes another mark. */
  readonly says: "removed" | "halted" | "doubted" | "kept";
  /** The List's own word, such as "Stopped". */
  readonly word?: Flag;
  readonly list: JsonObject;
  /** Empty for a List that has none. */
  readonly listName: string;
  /** A List also holds the record as current, and nothing tells which is right. */
  readonly isDisputed?: boolean;
}

export function markFlag({ says, word, listName }: ListMark): Flag {
  const list = listName ? `the list “${listName}”` : says === "kept" ? "another list" : "a list";
  if (word) return { text: `${word.text} in ${list}`, tone: word.tone };
  return says === "kept"
    ? { text: `Still in ${list}`, tone: "caution" }
    : { text: `Removed from ${list}`, tone: "danger" };
}

export const endsRecord = ({ says, isDisputed }: ListMark): boolean =>
  (says === "removed" || says === "halted") && !isDisputed;
