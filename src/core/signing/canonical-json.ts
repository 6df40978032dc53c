/** The text that a signature covers: RFC 8785's canonical JSON, as Da Vinci CDex and HL7's validator use it. */
import canonicalize from "canonicalize";
import { stringifyJson } from "../formats/json-text";
import { withKeys } from "../json/json-path";
import type { JsonObject, JsonValue } from "../json/json-value";

export const WHOLE_METHOD = "http://hl7.org/fhir/canonicalization/json";
/** Leaves out the Bundle's id and meta, which a server changes when it stores the document. */
export const DOCUMENT_METHOD = `${WHOLE_METHOD}#document`;

export type Method = typeof WHOLE_METHOD | typeof DOCUMENT_METHOD;

/** Throws for what RFC 8785 cannot spell: half of a surrogate pair, or a number beyond a double's range. */
export function canonicalJson(value: JsonValue): string {
  return canonicalize(JSON.parse(stringifyJson(value))) ?? "";
}

export function signedText(bundle: JsonObject, method: Method): string {
  const unsigned = method === DOCUMENT_METHOD ? { id: undefined, meta: undefined } : {};
  return canonicalJson(withKeys(bundle, { signature: undefined, ...unsigned }));
}
