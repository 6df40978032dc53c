/** What a medicine is for, and remarks on its supply and monitoring. Their words, too, must all be known. */
import { period, plainUnit, span } from "../amounts";
import { asTyped, either, greedy, inOrder, listOf, maybe, type Parser, read } from "../grammar";
import { wholeNumber } from "../numbers";
import { unshouted } from "../tokens";
import { mark, words } from "../words";
import { fact, type Rule } from "./rule";

/** As labels put it. A reader that has the vocabulary of problems knows those besides. */
const EVERYDAY_AILMENTS = words(
  `[mild|moderate|severe|breakthrough|chest|back|joint|nerve|knee|neck|abdominal|stomach|muscle|period] pain|
  headache|headaches|migraine|migraines|fever|temperature|nausea|vomiting|sickness|dizziness|vertigo|wheeze|wheezing|
  cough|breathlessness|shortness of breath|sob|asthma|copd|angina|anxiety|agitation|insomnia|sleep|depression|mood|
  constipation|diarrhoea|diarrhea|loose stools|indigestion|heartburn|reflux|acid reflux|dyspepsia|cramps|cramp|spasm|
  spasms|[muscle] spasms|itch|itching|rash|eczema|dry (mouth|eyes|eye|skin)|allergy|allergies|hay fever|hayfever|
  swelling|oedema|edema|inflammation|infection|gout|flare|flares|flare up|flare ups|seizures|seizure|fits|epilepsy|
  [high|raised] (blood pressure|bp|cholesterol|blood sugar)|hypertension|diabetes|thyroid|heart [rate|failure]|
  heart (attack|attacks|disease)|stroke|strokes|[blood] clots|circulation|stomach|bones|osteoporosis|arthritis|
  prostate|bladder|kidneys|fluid [retention]|water retention|anaemia|anemia|contraception|stent|stents|secretions`,
);

const LOWERS = "lower|reduce|control|prevent|treat|relieve|ease|protect|strengthen|improve|manage";

/** The words after "as needed" in text that `dosageText` wrote, which may be anything but its own separators. */
const ownReason: Parser<unknown> = ({ tokens, isOwnWording }, at) => {
  const isPart = (index: number): boolean => {
    const token = tokens[index];
    if (token?.text === ",") return !/^(and|then)$/.test(tokens[index + 1]?.text ?? "and");
    return token?.kind === "word" || (/^[-/]$/.test(token?.text ?? "") && !!token?.isJoined);
  };
  let next = at;
  while (isOwnWording && isPart(next)) next += 1;
  return next > at ? [{ value: undefined, next }] : [];
};

const dispensing = either(
  inOrder(words("(dispense|dispensed|supply|supplied|issue|collect) [:]"), words("daily|weekly|monthly|fortnightly")),
  inOrder(words("(dispense|disp|supply|qty|quantity|mitte) [:] [#]|#"), wholeNumber, maybe(plainUnit)),
  inOrder(maybe(words("dispense|supply")), span, words("['] supply")),
  inOrder(words("[with]"), either(wholeNumber, words("no|0")), words("refill|refills|repeats")),
  words("[dispense] [in [a]] (dosette [box]|blister pack|compliance aid)|otc|over the counter"),
);

const howOften = either(
  words("weekly|monthly|yearly|annual|annually|regular"),
  inOrder(wholeNumber, words("[-] monthly")),
);
const CHECK = "monitoring|review|reviews|blood (test|tests)|bloods|levels";
const monitoring = either(
  inOrder(words("[needs|requires|for]"), howOften, words(CHECK)),
  inOrder(words(`(needs|requires) (${CHECK})`), maybe(either(howOften, inOrder(mark("every"), period)))),
  inOrder(words("[gp to|for] review (in|after)"), span),
);

/** `knownAilment` adds to the everyday ones. */
export function purposeRules(knownAilment: Parser<unknown>): Rule[] {
  const ailment = greedy(
    inOrder(
      words("[the|your|his|her|any|a]"),
      either(EVERYDAY_AILMENTS, knownAilment),
      words("[control|relief|prevention|prophylaxis|protection]"),
    ),
  );
  const ailments = listOf(ailment, words("and|or|&|/|and/or"));
  const aim = asTyped(inOrder(words("[[the] (relief|prevention|treatment|control) of]"), ailments));
  const toDo = inOrder(words(`to [help [to]] (${LOWERS}) [[the|your] risk of]|to help [with]`), ailments);
  const asNeeded = words("prn|sos|(as|when|if) (needed|required|necessary|req|reqd)");
  return [
    read(inOrder(asNeeded, maybe(inOrder(words("[for]"), aim))), ([, reason]) =>
      fact("asNeeded", { isAsNeeded: true, ...(reason && { reason: unshouted(reason[1]) }) }),
    ),
    read(inOrder(asNeeded, mark("for"), asTyped(ownReason)), ([, , reason]) =>
      fact("asNeeded", { isAsNeeded: true, reason }),
    ),
    read(inOrder(mark("for"), aim), ([, text], { typed }) =>
      fact("purpose", { text: unshouted(text), wording: unshouted(typed) }),
    ),
    read(asTyped(either(toDo, words("to (thin|help thin) (the|your) blood|to help [you] sleep"))), (typed) =>
      fact("purpose", { text: unshouted(typed), wording: unshouted(typed) }),
    ),
    read(asTyped(either(dispensing, monitoring)), (typed) => fact("remark", { text: unshouted(typed) })),
  ];
}
