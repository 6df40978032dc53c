/** Asks where a line may speak of another time than now. */

import { asList, asObject, asString, type JsonObject } from "../../../json/json-value";
import { momentQuestion } from "../../../lines/said-moment";
import { ratioBetween } from "../../../reading/amounts";
import { DAY_MS } from "../../../reading/clock";
import { has } from "../../../reading/dosage/phrases";
import { asking, type Check, firstWith } from "./check";
import { partsWith, valuesOf } from "./medicine-item";
import { isChange, isNotTaken } from "./standing";

const timeInDoubt: Check = ({ parts, standing }, line) => {
  const [when] = valuesOf(parts, "when");
  const end = valuesOf(parts, "until")[0]?.moment;
  const moment = [when?.moment, end].find((own) => own?.doubt);
  const question = momentQuestion(line, moment);
  if (moment && question) return { question, doubtful: [moment] };
  if (end?.tense === "past") return asking(line, end, `${end.typed} has passed. Type what holds now.`);
  const [part] = partsWith(parts, "when");
  if (!part || when?.moment.tense !== "future") return undefined;
  const rewordings = standing?.state === "new" && when.moment.value ? [`from ${when.moment.typed}`] : [];
  return asking(line, part, `“${when.moment.typed}” is yet to come, and an entry says what holds now.`, ...rewordings);
};

const laterOrder: Check = ({ parts, standing, phrases }, line) => {
  const [said] = partsWith(parts, "standing");
  if (!said || !standing?.isOrder || standing.state === "continued") return undefined;
  const earlier = parts.filter(({ meaning, end }) => end <= said.start && meaning?.direction?.facts);
  const isAfterName = partsWith(parts, "name").some(({ end }) => end <= said.start);
  const isForLater =
    isChange(standing.state) || /switch|change/i.test(said.typed)
      ? earlier.length > 0
      : has(phrases, "bounds", "count", "period");
  return isAfterName && isForLater
    ? asking(line, said, `Is “${said.typed}” for now, or for later? Type what holds now.`)
    : undefined;
};

/** In "stop aspirin on Monday" and "start ramipril 5 mg daily on Monday" the day is not one on which it is taken. */
const dayOfTheChange: Check = (item, line) => {
  const day = firstWith(item, "days");
  if (!day) return undefined;
  const isWeekly = firstWith(item, "frequency")?.meaning?.facts?.frequency?.periodUnit === "wk";
  const isRepeated =
    asList(day.meaning?.facts?.days?.dayOfWeek).length > 1 || /^(every|each|q)|days\b/i.test(day.typed);
  if (isWeekly || (isRepeated && !isNotTaken(item.standing?.state))) return undefined;
  return asking(
    line,
    day,
    `Is “${day.typed}” each week, or one day only? Type what holds now.`,
    ...(item.standing ? [] : [day.typed.replace(/^(on )?/i, "every ")]),
  );
};

const DAY: JsonObject = { value: 1, code: "d" };

/** A course with an end, which began on an earlier day, may be over. */
const mayBeOver: Check = (item, line) => {
  const { phrases, parts, standing } = item;
  const facts = phrases.map(({ meaning }) => meaning?.facts ?? {});
  const [when] = valuesOf(parts, "when");
  const lastDay = facts
    .flatMap(({ dates }) => asList(dates?.event))
    .map(String)
    .sort()
    .at(-1);
  const start =
    lastDay ??
    facts.map(({ period }) => asString(asObject(period?.boundsPeriod)?.start)).find(Boolean) ??
    when?.moment.value;
  const limit = firstWith(item, "bounds", "count", "dates");
  if (!limit || (!start && !when) || isNotTaken(standing?.state) || !line.now) return undefined;
  const days = facts.reduce(
    (sum, { bounds }) => sum + (bounds ? ratioBetween(DAY, asObject(bounds.boundsDuration)) : 0),
    0,
  );
  const end = Date.parse(start?.slice(0, 10) ?? "") + Math.max(days - 1, 0) * DAY_MS;
  return end >= Date.parse(line.now.slice(0, 10))
    ? undefined
    : asking(line, limit, "That course may be over. If so, begin with “completed”.");
};

/** "On warfarin for 3 months" and "aspirin for 10 years" may say how long it has been taken, and not when it ends. */
const mayBeElapsed: Check = (item, line) => {
  const length = firstWith(item, "bounds");
  const { boundsDuration, boundsRange } = length?.meaning?.facts?.bounds ?? {};
  const days = ratioBetween(DAY, asObject(boundsDuration ?? asObject(boundsRange)?.high));
  const isReport = partsWith(item.parts, "frame").length > 0 || days > 2 * 365;
  if (!length || item.standing || !isReport || /further|another|next|total|course/i.test(length.typed))
    return undefined;
  const ask = `Has it been taken ${length.typed} so far, or is that the length of the course?`;
  return asking(line, length, ask, length.typed.replace(/^(for|x)? ?/i, "for a total of "));
};

/** In "started 2/52" the weeks are how long ago. */
const mayBeAgo: Check = (item, line) => {
  const length = firstWith(item, "bounds");
  if (
    !length ||
    !item.standing ||
    item.standing.isOrder ||
    item.standing.state === "completed" ||
    !/^\d/.test(length.typed)
  )
    return undefined;
  return asking(
    line,
    length,
    `Is ${length.typed} how long ago, or for how long?`,
    `${length.typed} ago`,
    `for ${length.typed}`,
  );
};

export const TIME_CHECKS: readonly Check[] = [
  timeInDoubt,
  laterOrder,
  dayOfTheChange,
  mayBeOver,
  mayBeElapsed,
  mayBeAgo,
];
