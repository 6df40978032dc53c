/** The files of a FHIR package, a gzipped tar. They are only ever held in memory, so their paths are mere names. */
import { Gunzip } from "fflate";
import { parseTar } from "nanotar";

const MEGABYTE = 2 ** 20;
const LARGEST_UNPACKED = 200 * MEGABYTE;
/** Gzip grows at most about a thousandfold, so one step cannot go far past the limit. */
const STEP = 16_384;

export interface PackedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

const DAMAGED = "The package is damaged or cut short. Download it again.";

async function gunzip(packed: Uint8Array, onStep: (share: number) => Promise<void>): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((part) => {
    parts.push(part);
    size += part.length;
  });
  for (let start = 0; start < packed.length; start += STEP) {
    try {
      stream.push(packed.subarray(start, start + STEP), start + STEP >= packed.length);
    } catch {
      throw new Error(DAMAGED);
    }
    if (size > LARGEST_UNPACKED) {
      throw new Error(`The package is too large: it unpacks to more than ${LARGEST_UNPACKED / MEGABYTE} MB.`);
    }
    await onStep(start / packed.length);
  }
  const whole = new Uint8Array(size);
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** The JSON files at the top of the package. Its examples and other folders are passed over. */
export async function unpack(packed: Uint8Array, onStep: (share: number) => Promise<void>): Promise<PackedFile[]> {
  const tar = await gunzip(packed, onStep);
  if (new TextDecoder().decode(tar.subarray(257, 262)) !== "ustar") {
    throw new Error("The file is compressed, but is no FHIR package (.tgz).");
  }
  try {
    const files = parseTar(tar, {
      filter({ name, size }) {
        // The reader would step backwards, for ever, on a negative size.
        if (!(size >= 0)) throw new RangeError();
        return /^(\.\/)?(package\/)?[^/.][^/]*\.json$/.test(name);
      },
    });
    return files.flatMap(({ name, data }) => (data ? [{ name: name.replace(/.*\//, ""), bytes: data }] : []));
  } catch {
    throw new Error(DAMAGED);
  }
}
