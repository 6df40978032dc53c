/** Supplies the year or century that a typed date leaves out. Where two are likely it gives both. */
import { DAY_MS } from "../clock";
import { calendarDate, type DateParts, yearEndingIn } from "../dates";
import type { Habits } from "../habits";

/** On which side of today a field's dates lie. */
export type Tense = "birth" | "past" | "future" | "either";

export interface DateSetting {
  readonly habits?: Habits;
  /** As FHIR writes it. The device's clock unless given. */
  readonly now?: string;
  /** "either" unless given. */
  readonly tense?: Tense;
}

/** Up to this age, a birth in the century before is a real possibility. */
const GREAT_AGE = 105;
const YEARS_AHEAD = { past: 0, either: 10, future: 50 } as const;
/** A day this near to today may be meant even on the unexpected side of it. */
const NEAR_DAYS = 31;
const RECENT_DAYS = 120;

function centuries({ year = "", month = 1, day = 1 }: DateParts, today: string, tense: Tense): number[] {
  const present = Number(today.slice(0, 4));
  if (tense === "birth") {
    const isYetToCome = Date.UTC(present, month - 1, day) > Date.parse(today);
    const latest = yearEndingIn(year, isYetToCome ? present - 1 : present);
    return present - latest + 100 <= GREAT_AGE ? [latest, latest - 100] : [latest];
  }
  const latest = yearEndingIn(year, present + YEARS_AHEAD[tense]);
  return latest + 100 === present + 1 ? [latest + 100, latest] : [latest];
}

function missingYears({ month = 1, day = 1 }: DateParts, today: string, tense: Tense): number[] {
  const present = Number(today.slice(0, 4));
  const daysAhead = (year: number): number => (Date.UTC(year, month - 1, day) - Date.parse(today)) / DAY_MS;
  const last = daysAhead(present) > 0 ? present - 1 : present;
  const [since, until] = [-daysAhead(last), daysAhead(last + 1)];
  const both = [last, last + 1];
  if (tense === "birth" || since === 0) return [last];
  if (tense === "past") return until <= NEAR_DAYS ? both : [last];
  if (tense === "future") return since <= NEAR_DAYS ? both : [last + 1];
  if (since <= RECENT_DAYS) return [last];
  return until <= NEAR_DAYS ? [last + 1] : both;
}

/** With day and month in their places, each way that the region leaves open. */
function orders({ isEitherWay, isDayOrYear, ...parts }: DateParts, { region }: Habits = {}): DateParts[] {
  if (isDayOrYear && region !== "US") return [parts, { year: String(parts.day), month: parts.month }];
  const swapped = { ...parts, day: parts.month, month: parts.day };
  if (!isEitherWay || region === "GB") return [parts];
  return region === "US" ? [swapped] : [parts, swapped];
}

export interface LikelyDates {
  readonly dates: readonly string[];
  /** Why there are none. */
  readonly problem?: string;
}

export function likelyDates(typed: DateParts, today: string, { habits, tense = "either" }: DateSetting): LikelyDates {
  const found = orders(typed, habits).flatMap((parts) => {
    const supply = parts.year ? centuries : missingYears;
    const years = parts.year?.length === 4 ? [parts.year] : supply(parts, today, tense).map(String);
    return years.map((year) => calendarDate({ ...parts, year }));
  });
  const dates = found.filter((date) => typeof date === "string");
  return dates.length > 0 ? { dates } : { dates, problem: found.find((date) => typeof date !== "string")?.ask };
}
