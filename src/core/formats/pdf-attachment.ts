/**
 * Finds the FHIR document that a PDF carries. A stream is never packed inside another, so the attachment is found
 * without the cross-reference table, however the file was saved since. Nothing else in the PDF is unpacked.
 */
import { Unzlib } from "fflate";
import { joinedBytes } from "./joined-bytes";
import { checkSize } from "./limits";
import { ReadError } from "./read-error";

const ASK = "Ask the sender for a new copy, or for the FHIR document as JSON.";
const IS_FHIR = /\/Subtype\s*\/application#2Ffhir(?:\+|#2B)json[\s/>]/i;
const LONGEST_DICTIONARY = 4096;
/** One copy may be there several times, after pages were joined. */
const MOST_COPIES = 8;
/** A step unpacks to 16 MB at most, so a bomb is stopped near the limit. */
const STEP = 16 * 1024;

interface Stream {
  readonly dictionary: string;
  readonly data: Uint8Array;
}

function damaged(): never {
  throw new ReadError(`The FHIR document in this PDF is damaged or cut short. ${ASK}`);
}

function* streamsIn(bytes: Uint8Array, text: string): Generator<Stream> {
  const keyword = />>\s{0,64}stream {0,8}(?:\r\n|\n|\r)/g;
  let previousEnd = 0;
  for (let found = keyword.exec(text); found; found = keyword.exec(text)) {
    const before = text.slice(Math.max(previousEnd, found.index - LONGEST_DICTIONARY), found.index + 2);
    const dictionary = before.split(/\d\s+obj\b/).at(-1) ?? "";
    const start = keyword.lastIndex;
    const stated = start + Number(/\/Length\s+(\d+)\s*[/>]/.exec(dictionary)?.[1]);
    const isAsStated = /^\s*endstream/.test(text.slice(stated, stated + 16));
    const end = isAsStated ? stated : text.indexOf("endstream", start);
    const lineEnd = isAsStated ? "" : (/\r?\n$|\r$/.exec(text.slice(end - 2, end))?.[0] ?? "");
    yield { dictionary, data: bytes.subarray(start, end < 0 ? undefined : end - lineEnd.length) };
    if (end < 0) return;
    keyword.lastIndex = previousEnd = end;
  }
}

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

function inflated(data: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const inflater = new Unzlib((chunk) => {
    length += chunk.length;
    checkSize({ length });
    chunks.push(chunk);
  });
  try {
    for (let at = 0; at < data.length; at += STEP)
      inflater.push(data.subarray(at, at + STEP), at + STEP >= data.length);
  } catch (cause) {
    if (cause instanceof ReadError) throw cause;
    damaged();
  }
  const bytes = joinedBytes(chunks);
  // fflate does not look at the checksum, and one changed bit could be another dose. A line's end may follow it.
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const checksum = adler32(bytes);
  const isIntact = [4, 5, 6].some((back) => data.length >= back && view.getUint32(data.length - back) === checksum);
  return isIntact ? bytes : damaged();
}

function contentOf({ dictionary, data }: Stream): Uint8Array {
  const filters = /\/Filter\s*(\[[^\]]*\]|\/?\w+)/.exec(dictionary)?.[1]?.match(/\w+/g) ?? [];
  if (filters.length === 0) return data;
  if (filters.join() === "FlateDecode") return inflated(data);
  throw new ReadError(`The FHIR document in this PDF is packed in a way that cannot be read here. ${ASK}`);
}

/** Nothing, if the PDF carries none. */
export function attachedDocument(bytes: Uint8Array): Uint8Array | undefined {
  // One character for each byte.
  const text = new TextDecoder("latin1").decode(bytes);
  const attached: Stream[] = [];
  for (const stream of streamsIn(bytes, text)) if (IS_FHIR.test(stream.dictionary)) attached.push(stream);
  const [first, ...others] = attached;
  if (!first) return undefined;
  if (/\/Encrypt\s*(?:\d+\s+\d+\s+R|<<)/.test(text)) {
    throw new ReadError("The PDF is encrypted. Open it in a PDF viewer, save its attachment, and open that here.");
  }
  const content = contentOf(first);
  const isSame = (other: Uint8Array): boolean =>
    other.length === content.length && other.every((byte, index) => byte === content[index]);
  if (others.length < MOST_COPIES && others.every((other) => isSame(contentOf(other)))) return content;
  throw new ReadError(
    "The PDF carries several FHIR documents. Open it in a PDF viewer, save the attachment that you want, and open that here.",
  );
}
