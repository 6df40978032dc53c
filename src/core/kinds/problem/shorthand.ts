/** Problems in shorthand, as Conditions. */
import type { JsonObject } from "../../json/json-value";
import { conceptOf, draftOf, freeTextConcept } from "../../lines/drafts";
import type { KindContext } from "../../lines/kind-reading";
import { described, loadSiteLexicon, type Qualifiers } from "../../lines/statements/described";
import { ANY_RELATIVE } from "../../lines/statements/relatives";
import type { Outcome, Statement, Subject, Topic } from "../../lines/statements/topic";
import { misfit, strayTrait, whenText } from "../../lines/statements/traits";
import { inElement } from "../../model/element-values";
import type { Model } from "../../model/model";
import { UNSTATED_COURSE } from "../../model/versions";
import { either, greedy, inOrder, type Parser, read } from "../../reading/grammar";
import { wholeNumber } from "../../reading/numbers";
import { meanings, words } from "../../reading/words";
import { lexiconOf, onFirstUse } from "../../vocabulary/lexicon";
import { lowerFirst } from "../../words/letter-case";
import { familyDraft, familyOutcome } from "../family-history/shorthand";
import { categoriesWith } from "./principal";
import { loadProblems } from "./vocabulary/problems";

const TYPE = "Condition";

const loadLexicon = onFirstUse(async () => lexiconOf(await loadProblems()));

const SEVERITY = "(mild|moderate|severe) [(to|-) (moderate|severe)]";
const CONTROL =
  "[well|poorly|diet|tablet|rate] controlled|uncontrolled|stable|improving|worsening|resolving|newly diagnosed";
const stage = inOrder(
  words("stage|grade|[nyha] class|nyha"),
  either(inOrder(wholeNumber, words("[a|b|c]")), words("i|ii|iii|iv|v|iia|iib|iiia|iiib|iiic")),
);

const QUALIFIERS: Qualifiers = {
  before: either(
    stage,
    words(`${SEVERITY}|${CONTROL}|acute [on chronic]|subacute|chronic|recurrent|intermittent|occasional|frequent|episodic|
      persistent|paroxysmal|long standing|longstanding|new onset|advanced|end stage|critical|massive|large|small|multiple|
      extensive|diffuse|intractable|significant|idiopathic|traumatic|(post|peri) operative|postoperative|perioperative|post op|symptomatic|
      asymptomatic|displaced|undisplaced|nondisplaced|comminuted|[infective|acute] (exacerbation|flare) of`),
  ),
  after: either(
    stage,
    words(`[which is] (${SEVERITY}|${CONTROL}|acute|chronic|recurrent)|exacerbation|flare [up]|unspecified|
    ? cause|of (unknown|uncertain) (cause|etiology|aetiology)`),
  ),
  // "Metastatic liver cancer" may have begun elsewhere.
  changing: words("metastatic|secondary"),
};

function withTail(problem: Parser<Subject>): Parser<Subject> {
  const link = meanings({ cause: "[,] (due to|secondary to|2/2|caused by)", companion: "with|complicated by" });
  const tail = read(inOrder(link, words("[a|an]"), greedy(problem)), ([kind, , second], { typed }) => {
    const wording = /^,? ?(2\/2|\S+ (to|by)|with)/i.exec(typed)?.[1]?.toLowerCase().replace("2/2", "secondary to");
    return second.name.meanings ? undefined : { kind, text: `${wording} ${lowerFirst(second.text)}` };
  });
  return either(
    problem,
    read(inOrder(problem, tail), ([first, { kind, text }]) => ({
      ...first,
      text: `${first.text} ${text}`,
      isNarrower: true,
      tail: kind,
    })),
  );
}

/** Where the line does not say whether it goes on, neither does the entry. Absent if its version has no way to do that. */
function courseElements(
  model: Model,
  { subject, traits: { certainty, course, past, when } }: Statement,
): JsonObject | undefined {
  const status = certainty?.value === "refuted" ? "inactive" : course?.value;
  if (status) return inElement(model, TYPE, "clinicalStatus", status);
  const isLasting = when?.value === "since" || when?.moment?.tense === "today";
  if (isLasting || !(past || when || /^(childhood|old|previous)\b/i.test(subject.name.typed))) return {};
  const unstated = UNSTATED_COURSE[model.version];
  if (unstated === "impossible") return undefined;
  return unstated === "left out" ? { clinicalStatus: undefined } : inElement(model, TYPE, "clinicalStatus", unstated);
}

