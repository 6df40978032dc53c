/** Numbers in digits, in words and as dictation writes them. Each is given as a JSON number's spelling. */
import { digitsDoubt, withDecimalPoint } from "./digits";
import {
  either,
  greedy,
  inOrder,
  listOf,
  maybe,
  notBefore,
  type Parser,
  type Place,
  read,
  remembered,
} from "./grammar";
import type { Doubt, PlacedDoubt } from "./pieces";
import { mark, meanings, words } from "./words";

const ONES = "one two three four five six seven eight nine".split(" ");
const TEENS = "ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(" ");
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");

const among = (names: readonly string[], first: number, step = 1): Parser<number> =>
  read(mark(...names), (name) => first + names.indexOf(name) * step);

const ones = among(ONES, 1);
const tenToNinetyNine = either(
  among(TEENS, 10),
  read(inOrder(among(TENS, 20, 10), maybe(inOrder(maybe(mark("-")), ones))), ([tens, rest]) => tens + (rest?.[1] ?? 0)),
);
const belowHundred = remembered(either(ones, tenToNinetyNine));

function scaled(count: Parser<number>, name: string, size: number, rest: Parser<number>): Parser<number> {
  const tail = maybe(inOrder(words("[and]"), greedy(rest)));
  const head = either(
    count,
    read(mark("a"), () => 1),
  );
  return read(inOrder(head, words(`[-] ${name}`), tail), ([times, , more]) => times * size + (more?.[1] ?? 0));
}

const belowThousand = either(belowHundred, scaled(belowHundred, "hundred", 100, belowHundred));
const wholeInWords = either(belowThousand, scaled(belowThousand, "thousand", 1000, belowThousand));

const zero = read(words("zero|nought|naught"), () => 0);

export const digits: Parser<string> = ({ tokens }, at) => {
  const spelling = tokens[at]?.kind === "number" ? withDecimalPoint(tokens[at].text) : undefined;
  return spelling ? [{ value: spelling, next: at + 1 }] : [];
};

const plainDigits: Parser<string> = ({ tokens }, at) =>
  /^\d{1,9}$/.test(tokens[at]?.text ?? "") ? [{ value: tokens[at]?.text ?? "", next: at + 1 }] : [];

const wholeDigits = read(digits, (spelling) => (/^\d+$/.test(spelling) ? spelling : undefined));
const decimalDigit = either(
  ones,
  zero,
  read(mark("oh"), () => 0),
);
const decimals = either(
  read(listOf(decimalDigit, words("")), (list) => list.join("")),
  read(tenToNinetyNine, String),
  plainDigits,
);
const withPoint = read(
  inOrder(maybe(either(wholeInWords, zero, wholeDigits)), mark("point"), decimals),
  ([whole = 0, , fraction]) => `${whole}.${fraction}`,
);

const fractionInWords = either(
  meanings({ ".5": "[a] half|½", ".25": "[a|one] quarter|¼", ".75": "three quarters|¾" }),
  // "One half an hour before food" is one, and not a half.
  read(inOrder(words("one half"), notBefore(words("[an] hour"))), () => ".5"),
);
const slashed = meanings({ ".5": "1/2", ".25": "1/4", ".75": "3/4" });
const smallWhole = read(either(belowHundred, wholeDigits), (whole) => (Number(whole) < 100 ? whole : undefined));
const withFraction = either(
  read(fractionInWords, (fraction) => `0${fraction}`),
  read(inOrder(smallWhole, words("and|&"), either(fractionInWords, slashed)), ([whole, , part]) => whole + part),
  read(inOrder(smallWhole, meanings({ ".5": "½", ".25": "¼", ".75": "¾" })), ([whole, part]) => whole + part),
  read(inOrder(wholeDigits, slashed), ([whole, part]) => (whole.length === 1 ? whole + part : undefined)),
);

const inMillions = read(
  inOrder(greedy(either(digits, withPoint, belowThousand)), meanings({ "1e3": "thousand", "1e6": "million" })),
  ([count, size]) => String(Math.round(Number(count) * Number(size))),
);

/** A slash is left out, since 1/2 may also be "1 or 2", a date or two strengths. */
export const number: Parser<string> = remembered(
  greedy(either(digits, read(either(wholeInWords, zero), String), withPoint, withFraction, inMillions)),
);

/** 1/2, 1/4 or 3/4. Whoever takes one must know that a fraction is meant. */
export const slashFraction: Parser<string> = read(slashed, (fraction) => `0${fraction}`);

export const wholeNumber: Parser<number> = read(number, (spelling) =>
  /^[1-9]\d{0,8}$/.test(spelling) ? Number(spelling) : undefined,
);

/** "One twenty", as a blood pressure is spoken. In a dose it could be one of twenty. */
export const spokenHundreds: Parser<string> = read(
  inOrder(among(["one", "two"], 100, 100), maybe(mark("-")), greedy(tenToNinetyNine), notBefore(mark("point"))),
  ([hundreds, , rest]) => String(hundreds + rest),
);

/** The first doubt about the digits within a match. */
export function doubtAboutDigits({ line, at, next }: Place): PlacedDoubt | undefined {
  for (const [offset, { start, end }] of line.tokens.slice(at, next).entries()) {
    const doubt = digitsDoubt(line, at + offset);
    if (doubt) return { ...doubt, start, end };
  }
  return undefined;
}

/** Gives the doubt in place of a match whose digits could be read in two ways. Its rewordings are for the whole match. */
export function withDigitsChecked<Value>(part: Parser<Value>): Parser<Value | { readonly doubt: Doubt }> {
  return read(part, (value, place) => {
    const doubt = doubtAboutDigits(place);
    if (!doubt) return value;
    const { typed } = place.line;
    const around = (meant: string): string =>
      typed.slice(place.start, doubt.start) + meant + typed.slice(doubt.end, place.end);
    return { doubt: { ask: doubt.ask, rewordings: doubt.rewordings?.map(around) } };
  });
}
