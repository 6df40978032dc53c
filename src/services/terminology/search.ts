/** Searches a site's lists, its server and the built-in lists, and makes one ranking of what they find. */

import { nameKey } from "../../core/vocabulary/name-key";
import { loadBuiltIn, thesaurusOf } from "./built-in";
import type { TerminologyServer } from "./server";
import { type Hit, indexOf, MOST_TERMS, type TermIndex } from "./term-index";
import type { CodeList, ListedTerm, SearchOptions, SearchResult, Term } from "./terms";
import type { Reading, Thesaurus } from "./thesaurus";

interface Source {
  readonly index: TermIndex;
  readonly bonus: number;
  readonly isBuiltIn: boolean;
}

interface Found extends Hit {
  readonly isBuiltIn: boolean;
}

const BONUS = { site: 0.2, siteAsTyped: 0.4, laterList: -0.04, laterReading: -0.02 };
/** A server's hits keep their order, below a full match in a list and above a partial one. */
const SERVER_SCORE = 1.5;
/** The start of a usual wording counts as much as the start of a common term's own name. */
const COMPLETION_SCORE = { usual: 1.79, other: 1.5 };
/** A longer text is a sentence and names no term. */
const LONGEST_QUERY = 250;

const identity = ({ term }: Hit): string => `${term.system}|${term.code}`;

function hitsIn(source: Source, readings: readonly Reading[], thesaurus: Thesaurus, allowsTypos: boolean): Found[] {
  const { index, bonus, isBuiltIn } = source;
  return readings.flatMap(({ key, isCompletion }, position): Found[] => {
    if (isCompletion) {
      const term = index.named(key);
      const isUsual = nameKey(thesaurus.usualWording(key) ?? "").startsWith(readings[0]?.key ?? "");
      return term
        ? [{ term, key, isBuiltIn, score: bonus + (isUsual ? COMPLETION_SCORE.usual : COMPLETION_SCORE.other) }]
        : [];
    }
    const extra = bonus + position * BONUS.laterReading;
    // A site's own name for a thing outweighs our guess at what the word may mean.
    const asTyped = (hit: Hit): number => (!isBuiltIn && hit.key === readings[0]?.key ? BONUS.siteAsTyped : 0);
    return index
      .byName(key, thesaurus.common, allowsTypos)
      .map((hit) => ({ ...hit, isBuiltIn, score: hit.score + extra + asTyped(hit) }));
  });
}

function serverHits(terms: readonly ListedTerm[]): Found[] {
  return terms.map((term, position) => ({
    term,
    key: nameKey(term.display),
    score: SERVER_SCORE - position / 100,
    isBuiltIn: false,
  }));
}

/** The most trusted source that knows the name decides, and only if it has one code by that name. */
function exactHit(bySource: readonly Found[][], readings: readonly Reading[]): Found | undefined {
  const sure = new Set(readings.filter(({ isSure }) => isSure).map(({ key }) => key));
  const named = bySource.map((hits) => hits.filter(({ key }) => sure.has(key))).find((hits) => hits.length > 0) ?? [];
  const asTyped = named.filter(({ key }) => key === readings[0]?.key);
  const candidates = asTyped.length > 0 ? asTyped : named;
  return new Set(candidates.map(identity)).size === 1 ? candidates[0] : undefined;
}

function asTerm({ term, key, isBuiltIn }: Found, isExact: boolean, query: string, thesaurus: Thesaurus): Term {
  const { synonyms: _, ...shown } = term;
  const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}]/gu, "");
  // One who types anaemia reads anaemia.
  const respelled =
    letters(query) === letters(term.display) ? undefined : query.replace(/^./, (first) => first.toUpperCase());
  const wording = key === nameKey(query) ? respelled : thesaurus.usualWording(key);
  const usual = isBuiltIn ? wording : undefined;
  const isReworded = usual !== undefined && usual !== term.display && term.officialName === undefined;
  return { ...shown, isExact, ...(isReworded && { display: usual, officialName: term.display }) };
}

export async function searchSources(
  typed: string,
  options: SearchOptions,
  lists: readonly CodeList[],
  server: TerminologyServer | undefined,
): Promise<SearchResult> {
  const { domain, valueSet, signal } = options;
  const query = typed.length > LONGEST_QUERY ? "" : typed.trim();
  const applies = (list: CodeList): boolean =>
    (list.valueSet !== undefined && list.valueSet === valueSet?.split("|")[0]) ||
    (list.domain === domain && domain !== "other") ||
    (list.domain === "test" && domain === "observation");
  const [own, builtIn, answer] = await Promise.all([
    Promise.all(lists.filter(applies).map(({ terms }) => indexOf(terms))),
    loadBuiltIn(domain).then((parts) => Promise.all(parts.map(indexOf))),
    server?.expand(query, options),
  ]);
  signal?.throwIfAborted();
  const key = nameKey(query);
  if (key === "") return { terms: [] };

  const thesaurus = thesaurusOf(domain);
  const readings = thesaurus.readings(key, false);
  const sources: Source[] = [
    ...own.map((index) => ({ index, bonus: BONUS.site, isBuiltIn: false })),
    ...builtIn.map((index, position) => ({ index, bonus: position * BONUS.laterList, isBuiltIn: true })),
  ];
  const bySource = sources.map((source) => [
    ...hitsIn(source, readings, thesaurus, false),
    ...source.index.byCode(query).map((hit) => ({ ...hit, isBuiltIn: source.isBuiltIn })),
  ]);
  bySource.splice(own.length, 0, serverHits(answer?.terms ?? []));
  let hits = bySource.flat();
  // A word that is known is taken at its word: hydralazine must not bring up hydroxyzine.
  if (hits.length === 0) {
    const loosely = thesaurus.readings(key, true);
    hits = sources.flatMap((source) => hitsIn(source, loosely, thesaurus, true));
  }

  // Units are told apart by case (mg, Mg), so only the very code names one.
  const exact = domain === "unit" ? hits.find(({ term }) => term.code === query) : exactHit(bySource, readings);
  const seen = new Set<string>();
  const terms: Term[] = [];
  for (const hit of [...(exact ? [exact] : []), ...hits.sort((left, right) => right.score - left.score)]) {
    const term = asTerm(hit, hit === exact, query, thesaurus);
    const marks = [identity(hit), ...(hit.isBuiltIn ? [`${term.display} ${term.detail}`] : [])];
    if (!marks.some((mark) => seen.has(mark))) terms.push(term);
    for (const mark of marks) seen.add(mark);
    if (terms.length === MOST_TERMS) break;
  }
  return { terms, ...(answer?.failure && { notice: `${answer.failure} The offline lists were searched.` }) };
}
