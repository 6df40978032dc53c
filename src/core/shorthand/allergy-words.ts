/** Parts an allergen from its reactions: "penicillin rash", "codeine (nausea, vomiting)". */
import { anyOf, folded } from "./question";

const REACTION = `(?:(?:mild|severe) )?${anyOf(
  `rash, hives, urticaria, anaphylaxis, angioedema, angio-oedema, swelling, facial swelling, lip swelling, itch, itching,
  pruritus, wheeze, wheezing, bronchospasm, cough, nausea, vomiting, diarrhea, diarrhoea, gi upset, headache, myalgia,
  confusion, dizziness, dyspnea, dyspnoea, shortness of breath, hypotension, sjs, dermatitis`.split(/,\s+/),
)}`;
const AND = /, ?| and | ?[&+] ?/i;
const MARK = new RegExp(
  String.raw` ?\((?=.*\)$)|: | - | ?-> ?| (?:causes|caused|causing|gives) |,? (?=${REACTION}(?:(?:${AND.source})${REACTION}){0,8}$)`,
);

/** Words which say that a substance is safe. */
export const TOLERATED: RegExp =
  /\b(tolerat\w+|can (take|have|use)|(ok|okay|fine|safe) (with|to)|is (ok|okay|fine|safe)|de-?label\w+|outgr[eo]wn?|disproved|non-?allergic)\b/;

const ONLY_A_REACTION = new RegExp(`^(?:(?:no|not|without) |\\? ?)?${REACTION}\\??$`);

export const isReaction = (words: string): boolean => ONLY_A_REACTION.test(folded(words));

export function allergenAndReactions(words: string): { allergen: string; reactions: string[] } {
  const mark = MARK.exec(folded(words));
  const [named, after] = mark?.index
    ? [words.slice(0, mark.index), words.slice(mark.index + mark[0].length)]
    : [words, ""];
  return {
    allergen: named.replace(/^allerg(?:y|ic)(?: to|:)? (?=.)|(?<=.) allerg(?:y|ic)$/i, ""),
    reactions: (mark?.[0].includes("(") ? after.slice(0, -1) : after)
      .split(AND)
      .map((reaction) => reaction.trim())
      .filter(Boolean),
  };
}
