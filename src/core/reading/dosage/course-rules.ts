/** For how long, how many times in all, and between which dates. */
import { choiceKeys, type Ends, type Limit, limit, span, spanOf, spans, wholeRange } from "../amounts";
import { before, either, inOrder, lineEnd, listOf, maybe, type Place, read } from "../grammar";
import { calendarMoment, type Moment } from "../moments";
import { wholeNumber } from "../numbers";
import { mark, words } from "../words";
import { spanKeys, type Times, times, timesKeys } from "./frequency-rules";
import { fact, fixed, type Phrase, type Rule } from "./rule";

const bounds = (ends: Ends, own?: Limit): Phrase | undefined =>
  fact("bounds", choiceKeys("boundsDuration", "boundsRange", ends, own));

function bareTimes(upTo: string | undefined, count: Times, { line, typed }: Place): Phrase | undefined {
  if (line.isOwnWording) return fact("frequency", timesKeys("frequency", count, upTo !== undefined));
  if (count.length === 1 && count[0] === 1 && !upTo) return { facts: { count: { count: 1 } }, isFragile: true };
  const rewordings = ["a day", "a week", ...(upTo ? [] : ["in all"])].map((within) => `${typed} ${within}`);
  return { doubt: { ask: `“${typed}” in what time?`, rewordings } };
}

/** Gives the doubt of any of the moments in place of what they would make. */
function withMoments(moments: readonly Moment[], { typed }: Place, phrase: Phrase | undefined): Phrase | undefined {
  const doubtful = moments.find(({ doubt }) => doubt);
  if (!doubtful?.doubt) return phrase && { ...phrase, assumed: moments.find(({ assumed }) => assumed)?.assumed };
  const rewordings = doubtful.doubt.rewordings?.map((meant) => typed.replace(doubtful.typed, meant));
  return { doubt: { ...doubtful.doubt, rewordings } };
}

function period(from: Moment | undefined, to: Moment | undefined, place: Place): Phrase | undefined {
  const [start, end] = [from?.value, to?.value];
  if (Date.parse(start ?? "") > Date.parse(end ?? "")) return undefined;
  // A course that has ended is not one that is being taken.
  if (to?.tense === "past" && !to.doubt && place.line.now && !place.line.now.startsWith(end ?? "")) {
    return { doubt: { ask: `${to.typed} has passed. Is the course over? Then type “completed” in its place.` } };
  }
  const boundsPeriod = { ...(start && { start }), ...(end && { end }) };
  return withMoments([from ?? [], to ?? []].flat(), place, fact("period", { boundsPeriod }));
}

const longest = read(inOrder(mark("("), mark("maximum"), span, mark(")")), ([, , most]) => most);
const until = words("until|till|til");
// "Until 2000" may be a time of day.
const date = read(calendarMoment, (moment, { line }) =>
  /^\d\d(00|15|30|45)$/.test(moment.typed) && !line.isOwnWording ? undefined : moment,
);

export const COURSE_RULES: readonly Rule[] = [
  read(inOrder(mark("over"), spans, maybe(longest)), ([, usual, most]) => {
    const keys = spanKeys("duration", usual);
    if (!most) return fact("duration", keys);
    return fact("duration", keys && most.code === keys.durationUnit ? { ...keys, durationMax: most.value } : undefined);
  }),
  read(
    inOrder(words("for [a total of|a further|another|the next]|x|times"), maybe(limit), spans, words("[only]")),
    ([, own, ends]) => bounds(ends, own),
  ),
  fixed("for (a|one) fortnight", { bounds: { boundsDuration: spanOf("2", "wk") } }),
  read(inOrder(words("[for] [a]"), spans, mark("course")), ([, ends]) => bounds(ends)),
  read(spans, (ends, { line, at }) => {
    const phrase = line.tokens[at]?.kind === "number" ? bounds(ends) : undefined;
    return phrase && { ...phrase, isFragile: true, open: "span" };
  }),

  read(inOrder(mark("take"), times, before(either(lineEnd, mark(",", ";", "-")))), ([, count], { line, next }) =>
    line.isOwnWording || next === line.tokens.length ? fact("count", timesKeys("count", count)) : undefined,
  ),
  read(inOrder(times, words("in all")), ([count]) => fact("count", timesKeys("count", count))),
  read(inOrder(words("for|x"), wholeRange, words("dose|doses")), ([, count]) =>
    fact("count", timesKeys("count", count)),
  ),
  fixed("x1|1x [only]|(once|one time) only|onetime|[as] [a] (single|one off) dose", { count: { count: 1 } }),
  read(inOrder(maybe(words("up to|upto")), times), ([upTo, count], place) =>
    /x$/i.test(place.typed) ? undefined : bareTimes(upTo, count, place),
  ),
  read(inOrder(words("x|for"), wholeNumber), ([, count], { typed }) => ({
    doubt: {
      ask: `What does “${typed}” count?`,
      rewordings: ["days", "doses", "weeks"].map((unit) => `for ${count} ${unit}`),
    },
  })),

  read(
    inOrder(words("from|starting [on|from]"), date, maybe(inOrder(either(until, mark("to")), date))),
    ([, from, to], place) => period(from, to?.[1], place),
  ),
  read(inOrder(until, date), ([, to], place) => period(undefined, to, place)),
  read(inOrder(mark("on"), listOf(date, words(",|and"))), ([, moments], place) =>
    withMoments(moments, place, fact("dates", { event: moments.flatMap(({ value }) => value ?? []) })),
  ),
];
