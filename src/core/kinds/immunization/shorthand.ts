/** Vaccines in shorthand: given, not given, or planned, which is a request. */

import type { JsonObject } from "../../json/json-value";
import { conceptOf, draftOf, freeTextConcept } from "../../lines/drafts";
import type { Draft } from "../../lines/kind-reading";
import { nameIn, shownName } from "../../lines/names";
import { type Doing, doingAnswers, doingOf, isDoing } from "../../lines/statements/doing";
import type { Subject, Topic } from "../../lines/statements/topic";
import { inElement, inFirstElement } from "../../model/element-values";
import type { Model } from "../../model/model";
import { asTyped, either, inOrder, maybe, read } from "../../reading/grammar";
import { wholeNumber } from "../../reading/numbers";
import { words } from "../../reading/words";
import { lexiconOf, onFirstUse } from "../../vocabulary/lexicon";
import { upperFirst } from "../../words/letter-case";
import { IMMUNIZATION_KIND } from "./kind";
import { loadVaccines } from "./vocabulary/vaccines";

const TYPE = IMMUNIZATION_KIND.resourceType;

const loadLexicon = onFirstUse(async () => lexiconOf(await loadVaccines()));
const loadDiseases = async (): ReturnType<Topic["subjects"]> =>
  (await import("../problem/shorthand")).PROBLEM.subjects();

/** Having had these is written down among the vaccines. */
const GIVES_IMMUNITY = /^(COVID|Varicella|Shingles|Measles|Mumps|Rubella)/;

const noun = words("vaccine|vaccines|vaccination|vax|jab|shot|immunization|immunisation|injection");
const ORDINAL = "(first|second|third|fourth|1st|2nd|3rd|4th)";
const whichDose = asTyped(
  either(
    words(`booster [dose]|x (2|3|4|5)|${ORDINAL} (dose|booster)`),
    inOrder(words("dose [#]|#"), wholeNumber, maybe(inOrder(words("of"), wholeNumber))),
  ),
);

function notGiven(model: Model, whyNot: string | undefined): JsonObject {
  const reason = whyNot ? { text: whyNot } : undefined;
  if (!model.element(TYPE, "notGiven"))
    return { status: "not-done", ...(reason && inElement(model, TYPE, "statusReason", reason)) };
  return { notGiven: true, ...(reason && { explanation: { reasonNotGiven: [reason] } }) };
}

function vaccineDraft(
  model: Model,
  concept: JsonObject,
  { state, date, timeInWords, whyNot, purpose, notes }: Doing,
): Draft {
  const remarks = [...notes, purpose && `For ${purpose.toLowerCase()}`];
  if (state === "planned") {
    const dosage = date && { dosageInstruction: [{ timing: { event: [date] } }] };
    return draftOf(model, "MedicationRequest", concept, { intent: "plan", ...(dosage || {}) }, remarks);
  }
  // It must say when, if only in words.
  const inWords = date
    ? undefined
    : inFirstElement(model, TYPE, ["occurrence"], "string", timeInWords ?? "Date not given");
  const time = date ? inFirstElement(model, TYPE, ["occurrence", "date"], "dateTime", date) : inWords;
  const elements = { ...(state === "not-done" && notGiven(model, whyNot)), ...time };
  return draftOf(model, TYPE, concept, elements, [...remarks, !inWords && timeInWords]);
}

export const VACCINE: Topic = {
  async subjects(context) {
    const [builtIn, disease] = await Promise.all([loadLexicon(), loadDiseases()]);
    const name = read(
      nameIn((await context?.withLocalNames("immunization", builtIn)) ?? builtIn),
      (own, { line, at, next }) => ({
        own,
        isDisease: disease(line, at).some((match) => match.next === next),
      }),
    );
    const first = maybe(inOrder(whichDose, words("[of]")));
    const last = maybe(inOrder(words("[,]"), whichDose));
    return read(
      inOrder(first, name, maybe(noun), last),
      ([before, { own, isDisease }, word, after]): Subject | undefined => {
        const dose = before?.[0] ?? after?.[1];
        if (before && after) return undefined;
        // A disease's name alone would read as the disease.
        const shown = shownName(own);
        const text = [word && isDisease && !shown.endsWith("vaccine") ? `${shown} ${word}` : shown, dose?.toLowerCase()]
          .filter(Boolean)
          .join(", ");
        return {
          name: own,
          text: upperFirst(text),
          coding: own.term.coding,
          isNarrower: false,
          mayBeDisease: isDisease && !word && !dose,
        };
      },
    );
  },
  reasons: loadDiseases,
  outcome({ subject, traits }, context) {
    const { past, when, plan, certainty } = traits;
    const isOpen = past || certainty || (when && !when.moment?.value) || GIVES_IMMUNITY.test(subject.name.term.name);
    if (subject.mayBeDisease && !plan && (isOpen || !context.usualType)) {
      return context.usualType && { ask: "Is that the vaccine, or the illness?", endings: ["given"] };
    }
    const doing = doingOf(traits, "a vaccine", context);
    return isDoing(doing) ? vaccineDraft(context.model, conceptOf(subject.text, subject.coding), doing) : doing;
  },
  freeText(line, { model }, seen) {
    const labels = { done: "Add as free text: it was given", planned: "Planned", "not-done": "Not given" };
    return {
      ask: "Was it given?",
      answers: doingAnswers(labels, seen, (doing) => vaccineDraft(model, freeTextConcept(line), doing)),
    };
  },
};
