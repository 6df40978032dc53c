/**
 * Reads a table of tests. A row, which may go on in indented lines, is
 *
 *     name | aliases, between commas | variants, between semicolons | usual units
 *
 * A variant is a LOINC code or "uncoded", then its UCUM units. A range such as 0.5..28 is what is possible in
 * the first unit before it, and is scaled for the others. The usual units are the conventional and the SI one,
 * or one for both; "-" is none. "~" stands for each name of the table's specimen.
 */
import type { KnownTest, Range, TestVariant } from "./known-test";
import { LOINC_NAMES } from "./loinc-names/loinc-names";
import { scaled } from "./unit-scales";

const UNITS_AND_RANGE = /(\S.*?) (-?[\d.]+)\.\.([\d.]+)/g;

function possibleIn(variant: string): [unit: string, range: Range][] {
  return [...variant.replace(/^\S+/, "").matchAll(UNITS_AND_RANGE)].flatMap(([, listed = "", least, most]) => {
    const units = listed.split(" ");
    const from = units[0] ?? "";
    return units.map((to): [string, Range] => [to, [scaled(Number(least), from, to), scaled(Number(most), from, to)]]);
  });
}

function variantOf(variant: string): TestVariant {
  const [code = "", ...rest] = variant.split(" ");
  const units = rest.filter((word) => !word.includes(".."));
  return code === "uncoded" ? { units } : { code, loincName: LOINC_NAMES[code], units };
}

function testOf(row: string, category: KnownTest["category"], specimen: readonly string[]): KnownTest {
  const [title = "", aliases = "", listed = "", usual = ""] = row.split("|").map((cell) => cell.trim());
  const [name = "", ...others] = [title, ...aliases.split(", ").filter(Boolean)].flatMap((text) =>
    text.includes("~") ? specimen.map((word) => text.replace("~", word)) : text,
  );
  const variants = listed.split("; ");
  const [conventional, SI = conventional] = usual.split(" ").map((unit) => unit.replace(/^-$/, ""));
  return {
    name,
    aliases: others.map((alias) => alias.toLowerCase()),
    category,
    variants: variants.map(variantOf),
    possible: Object.fromEntries(variants.flatMap(possibleIn)),
    usualUnit: { ...(conventional && { conventional }), ...(SI && { SI }) },
  };
}

export function testsIn(category: KnownTest["category"], table: string, specimen: readonly string[] = []): KnownTest[] {
  const rows = table.replace(/\n +/g, " ").split("\n").filter(Boolean);
  return rows.map((row) => testOf(row, category, specimen));
}
