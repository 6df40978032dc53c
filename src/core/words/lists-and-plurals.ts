/** The grammar that `Intl` knows. The locale is fixed, so that a text is the same on every device. */
const LOCALE = "en-GB";

const ALL_OF = new Intl.ListFormat(LOCALE, { type: "conjunction" });
const ONE_OF = new Intl.ListFormat(LOCALE, { type: "disjunction" });
const PLURALS = new Intl.PluralRules(LOCALE);

/** "Monday, Wednesday and Friday". */
export const listed = (items: readonly string[]): string => ALL_OF.format(items);

/** "JSON, XML or a ZIP file". */
export const alternatives = (items: readonly string[]): string => ONE_OF.format(items);

/** The words that go with a number. */
export const wordsFor = (count: number, one: string, other: string): string =>
  PLURALS.select(count) === "one" ? one : other;

/** "1 error", "2 errors". */
export const counted = (count: number, one: string, other = `${one}s`): string =>
  `${count} ${wordsFor(count, one, other)}`;
