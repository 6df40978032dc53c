/**
 * Other ways to say a query. A thesaurus is written one meaning a line, its wordings between `=` signs and the usual
 * one first. A wording that ends in `?` may mean something else too: it finds the meaning, but never codes it.
 */
import { nameKey, slipsBetween } from "../../core/vocabulary/name-key";

interface Meaning {
  readonly usual: string;
  /** The keys of the wordings that mean only this. */
  readonly sure: readonly string[];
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

  constructor(lines: string) {
    const common = new Set<string>();
    for (const line of lines.split("\n").filter((text) => text.trim() !== "")) {
      const wordings = line.split("=").map((wording) => wording.trim());
      const sure = wordings.filter((wording) => !wording.endsWith("?")).map(nameKey);
      const meaning = { usual: wordings[0] ?? "", sure };
      for (const key of sure) common.add(key);
      for (const key of new Set(wordings.map((wording) => nameKey(wording.replace(/\?$/, ""))))) {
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
    const completions = [...this.#meanings]
      .filter(([wording]) => isBegun(wording))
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
    const others = meanings.flatMap(({ sure }) =>
      sure.map((key) => ({ key, isSure: meanings.length === 1 && sure.includes(typed) })),
    );
    const heads = [{ key: typed, isSure: true }, ...others.filter(({ key }) => key !== typed)];
    return this.#reword(words.slice(length))
      .flatMap((tail) =>
        heads.map((head) => ({ key: `${head.key} ${tail.key}`.trim(), isSure: head.isSure && tail.isSure })),
      )
      .slice(0, MOST_READINGS);
  }
}
