/** The names that a site and a writer add to the built-in ones. */
import { FAMILY_HISTORY_KIND } from "../kinds/family-history/kind";
import { kindOfType } from "../kinds/registry";
import type { EntryKind } from "../lines/entry-kind";
import type { KindContext } from "../lines/kind-reading";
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

/** A site's term has the site's code, and what is known of a built-in one of that name, such as its ingredients. */
function withFactsOf<Term>(builtIn: Lexicon<Term>, list: Lexicon): Lexicon<Term | KnownTerm> {
  return (line, at) =>
    list(line, at).map(({ value, next }) => {
      const facts = builtIn(line, at).find((match) => match.next === next)?.value.sure[0];
      const sure = value.sure.map((term) => ({ ...facts, onlyAs: undefined, isCodeBroader: undefined, ...term }));
      return { value: { ...value, sure }, next };
    });
}

/** `offered` is a term that is being tried in place of unknown words. */
export function contextOf(surroundings: Surroundings, offered?: { kind: EntryKind; term: KnownTerm }): KindContext {
  const { model, usualType, isEncounterOver, ownTerms = [], siteLists } = surroundings;
  return {
    model,
    usualType,
    isAboutRelatives: kindOfType(usualType) === FAMILY_HISTORY_KIND,
    isEncounterOver,
    async withLocalNames(kind, builtIn) {
      const [site, own, tried] = await Promise.all([
        Promise.all((siteLists?.(kind) ?? []).map(indexOf)),
        lexiconOf<KnownTerm>(ownTerms.filter((term) => term.kind === kind)),
        lexiconOf(offered?.kind === kind ? [offered.term] : []),
      ]);
      // The bounds and units of a built-in test go with its own codes.
      const listed =
        kind === "result" ? [builtIn, ...site] : [...site.map((list) => withFactsOf(builtIn, list)), builtIn];
      return either(...listed, tried, own, vouchedName);
    },
  };
}
