/** A box that holds a date, perhaps with its time and offset. */

import { Unsettled } from "../../json/json-value";
import { localNow } from "../clock";
import { type DateParts, datePartsAlone, shortMonth } from "../dates";
import { wholly } from "../grammar";
import { namedDay } from "../named-days";
import { localOffsets } from "../offsets";
import { type Line, lineOf } from "../tokens";
import { type DateSetting, likelyDates } from "./likely-dates";
import { editableTime, readTime } from "./typed-time";

export type DateType = "date" | "dateTime" | "instant";

export interface DateReading {
  /** As FHIR writes them. Without a problem there is one, or none for a blank. With one, they are its answers. */
  readonly values: readonly string[];
  readonly problem?: string;
}

const HOW_TO = "Type a date such as 19 Feb 2012, 19/2/12 or Feb 2012.";
const HOW_TO_OFFSET = "Give an offset such as -05:00 or UTC.";
const WITH_TIME = /^(.{10})T([\d:.]+)(Z|[-+]\d\d:\d\d)$/;

const refused = (problem: string): DateReading => ({ values: [], problem });

/** Any other is more likely a slip or a time of day, unless the date is written as FHIR writes it. */
const isLikelyYear = (year: string): boolean => /^(18[89]|19\d|20\d)\d$/.test(year);

function whichOf(dates: readonly string[]): string {
  const isOneYear = dates.every((date) => date.length === 10 && date.slice(0, 4) === dates[0]?.slice(0, 4));
  const words = dates.map(editableDate);
  const earlier = words.slice(0, -1).map((text) => (isOneYear ? text.slice(0, -5) : text));
  return `Is that ${earlier.join(", ")} or ${words.at(-1)}?`;
}

function partsIn(line: Line): DateParts | undefined {
  const parts = wholly(datePartsAlone, line);
  if (parts?.year?.length !== 4 || isLikelyYear(parts.year)) return parts;
  return /^(?!0000)\d{4}(-\d\d){0,2}$/.test(line.typed) ? parts : undefined;
}

function dayReading(text: string, setting: DateSetting): DateReading {
  const { now = localNow() } = setting;
  const line = lineOf(text, { now });
  const named = wholly(namedDay, line);
  if (named) return { values: [named] };
  const parts = partsIn(line);
  if (!parts) {
    const shape = line.tokens.map((own) => (own.kind === "word" ? "word" : own.text)).join(" ");
    return refused(/^\d* ?word (19|20)\d\d$/.test(shape) ? `There is no such month. ${HOW_TO}` : HOW_TO);
  }
  const { dates, problem } = likelyDates(parts, now.slice(0, 10), setting);
  if (problem) return refused(problem);
  if (!parts.year && setting.tense === "birth") return { values: dates, problem: "Which year? Add it to the date." };
  return { values: dates, problem: dates.length > 1 ? whichOf(dates) : undefined };
}

function readOffset(typed: string): string | undefined {
  if (/^(z|utc|gmt)$/i.test(typed)) return "Z";
  const [, sign, hours = "", minutes = "00"] = /^(?:utc|gmt)?([-+−])(\d{1,2})(?::?([0-5]\d))?$/i.exec(typed) ?? [];
  if (!sign || Number(hours) * 60 + Number(minutes) > 14 * 60) return undefined;
  return `${sign === "+" ? "+" : "-"}${hours.padStart(2, "0")}:${minutes}`;
}

/** Those that hold here at that time. A time that was recorded in another zone keeps its own within its day. */
function offsetsFor(date: string, time: string, previous = ""): string[] {
  const local = localOffsets(date, time);
  const [, oldDate, oldTime = "", oldOffset = ""] = WITH_TIME.exec(previous) ?? [];
  if (oldDate !== date) return local;
  const inDigits = oldOffset.replace("Z", "+00:00");
  const oldLocal = localOffsets(date, oldTime);
  // Only a time that was already in the repeated hour says which of the two is meant.
  const stillHolds = local.includes(inDigits) && local.length <= oldLocal.length;
  return stillHolds || !oldLocal.includes(inDigits) ? [oldOffset] : local;
}

const CLOCK = String.raw`\d{1,2}(?:[:.][\d:.]*)?\s*[ap]\.?m\.?|\d{1,2}:[\d:.]*`;
const BARE_CLOCK = String.raw`\d{1,2}\.\d\d|[012]\d[0-5]\d(?:\s*(?:hrs|h))?`;
const dateAndTime = (clock: string): RegExp =>
  new RegExp(String.raw`^(?:(.*?[^\s,])(?:(?<=\d)T|,?\s+(?:(?:at|@)\s*)?))??(${clock})\s*((?:[-+−]|[a-z]).*)?$`, "i");
