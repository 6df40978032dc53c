import { asList, type JsonValue, numberText } from "../json/json-value";

/** A primitive as it was written. Empty for anything else. */
export function primitiveText(value: JsonValue | undefined): string {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return typeof value === "string" ? value.trim() : (numberText(value) ?? "");
}

export function textsOf(value: JsonValue | undefined, toText: (item: JsonValue) => string = primitiveText): string[] {
  return asList(value).map(toText).filter(Boolean);
}
