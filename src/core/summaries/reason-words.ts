/** Reasons as a letter gives them. What a thing was for must never pass for why it was stopped. */
import { withLeadIn } from "../words/joining";
import { lowerFirst, upperFirst } from "../words/letter-case";

/** A disease that bears someone's name keeps its capital, and so do Words In Title Case. */
const KEEPS_CAPITAL = /^\p{Lu}\p{Ll}+(['’]s?\s|[ -]\p{Lu}\p{Ll}|\s(syndrome|palsy)\b)/u;

const inSentence = (words: string): string => (KEEPS_CAPITAL.test(`${words} `) ? words : lowerFirst(words));

/** "For stent", or "Was for pain" where it is no longer taken. */
export function purposeText(words: string, isPast: boolean): string {
  const purpose = /^(for|to)\s/i.test(words) ? lowerFirst(words) : withLeadIn("for ", inSentence(words));
  return isPast ? withLeadIn("Was ", purpose) : upperFirst(purpose);
}

/** Words that already say how they bear on the status. */
const SELF_EXPLAINING = /^(until|because|due to|owing to|pending|while)\s/i;

/** A few words that name a thing. Any sign of a verb, a negation or a preposition in front makes them something else. */
const FEW_WORDS = /^[\p{L}\d'’-]+( [\p{L}\d'’-]+){0,2}$/u;
const NO_PLAIN_NOUN =
  /^(for|to|on|in|at|as|by|after|before|if|when|try|see|use|stop|hold|start|change|switch|await)\b|\b(no|not|nil|never|too|is|are|was|were|has|had|needs?|cannot|unable|unwell|patient|pt|[a-z]*[a-df-z]ed|[a-z]+(able|ive|ant|ful|ly))\b|\b(high|low|over|done|complete|better|worse|unknown|other)$/i;

/** "Because of kidney injury", "Until renal function is rechecked", or the label, which fits any words. */
export function causeText(words: string, label: string): string {
  if (SELF_EXPLAINING.test(words)) return upperFirst(words);
  const isNoun = FEW_WORDS.test(words) && !NO_PLAIN_NOUN.test(words);
  return isNoun ? `Because of ${inSentence(words)}` : withLeadIn(`${label}: `, words);
}
