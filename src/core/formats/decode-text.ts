/** Bytes to text. What the file marks or declares decides; a guess needs evidence; anything else is a question. */
import { LEGACY_ENCODINGS, readsAsJapanese, readsAsWestern } from "./legacy-encodings";
import { type EncodingCandidate, EncodingError, ReadError } from "./read-error";

export interface DecodedText {
  readonly text: string;
  readonly notices: readonly string[];
}

/** The first four bytes in hexadecimal. Without a mark, the zeros of a first ASCII character give the width away. */
const UNICODE_STARTS: readonly (readonly [RegExp, string])[] = [
  [/^(fffe|..00)0000/, "utf-32le"],
  [/^0000(feff|00)/, "utf-32be"],
  [/^(fffe|..00..00)/, "utf-16le"],
  [/^(feff|00..00)/, "utf-16be"],
  [/^efbbbf/, "utf-8"],
];

const GUESSES: readonly (readonly [string, (text: string) => boolean])[] = [
  ["shift_jis", readsAsJapanese],
  ["euc-jp", readsAsJapanese],
  ["windows-1252", readsAsWestern],
];

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const characterAt = (_: unknown, index: number): string =>
    String.fromCodePoint(view.getUint32(index * 4, isLittleEndian));
  return Array.from({ length: Math.floor(bytes.length / 4) }, characterAt).join("");
}

/** Undefined if the bytes are not valid in the encoding, or it is not known. */
function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    if (/^utf-32[lb]e$/.test(encoding)) return decodeUtf32(bytes, encoding.endsWith("le"));
    // Streaming holds back a last character that was cut in two, so the parser reports the cut. It also avoids a
    // shortcut in Node 20 that reads Windows-1252 as Latin-1.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const name = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(start)?.[1];
  // A claim to be Unicode or ASCII is often left behind when a file is saved again, and the bytes show the truth.
  return name && !/^(utf|ucs|unicode|(us-)?ascii)/i.test(name) ? name : undefined;
}

/** The first stretch that is not UTF-8, with the words around it. */
function firstDoubt(bytes: Uint8Array): { line: number; sample: Uint8Array } {
  let line = 1;
  let start = 0;
  for (let end = 0; end <= bytes.length; end++) {
    const byte = bytes[end] ?? 0x0a;
    // No encoding in question uses these bytes within a character: line feed, quotation mark and angle brackets.
    if (byte !== 0x0a && byte !== 0x22 && byte !== 0x3c && byte !== 0x3e) continue;
    const stretch = bytes.subarray(start, end + 1);
    const first = stretch.findIndex((value) => value >= 0x80);
    if (first >= 0 && decodeAs("utf-8", stretch) === undefined) {
      return { line, sample: stretch.subarray(Math.max(0, first - 30), Math.min(first + 80, end - start)) };
    }
    if (byte === 0x0a) line++;
    start = end + 1;
  }
  return { line: 1, sample: bytes.subarray(0, 80) };
}

function encodingQuestion(bytes: Uint8Array): EncodingError {
  const { line, sample } = firstDoubt(bytes);
  const candidates = [...LEGACY_ENCODINGS].flatMap(([encoding, label]): EncodingCandidate[] => {
    const text = decodeAs(encoding, bytes) === undefined ? undefined : decodeAs(encoding, sample);
    return text === undefined || /[\u0080-\u009F]/.test(text) ? [] : [{ encoding, label, sample: text.trim() }];
  });
  return new EncodingError(
    `The file's text encoding is unclear: line ${line} is not UTF-8, and could be read in more than one way. ` +
      "Choose the encoding that reads correctly, or ask the sender for a copy saved as UTF-8.",
    line,
    candidates,
  );
}

function decodeUnmarked(bytes: Uint8Array): DecodedText {
  const declared = declaredEncoding(bytes);
  const utf8 = decodeAs("utf-8", bytes);
  if (utf8 !== undefined && (!declared || utf8.length < bytes.length)) {
    const notices = declared ? [`The file says that it is in ${declared}, but it is UTF-8 and was read as such.`] : [];
    return { text: utf8, notices };
  }
  const text = (declared && decodeAs(declared, bytes)) ?? utf8;
  if (text !== undefined) return { text, notices: [] };
  for (const [encoding, isPlausible] of declared ? [] : GUESSES) {
    const guess = decodeAs(encoding, bytes);
    if (guess === undefined || !isPlausible(guess)) continue;
    const notice =
      `The file is not in UTF-8, as FHIR requires. Its text reads as ${LEGACY_ENCODINGS.get(encoding)}, so it was ` +
      `opened as ${encoding}. Check names and units.`;
    return { text: guess, notices: [notice] };
  }
  throw encodingQuestion(bytes);
}

function decodeBytes(bytes: Uint8Array, chosen: string | undefined): DecodedText {
  const start = [...bytes.subarray(0, 4)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  const marked = UNICODE_STARTS.find(([pattern]) => pattern.test(start))?.[1];
  const encoding = marked ?? chosen;
  if (encoding === undefined) return decodeUnmarked(bytes);
  const text = decodeAs(encoding, bytes);
  if (text !== undefined) return { text, notices: [] };
  if (!marked) throw new ReadError(`The file cannot be read in the encoding "${encoding}". Choose another.`);
  const place = marked === "utf-8" ? `line ${firstDoubt(bytes).line}` : "the rest";
  throw new ReadError(
    `The file is damaged or is not text: it starts in the encoding ${marked.toUpperCase()}, but ${place} does not ` +
      "follow it. Ask the sender for a new copy, saved as UTF-8.",
  );
}

/** `encoding` is the user's choice for a file that has no Unicode mark. */
export function decodeText(input: string | Uint8Array, encoding?: string): DecodedText {
  const { text, notices } = typeof input === "string" ? { text: input, notices: [] } : decodeBytes(input, encoding);
  return { text: text.replace(/^\uFEFF+/, ""), notices };
}
