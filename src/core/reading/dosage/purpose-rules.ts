/** What a medicine is for, and remarks on its supply and monitoring. Their words, too, must all be known. */
import { amount, period, plainUnit, span } from "../amounts";
import { asTyped, either, greedy, inOrder, lineEnd, listOf, maybe, type Parser, read } from "../grammar";
import { number, wholeNumber } from "../numbers";
import { unshouted } from "../tokens";
import { mark, words } from "../words";
import { everydayAilment } from "./ailments";
import { fact, type Rule } from "./rule";

const LOWERS = "lower|reduce|control|prevent|treat|relieve|ease|protect|strengthen|improve|manage|stop|regulate";

const OTHER_AIMS = `to [help] thin [the|your] blood|to (help [you]|aid) sleep|to keep [the|your] bones (strong|healthy)|
  (water|blood pressure|cholesterol|sleeping) (tablet|tablets|pill)|blood thinner|painkiller|painkillers`;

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
  inOrder(words("(dispense|disp|supply|qty|quantity|mitte) [:] [#]|#"), either(wholeNumber, amount)),
  inOrder(maybe(words("dispense|supply")), span, words("['] supply")),
  inOrder(words("[with]"), either(wholeNumber, words("no|0")), words("refill|refills|repeats")),
  words("[dispense] [in [a]] (dosette [box]|blister pack|compliance aid)|otc|over the counter"),
);

/** A ward's record of what left its stock cupboard. The amount is that of the pack, so it is no dose. */
const fromStock = inOrder(number, plainUnit, words("[. route|iv [push]|im|po|sl|inj] . stk - med"), lineEnd);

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
      either(everydayAilment, knownAilment),
      words("[control|relief|prevention|prophylaxis|ppx|protection]"),
    ),
  );
  const ailments = listOf(ailment, words("and|or|&|/|and/or"));
  const aim = asTyped(inOrder(words("[[the] (relief|prevention|treatment|control) of]"), ailments));
  const toDo = inOrder(words(`to [help [to]] (${LOWERS}) [[the|your] risk of]|to help [with]`), ailments);
  const asNeeded = words("prn|sos|(as|when|if|as and when|only (when|if)) (needed|required|necessary|req|reqd)");
  return [
    read(asTyped(words("as often as (needed|required|necessary)")), (typed) => ({
      facts: { asNeeded: { isAsNeeded: true }, instruction: { text: unshouted(typed) } },
    })),
    read(inOrder(asNeeded, maybe(inOrder(words("[for]"), aim))), ([, reason]) =>
      fact("asNeeded", { isAsNeeded: true, ...(reason && { reason: unshouted(reason[1]) }) }),
    ),
    read(inOrder(asNeeded, mark("for"), asTyped(ownReason)), ([, , reason]) =>
      fact("asNeeded", { isAsNeeded: true, reason }),
    ),
    read(inOrder(mark("for"), aim), ([, text], { typed }) =>
      fact("purpose", { text: unshouted(text), wording: unshouted(typed) }),
    ),
    read(asTyped(either(toDo, words(OTHER_AIMS))), (typed) =>
      fact("purpose", { text: unshouted(typed), wording: unshouted(typed) }),
    ),
    read(asTyped(either(dispensing, fromStock, monitoring)), (typed) => fact("remark", { text: unshouted(typed) })),
  ];
}
