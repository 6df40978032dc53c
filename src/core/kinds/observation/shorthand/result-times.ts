/** Which time on a line belongs to which result. */

import type { JsonObject } from "../../../json/json-value";
import { DATA_ABSENT_REASON } from "../../../model/versions";
import type { PlacedDoubt } from "../../../reading/pieces";
import { hasLoincCode } from "../vocabulary/known-test";
import type { TypedResult } from "./result-grammar";
import type { PlacedMoment } from "./result-remarks";
import { testOf } from "./test-names";

const BIRTH_WEIGHT = "8339-4";

export interface SharedTimes {
  /** One for each result. */
  readonly moments: readonly (PlacedMoment | undefined)[];
  /** A time that may be that of other results too, and the moments if it is. */
  readonly open?: {
    readonly source: TypedResult;
    readonly moment: PlacedMoment;
    readonly moments: readonly (PlacedMoment | undefined)[];
  };
}

const ownMoment = ({ remarks }: TypedResult): PlacedMoment | undefined =>
  remarks.flatMap((remark) => (remark.kind === "time" ? remark.moment : []))[0];

const isLeading = (result: TypedResult): boolean =>
  (ownMoment(result)?.start ?? result.end) < Math.min(result.name.start, result.value.place.start);
const isTrailing = (result: TypedResult): boolean => (ownMoment(result)?.start ?? 0) > result.value.place.start;

/** A leading time holds until the next. A trailing one reaches back surely only as far as nothing parts the results. */
export function sharedTimes(results: readonly TypedResult[]): SharedTimes {
  const moments = results.map(ownMoment);
  let open: SharedTimes["open"];
  let leading: PlacedMoment | undefined;
  for (const [index, result] of results.entries()) {
    const own = ownMoment(result);
    const isOwn = result.remarks.some((remark) => remark.kind === "time" && remark.isOwn);
    if (own) leading = isLeading(result) && !isOwn ? own : undefined;
    moments[index] = own ?? leading;
  }
  for (const [index, source] of results.entries()) {
    const moment = ownMoment(source);
    if (!moment || !isTrailing(source)) continue;
    const first = moments.findLastIndex((own, at) => own && at < index) + 1;
    const isParted = results.slice(first + 1, index + 1).some(({ joint }) => joint);
    if (!isParted) moments.fill(moment, first, index);
    else open ??= { source, moment, moments: [...moments].fill(moment, first, index) };
  }
  return { moments, ...(open && { open: { ...open, moments: open.moments.map((own, at) => own ?? moments[at]) } }) };
}

export function timeDoubt(result: TypedResult): PlacedDoubt | undefined {
  const moment = ownMoment(result);
  if (!moment) return undefined;
  const { start, end, typed } = moment;
  if (moment.doubt) return { ...moment.doubt, start, end };
  if (moment.tense !== "future") return undefined;
  const isClockTime = /^(at|@)?[\d\s:.]+([ap]\.?m\.?)?$/i.test(typed);
  const rewordings = isClockTime ? [`yesterday ${typed}`] : [];
  return { ask: `“${typed}” is still to come, so it is no result's time.`, rewordings, start, end };
}

/** Nothing on the line points away from the present. */
export const isOfNow = (results: readonly TypedResult[]): boolean =>
  results.every((result) => {
    const isToday = (ownMoment(result)?.tense ?? "today") === "today";
    return isToday && !result.isPast && !hasLoincCode(testOf(result.name), BIRTH_WEIGHT);
  });

/** The profiles of vital signs demand a day or a period, so a period's start says that the time is not known. */
const NO_TIME: JsonObject = {
  effectivePeriod: { _start: { extension: [{ url: DATA_ABSENT_REASON, valueCode: "unknown" }] } },
};

/** `now` is given only where a vital sign with no time of its own is of the present. */
export function timeElements(time: string | undefined, isVitalSign: boolean, now: string | undefined): JsonObject {
  if (!isVitalSign) return time ? { effectiveDateTime: time } : {};
  const own = time ?? now;
  if (!own) return NO_TIME;
  return own.length < 10 ? { effectivePeriod: { start: own, end: own } } : { effectiveDateTime: own };
}
