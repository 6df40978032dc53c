/**
 * Dates as text, read from their digits so that the reader's time zone and locale play no part.
 * A time with an offset is the clock on the wall where it was recorded, and shows bare. A time in `Z` seldom is, and
 * says "UTC". Wherever offsets could differ or the instant matters, `zonedDateText` shows them all.
 */
import { asObject, type JsonValue } from "../json/json-value";
import { joined, withLeadIn } from "../words/joining";
import { primitiveText } from "./primitive-text";

export type DateWriter = (value: JsonValue | undefined) => string;

interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

interface WrittenDate {
  readonly earliest: CalendarDate;
  readonly latest: CalendarDate;
  readonly date: string;
  readonly time: string;
  readonly offset: string;
}

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const DATE_TIME =
  /^(\d{4})(?:-(0[1-9]|1[0-2])(?:-(0[1-9]|[12]\d|3[01])(?:T((?:[01]\d|2[0-3]):[0-5]\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?)?)?$/;

const dayNumber = ({ year, month, day }: CalendarDate): number => Date.UTC(year, month - 1, day) / 86_400_000;
const daysInMonth = (year: number, month: number): number => new Date(Date.UTC(year, month, 0)).getUTCDate();

function readDate(text: string): WrittenDate | undefined {
  const [, yearDigits, month, day, time = "", offset = ""] = DATE_TIME.exec(text) ?? [];
  if (!yearDigits) return undefined;
  const year = Number(yearDigits);
  const lastMonth = Number(month ?? 12);
  const lastDay = daysInMonth(year, lastMonth);
  if (Number(day) > lastDay) return undefined;
  return {
    earliest: { year, month: Number(month ?? 1), day: Number(day ?? 1) },
    latest: { year, month: lastMonth, day: Number(day ?? lastDay) },
    date: joined(" ", [day && String(Number(day)), month && MONTHS[lastMonth - 1], yearDigits]),
    time,
    offset,
  };
}

/** A time of day, with its seconds unless they are zero. */
export function timeText(value: JsonValue | undefined): string {
  return primitiveText(value).replace(/^(\d\d:\d\d)(?::00|(:\d\d))(?:\.\d+)?$/, "$1$2");
}

/** What is no date, such as `2023-02-31`, stays as it was written. */
export function dateText(value: JsonValue | undefined): string {
  const written = readDate(primitiveText(value));
  if (!written) return primitiveText(value);
  return joined(" ", [written.date, written.time.slice(0, 5), written.offset === "Z" && "UTC"]);
}

/** "1 Mar 2024 21:30 UTC-05:00". */
export function zonedDateText(value: JsonValue | undefined): string {
  const written = readDate(primitiveText(value));
  if (!written) return primitiveText(value);
  const zone = written.offset && `UTC${written.offset.replace(/^(Z|[+-]00:00)$/, "")}`;
  return joined(" ", [written.date, timeText(written.time), zone]);
}

/** Takes texts from `zonedDateText`. True when their times cannot be compared without the offsets. */
export function mixesOffsets(zonedTexts: readonly string[]): boolean {
  return new Set(zonedTexts.flatMap((text) => text.match(/UTC(?:[+-]\d\d:\d\d)?/g) ?? [])).size > 1;
}

export function periodText(value: JsonValue | undefined, writeDate: DateWriter = dateText): string {
  const period = asObject(value);
  if (!period) return writeDate(value);
  const ends = [period.start, period.end];
  const [start = "", end = ""] = ends.map(mixesOffsets(ends.map(zonedDateText)) ? zonedDateText : writeDate);
  if (start === end) return start;
  const day = `${dateText(primitiveText(period.start).slice(0, 10))} `;
  if (start && end) return `${start} to ${start.startsWith(day) && end.startsWith(day) ? end.slice(day.length) : end}`;
  return withLeadIn("from ", start) || withLeadIn("until ", end);
}

export type AgeUnit = "y" | "mo" | "d";

function ageOn(birth: CalendarDate, today: CalendarDate): readonly [count: number, unit: AgeUnit] {
  const months = (today.year - birth.year) * 12 + today.month - birth.month - (today.day < birth.day ? 1 : 0);
  if (months >= 24) return [Math.floor(months / 12), "y"];
  return months >= 2 ? [months, "mo"] : [Math.max(0, dayNumber(today) - dayNumber(birth)), "d"];
}

/** Days under two months, months under two years, then years. A partial date gives the span it allows: "55–56 y". */
export function ageText(
  birthDate: string,
  today: string,
  unitText: (unit: AgeUnit, count: number) => string = (unit) => unit,
): string | undefined {
  const birth = readDate(birthDate);
  const now = readDate(today);
  if (!birth || !now || dayNumber(birth.earliest) > dayNumber(now.latest)) return undefined;
  const [least, leastUnit] = ageOn(birth.latest, now.earliest);
  const [most, unit] = ageOn(birth.earliest, now.latest);
  if (leastUnit !== unit) return `${least} ${unitText(leastUnit, least)} to ${most} ${unitText(unit, most)}`;
  return `${least === most ? most : `${least}–${most}`} ${unitText(unit, most)}`;
}
