/** Finds known names among the tokens of a line, whatever their case, hyphens or side of the Atlantic. */
import { inOrder, type Match, type Parser, read } from "../reading/grammar";
import { isInnerHyphen, type Token, tokenise } from "../reading/tokens";
import { mark } from "../reading/words";
import { nameKey } from "./name-key";
import type { KnownTerm } from "./term";

export interface Named<Term> {
  /** Those that the words name outright, the first listed first. */
  readonly sure: readonly Term[];
  /** Those that they may name, or may not. */
  readonly doubtful: readonly Term[];
}

export type Lexicon<Term = KnownTerm> = Parser<Named<Term>>;

type Wordings = Pick<KnownTerm, "name" | "synonyms" | "doubtful">;

/** Indexing gives way after this long, so that the page responds meanwhile. */
const SLICE_MS = 8;

/** Between two numbers a hyphen makes a range. Elsewhere within a name it is as good as a space. */
const isSpacing = (tokens: readonly Token[], at: number): boolean =>
  isInnerHyphen(tokens, at) && !(tokens[at - 1]?.kind === "number" && tokens[at + 1]?.kind === "number");

export async function lexiconOf<Term extends Wordings>(terms: readonly Term[]): Promise<Lexicon<Term>> {
  const spellings = new Map<string, string>();
  const spellingOf = ({ kind, text }: Token): string =>
    kind === "word" ? (spellings.get(text) ?? nameKey(text)) : text;
  const names = new Map<string, { sure: Term[]; doubtful: Term[] }>();
  const beginnings = new Set<string>();

  function add(term: Term, wording: string, certainty: keyof Named<Term>): void {
    const tokens = tokenise(wording).filter((_, at, all) => !isSpacing(all, at));
    for (const token of tokens) spellings.set(token.text, spellingOf(token));
    // A name's own commas and brackets may be left out. Others may not be added, as they part a list.
    for (const variant of [tokens, tokens.filter(({ text }) => !",()".includes(text))]) {
      let key = "";
      for (const token of variant) {
        beginnings.add(key);
        key += ` ${spellingOf(token)}`;
      }
      const named = names.get(key) ?? { sure: [], doubtful: [] };
      if (!named[certainty].includes(term)) named[certainty].push(term);
      names.set(key, named);
    }
  }

  let sliceEnd = Date.now() + SLICE_MS;
  for (const term of terms) {
    for (const wording of [term.name, ...(term.synonyms ?? [])]) add(term, wording, "sure");
    for (const wording of term.doubtful ?? []) add(term, wording, "doubtful");
    if (Date.now() < sliceEnd) continue;
    await new Promise((resolve) => setTimeout(resolve));
    sliceEnd = Date.now() + SLICE_MS;
  }

  return ({ tokens }, at) => {
    const matches: Match<Named<Term>>[] = [];
    let key = "";
    for (let index = at, token = tokens[at]; token && beginnings.has(key); token = tokens[++index]) {
      if (index > at && isSpacing(tokens, index)) continue;
      key += ` ${spellingOf(token)}`;
      const value = names.get(key);
      if (value) matches.unshift({ value, next: index + 1 });
    }
    return matches;
  };
}

/** Loads on first use. A load that failed, perhaps for want of a network, is tried again. */
export function onFirstUse<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () => {
    loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}

const untilBrace: Parser<undefined> = ({ tokens }, at) => {
  const next = tokens.findIndex(({ text }, index) => index >= at && "{}".includes(text));
  return next > at ? [{ value: undefined, next }] : [];
};

/** Words in braces are a name that the writer vouches for. It has no code. */
export const vouchedName: Lexicon = read(inOrder(mark("{"), untilBrace, mark("}")), (_, { typed }) => ({
  sure: [{ name: typed.slice(1, -1).trim() }],
  doubtful: [],
}));
