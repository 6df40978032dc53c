/** What is refused as too large. Each limit is far beyond real documents, and is checked while reading. */
import { ReadError } from "./read-error";

const LARGEST_FILE = 100 * 1024 * 1024;
const MOST_ENTRIES = 50_000;
const MOST_VALUES = 3_000_000;
/** Well within the call stack of everything that walks a document. */
const DEEPEST_NESTING = 200;

function refuse(excess: string): never {
  throw new ReadError(`The file ${excess}, which is too much to open here. Ask the sender for a smaller document.`);
}

export function checkSize(input: { readonly length: number }): void {
  if (input.length > LARGEST_FILE) refuse("is larger than 100 MB");
}

export function checkEntryCount(count: number): void {
  if (count > MOST_ENTRIES) refuse("has more than 50,000 entries");
}

export function checkValueCount(count: number): void {
  if (count > MOST_VALUES) refuse("holds more than 3 million values");
}

export function checkDepth(depth: number): void {
  if (depth <= DEEPEST_NESTING) return;
  throw new ReadError(
    `The file is nested more than ${DEEPEST_NESTING} levels deep, which no real document is. Ask the sender for a new copy.`,
  );
}
