/** Finds words anywhere in a resource or a section, whatever their case, punctuation and markup. */
import { codingKey } from "../document/deleted-traces";
import type { JsonPath } from "../json/json-path";
import { isArray, isObject, type JsonObject, type JsonValue } from "../json/json-value";
import { plainText } from "../xhtml/section-narrative";

/** Addresses, codes and encoded files, in which a word may stand by chance. */
const MACHINE_KEYS = new Set<unknown>([
  "resourceType",
  "id",
  "meta",
  "reference",
  "url",
  "system",
  "code",
  "status",
  "language",
  "data",
]);
const UNSPACED_SCRIPTS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu;

/** Its words between spaces, so that one text includes another only by whole words. Empty where it has none. */
export function comparable(text: string): string {
  const words = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(UNSPACED_SCRIPTS, " $& ")
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return words ? ` ${words.join(" ")} ` : "";
}

interface Passage {
  readonly path: JsonPath;
  readonly text: string;
}

/** Comments and descriptions, which no page shows and the file still holds. */
const UNSEEN = /<!--([\s\S]*?)(?:-->|$)|\s(?:title|alt|summary|abbr)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

function wordsOfXhtml(div: string): string[] {
  const unseen = [...div.matchAll(UNSEEN)].map(([, ...words]) => words.join("").replaceAll("<", " "));
  return [div, ...unseen].map(plainText);
}

function passagesIn(value: JsonValue | undefined, path: JsonPath): Passage[] {
  if (isArray(value)) return value.flatMap((item, index) => passagesIn(item, [...path, index]));
  if (isObject(value)) {
    const isRead = ([key, child]: [string, unknown]): boolean =>
      !MACHINE_KEYS.has(key) || (key !== "meta" && typeof child === "object");
    const inner = Object.entries(value)
      .filter(isRead)
      .flatMap(([key, child]) => passagesIn(child, [...path, key]));
    const code = codingKey(value);
    return code ? [...inner, { path, text: code }] : inner;
  }
  if (typeof value !== "string") return [];
  return (path.at(-1) === "div" ? wordsOfXhtml(value) : [value]).map((text) => ({ path, text: comparable(text) }));
}

const passagesByOwner = new WeakMap<JsonObject, { readonly passages: readonly Passage[]; readonly whole: string }>();

/** Where the first phrase of a wording stands, if all of its `comparable` phrases or `codingKey`s do somewhere. Data comes before narrative. */
export function mentionIn(owner: JsonObject, wordings: readonly (readonly string[])[]): JsonPath | undefined {
  let known = passagesByOwner.get(owner);
  if (!known) {
    const passages = passagesIn(owner, []).sort((a, b) => Number(a.path[0] === "text") - Number(b.path[0] === "text"));
    known = { passages, whole: passages.map(({ text }) => text).join("\n") };
    passagesByOwner.set(owner, known);
  }
  const { passages, whole } = known;
  const [first] = wordings.find((phrases) => phrases.every((phrase) => whole.includes(phrase))) ?? [];
  return first === undefined ? undefined : passages.find(({ text }) => text.includes(first))?.path;
}
