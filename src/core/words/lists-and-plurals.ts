/** The grammar that `Intl` knows. The locale is fixed, so that a text is the same on every device. */
const LOCALE = "en-GB";

const ALL_OF = new Intl.ListFormat(LOCALE, { type: "conjunction" });
const ONE_OF = new Intl.ListFormat(LOCALE, { type: "disjunction" });
const PLURALS = new Intl.PluralRules(LOCALE, { maximumFractionDigits: 20 });

/** "Monday, Wednesday and Friday". */
export const listed = (items: readonly string[]): string => ALL_OF.format(items);

/** "JSON, XML or a ZIP file". */
export const alternatives = (items: readonly string[]): string => ONE_OF.format(items);

/** A number as it is spelled counts too: it is "1 day", but "1.0 days". */
type Count = number | string;

/** The words that go with a number. */
export function wordsFor(count: Count, one: string, other: string): string {
  const isWhole = typeof count === "number" || /^\d+$/.test(count);
  return isWhole && PLURALS.select(Number(count)) === "one" ? one : other;
}

/** "1 error", "2 errors". */
export const counted = (count: Count, one: string, other = `${one}s`): string =>
  `${count} ${wordsFor(count, one, other)}`;
