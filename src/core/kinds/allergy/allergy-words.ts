/** Whether free text may say more about allergies than the records do. One word that they lack is enough. */
import { isArray, isObject, type JsonValue } from "../../json/json-value";

/** Words that name no substance and no reaction: those of headings, of statuses, and of dates. */
const NAMING_NOTHING: ReadonlySet<string> = new Set(
  `a an and the of to on in is has with as patient allergy allergies allergic intolerance intolerances adverse reaction
  reactions substance agent allergen status clinical verification category type criticality severity manifestation
  onset date recorded reported comments code active confirmed known no nil none nka nkda
  jan feb mar apr may jun jul aug sep oct nov dec`.split(/\s+/),
);

const DENYING = /\b(no|nil|none|nkd?a)\b/i;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}[\p{L}\p{M}\d]*/gu) ?? [];

/** The words, displays and codes within a value. */
export function textsWithin(value: JsonValue | undefined): string[] {
  if (typeof value === "string") return [value];
  if (isArray(value)) return value.flatMap(textsWithin);
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => (/^(system|url|note)$/.test(key) ? [] : textsWithin(inner)));
}

export function saysMoreThan(text: string, recorded: readonly string[]): boolean {
  const known = new Set(recorded.flatMap(wordsOf));
  const withoutTimes = text.replace(/(?<=\d)T[\d:.]+Z?/g, "");
  return wordsOf(withoutTimes).some((word) => !NAMING_NOTHING.has(word) && !known.has(word));
}

/** "Drug allergy" has no word that "No known drug allergies" lacks, and says the opposite. */
export function saysMoreThanDenial(text: string, denial: readonly string[]): boolean {
  const lines = text.split(/\n|(?<=[.;])\s/).filter((line) => !DENYING.test(line) && !denial.includes(line));
  return saysMoreThan(text, denial) || lines.some((line) => saysMoreThan(line, []) || /\ballerg(y|ic)\b/i.test(line));
}

const MENTION = /\ball?erg(y|ies|ie|ia|ic (reaction )?to)\b|\b(anaphylaxis|intoleran(ce|t)) (due )?to\b/i;
const WHOLE_DENIAL =
  /\b(no|nil|denies)( [a-z]+){0,4} allerg(y|ies)( known)?(?=\s*($|[.;\n]))|\ballergies:\s*(none|nil|nkd?a)( known)?(?=\s*($|[.;\n]))/gi;

/** For text outside the allergy section, where only what is called an allergy can be known for one. */
export const mentionsAllergy = (text: string): boolean => MENTION.test(text.replace(WHOLE_DENIAL, ""));
