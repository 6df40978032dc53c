/** An attached file must be the size, and have the checksum, that it claims. */
import { asString, type JsonObject, numberText } from "../../json/json-value";
import type { Site } from "../engine/engine";
import { error, type Fault } from "../engine/finding";
import { isBase64 } from "./primitives";

async function hashFaults(content: string, stated: string): Promise<Fault[]> {
  const bytes = Uint8Array.from(content, (character) => character.charCodeAt(0));
  const actual = String.fromCharCode(...new Uint8Array(await crypto.subtle.digest("SHA-1", bytes)));
  if (actual === atob(stated)) return [];
  return [error("attachment-hash", "The attached file does not match its checksum, so it may be damaged.", ["hash"])];
}

export function attachmentFaults(attachment: JsonObject, { report, location }: Site): Fault[] {
  const packed = (key: string): string => asString(attachment[key])?.replace(/\s+/g, "") ?? "";
  const [data, hash] = [packed("data"), packed("hash")];
  const size = numberText(attachment.size) ?? asString(attachment.size);
  if (hash !== (asString(attachment.hash) ?? ""))
    return [error("format", "The checksum cannot contain a space.", ["hash"])];
  if (!data || !isBase64(data) || (size === undefined && !hash)) return [];
  const content = atob(data);
  // A page that is not served securely has no digests.
  if (hash && isBase64(hash) && crypto.subtle) report.awaited.push({ location, faults: hashFaults(content, hash) });
  if (size === undefined || Number(size) === content.length) return [];
  return [error("attachment-size", `The attached file has ${content.length} bytes, not the stated ${size}.`, ["size"])];
}
