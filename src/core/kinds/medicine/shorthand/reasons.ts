/** Why a medicine was stopped, held or changed, and until when. They are kept as typed, but every word must be known. */
import type { JsonObject } from "../../../json/json-value";
import { conceptOf } from "../../../lines/drafts";
import type { Subject } from "../../../lines/statements/topic";
import { spans } from "../../../reading/amounts";
import { everydayAilment } from "../../../reading/dosage/ailments";
import {
  asTyped,
  either,
  greedy,
  inOrder,
  listOf,
  maybe,
  nothing,
  type Parser,
  read,
  wholly,
} from "../../../reading/grammar";
import { number } from "../../../reading/numbers";
import { lineOf, unshouted } from "../../../reading/tokens";
import { words } from "../../../reading/words";
import { upperFirst } from "../../../words/letter-case";

/** The vocabularies of other kinds, which load only for a line that needs them. */
export interface Clinical {
  readonly ailment: Parser<Subject>;
  readonly test: Parser<unknown>;
  readonly procedure: Parser<unknown>;
}

const nowhere: Parser<never> = () => [];
export const NO_CLINICAL_NAMES: Clinical = { ailment: nowhere, test: nowhere, procedure: nowhere };

/** Beside a medicine that is said to be taken, these would say that it is not. */
const CAUSES_TO_STOP =
  words(`no longer (needed|required|indicated|necessary)|not (needed|required|indicated|tolerated|effective)|
  intolerance|intolerant|allergy|allergic reaction|ineffective|(no|lack of) (benefit|effect|indication)|contraindicated|
  duplicate [therapy]|course (complete|completed|finished)|nil by mouth|nbm|npo|deprescribed|pre op|contrast|
  [upcoming|planned|recent] (surgery|operation|procedure)`);
const CAUSES =
  words(`side (effect|effects)|adverse (effect|effects|reaction)|[drug] interaction|cost|toxicity|polypharmacy|
  [patient] (choice|preference|request)|(bleeding|falls|fall) risk|acute illness|poor (oral intake|control)|
  (renal|kidney|liver) function|nephrotoxic|palliative care`);
const LEVEL = words(
  "high|low|raised|elevated|rising|falling|worsening|poor|reduced|abnormal|deranged|subtherapeutic|supratherapeutic",
);
const RESULT_UNIT = words("[mmol/l|meq/l|umol/l|mg/dl|g/l|g/dl|ml/min|mmhg|bpm|%]");

export function reasonPhrase(
  { ailment, test, procedure }: Clinical,
  medicine: Parser<unknown>,
  isTaken: boolean,
): Parser<string> {
  const result = inOrder(test, words("[of|was|is]"), number, maybe(inOrder(words("/"), number)), RESULT_UNIT);
  const cause = greedy(
    either(
      CAUSES,
      inOrder(
        words("[a|an|the|risk of|possible|suspected|recent|caused|causing|developed]"),
        either(ailment, everydayAilment),
      ),
      inOrder(LEVEL, either(test, CAUSES)),
      inOrder(test, LEVEL),
      result,
      inOrder(words("interaction with|interacts with"), medicine),
      ...(isTaken
        ? []
        : [
            CAUSES_TO_STOP,
            inOrder(words("upcoming|planned|recent"), procedure),
            inOrder(words("replaced (by|with)|(switched|changed) to|now on"), medicine),
          ]),
    ),
  );
  return read(asTyped(listOf(cause, words("and|&|with|/"))), unshouted);
}

const EVENT = words(`the|a|her|his|is|are|has|have|been|by|with|at|in|to|of|after|post|back|next|further|repeat|fully|
  review|reviewed|seen|appointment|follow up|clinic|notice|advised|advice|discharge|discharged|results|result|
  gp|pcp|doctor|surgeon|specialist|team|cardiology|nephrology|gastroenterology|haematology|hematology|oncology|
  rheumatology|neurology|renal|kidney|liver|function|bloods|blood (test|tests)|labs|levels|level|u & es|
  rechecked|recheck|checked|repeated|resolves|resolved|improves|improved|recovers|recovered|recovery|stable|settles|
  settled|normal|normalises|normalizes|baseline|returns|well|better|eating [and drinking]|drinking|normally|
  tolerating|oral intake|diet|symptoms|surgery|operation|op|procedure|scan|contrast|antibiotics|course|complete|
  completed|finished|above|below|under|over|less than|more than|<|>|<=|>=|tomorrow|week|
  monday|tuesday|wednesday|thursday|friday|saturday|sunday`);

/** The end of a pause: a state of things, or a length of time. */
export function untilPhrase({ ailment, test, procedure }: Clinical): Parser<string> {
  const bound = inOrder(words("above|below|under|over|less than|more than|<|>|<=|>="), number, RESULT_UNIT);
  const condition = listOf(greedy(either(EVENT, bound, spans, ailment, test, procedure)), nothing);
  return read(asTyped(inOrder(words("until|till|pending|while|whilst"), condition)), unshouted);
}

export const forHowLong: Parser<string> = read(asTyped(inOrder(words("for|x"), spans)), unshouted);

/** A reason that is just the name of a problem is written out and coded. */
export function reasonConcept(text: string, { ailment }: Clinical): JsonObject {
  const problem = wholly(ailment, lineOf(text));
  return problem && !problem.name.meanings ? conceptOf(problem.text, problem.coding) : { text: upperFirst(text) };
}
