/** The small pieces of English that all generated text shares. */
import { asList, type JsonValue, numberText } from "../formats/json-value";

/** A primitive as it was written. Empty for anything else. */
export function primitiveText(value: JsonValue | undefined): string {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return typeof value === "string" ? value.trim() : (numberText(value) ?? "");
}

export function textsOf(value: JsonValue | undefined, toText: (item: JsonValue) => string = primitiveText): string[] {
  return asList(value).map(toText).filter(Boolean);
}

/** Joins the parts that say something. */
export function joined(separator: string, parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(separator);
}

/** "Monday, Wednesday and Friday". */
export function listed(items: readonly string[]): string {
  return joined(" and ", [items.slice(0, -1).join(", "), items.at(-1)]);
}

/** Nothing without the text, so that a lead-in never stands alone. */
export function phrase(before: string, text: string, after = ""): string {
  return text && before + text + after;
}

export function qualified(text: string, qualifier: string): string {
  return text && qualifier ? `${text} (${qualifier})` : text || qualifier;
}

export const distinct = (texts: readonly string[]): string[] => [...new Set(texts)].filter(Boolean);

export const upperFirst = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Leaves abbreviations and tall-man lettering, such as "IV" and "PredniSONE", alone. */
export function lowerFirst(text: string): string {
  return /^[A-Z][a-z]+(?![A-Za-z])/.test(text) ? text.charAt(0).toLowerCase() + text.slice(1) : text;
}

/** "Oral Route" as "oral route". */
export const lowerWords = (text: string): string => text.replace(/\S+/g, lowerFirst);

/** `entered-in-error` and `dayOfMonth` as words. */
export function codeWords(code: string): string {
  return code
    .replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/(?<=[a-z])[-_](?=[a-z])/gi, " ");
}

/** Looks up a key that a file chose, which may be `constructor`. */
export function lookUp<Value>(table: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
