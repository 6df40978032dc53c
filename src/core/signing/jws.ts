/**
 * Takes a compact JSON Web Signature (RFC 7515) apart, to find its certificate and payload before jose checks it.
 * jose's own readers accept several spellings of one signature, and would let a changed character pass.
 */
import { parseJson } from "../formats/json-text";
import { asObject, type JsonObject, type JsonValue } from "../json/json-value";
import { type Bytes, fromBase64Url } from "./bytes";

export interface Jws {
  readonly header: JsonObject;
  /** As it was spelled, which is what was signed. */
  readonly encodedHeader: string;
  /** Absent when detached. */
  readonly payload: Bytes | undefined;
  readonly signature: Bytes;
}

export function jsonIn(bytes: Bytes): JsonValue | undefined {
  try {
    return parseJson(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}

/** Absent for anything that is not a JWS. */
export function readJws(compact: string): Jws | undefined {
  const parts = compact.trim().split(".", 4);
  const [headerBytes, payload, signature] = parts.map(fromBase64Url);
  const header = headerBytes && asObject(jsonIn(headerBytes));
  if (parts.length !== 3 || !header || !payload || !signature) return undefined;
  return { header, encodedHeader: parts[0] ?? "", payload: payload.length > 0 ? payload : undefined, signature };
}
