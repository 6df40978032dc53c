/** Allergies, one or several to a line, and their absence. */

import { conceptOf, draftOf, freeTextConcept } from "../../../lines/drafts";
import { namesIn, readList } from "../../../lines/item-list";
import type { Answer, Draft, KindReader } from "../../../lines/kind-reading";
import { nameQuestion } from "../../../lines/names";
import { scopedDrafts } from "../../../lines/scope";
import { inElement } from "../../../model/element-values";
import type { Model } from "../../../model/model";
import { either, inOrder, type Parser, read } from "../../../reading/grammar";
import type { Question } from "../../../reading/question";
import type { Line } from "../../../reading/tokens";
import { words } from "../../../reading/words";
import { type Allergy, allergyGrammar } from "./allergy-grammar";
import { scopedAllergies } from "./allergy-scope";
import { type Absence, absence, absenceDraft } from "./no-allergy";

const TYPE = "AllergyIntolerance";

function allergyDraft(model: Model, allergy: Allergy): Draft {
  const { concept, category, standing, leading, trailing } = allergy;
  const isIntolerance = leading.isIntolerance || trailing.isIntolerance;
  const reactions = [...leading.reactions, ...trailing.reactions];
  const isRefuted = standing === "refuted";
  const isWrapped = model.element(`${TYPE}.reaction`, "manifestation")?.types[0]?.code === "CodeableReference";
  const manifestation = reactions.map((own) => (isWrapped ? { concept: own } : own));
  const elements = {
    ...(isRefuted && inElement(model, TYPE, "clinicalStatus", "inactive")),
    ...(standing && standing !== "affirmed" && inElement(model, TYPE, "verificationStatus", standing)),
    ...(isIntolerance && inElement(model, TYPE, "type", "intolerance")),
    ...(category && { category: [category] }),
    ...(manifestation.length > 0 && { reaction: [{ manifestation }] }),
  };
  const about = isRefuted && allergy.isCodeBroader ? conceptOf(String(concept.text), undefined) : concept;
  return draftOf(model, TYPE, about, elements, trailing.notes);
}

const freeText = (line: Line, model: Model, ask: string): Question<Answer> => ({
  ask,
  answers: [{ label: "Add as free text: an allergy", drafts: [draftOf(model, TYPE, freeTextConcept(line))] }],
});

interface Item {
  readonly allergy?: Allergy;
  readonly absent?: Absence;
}

export const readAllergies: KindReader = async (line, context) => {
  const { model, usualType } = context;
  const { allergy, allergen, otherWords } = await allergyGrammar(context);
  const none = absence(usualType !== undefined);
  const except = inOrder(none, words("[,] (except [for|to]|other than|apart from|aside from|besides)"));
  const item: Parser<Item> = either(
    read(none, (absent) => ({ absent })),
    read(allergy, (own) => ({ allergy: own })),
    read(inOrder(except, allergy), ([, own]) =>
      own.standing === "refuted" ? undefined : { allergy: { ...own, isMarked: true } },
    ),
  );
  const others = either(except, none, otherWords);
  const { items, unknown } = readList(line, item, either(allergen, others));
  if (unknown.length > 0 || items.length === 0) {
    return {
      drafts: [],
      unknown,
      names: namesIn(line, allergen, others),
      question: freeText(line, model, "Is this an allergy?"),
    };
  }
  const allergies = items.flatMap((own) => (own.allergy ? [{ ...own.allergy, joint: own.joint }] : []));
  const absences = items.flatMap(({ absent }) => absent ?? []);
  const found = { drafts: [], unknown: [], names: allergies.map(({ name }) => name) };
  if (!usualType && allergies[0] && !allergies[0].isMarked) return { ...found, isText: true };
  const doubt = nameQuestion(line, found.names);
  if (doubt) return { ...found, ...doubt };

  const scoped = scopedAllergies(allergies);
  const isDenied = ({ category }: Allergy): boolean =>
    absences.some(
      (sort) => sort === "any" || sort === (category === "biologic" ? "medication" : category) || !category,
    );
  // "No known drug allergies or latex" goes on denying.
  const isChoice =
    items.some(({ joint }) => joint === "or") &&
    (absences.length > 0 ||
      scoped.some(({ item: own, source }) => (own.standing ?? source?.lent?.standing ?? "affirmed") === "affirmed"));
  const goesOnDenying =
    absences.length > 0 && items.some((own) => own.joint === "and" && own.allergy && !own.allergy.isMarked);
  if (allergies.some(isDenied) || isChoice || goesOnDenying) {
    return { ...found, question: freeText(line, model, "Is there an allergy or not? Give each a line of its own.") };
  }
  const { drafts, question } = scopedDrafts(
    scoped,
    (own, source) => {
      const whole = { ...own, ...source?.lent };
      return whole.standing === "refuted" && whole.trailing.reactions.length > 0
        ? undefined
        : [allergyDraft(model, whole)];
    },
    ({ name, said = "" }) => ({ name: name.typed, standing: said }),
  );
  if (question && absences.length > 0) return { ...found, question: { ...question, answers: [] } };
  return { ...found, question, drafts: [...absences.map((sort) => absenceDraft(model, sort)), ...drafts] };
};
