/** A site's code lists and the terminology's finds, as the reader of shorthand knows terms. */
import type { EntryKind } from "../../core/lines/entry-kind";
import type { KnownTerm } from "../../core/vocabulary/term";
import type { CodeList, Domain, ListedTerm, Term } from "../../services/terminology/terms";

const DOMAINS: Readonly<Record<EntryKind, Domain>> = {
  medicine: "medicine",
  allergy: "allergy",
  problem: "problem",
  procedure: "procedure",
  immunization: "vaccine",
  result: "observation",
};

export const domainOfKind = (kind: EntryKind): Domain => DOMAINS[kind];

export function knownTermOf(term: ListedTerm & Pick<Term, "officialName">): KnownTerm {
  const { system, code, display, synonyms, officialName = display } = term;
  const coding = { system, code, ...(officialName !== null && { display: officialName }) };
  return { name: display, coding, ...(synonyms && { synonyms }) };
}

/** The reader indexes each array once, so a list must always give the same one. */
const knownTerms = new WeakMap<readonly ListedTerm[], readonly KnownTerm[]>();

export function siteListsOf(lists: readonly CodeList[], kind: EntryKind): (readonly KnownTerm[])[] {
  return lists
    .filter(({ domain }) => domain === DOMAINS[kind] || (domain === "test" && kind === "result"))
    .map(({ terms }) => {
      const known = knownTerms.get(terms) ?? terms.map(knownTermOf);
      knownTerms.set(terms, known);
      return known;
    });
}
