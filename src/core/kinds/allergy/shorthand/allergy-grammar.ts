/** One allergy in a line: its allergen, how it stands, and its reactions. */
import type { JsonObject } from "../../../json/json-value";
import { conceptOf } from "../../../lines/drafts";
import { PATIENT, REPORTS } from "../../../lines/frames";
import type { KindContext } from "../../../lines/kind-reading";
import { type Name, nameIn, shownName } from "../../../lines/names";
import { momentText, saidMoment } from "../../../lines/said-moment";
import type { Listed } from "../../../lines/scope";
import { asTyped, either, greedy, inOrder, listOf, maybe, type Parser, read, runOf } from "../../../reading/grammar";
import { unshouted } from "../../../reading/tokens";
import { mark, meanings, words } from "../../../reading/words";
import { lexiconOf, onFirstUse } from "../../../vocabulary/lexicon";
import { lowerFirst, upperFirst } from "../../../words/letter-case";
import { formOrRelease } from "../../medicine/shorthand/dose-forms";
import { codingOf, loadMedicineLexicon, type MedicineTerm, medicineName } from "../../medicine/shorthand/medicine-name";
import { type Allergen, loadAllergens } from "../vocabulary/allergens";
import { loadReactions } from "../vocabulary/reactions";

export interface Details {
  readonly isIntolerance: boolean;
  readonly reactions: readonly JsonObject[];
  readonly notes: readonly string[];
  readonly typed?: string;
}

export interface Allergy extends Omit<Listed<"refuted" | "unconfirmed" | "affirmed">, "joint"> {
  readonly name: Name;
  readonly concept: JsonObject;
  readonly category: Allergen["category"];
  readonly isCodeBroader: boolean;
  /** The words of its standing. */
  readonly said?: string;
  /** A word such as "allergy" or "intolerant" stands with it. */
  readonly isMarked: boolean;
  /** What stands before the allergen, and after it. Each may be meant of its neighbours too. */
  readonly leading: Details;
  readonly trailing: Details;
}

const loadLexicons = onFirstUse(async () => {
  const [allergens, reactions] = await Promise.all([loadAllergens(), loadReactions()]);
  return Promise.all([lexiconOf(allergens), lexiconOf(reactions), loadMedicineLexicon()]);
});

const SUBJECT = `[${REPORTS}] [${PATIENT}] [also]`;
const opening = meanings({
  affirmed: `${SUBJECT} [is] [also] allergic to|${SUBJECT} [has] [a|an] [known] [history of] (allergy|allergies) (to|:)|
    ${SUBJECT} [is] (intolerant (of|to)|sensitive to)|${SUBJECT} [has] [an] intolerance (of|to)|to`,
  refuted: `${SUBJECT} [is] not allergic to|${SUBJECT} [has] no [known] (allergy|allergies) to`,
  unconfirmed: "(?|possible|possibly|probable|suspected|query) [allergy to|allergic to]",
});
const noun = words("allergy|allergies|intolerance|sensitivity|hypersensitivity");

/** After a comma alone, only these are surely reactions. "Penicillin, asthma" may be a list. */
const TYPICAL = /rash|urticaria|anaphyla|angioedema|swelling|itch|nausea|vomiting|diarrhea|upset|johnson/i;

