/** The names that a site and a writer add to the built-in ones. */
import type { EntryKind } from "../kinds/entry-kind";
import type { KindContext } from "../kinds/kind-reading";
import { either } from "../reading/grammar";
import { type Lexicon, lexiconOf, vouchedName } from "../vocabulary/lexicon";
import type { KnownTerm } from "../vocabulary/term";
import type { Surroundings } from "./line-reading";

const INDEXES = new WeakMap<readonly KnownTerm[], Promise<Lexicon>>();

function indexOf(list: readonly KnownTerm[]): Promise<Lexicon> {
  const index = INDEXES.get(list) ?? lexiconOf(list);
  INDEXES.set(list, index);
  return index;
}

/** `offered` is a term that is being tried in place of unknown words. */
export function contextOf(surroundings: Surroundings, offered?: { kind: EntryKind; term: KnownTerm }): KindContext {
  const { model, usualType, isEncounterOver, ownTerms = [], siteLists } = surroundings;
  return {
    model,
    usualType,
    isEncounterOver,
    async withLocalNames(kind, builtIn) {
      const [site, own, tried] = await Promise.all([
        Promise.all((siteLists?.(kind) ?? []).map(indexOf)),
        lexiconOf<KnownTerm>(ownTerms.filter((term) => term.kind === kind)),
        lexiconOf(offered?.kind === kind ? [offered.term] : []),
      ]);
      return either(...site, builtIn, tried, own, vouchedName);
    },
  };
}
