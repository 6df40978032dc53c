/** Numbers in directions: digits, fractions and words. */
import { type ExactNumber, numberFromText } from "../../formats/json-value";
import { doseNumberText } from "../../narrative/dose-amount";
import { lookUp } from "../../narrative/wording";
import { anyOf } from "../question";

export type DoseNumber = number | ExactNumber;

const COUNTING = "one two three four five six seven eight nine ten eleven twelve".split(" ");

const WORDS: Readonly<Record<string, number>> = {
  ...Object.fromEntries(COUNTING.map((word, index) => [word, index + 1])),
  ...{ fourteen: 14, fifteen: 15, twenty: 20, thirty: 30, i: 1, ii: 2, iii: 3 },
};

const FRACTIONS: Readonly<Record<string, string>> = {
  ...{ "½": ".5", "1/2": ".5", half: ".5", "¼": ".25", "1/4": ".25", quarter: ".25", "¾": ".75", "3/4": ".75" },
};

const WORD = `${anyOf(Object.keys(WORDS))}(?![a-z])`;
const DIGITS = String.raw`\d{1,3}(?:,\d{3}){1,4}(?:\.\d{1,12})?|\d{1,12}(?:[.,]\d{1,12})?|\.\d{1,12}`;
const FRACTION = String.raw`(?:(?:\d ?)?[½¼¾]|(?:\d )?(?:1/2|1/4|3/4)|(?:(?:\d|${WORD}) and )?(?:a |one[ -])?(?:half|quarter))(?: of)?(?: an?(?= ))?`;

export const NUMBER: string = `(?:${FRACTION}|${DIGITS}|${WORD}|an?(?= ))`;
export const WHOLE: string = String.raw`(?:[1-9]\d{0,2}(?:,\d{3})?|[1-9]\d{3}|${WORD})`;
export const TO = "(?: ?- ?| to | or )";

/** In 1,125 and 2.500 the mark may be a decimal one or may group thousands. */
export const GROUPED_OR_DECIMAL: RegExp = /^[1-9]\d{0,2}(,\d{3}|\.\d\d0)$/;

function digitsOf(text: string): string | undefined {
  if (/^an?$/.test(text)) return "1";
  const [, whole = "", fraction = ""] = /^(.*?) ?(?:and )?(?:a |one[ -])?([½¼¾]|\d\/\d|half|quarter)/.exec(text) ?? [];
  if (fraction) return `${lookUp(WORDS, whole) ?? whole}${FRACTIONS[fraction]}`;
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text)) return text.replaceAll(",", "");
  // A leading zero suggests a lost decimal point.
  return /^0\d|,.*[,.]/.test(text) ? undefined : String(lookUp(WORDS, text) ?? text.replace(",", "."));
}

/** Takes a match of NUMBER, and spells it safely: 5 for 5.0. Absent for zero, which is no dose and no interval. */
export function numberOf(text: string): DoseNumber | undefined {
  const spelling = doseNumberText(digitsOf(text)).replaceAll(",", "");
  return Number(spelling) > 0 ? numberFromText(spelling) : undefined;
}

export const sizeOf = (text: string): number => Number(digitsOf(text));
