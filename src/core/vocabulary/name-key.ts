/** Brings names and queries to one spelling, and tells a slip of the finger from another word. */
import { distance } from "fastest-levenshtein";

const BRITISH_SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/ae(?=[a-z])|oe(?=[a-z]{2}|a)/g, "e"],
  [/(?<=[a-z]{3})our(?=(s|al)?\b)/g, "or"],
  [/(?<=[a-z]{3})is(?=(e|ed|ing|ation|er)s?\b)/g, "iz"],
  [/(?<=[a-z]{2}[tb])re(?=s?\b)/g, "er"],
  [/sulph/g, "sulf"],
  [/leuco/g, "leuko"],
];

/**
 * Two texts with one key are the same name. Signs that change the meaning stay in it:
 * "?pneumonia" is not "pneumonia", nor "Rh-" "Rh".
 */
export function nameKey(text: string): string {
  const plain = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f'’]/g, "")
    .replace(/(?<=[\p{L}\p{N}])[-‐–](?=[\p{L}\p{N}])|[,()[\]]/gu, " ")
    .replace(/\s+/g, " ")
    .trim();
  return BRITISH_SPELLINGS.reduce((key, [british, american]) => key.replace(british, american), plain);
}

const FILLERS = new Set(["of", "the", "to", "in"]);

/** The words of a key that count in a search. */
export function wordsOf(key: string): string[] {
  const words = key.match(/[\p{L}\p{M}\p{N}]+|#/gu) ?? [];
  // The last one may be the start of a longer word.
  return words.filter((word, index) => index === words.length - 1 || !FILLERS.has(word));
}

const OPPOSITES = [/^hypo/, /^hyper/, /^brady/, /^tachy/, /^micro/, /^macro/];

function isSwap(typed: string, word: string): boolean {
  const at = [...typed].findIndex((letter, index) => letter !== word[index]);
  return word.startsWith(typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2));
}

/** How many slips turn `word`, or its start, into `typed`. Nothing where they are too many or reverse the sense. */
export function slipsBetween(typed: string, word: string): number | undefined {
  const allowed = typed.length < 8 ? 1 : 2;
  if (typed.length < 4 || word.length < typed.length - allowed) return undefined;
  if (typed[0] !== word[0] && typed[1] !== word[1] && typed[0] !== word[1] && typed[1] !== word[0]) return undefined;
  const asStart = typed.length > 4 ? distance(typed, word.slice(0, typed.length)) : Number.POSITIVE_INFINITY;
  const edits = Math.min(distance(typed, word), asStart);
  const slips = edits === 2 && isSwap(typed, word) ? 1 : edits;
  if (slips > allowed) return undefined;
  const [typedSense, wordSense] = [typed, word].map((text) => OPPOSITES.find((start) => start.test(text)));
  return typedSense && wordSense && typedSense !== wordSense ? undefined : slips;
}