/** The elements, or else the words for a note. */
function timeOf({ subject, traits: { when, course, certainty } }: Statement): JsonObject | string | undefined {
  if (!when) return undefined;
  const isOfEnd = course && course.value !== "active" && course.place !== "before" && course.start < when.start;
  const isOfVerdict =
    certainty?.value === "refuted" || (certainty && certainty.place !== "before" && certainty.start < when.start);
  if (
    when.value === "diagnosed" ||
    (subject.isQualified && !isOfEnd) ||
    isOfVerdict ||
    /^(for|x|times)/i.test(when.typed) ||
    course?.place === "before"
  )
    return whenText(when);
  const name = isOfEnd ? "abatement" : "onset";
  return when.moment?.value ? { [`${name}DateTime`]: when.moment.value } : { [`${name}String`]: when.text };
}

function outcome(statement: Statement, { model, isAboutRelatives }: KindContext): Outcome {
  const { subject, traits } = statement;
  const { certainty, course, past, when, relative, rank } = traits;
  const stray =
    strayTrait(traits, "certainty", "course", "past", "when", "relative", relative ? "death" : "rank") ??
    (course?.value === "removed" ||
    (course && certainty?.value === "refuted") ||
    /^in (situ|place)/i.test(course?.typed ?? "")
      ? course
      : undefined) ??
    (when?.value === "placed" || when?.moment?.tense === "future" ? when : undefined);
  if (rank && isAboutRelatives) return misfit(rank, "a relative's problem");
  if (rank && certainty?.value === "refuted") return misfit(rank, "a problem that is ruled out");
  // "No fever with cough" may say that there is a cough.
  if (certainty?.value === "refuted" && subject.tail === "companion") return undefined;
  // "No seizures since 2019" says that there were some.
  if (when && certainty?.value === "refuted" && (certainty.place === "before" || when.start < certainty.start))
    return undefined;
  if (stray) return misfit(stray, "a problem");
  const later = Object.values(traits).find(
    (own) =>
      own !== rank &&
      own.place !== "before" &&
      own.start > subject.name.start &&
      (own !== course || subject.tail === "companion"),
  );
  if (subject.tail && later) return `Which of the two problems is “${later.typed}” about? Give each a line of its own.`;
  if (course?.value === "resolved" && /\bon[ -](chronic|ckd)\b/i.test(subject.text))
    return "Which part is resolved? Give each a line of its own.";
  if (relative || isAboutRelatives) return familyOutcome(statement, model);

  const isRefuted = certainty?.value === "refuted";
  const opening =
    isRefuted || course
      ? undefined
      : { history: "History of", after: "Status post", had: undefined }[past?.value ?? "had"];
  const text = opening ? `${opening} ${lowerFirst(subject.text)}` : subject.text;
  const verification =
    certainty?.value === "affirmed" ? /confirmed/i.test(certainty.typed) && "confirmed" : certainty?.value;
  const time = timeOf(statement);
  const standing = courseElements(model, statement);
  if (!standing)
    return { ask: `Is the ${lowerFirst(subject.text)} resolved, or still active?`, endings: ["resolved", "active"] };
  return draftOf(
    model,
    TYPE,
    conceptOf(text, isRefuted && subject.isNarrower ? undefined : subject.coding),
    {
      ...standing,
      ...(rank && { category: categoriesWith(true, {}, model.version) }),
      ...(verification && inElement(model, TYPE, "verificationStatus", verification)),
      ...(subject.site && inElement(model, TYPE, "bodySite", subject.site)),
      ...(typeof time === "object" && time),
    },
    [isRefuted && past && "No history of it", typeof time === "string" && time],
  );
}

export const PROBLEM: Topic = {
  canLast: true,
  async subjects(context) {
    const [builtIn, sites] = await Promise.all([loadLexicon(), loadSiteLexicon()]);
    return withTail(described((await context?.withLocalNames("problem", builtIn)) ?? builtIn, sites, QUALIFIERS));
  },
  outcome,
  freeText(line, { model, isAboutRelatives }, { relative }) {
    const concept = freeTextConcept(line);
    const own = { label: "Add as free text: a problem that the patient has", drafts: [draftOf(model, TYPE, concept)] };
    const family = {
      label: "Family history, in these words",
      drafts: [familyDraft(model, ANY_RELATIVE, { code: concept })],
    };
    if (isAboutRelatives) return { ask: "Is this a problem of a relative's?", answers: [family] };
    return { ask: "Is this a problem that the patient has?", answers: relative ? [family, own] : [own, family] };
  },
};
