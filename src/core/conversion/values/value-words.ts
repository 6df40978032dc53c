import { asObject, type JsonValue } from "../../json/json-value";
import { leavesText } from "../../text/extension-text";
import { codingsIn } from "./bound-codes";

const LONGEST = 60;

/** A code, a yes or no, or the gist of anything else, for the list of changes. */
export function wordsOf(value: JsonValue | undefined): string {
  if (typeof value === "boolean") return value ? "“yes”" : "“no”";
  const codes = codingsIn(value).map(({ code }) => leavesText(code));
  const text = codes.join(", ") || leavesText(value) || leavesText(asObject(value)?.reference);
  return `“${text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text}”`;
}
