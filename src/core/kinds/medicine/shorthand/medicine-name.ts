/** A medicine's name in a line. Ingredients that are joined make one combination, which never takes one's code. */

import { type Name, nameIn } from "../../../lines/names";
import { either, inOrder, listOf, maybe, noSpace, type Parser, read } from "../../../reading/grammar";
import { unshouted } from "../../../reading/tokens";
import { mark, words } from "../../../reading/words";
import { type Lexicon, lexiconOf, onFirstUse } from "../../../vocabulary/lexicon";
import type { KnownTerm } from "../../../vocabulary/term";
import { MEDICINES, type Medicine } from "../vocabulary/medicines";

/** A site's or a writer's own term has no ingredients. */
export type MedicineTerm = KnownTerm & Partial<Medicine>;
export type MedicineName = Name<MedicineTerm>;
export type FormGroup = NonNullable<Medicine["onlyAs"]>;

export const loadMedicineLexicon: () => Promise<Lexicon<Medicine>> = onFirstUse(() => lexiconOf(MEDICINES));

const formulaOf = (...terms: MedicineTerm[]): string =>
  [...new Set(terms.flatMap(({ name, ingredients = [] }) => (ingredients.length > 0 ? ingredients : [name])))]
    .sort()
    .join("/");

const COMBINATIONS: ReadonlyMap<string, Medicine> = new Map(
  MEDICINES.filter(({ ingredients }) => ingredients.length > 1).map((medicine) => [formulaOf(medicine), medicine]),
);

export const combinationOf = (...terms: MedicineTerm[]): Medicine | undefined =>
  terms.some(({ isBrand }) => isBrand) ? undefined : COMBINATIONS.get(formulaOf(...terms));

function joined(names: readonly MedicineName[], typed: string): MedicineTerm {
  const terms = names.map(({ term }) => term);
  const { coding, onlyAs } = combinationOf(...terms) ?? {};
  const isAbbreviated = names.some((name) => name.typed.length <= 4);
  const isListed = !/\bwith\b/i.test(typed) && isAbbreviated;
  const name = isListed ? terms.map((term) => term.name.toLowerCase()).join("/") : unshouted(typed);
  const isMedicine = terms.every(({ ingredients }) => ingredients);
  return { name, ...(isMedicine && { ingredients: formulaOf(...terms).split("/") }), coding, onlyAs };
}

export function medicineName(lexicon: Lexicon<MedicineTerm>): Parser<MedicineName> {
  const single = nameIn(lexicon);
  const sure = read(single, (name) => (name.meanings ? undefined : name));
  const other = either(
    read(inOrder(mark("("), sure, mark(")")), ([, name]) => name),
    read(inOrder(maybe(mark("/")), sure), ([, name]) => name),
  );
  const glossed = read(inOrder(sure, other), ([first, second], { start, end, typed }) =>
    formulaOf(first.term) === formulaOf(second.term) && first.term !== second.term
      ? { term: { ...first.term, name: unshouted(typed) }, start, end, typed }
      : undefined,
  );
  const link = either(words("[/|with|w/|+]"), inOrder(noSpace, mark("-"), noSpace));
  const combined = read(listOf(sure, link), (names, { line, start, end, typed }) => {
    const isLoose = names.some(
      (name, index) => index > 0 && /^[ +]*$/.test(line.typed.slice(names[index - 1]?.end, name.start)),
    );
    const isApart = isLoose && !combinationOf(...names.map(({ term }) => term));
    return names.length > 1 && !isApart ? { term: joined(names, typed), start, end, typed } : undefined;
  });
  const combinedAndGlossed = read(inOrder(combined, mark("("), sure, mark(")")), ([name, , brand], { end, typed }) =>
    formulaOf(name.term) === formulaOf(brand.term)
      ? { ...name, term: { ...name.term, name: unshouted(typed) }, end, typed }
      : undefined,
  );
  return either(glossed, single, combined, combinedAndGlossed);
}

/** Their only checkable code is the tablets', and they are given as liquids and injections every day. */
const IN_SEVERAL_FORMS = new Set(["amoxicillin/clavulanate", "sulfamethoxazole/trimethoprim"]);

/** A combination's code also asserts a dose form. `groups` are the forms that the line points to. */
export function codingOf(term: MedicineTerm, groups: readonly FormGroup[]): KnownTerm["coding"] {
  if (!term.onlyAs) return term.coding;
  const isOpen = groups.length === 0 && IN_SEVERAL_FORMS.has(formulaOf(term));
  return isOpen || groups.some((group) => group !== term.onlyAs) ? undefined : term.coding;
}
