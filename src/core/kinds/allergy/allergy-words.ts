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

const STEM =
  /al+[eé]rg(?!ist)|ana(ph|f)[iy]la|intol[eé]ran|h[iy]persensi|unverträglich|adverse (drug )?reaction|аллерг|アレルギ|過敏|过敏/i;
export const hasAllergyStem = (text: string): boolean => STEM.test(text);

/** The words of a heading that name nothing, besides the word for allergies. */
const HEADING_WORDS = `section list summary document history alerts alert sensitivities drug drugs medication food or
  e y et en und och og`.split(/\s+/);

/** "Penicillinallergie" is one word, and names a drug. */
const isBareStem = (word: string): boolean => word.search(STEM) === 0;

export const isPlainHeading = (text: string): boolean =>
  !saysMoreThan(
    text.replace(/\p{L}+/gu, (word) => (isBareStem(word) ? "" : word)),
    HEADING_WORDS,
  );

/** "Drug allergy" has only a heading's words, and yet states one. */
const isHeadingOnly = (text: string): boolean =>
  isPlainHeading(text) &&
  !/\b(has|is|with|known)\b|\ballerg(y|ic)\b(?! (list|summary|section|and))|ana(ph|f)/i.test(text);

/** "No other allergies" and "no known allergies but one" are not among them. */
const WHOLE_DENIAL =
  /\b((no|nil|denies)( (any|known|history|of|drug|medication|medicine|food|environmental|or))* allerg(y|ies)( (or|and) intolerances?)?|allergies:\s*(none|nil|nkd?a))( known| reported)?( \((nkd?a|situation)\))?(?=\s*($|[.;\n]))/gi;
const NO_ALLERGY_MEANT =
  /AllergyIntolerance|\bno-(known-[a-z-]*allergies|allergy-info)|\b(exercise|effort|activity|glucose|heat|cold|orthostatic) intolerance/gi;

/** The sentences that may speak of an allergy, whoever's it is. */
export function allergySentences(text: string): string[] {
  if (!hasAllergyStem(text)) return [];
  // What follows a heading is about allergies without saying so.
  const lines = text.replace(NO_ALLERGY_MEANT, "").split(/\n|(?<=[.;])\s/);
  return lines
    .map((line, index) => (hasAllergyStem(line) && isHeadingOnly(line) ? withNext(line, lines[index + 1]) : line))
    .map((line) => line.replace(WHOLE_DENIAL, ""))
    .filter((line) => hasAllergyStem(line) && !isHeadingOnly(line));
}

const withNext = (heading: string, next = ""): string => `${heading.replace(/:\s*$/, "")}: ${next}`;

const NAMED_ALLERGY = /\ball?erg(y|ies|ie|ia|ic (reaction )?to)\b|\b(anaphylaxis|intoleran(ce|t)) (due )?to\b/i;
const ONLY_ABOUT_ALLERGY =
  /\b(famil(y|ial)|fhx?|mother|father|parent|sibling|sister|brother|test(s|ing)?|screen(ing)?|risk|advice|clinic|referral|ruled out|excluded)\b/i;

/** As "Allergy testing" and "Family history of nut allergy" are, which are no allergy of the patient. */
export const isOnlyAboutAllergy = (name: string): boolean => ONLY_ABOUT_ALLERGY.test(name);

/** For the name of a Condition or a Flag outside the allergy section. */
export const namesAllergy = (name: string): boolean =>
  NAMED_ALLERGY.test(name.replace(WHOLE_DENIAL, "")) && !isOnlyAboutAllergy(name);
