/** Dates and clock times as people type them. A date never passes through local time, and keeps its precision. */
import { either, inOrder, maybe, noSpace, notBefore, type Parser, read } from "./grammar";
import type { Habits } from "./habits";
import type { Doubt } from "./pieces";
import { mark, words } from "./words";

const MONTHS: readonly string[] =
  "January February March April May June July August September October November December".split(" ");

export interface DateParts {
  /** Four digits, or two, or none where it was left out. */
  readonly year?: string;
  readonly month?: number;
  readonly day?: number;
  /** Day and month were both typed as numbers, and could be the other way round. */
  readonly isEitherWay?: boolean;
  /** Typed as `3/19`, which is March 2019 wherever the day comes first. */
  readonly isDayOrYear?: boolean;
}

const twoDigits = (value: number): string => String(value).padStart(2, "0");
export const shortMonth = (month: number): string => MONTHS[month - 1]?.slice(0, 3) ?? "";

const tokenLike =
  (pattern: RegExp): Parser<string> =>
  ({ tokens }, at) =>
    pattern.test(tokens[at]?.text ?? "") ? [{ value: tokens[at]?.text ?? "", next: at + 1 }] : [];

const fullYear = tokenLike(/^\d{4}$/);
const small = read(tokenLike(/^\d\d?$/), Number);
const month = read(tokenLike(/^[a-z]{3,9}$/), (name) => {
  const index = MONTHS.findIndex((own) => own.toLowerCase() === name || own.slice(0, 3).toLowerCase() === name);
  return name === "sept" ? 9 : index < 0 ? undefined : index + 1;
});
const day = read(inOrder(small, maybe(inOrder(noSpace, words("st|nd|rd|th")))), ([value]) => value);
const gap = words("[.] [,|-|of]");
const slash = inOrder(noSpace, mark("/", "-"), noSpace);
// The tokeniser takes the point of "19.Feb.2012" for the year's own.
const laterYear = either(
  read(inOrder(gap, fullYear), ([, year]) => year),
  read(tokenLike(/^\.\d{4}$/), (year) => year.slice(1)),
);

function numeric(first: number, second: number, year?: string): DateParts {
  const [lower, higher] = [Math.min(first, second), Math.max(first, second)];
  const isPlain = first === second || higher > 12 || lower === 0;
  return isPlain ? { year, month: lower, day: higher } : { year, month: second, day: first, isEitherWay: true };
}

export const dateParts: Parser<DateParts> = either(
  read(inOrder(fullYear, slash, small, maybe(inOrder(slash, small))), ([year, , month, rest]) => ({
    year,
    month,
    day: rest?.[1],
  })),
  read(inOrder(day, gap, month, maybe(laterYear)), ([day, , month, year]) => ({ year, month, day })),
  read(inOrder(month, words("[.]"), day, maybe(laterYear)), ([month, , day, year]) => ({ year, month, day })),
  read(inOrder(month, laterYear), ([month, year]) => ({ year, month })),
  read(inOrder(small, slash, small, slash, tokenLike(/^(\d\d){1,2}$/)), ([first, , second, , year]) =>
    numeric(first, second, year),
  ),
  read(tokenLike(/^\d\d?\.\d\d?\.\d{4}$/), (text) => {
    const [first, second, year = ""] = text.split(".");
    return numeric(Number(first), Number(second), year);
  }),
  read(inOrder(small, noSpace, mark("/"), noSpace, fullYear), ([month, , , , year]) => ({ year, month })),
  read(fullYear, (year) => ({ year })),
);

const shortYear = either(
  read(inOrder(gap, words("[']"), tokenLike(/^\d\d$/)), ([, , year]) => year),
  read(tokenLike(/^\.\d\d$/), (year) => year.slice(1)),
);
const anyYear = tokenLike(/^(\d\d){1,2}$/);

/** Numbers that the tokeniser keeps together. `pattern` has a group for each. */
const joinedNumbers = (pattern: RegExp): Parser<string[]> =>
  read(tokenLike(pattern), (text) => pattern.exec(text)?.slice(1));

