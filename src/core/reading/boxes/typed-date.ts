/** A box that holds a date, perhaps with its time and offset. */

import { Unsettled } from "../../json/json-value";
import { localNow } from "../clock";
import { calendarDate, dateParts, shortMonth } from "../dates";
import { wholly } from "../grammar";
import { namedDay } from "../named-days";
import { offsetOn } from "../offsets";
import { lineOf } from "../tokens";
import { editableTime, readTime } from "./typed-time";

const HOW_TO = "Type a date such as 19 Feb 2012, Feb 2012 or 2012-02-19.";

export function readDate(text: string, now: string = localNow()): string | Unsettled {
  if (text.trim() === "") return new Unsettled(text);
  const line = lineOf(text.trim(), { now });
  const named = wholly(namedDay, line);
  if (named) return named;
  const { year = "", ...parts } = wholly(dateParts, line) ?? {};
  if (year.length < 4 || year === "0000") {
    const hasUnknownMonth = /^\d* ?word \d{4}$/.test(
      line.tokens.map((own) => (own.kind === "word" ? "word" : own.text)).join(" "),
    );
    return new Unsettled(text, hasUnknownMonth ? `There is no such month. ${HOW_TO}` : HOW_TO);
  }
  const date = calendarDate({ ...parts, year });
  if (typeof date === "string") return date;
  return new Unsettled(text, date.rewordings ? `${date.ask} Type the month as a word.` : date.ask);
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
    /^([a-z]+|.*?\d)(?:T|,?\s+(?:at\s+)?)(\d{1,2}(?::[\d:.]*(?:\s*[ap]m)?|\s*[ap]m))\s*(.*)$/i.exec(text.trim()) ?? [];
  if (typedDate === undefined) return readDate(text);
  const [date, time] = [readDate(typedDate), readTime(typedTime)];
  if (date instanceof Unsettled) return new Unsettled(text, date.problem);
  if (time instanceof Unsettled) return new Unsettled(text, time.problem);
  if (date.length < 10) return new Unsettled(text, "A time needs a full date, with the day.");
  const kept = previous?.startsWith(`${date}T`) ? /(Z|[-+]\d\d:\d\d)$/.exec(previous)?.[0] : undefined;
  const offset = typedOffset ? readOffset(typedOffset) : (kept ?? offsetOn(date, time));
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
