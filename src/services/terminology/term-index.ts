/**
 * An inverted index of one list. It is built in short slices and keeps only the best few hits of a search,
 * so that a list of 100,000 terms needs no worker.
 */

import { nameKey, slipsBetween, wordsOf } from "../../core/vocabulary/name-key";
import type { ListedTerm, Term } from "./terms";

export type IndexedTerm = ListedTerm & Pick<Term, "officialName" | "detail">;

export interface Hit {
  readonly term: IndexedTerm;
  /** The key of the name or synonym that matched. */
  readonly key: string;
  readonly score: number;
}

interface Name {
  readonly term: IndexedTerm;
  readonly key: string;
  readonly wordCount: number;
}

export const MOST_TERMS = 20;
const SLICE_MS = 8;
const QUALITY = { whole: 100, start: 80, slip: 50 };
const BONUS = { coverage: 0.5, sameStart: 0.1, common: 0.4 };

const codeKey = (code: string): string => code.toLowerCase().replaceAll(".", "");

export class TermIndex {
  readonly #names: Name[] = [];
  readonly #namesByWord = new Map<string, number[]>();
  readonly #wordsByInitial = new Map<string, [word: string, names: number[]][]>();
  readonly #termsByKey = new Map<string, IndexedTerm>();
  readonly #codes: string[] = [];
  readonly #terms: readonly IndexedTerm[];

  private constructor(terms: readonly IndexedTerm[]) {
    this.#terms = terms;
  }

  static async of(terms: readonly IndexedTerm[]): Promise<TermIndex> {
    const index = new TermIndex(terms);
    let sliceEnd = performance.now() + SLICE_MS;
    for (const term of terms) {
      index.#add(term);
      if (index.#codes.length % 64 !== 0 || performance.now() < sliceEnd) continue;
      await new Promise((resolve) => setTimeout(resolve));
      sliceEnd = performance.now() + SLICE_MS;
    }
    return index;
  }

  #add(term: IndexedTerm): void {
    this.#codes.push(codeKey(term.code));
    for (const key of [term.display, ...(term.synonyms ?? [])].map(nameKey)) {
      const words = wordsOf(key);
      for (const word of words) (this.#namesByWord.get(word) ?? this.#addWord(word)).push(this.#names.length);
      this.#termsByKey.set(key, term);
      this.#names.push({ term, key, wordCount: words.length });
    }
  }

  #addWord(word: string): number[] {
    const names: number[] = [];
    const sameInitial = this.#wordsByInitial.get(word.charAt(0)) ?? [];
    sameInitial.push([word, names]);
    this.#wordsByInitial.set(word.charAt(0), sameInitial);
    this.#namesByWord.set(word, names);
    return names;
  }

  named(key: string): IndexedTerm | undefined {
    return this.#termsByKey.get(key);
  }

  /** Terms whose code starts with the query, the whole code first. */
  byCode(query: string): Hit[] {
    const start = codeKey(query);
    const looksLikeCode = /^[a-z]+\d|^\d{3}/.test(start);
    const hits: Hit[] = [];
    if (start.includes(" ")) return hits;
    this.#codes.forEach((code, position) => {
      const isWhole = code === start;
      const isStart = looksLikeCode && hits.length < MOST_TERMS && code.startsWith(start);
      const term = this.#terms[position];
      if (term && (isWhole || isStart)) hits.push({ term, key: "", score: isWhole ? 1.6 : 0.9 });
    });
    return hits;
  }

  /** The best names that hold every word of the query's key. `common` holds the keys of names to favour. */
  byName(key: string, common: ReadonlySet<string>, allowsTypos: boolean): Hit[] {
    const words = [...new Set(wordsOf(key))];
    const qualities: Uint8Array[] = [];
    for (const word of words) {
      const quality = this.#qualities(word, allowsTypos);
      if (!quality) return [];
      qualities.push(quality);
    }
    const best: Hit[] = [];
    const [first] = qualities;
    this.#names.forEach((name, position) => {
      if (!first?.[position]) return;
      let sum = 0;
      for (const quality of qualities) {
        if (!quality[position]) return;
        sum += quality[position];
      }
      const score =
        sum / words.length / QUALITY.whole +
        BONUS.coverage * Math.min(1, words.length / name.wordCount) +
        (name.key.startsWith(words[0] ?? "") ? BONUS.sameStart : 0) +
        (name.key === key ? BONUS.common : 0) +
        (common.has(name.key) ? BONUS.common : 0) -
        name.key.length / 1000;
      if (score <= (best[MOST_TERMS * 2 - 1]?.score ?? Number.NEGATIVE_INFINITY)) return;
      const place = best.findIndex((hit) => hit.score < score);
      const hit = { term: name.term, key: name.key, score };
      best.splice(place < 0 ? best.length : place, 0, hit);
      best.splice(MOST_TERMS * 2);
    });
    return best;
  }

  /** How well each name matches one typed word. Nothing if none does. */
  #qualities(typed: string, allowsTypos: boolean): Uint8Array | undefined {
    // "Stage 1" is not the start of "stage 10", nor a slip for "stage 2".
    const isNumber = /^\d+$/.test(typed);
    const mayBeTypo = allowsTypos && !/\d/.test(typed);
    const singular = typed.length > 3 ? typed.replace(/s$/, "") : typed;
    let qualities: Uint8Array | undefined;
    for (const [word, names] of mayBeTypo ? this.#namesByWord : (this.#wordsByInitial.get(typed.charAt(0)) ?? [])) {
      let quality = 0;
      if (word === typed || word === singular) quality = QUALITY.whole;
      else if (word.startsWith(typed)) quality = isNumber && /^\d/.test(word.slice(typed.length)) ? 0 : QUALITY.start;
      else if (mayBeTypo) quality = QUALITY.slip / (slipsBetween(typed, word) ?? Number.POSITIVE_INFINITY);
      if (quality === 0) continue;
      qualities ??= new Uint8Array(this.#names.length);
      for (const position of names) qualities[position] = Math.max(qualities[position] ?? 0, quality);
    }
    return qualities;
  }
}

const indexes = new WeakMap<readonly IndexedTerm[], Promise<TermIndex>>();

export function indexOf(terms: readonly IndexedTerm[]): Promise<TermIndex> {
  const index = indexes.get(terms) ?? TermIndex.of(terms);
  indexes.set(terms, index);
  return index;
}
