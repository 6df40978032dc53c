/** Other ways to say a query. A doubtful wording, or a broader term, finds a meaning but never codes it. */
import { nameKey, slipsBetween } from "../../core/vocabulary/name-key";
import { readWordings } from "../../core/vocabulary/wording-table";

interface Meaning {
  readonly usual: string;
  /** The keys of the wordings that mean only this. */
  readonly sure: readonly string[];
  /** The key of the nearest broader term, where the lists lack this one. */
  readonly broader: readonly string[];
}

export interface Reading {
  readonly key: string;
  /** It means just what was typed. */
  readonly isSure: boolean;
  /** It completes a wording that was only begun. */
  readonly isCompletion?: true;
}

const MOST_READINGS = 12;
const LONGEST_WORDING = 8;

export class Thesaurus {
  readonly #meanings = new Map<string, Meaning[]>();
  /** The keys of all sure wordings. A term with such a name is in everyday use. */
  readonly common: ReadonlySet<string>;

  constructor(...tables: string[]) {
    const common = new Set<string>();
    for (const { name, synonyms, doubtful, code } of tables.flatMap(readWordings)) {
      const sure = [name, ...synonyms].map(nameKey);
      const meaning = { usual: name, sure, broader: code.by === "broaderName" ? [nameKey(code.listName)] : [] };
      for (const key of sure) common.add(key);
      for (const key of new Set([...sure, ...doubtful.map(nameKey)])) {
        this.#meanings.set(key, [...(this.#meanings.get(key) ?? []), meaning]);
      }
    }
    this.common = common;
  }

  usualWording(key: string): string | undefined {
    return this.#meanings.get(key)?.find(({ sure }) => sure.includes(key))?.usual;
  }

  /** The query itself comes first. */
  readings(key: string, allowsTypos: boolean): Reading[] {
    const isBegun = (wording: string): boolean =>
      wording.startsWith(key) ? key.length > 2 : allowsTypos && slipsBetween(key, wording) !== undefined;
    // A slip for a whole wording is likelier than one for the start of a longer wording.
    const isLonger = (wording: string): number => Number(allowsTypos && wording.length > key.length + 1);
    const completions = [...this.#meanings]
      .filter(([wording]) => isBegun(wording))
      .sort(([left], [right]) => isLonger(left) - isLonger(right))
      .flatMap(([, meanings]) => meanings.flatMap(({ sure }) => sure))
      .map((wording): Reading => ({ key: wording, isSure: false, isCompletion: true }));
    const all = [...this.#reword(key.split(" ")), ...completions];
    return all.filter((reading, index) => all.findIndex((other) => other.key === reading.key) === index);
  }

  /** Replaces the longest known wording at the start, then does the same with the rest. */
  #reword(words: readonly string[]): Reading[] {
    if (words.length === 0) return [{ key: "", isSure: true }];
    let length = Math.min(words.length, LONGEST_WORDING);
    while (length > 1 && !this.#meanings.has(words.slice(0, length).join(" "))) length--;
    const typed = words.slice(0, length).join(" ");
    const meanings = this.#meanings.get(typed) ?? [];
    const others = meanings.flatMap(({ sure, broader }) =>
      [...sure.slice(0, 1), ...broader, ...sure.slice(1)].map((key, place) => ({
        key,
        isSure: meanings.length === 1 && sure.includes(typed) && sure.includes(key),
        isRare: place > 1,
      })),
    );
    // Readings are few, so each meaning's usual wording and listed name come before any rarer one.
    others.sort((left, right) => Number(left.isRare) - Number(right.isRare));
    const heads = [{ key: typed, isSure: true }, ...others.filter(({ key }) => key !== typed)];
    return this.#reword(words.slice(length))
      .flatMap((tail) =>
        heads.map((head) => ({ key: `${head.key} ${tail.key}`.trim(), isSure: head.isSure && tail.isSure })),
      )
      .slice(0, MOST_READINGS);
  }
}
