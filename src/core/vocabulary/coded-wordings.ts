/** Gives the rows of a wording table their codes from the lists that we ship. */
import { compiledLists, type ListName } from "./generated/index.js";
import { nameKey } from "./name-key";
import type { KnownTerm, TermCoding } from "./term";
import { ICD_10_CM, type RowCode, type WordingRow } from "./wording-table";

export type SitedTerm = KnownTerm & { readonly takesSite?: boolean };

/** ICD is a classification: each of its codes also takes in conditions that its title does not name. */
const isBroader = (code: RowCode): boolean =>
  code.by === "broaderName" || (code.by === "code" && code.coding.system === ICD_10_CM);

/** Throws for a name that none of the lists has: a slip in a table must not pass for an uncoded term. */
export async function codedTerms(rows: readonly WordingRow[], lists: readonly ListName[]): Promise<SitedTerm[]> {
  const concepts = (await Promise.all(lists.map((list) => compiledLists[list]()))).flatMap((list) => list.default);
  const byName = new Map(concepts.reverse().map((concept) => [concept.display, concept]));
  const codingOf = ({ code }: WordingRow): TermCoding | undefined => {
    if (code.by === "nothing") return undefined;
    if (code.by === "code") return code.coding;
    const concept = byName.get(code.listName);
    if (!concept) throw new Error(`No list has a term named "${code.listName}".`);
    return concept;
  };
  return rows.map((row): SitedTerm => {
    const { name, synonyms, doubtful, takesSite } = row;
    const coding = codingOf(row);
    return {
      name,
      ...(synonyms.length > 0 && { synonyms }),
      ...(doubtful.length > 0 && { doubtful }),
      ...(coding && { coding }),
      ...(isBroader(row.code) && { isCodeBroader: true }),
      ...(takesSite && { takesSite }),
    };
  });
}

/** Adds a list's wanted terms under their own names, except where `terms` already say what such a name means. */
export async function withRestOf(
  terms: readonly SitedTerm[],
  list: ListName,
  isWanted: (name: string) => boolean,
): Promise<SitedTerm[]> {
  const taken = new Set(
    terms.flatMap(({ name, synonyms = [], doubtful = [] }) => [name, ...synonyms, ...doubtful]).map(nameKey),
  );
  const rest = (await compiledLists[list]()).default
    .filter(({ display }) => isWanted(display) && !taken.has(nameKey(display)))
    .map((coding): KnownTerm => ({ name: coding.display, coding }));
  return [...terms, ...rest];
}