const [PLAINLY_TIMED, BARELY_TIMED] = [dateAndTime(CLOCK), dateAndTime(BARE_CLOCK)];
const LONGEST_DATE = 80;

/** `1500` and `15.30` are times only where the whole is no date. */
function splitAtTime(text: string): readonly (string | undefined)[] | undefined {
  if (text.length > LONGEST_DATE || partsIn(lineOf(text))) return undefined;
  const plain = PLAINLY_TIMED.exec(text);
  if (plain) return plain.slice(1);
  const [, date, time = "", offset] = BARELY_TIMED.exec(text) ?? [];
  if (!date) return undefined;
  const line = lineOf(date, { now: localNow() });
  const parts = partsIn(line);
  const mayBeItsYear = !parts?.year && isLikelyYear(time) && !/\bat\b|@/i.test(text);
  return wholly(namedDay, line) || (parts && !mayBeItsYear) ? [date, time, offset] : undefined;
}

function timedReading(
  [typedDate, typedTime = "", typedOffset]: readonly (string | undefined)[],
  setting: DateSetting,
  previous: string | undefined,
): DateReading {
  const time = readTime(typedTime);
  const knownDays = [/^\d{4}-\d\d-\d\d/.exec(previous ?? "")?.[0] ?? [], (setting.now ?? localNow()).slice(0, 10)];
  const days = typedDate
    ? dayReading(typedDate, setting)
    : { values: [...new Set(knownDays.flat())].filter((day) => Date.parse(day)), problem: "On which day?" };
  if (days.values.length === 0) return days;
  if (time instanceof Unsettled) return { values: [], problem: time.problem };
  if (days.values.some((date) => date.length < 10)) return refused("A time needs a full date, with the day.");
  const given = typedOffset && readOffset(typedOffset);
  if (typedOffset && !given) return refused(`“${typedOffset}” is not a time zone offset. ${HOW_TO_OFFSET}`);
  const values = days.values.flatMap((date) =>
    (given ? [given] : offsetsFor(date, time, previous)).map((offset) => `${date}T${time}${offset}`),
  );
  if (values.length === 0) return refused(`The clocks here skip that time. ${HOW_TO_OFFSET}`);
  const repeated =
    values.length > 1 ? "The clocks go back, so that time comes twice. The first or the second?" : undefined;
  return { values, problem: days.problem ?? repeated };
}

/** `previous` is what the box held before. */
export function dateReading(text: string, type: DateType, setting: DateSetting = {}, previous?: string): DateReading {
  const typed = text.trim();
  if (typed === "") return { values: [] };
  if (typed.toLowerCase() === "now")
    return { values: [(setting.now ?? localNow()).slice(0, type === "date" ? 10 : undefined)] };
  const timed = splitAtTime(typed);
  if (timed)
    return type === "date"
      ? refused("Give the date alone here, with no time.")
      : timedReading(timed, setting, previous);
  const day = dayReading(typed, setting);
  return type === "instant" && day.values.length > 0
    ? refused("Give the time of day too, such as 19 Feb 2012 08:30.")
    : day;
}

export function settledAs(text: string, { values: [value], problem }: DateReading): string | Unsettled {
  return value === undefined || problem ? new Unsettled(text, problem) : value;
}

export function readDate(text: string, now?: string, setting?: DateSetting): string | Unsettled {
  return settledAs(text, dateReading(text, "date", { now, ...setting }));
}

export function readDateTime(text: string, previous?: string, setting?: DateSetting): string | Unsettled {
  return settledAs(text, dateReading(text, "dateTime", setting, previous));
}

export function readInstant(text: string, previous?: string, setting?: DateSetting): string | Unsettled {
  return settledAs(text, dateReading(text, "instant", setting, previous));
}

/**
 * The text that `readDateTime` reads back as the same value, fractions of a second included. This place's own offset
 * is left out, or it would outlast a change of the time across a change of the clocks.
 */
export function editableDate(value: string): string {
  const [, year, month, day, time, offset] =
    /^(\d{4})-(0[1-9]|1[0-2])(?:-(\d\d)(?:T([\d:.]+)(Z|[-+]\d\d:\d\d))?)?$/.exec(value) ?? [];
  if (!year || !isLikelyYear(year)) return value;
  const parts = [day && String(Number(day)), shortMonth(Number(month)), year, time && editableTime(time)];
  const isLocal = time !== undefined && localOffsets(value.slice(0, 10), time).join() === offset;
  return [...parts, offset === "Z" ? "UTC" : !isLocal && offset].filter(Boolean).join(" ");
}
