/** Compact JSON Web Signatures (RFC 7515). Ours are detached: the document is the payload, and is not repeated. */
import { parseJson, stringifyJson } from "../formats/json-text";
import { asObject, type JsonObject, type JsonValue } from "../json/json-value";
import { type Bytes, fromBase64Url, toBase64Url, utf8 } from "./bytes";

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

export const signingInput = (encodedHeader: string, payload: Bytes): Bytes =>
  utf8(`${encodedHeader}.${toBase64Url(payload)}`);

export async function detachedJws(
  header: JsonObject,
  payload: Bytes,
  sign: (input: Bytes) => Promise<Bytes>,
): Promise<string> {
  const encodedHeader = toBase64Url(utf8(JSON.stringify(JSON.parse(stringifyJson(header)))));
  return `${encodedHeader}..${toBase64Url(await sign(signingInput(encodedHeader, payload)))}`;
}
