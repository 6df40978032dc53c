/** Procedures in shorthand: done, not done, or planned, which is a request. */

import type { JsonObject } from "../../json/json-value";
import { conceptOf, draftOf, freeTextConcept } from "../../lines/drafts";
import type { Draft } from "../../lines/kind-reading";
import { described, loadSiteLexicon, type Qualifiers } from "../../lines/statements/described";
import {
  DONE_OR_PLANNED,
  type Doing,
  doingAnswers,
  doingOf,
  isDoing,
  purposeElement,
} from "../../lines/statements/doing";
import type { Topic } from "../../lines/statements/topic";
import { resourceTypeIn } from "../../model/clinical-kind";
import { inElement, inFirstElement } from "../../model/element-values";
import type { Model } from "../../model/model";
import { words } from "../../reading/words";
import { lexiconOf, onFirstUse } from "../../vocabulary/lexicon";
import { REQUESTED_CARE_KIND } from "./kind";
import { loadProcedures } from "./vocabulary/procedures";

const TYPE = "Procedure";

const loadLexicon = onFirstUse(async () => lexiconOf(await loadProcedures()));

const MANNER =
  "laparoscopic|robotic|arthroscopic|endoscopic|percutaneous|elective|emergency|urgent|uncomplicated|outpatient";
const QUALIFIERS: Qualifiers = {
  before: words(`${MANNER}|repeat|redo|routine|multiple|diagnostic|screening`),
  after: words(`${MANNER}|x (2|3|4|5)|twice|under (local|general) (anaesthetic|anesthesia|anaesthesia)`),
  changing: words("open|partial|total|subtotal|radical|revision [of]"),
};

/** These are the words of a request as often as of a report. */
const REQUESTED = /\b(repeat|outpatient|urgent|routine|screening)\b/i;

function notDone(model: Model, whyNot: string | undefined): JsonObject {
  const reason =
    whyNot && inFirstElement(model, TYPE, ["statusReason", "notDoneReason"], "CodeableConcept", { text: whyNot });
  return {
    ...(model.element(TYPE, "notDone") ? { status: "aborted", notDone: true } : { status: "not-done" }),
    ...(reason || {}),
  };
}

function procedureDraft(model: Model, concept: JsonObject, doing: Doing, site?: JsonObject): Draft {
  const { state, date, timeInWords, whyNot, notes } = doing;
  const type = state === "planned" ? resourceTypeIn(REQUESTED_CARE_KIND, model.version) : TYPE;
  const names = ["performed", "occurrence"];
  const inWords = timeInWords ? inFirstElement(model, type, names, "string", timeInWords) : undefined;
  const elements = {
    ...(state === "planned" && { status: "active", intent: "plan" }),
    ...(state === "not-done" && notDone(model, whyNot)),
    ...(date ? inFirstElement(model, type, names, "dateTime", date) : inWords),
    ...purposeElement(model, type, doing),
    ...(site && inElement(model, type, "bodySite", site)),
  };
  return draftOf(model, type, concept, elements, [...notes, !inWords && timeInWords]);
}

export const PROCEDURE: Topic = {
  async subjects(context) {
    const [builtIn, sites] = await Promise.all([loadLexicon(), loadSiteLexicon()]);
    return described((await context?.withLocalNames("procedure", builtIn)) ?? builtIn, sites, QUALIFIERS);
  },
  reasons: async () => (await import("../problem/shorthand")).PROBLEM.subjects(),
  outcome({ subject, traits }, context) {
    const doing = doingOf(traits, "a procedure", context);
    if (!isDoing(doing)) return doing;
    if (REQUESTED.test(subject.text) && !traits.plan && !traits.past && !traits.when && !traits.certainty) {
      return DONE_OR_PLANNED;
    }
    const coding = doing.state === "not-done" && subject.isNarrower ? undefined : subject.coding;
    return procedureDraft(context.model, conceptOf(subject.text, coding), doing, subject.site);
  },
  freeText(line, { model }, seen) {
    const labels = { done: "Add as free text: it was done", planned: "Planned", "not-done": "Not done" };
    return {
      ask: "Was it done?",
      answers: doingAnswers(labels, seen, (doing) => procedureDraft(model, freeTextConcept(line), doing)),
    };
  },
};
