/** Keeps the `text` of a name or an address in step with its parts, in the order and form that its writer gave it. */
import { asList, asString, type JsonObject } from "../../json/json-value";
import type { Span } from "../tokens";

const PARTS = ["prefix", "given", "family", "suffix", "line", "city", "district", "state", "postalCode", "country"];

const itemsOf = (whole: JsonObject | undefined, key: string): string[] =>
  asList(whole?.[key]).map((item) => asString(item) ?? "");

const partsOf = (whole: JsonObject | undefined): string[] =>
  PARTS.flatMap((key) => itemsOf(whole, key)).filter(Boolean);

/** Scripts without letter case often set no space between the parts of a name. */
const IN_A_WORD = String.raw`[\p{Cased}\p{N}]`;

function placesOf(part: string, text: string): Span[] {
  const literal = part.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  const found = text.matchAll(new RegExp(`(?<!${IN_A_WORD})${literal}(?!${IN_A_WORD})`, "giu"));
  return [...found].map(({ index, 0: words }) => ({ start: index, end: index + words.length }));
}

/** The parts that the text does not hold. None where there is no text. */
export function partsLeftOut(whole: JsonObject | undefined): string[] {
  const text = asString(whole?.text);
  return text ? partsOf(whole).filter((part) => placesOf(part, text).length === 0) : [];
}

function saysOnlyItsParts(whole: JsonObject, text: string): boolean {
  const places = partsOf(whole).flatMap((part) => placesOf(part, text));
  const others = [...text.matchAll(/[\p{L}\p{N}]/gu)];
  return others.every(({ index }) => places.some(({ start, end }) => start <= index && index < end));
}

/** Each part that changed, as it was and as it is. A list that gained or lost an item counts as one part. */
function changedParts(before: JsonObject, after: JsonObject): (readonly [string, string])[] {
  return PARTS.flatMap((key): (readonly [string, string])[] => {
    const [was, is] = [itemsOf(before, key), itemsOf(after, key)];
    if (was.length === is.length) return was.map((item, index) => [item, is[index] ?? ""]);
    return [[was.join(" ").trim(), is.join(" ").trim()]];
  }).filter(([was, is]) => was !== is);
}

/** Absent where a changed part has no single place in the text. */
function withPartsReplaced(text: string, changes: readonly (readonly [string, string])[]): string | undefined {
  const edits: (Span & { readonly words: string })[] = [];
  for (const [was, is] of changes) {
    const [place, ...others] = was ? placesOf(was, text) : [];
    if (!place && (is === "" || placesOf(is, text).length > 0)) continue;
    if (!place || others.length > 0 || edits.some(({ start, end }) => start < place.end && place.start < end)) return;
    const written = text.slice(place.start, place.end);
    edits.push({ ...place, words: written !== was && written === was.toUpperCase() ? is.toUpperCase() : is });
  }
  const replaced = edits
    .toSorted((left, right) => right.start - left.start)
    .reduce((whole, { start, end, words }) => whole.slice(0, start) + words + whole.slice(end), text);
  if (edits.every(({ words }) => words !== "")) return replaced;
  return replaced.replace(/ +(?=[ ,])|, *(?=,)/g, "").replace(/^[\s,]+|[\s,]+$/g, "");
}

/** A text that cannot follow is dropped if it only repeated the parts, and otherwise stays for its writer to settle. */
export function wordingAfter(before: JsonObject, after: JsonObject): string | undefined {
  const text = asString(before.text) ?? "";
  const followed = withPartsReplaced(text, changedParts(before, after));
  if (followed !== undefined) return followed || undefined;
  return saysOnlyItsParts(before, text) ? undefined : text;
}