/** With the short forms that among other words could be a dose or a fraction: `16/12`, `16.12.26`, `16dec26`. */
export const datePartsAlone: Parser<DateParts> = either(
  // No month has a 57th day.
  read(inOrder(month, shortYear), ([month, year], { typed }) =>
    Number(year) > 31 || /['’]/.test(typed) ? { year, month } : undefined,
  ),
  dateParts,
  read(inOrder(day, gap, month, shortYear), ([day, , month, year]) => ({ year, month, day })),
  read(inOrder(month, gap, day, maybe(either(laterYear, shortYear))), ([month, , day, year]) => ({ year, month, day })),
  read(inOrder(day, slash, month, slash, anyYear), ([day, , month, , year]) => ({ year, month, day })),
  read(inOrder(fullYear, gap, month, gap, day), ([year, , month, , day]) => ({ year, month, day })),
  read(inOrder(small, small, anyYear), ([first, second, year]) => numeric(first, second, year)),
  read(inOrder(small, slash, small), ([first, , second]) =>
    second > 31 ? { year: String(second), month: first } : { ...numeric(first, second), isDayOrYear: second > 12 },
  ),
  read(
    either(joinedNumbers(/^(\d{4})\.(\d\d?)\.(\d\d?)$/), joinedNumbers(/^((?:19|20)\d\d)(0\d|1[0-2])(\d\d)$/)),
    ([year, month, day]) => ({ year, month: Number(month), day: Number(day) }),
  ),
  read(
    either(
      joinedNumbers(/^(\d\d?)\.(\d\d?)\.(\d\d)$/),
      joinedNumbers(/^(\d\d)(\d\d)((?:19|20)?\d\d)$/),
      read(inOrder(joinedNumbers(/^(\d\d?)\.(\d\d?)$/), words("[.]")), ([numbers]) => numbers),
    ),
    ([first, second, year]) => numeric(Number(first), Number(second), year),
  ),
);

/** The last year up to `latest` that ends in these two digits. */
export const yearEndingIn = (digits: string, latest: number): number => latest - ((latest - Number(digits)) % 100);

function daysIn(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** The date as FHIR writes it, or what is wrong with it. `year` has four digits. */
export function calendarDate(parts: DateParts & { readonly year: string }, { region }: Habits = {}): string | Doubt {
  const { year, isEitherWay } = parts;
  const [day, month] = isEitherWay && region === "US" ? [parts.month, parts.day] : [parts.day, parts.month];
  if (month === undefined) return year;
  if (month < 1 || month > 12) return { ask: "There is no such month." };
  if (day === undefined) return `${year}-${twoDigits(month)}`;
  if (isEitherWay && !region) {
    const [first, second] = [`${day} ${shortMonth(month)}`, `${month} ${shortMonth(day)}`];
    return { ask: `Is that ${first} or ${second} ${year}?`, rewordings: [`${first} ${year}`, `${second} ${year}`] };
  }
  if (day < 1 || day > daysIn(Number(year), month)) return { ask: `${MONTHS[month - 1]} ${year} has no day ${day}.` };
  return `${year}-${twoDigits(month)}-${twoDigits(day)}`;
}

function clock(hour: number, minute: string, second: string, half: string | undefined): string | undefined {
  if (half ? hour < 1 || hour > 12 : hour > 23) return undefined;
  return `${twoDigits(half ? (hour % 12) + (half === "pm" ? 12 : 0) : hour)}:${minute}:${second}`;
}

const colon = inOrder(noSpace, mark(":"), noSpace);
const half = mark("am", "pm");
const seconds = inOrder(colon, tokenLike(/^([0-5]\d|60)(\.\d{1,9})?$/));

/** `8:30 pm` gives `20:30:00`. */
export const clockTime: Parser<string> = either(
  read(
    inOrder(small, colon, tokenLike(/^[0-5]\d$/), maybe(seconds), either(half, notBefore(half))),
    ([hour, , minute, second, half]) => clock(hour, minute, second?.[1] ?? "00", half),
  ),
  read(inOrder(tokenLike(/^\d\d?(\.[0-5]\d)?$/), half), ([text, half]) => {
    const [hour, minute = "00"] = text.split(".");
    return clock(Number(hour), minute, "00", half);
  }),
);

/** 0800. Only its place in a line can tell it from a number. */
export const fourDigitTime: Parser<string> = read(
  inOrder(tokenLike(/^[012]\d[0-5]\d$/), words("[h|hrs|hours]")),
  ([text]) => clock(Number(text.slice(0, 2)), text.slice(2), "00", undefined),
);
