/** Dates of any precision, compared so that only a certain order counts. */
import { asObject, asString, type JsonValue } from "../../json/json-value";
import { DAY_MS } from "../../reading/clock";
import type { Span } from "./amounts";

/** How far the clock of any place may be from UTC. */
const ZONES_MS = 14 * 3_600_000;

export interface Moment {
  /** On the wall clock of its own place, in milliseconds. */
  readonly wall: Span;
  /** Where it has a time of day. */
  readonly instant?: number;
}

const FORM = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:(T[\d:.]+)(Z|[+-]\d\d:\d\d))?)?)?$/;

export function momentOf(value: JsonValue | undefined): Moment | undefined {
  const [text, year, month, day, time, zone = ""] = FORM.exec(asString(value) ?? "") ?? [];
  if (!text) return undefined;
  const start = Date.parse(`${year}-${month ?? "01"}-${day ?? "01"}${time ?? "T00:00:00"}Z`);
  if (time) {
    // Systems store times in UTC wherever they are, and some take the day of a date from UTC too.
    const instant = Date.parse(text);
    const doubt = /^(Z|.00:00)$/.test(zone) ? ZONES_MS : 0;
    return { wall: { least: Math.min(start, instant) - doubt, most: Math.max(start, instant) + doubt }, instant };
  }
  const next = new Date(start);
  if (day) next.setUTCDate(next.getUTCDate() + 1);
  else next.setUTCMonth(next.getUTCMonth() + (month ? 1 : 12));
  return { wall: { least: start, most: next.getTime() - 1 } };
}

/** Clocks differ, and a time to the minute is stored with no seconds. */
const CLOCK_SLACK_MS = 60_000;

export function isSurelyBefore(first: Moment | undefined, second: Moment | undefined, byDays = 0): boolean {
  if (!first || !second) return false;
  const gap = byDays * DAY_MS;
  if (first.instant !== undefined && second.instant !== undefined) {
    return first.instant + gap + CLOCK_SLACK_MS <= second.instant;
  }
  return first.wall.most + gap < second.wall.least;
}

export const thisMoment = (): Moment | undefined => momentOf(new Date().toISOString());

export function lengthInDays(period: JsonValue | undefined): Span {
  const [start, end] = [momentOf(asObject(period)?.start), momentOf(asObject(period)?.end)];
  if (!start || !end) return { least: Number.NaN, most: Number.NaN };
  if (start.instant !== undefined && end.instant !== undefined) {
    const days = (end.instant - start.instant) / DAY_MS;
    return { least: days, most: days };
  }
  return { least: (end.wall.least - start.wall.most) / DAY_MS, most: (end.wall.most + 1 - start.wall.least) / DAY_MS };
}
