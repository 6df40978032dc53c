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
