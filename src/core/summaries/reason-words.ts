/** Reasons as a letter gives them. What a thing was for must never pass for why it was stopped. */
import { asList, type JsonValue } from "../json/json-value";
import { SNOMED_CT } from "../model/versions";
import { codingsOf, hasWords } from "../text/concept-text";
import { primitiveText } from "../text/primitive-text";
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

const ICD_10 = "http://hl7.org/fhir/sid/icd-10";

/** These name things. HL7's own codes for reasons are sentences, such as "Try another treatment first". */
const namesFinding = (concept: JsonValue): boolean =>
  hasWords(concept) &&
  codingsOf(concept).some(({ system }) => system === SNOMED_CT || primitiveText(system).startsWith(ICD_10));

/** "Until renal function is rechecked", "Because of kidney injury" if that is coded, or a label that fits any words. */
export function causeText(words: string, concepts: JsonValue | undefined): string {
  if (SELF_EXPLAINING.test(words)) return upperFirst(words);
  const [only, ...others] = asList(concepts);
  const isFinding = only !== undefined && others.length === 0 && namesFinding(only);
  return isFinding ? withLeadIn("Because of ", inSentence(words)) : withLeadIn("Reason: ", words);
}
