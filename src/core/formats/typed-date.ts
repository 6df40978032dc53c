/** Reads dates as people type them. A date never passes through local time, and keeps the precision it was given. */
import { Unsettled } from "./json-value";
import { editableTime, readTime } from "./typed-time";

const MONTHS = "January February March April May June July August September October November December".split(" ");
const HOW_TO = "Type a date such as 19 Feb 2012, Feb 2012 or 2012-02-19.";

interface DateParts {
  readonly year: string;
  readonly month?: number;
  readonly day?: number;
}

const twoDigits = (value: number): string => String(value).padStart(2, "0");
const shortMonth = (month: number): string => MONTHS[month - 1]?.slice(0, 3) ?? "";
const monthNamed = (name: string): number =>
  MONTHS.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1;
const optionalNumber = (digits: string | undefined): number | undefined => (digits ? Number(digits) : undefined);

function daysIn(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** The parts, or the question to ask. */
function partsOf(typed: string): DateParts | string {
  const yearFirst = /^(\d{4})(?:[-/](\d{1,2})(?:[-/](\d{1,2}))?)?$/.exec(typed);
  if (yearFirst?.[1]) {
    return { year: yearFirst[1], month: optionalNumber(yearFirst[2]), day: optionalNumber(yearFirst[3]) };
  }
  const { day, name, year } =
    (
      /^(?:(?<day>\d{1,2})(?:st|nd|rd|th)?[\s.-]*)?(?<name>[a-z]{3,})[\s.,-]*(?<year>\d{4})$/i.exec(typed) ??
      /^(?<name>[a-z]{3,})[\s.]+(?<day>\d{1,2})(?:st|nd|rd|th)?[\s,]+(?<year>\d{4})$/i.exec(typed)
    )?.groups ?? {};
  if (name && year) return { year, month: monthNamed(name), day: optionalNumber(day) };

  const numeric = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})$/.exec(typed);
  if (!numeric?.[3]) return HOW_TO;
  const [first, second] = [Number(numeric[1]), Number(numeric[2])];
  if (first === second || Math.max(first, second) > 12 || Math.min(first, second) === 0) {
    return { year: numeric[3], month: Math.min(first, second), day: Math.max(first, second) };
  }
  const readings = `${first} ${shortMonth(second)} or ${second} ${shortMonth(first)}`;
  return `Is that ${readings} ${numeric[3]}? Type the month as a word.`;
}

export function readDate(text: string): string | Unsettled {
  if (text.trim() === "") return new Unsettled(text);
  const parts = partsOf(text.trim());
  if (typeof parts === "string") return new Unsettled(text, parts);
  const { year, month, day } = parts;
  if (year === "0000") return new Unsettled(text, HOW_TO);
  if (month === undefined) return year;
  if (month < 1 || month > 12) return new Unsettled(text, `There is no such month. ${HOW_TO}`);
  if (day === undefined) return `${year}-${twoDigits(month)}`;
  if (day < 1 || day > daysIn(Number(year), month)) {
    return new Unsettled(text, `${MONTHS[month - 1]} ${year} has no day ${day}.`);
  }
  return `${year}-${twoDigits(month)}-${twoDigits(day)}`;
}

function offsetText(moment: Date): string {
  const minutes = Math.round(Math.abs(moment.getTimezoneOffset()));
  return `${moment.getTimezoneOffset() > 0 ? "-" : "+"}${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}

/** A moment as this device's clock shows it, with the offset. */
export function localDateTime(moment: Date): string {
  const date = [moment.getFullYear(), moment.getMonth() + 1, moment.getDate()].map(twoDigits).join("-");
  const time = [moment.getHours(), moment.getMinutes(), moment.getSeconds()].map(twoDigits).join(":");
  return `${date}T${time}${offsetText(moment)}`;
}

/** Absent for a time that the clocks skip. */
function localOffset(date: string, time: string): string | undefined {
  const moment = new Date(`${date}T${time.slice(0, 5)}`);
  return moment.getHours() === Number(time.slice(0, 2)) ? offsetText(moment) : undefined;
}

function readOffset(typed: string): string | undefined {
  if (/^(z|utc|gmt)$/i.test(typed)) return "Z";
  const [, sign, hours = "", minutes = "00"] = /^(?:utc|gmt)?([-+−])(\d{1,2})(?::?([0-5]\d))?$/i.exec(typed) ?? [];
  if (!sign || Number(hours) * 60 + Number(minutes) > 14 * 60) return undefined;
  return `${sign === "+" ? "+" : "-"}${hours.padStart(2, "0")}:${minutes}`;
}

/** A time typed without an offset takes that of `previous` on the same day, and otherwise the local one. */
export function readDateTime(text: string, previous?: string): string | Unsettled {
  const [, typedDate, typedTime = "", typedOffset] =
    /^(.*?\d)(?:T|,?\s+(?:at\s+)?)(\d{1,2}(?::[\d:.]*(?:\s*[ap]m)?|\s*[ap]m))\s*(.*)$/i.exec(text.trim()) ?? [];
  if (typedDate === undefined) return readDate(text);
  const [date, time] = [readDate(typedDate), readTime(typedTime)];
  if (date instanceof Unsettled) return new Unsettled(text, date.problem);
  if (time instanceof Unsettled) return new Unsettled(text, time.problem);
  if (date.length < 10) return new Unsettled(text, "A time needs a full date, with the day.");
  const kept = previous?.startsWith(`${date}T`) ? /(Z|[-+]\d\d:\d\d)$/.exec(previous)?.[0] : undefined;
  const offset = typedOffset ? readOffset(typedOffset) : (kept ?? localOffset(date, time));
  if (offset) return `${date}T${time}${offset}`;
  const cause = typedOffset ? `“${typedOffset}” is not a time zone offset.` : "The clocks here skip that time.";
  return new Unsettled(text, `${cause} Give an offset such as -05:00 or UTC.`);
}

export function readInstant(text: string, previous?: string): string | Unsettled {
  const value = readDateTime(text, previous);
  return value instanceof Unsettled || value.includes("T")
    ? value
    : new Unsettled(text, "Give the time of day too, such as 19 Feb 2012 08:30.");
}

/** The text that `readDateTime` reads back as the same value, offset and fractions of a second included. */
export function editableDate(value: string): string {
  const [, year, month, day, time, offset] =
    /^(\d{4})-(0[1-9]|1[0-2])(?:-(\d\d)(?:T([\d:.]+)(Z|[-+]\d\d:\d\d))?)?$/.exec(value) ?? [];
  if (!year) return value;
  const parts = [day && String(Number(day)), shortMonth(Number(month)), year, time && editableTime(time)];
  return [...parts, offset === "Z" ? "UTC" : offset].filter(Boolean).join(" ");
}