export async function allergyGrammar(
  context: KindContext,
): Promise<{ allergy: Parser<Allergy>; allergen: Parser<Name>; otherWords: Parser<unknown> }> {
  const [allergens, reactionNames, medicines] = await loadLexicons();
  const own = await context.withLocalNames<MedicineTerm & Allergen>("allergy", either(allergens, medicines));
  const allergen: Parser<Name<MedicineTerm & Allergen>> = medicineName(own);

  const reaction = read(
    inOrder(
      asTyped(words("[a|an]")),
      asTyped(words("[mild|moderate|severe|widespread|generalised|generalized]")),
      nameIn(reactionNames),
    ),
    ([, degree, name]) =>
      name.meanings
        ? undefined
        : {
            name,
            concept: conceptOf(
              degree ? `${upperFirst(degree.toLowerCase())} ${lowerFirst(shownName(name))}` : shownName(name),
              name.term.coding,
            ),
          },
  );
  const typical = read(reaction, (one) => (TYPICAL.test(one.name.term.name) ? one : undefined));
  const several = (first: typeof reaction, later: typeof reaction): Parser<JsonObject[]> =>
    read(listOf(greedy(first), words(",|[,] and|&|/|+|with"), greedy(later)), (list) =>
      list.map(({ concept }) => concept),
    );
  const CAUSES =
    "[,] [which|that] (causes|caused|cause|causing|gives (him|her)|gave (him|her))|[,|-] reaction [:|of|is|was]|:|-|->|=|with";
  const reactions = either(
    read(inOrder(words(`[${CAUSES}]`), several(reaction, reaction)), ([, list]) => list),
    read(inOrder(mark(","), several(typical, typical)), ([, list]) => list),
    read(inOrder(mark("("), words("[causes|caused]"), several(reaction, reaction), mark(")")), ([, , list]) => list),
  );
  const past = read(saidMoment, (moment) =>
    moment.doubt || moment.tense === "future" ? undefined : momentText(moment),
  );
  const remark = either(
    read(asTyped(words("as a child|in childhood|[reaction] unknown|unknown reaction|mild|moderate|severe")), unshouted),
    read(inOrder(words("[in|on]"), past), ([, text]) => text),
  );
  const aside = either(
    read(inOrder(words("[,|-]"), remark), ([sign, text]) =>
      sign === "," && /^unknown$/i.test(text) ? undefined : text,
    ),
    read(inOrder(mark("("), remark, mark(")")), ([, text]) => text),
  );
  const doubt = either(
    words("?|unconfirmed|suspected"),
    inOrder(mark("("), words("unconfirmed|suspected|?"), mark(")")),
  );

  const plain = { isIntolerance: false, reactions: [], notes: [] };
  const lead: Parser<{ standing: Allergy["standing"]; typed: string; details: Details }> = either(
    read(opening, (standing, { typed }) => ({
      standing,
      typed,
      details: { ...plain, isIntolerance: /intoleran/i.test(typed) },
    })),
    read(inOrder(several(reaction, reaction), words("to|with|from|after")), ([found], { typed }) => ({
      standing: "affirmed" as const,
      typed,
      details: { ...plain, reactions: found },
    })),
  );
  const enclosedNoun = maybe(read(inOrder(mark("("), mark("intolerance"), mark(")")), ([, word]) => word));
  const rest = read(
    inOrder(maybe(noun), enclosedNoun, maybe(doubt), maybe(reactions), enclosedNoun, runOf(greedy(aside))),
    ([plainWord, early, doubted, found = [], late, notes], { typed }) => {
      const [word, ...others] = [plainWord, early, late].filter(Boolean);
      // In "penicillin ?rash" it is the reaction that is in doubt.
      if (others.length > 0 || (doubted === "?" && found.length > 0)) return undefined;
      return {
        word,
        isDoubted: !!doubted,
        trailing: { isIntolerance: word === "intolerance", reactions: found, notes, typed },
      };
    },
  );
  const denial = read(words(`${SUBJECT} ([has] no [known]|denies [a|any])`), (_, { typed }) => ({
    standing: "refuted" as const,
    typed,
    details: plain,
  }));

  const allergy = read(
    inOrder(maybe(either(lead, denial)), allergen, asTyped(runOf(formOrRelease)), rest),
    ([first, name, form, { word, isDoubted, trailing }]): Allergy | undefined => {
      const { term } = name;
      const isMarked = /allerg|intoleran|sensitiv/i.test(`${first?.typed} ${word}`);
      // "No penicillin" is a warning, and no denial.
      const saysMore = isDoubted || trailing.reactions.length + trailing.notes.length > 0;
      if (first?.standing === "refuted" && (saysMore || !isMarked)) return undefined;
      return {
        ...{ name, isMarked, trailing, leading: first?.details ?? plain, said: isDoubted ? "?" : first?.typed },
        concept: conceptOf([shownName(name), unshouted(form)].filter(Boolean).join(" "), codingOf(term, [])),
        category: term.category ?? (term.ingredients ? "medication" : undefined),
        isCodeBroader: !!term.isCodeBroader || form !== "" || !!term.isBrand,
        standing: isDoubted ? "unconfirmed" : first?.standing,
        place: isDoubted ? "enclosed" : "before",
      };
    },
  );
  return { allergy, allergen, otherWords: either(opening, noun, reactions, reaction, aside, doubt, formOrRelease) };
}
