/** Reads "twice a day" or "every 6 to 8 hours" into the keys of Timing.repeat, and writes them back as such text. */
import { unitNamed } from "../model/units";
import { asString, type JsonObject, type JsonValue, numberText, Unsettled } from "./json-value";
import { readDecimal } from "./typed-number";

export const FREQUENCY_KEYS = ["frequency", "frequencyMax", "period", "periodMax", "periodUnit"] as const;

const PERIOD_UNITS = ["s", "min", "h", "d", "wk", "mo", "a"];

/** OD and QD are left out: they are misread as "right eye" and "four times a day". */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/^(bd|bid)$/, "2 times a day"],
  [/^(tds|tid)$/, "3 times a day"],
  [/^(qds|qid)$/, "4 times a day"],
  [/^q(\d+(?:-\d+)?) ?h$/, "every $1 hours"],
  [/^(\d+(?:-\d+)?)[ -]hourly$/, "every $1 hours"],
  [/^(hourly|daily|weekly|monthly|yearly)$/, "once $1"],
  [/daily$/, "a day"],
  [/(hour|week|month|year)ly$/, "a $1"],
  [/every other (\w+)$/, "every 2 $1"],
  [/\bonce\b/, "1 times"],
  [/\btwice\b/, "2 times"],
  [/\bthree\b/, "3"],
  [/\bfour\b/, "4"],
  [/(\d) ?(?:-|–|to) ?(\d)/g, "$1-$2"],
];

const PHRASE =
  /^(?:(?<upTo>up to )?(?<times>[1-9]\d{0,3})(?:-(?<timesMax>[1-9]\d{0,3}))? ?(?:times?|x) )?(?:an?|per|each|every(?: (?<period>[\d.,]+)(?:-(?<periodMax>[\d.,]+))?)?) (?<unit>[a-z]+)$/;

export function readFrequency(text: string): JsonObject | Unsettled {
  const typed = text.trim().toLowerCase().replace(/\s+/g, " ");
  if (typed === "") return new Unsettled(text);
  const phrase = REWORDINGS.reduce((words, [pattern, wording]) => words.replace(pattern, wording), typed);
  const { upTo, times, timesMax, period = "1", periodMax, unit = "" } = PHRASE.exec(phrase)?.groups ?? {};
  const periodUnit = unitNamed(unit)?.code ?? "";
  const [shortest, longest] = [readDecimal(period), readDecimal(periodMax ?? period)];
  if (!PERIOD_UNITS.includes(periodUnit) || (upTo && timesMax) || (!times && !/^(every|each)/.test(phrase))) {
    return new Unsettled(text, "Say how often in words such as “twice a day” or “every 6 to 8 hours”.");
  }
  if (shortest instanceof Unsettled) return new Unsettled(text, shortest.problem);
  if (longest instanceof Unsettled) return new Unsettled(text, longest.problem);
  if (Number(numberText(shortest)) === 0) return new Unsettled(text, "The interval must be more than zero.");
  if (Number(timesMax) < Number(times) || Number(numberText(longest)) < Number(numberText(shortest))) {
    return new Unsettled(text, "Put the lower number first.");
  }
  return {
    [upTo ? "frequencyMax" : "frequency"]: Number(times ?? 1),
    ...(timesMax && { frequencyMax: Number(timesMax) }),
    period: shortest,
    ...(periodMax && { periodMax: longest }),
    periodUnit,
  };
}

const span = (from: JsonValue | undefined, to: JsonValue | undefined): string =>
  [numberText(from), numberText(to)].filter(Boolean).join(" to ");

/** Text that `readFrequency` reads back with the same meaning. Absent where the keys do not make a whole phrase. */
export function editableFrequency(repeat: JsonObject | undefined): string | undefined {
  if (!repeat || FREQUENCY_KEYS.every((key) => repeat[key] === undefined)) return "";
  const { frequency, frequencyMax, period, periodMax } = repeat;
  if (frequency instanceof Unsettled && period === undefined) return frequency.text;
  const [plural, singular] = unitNamed(asString(repeat.periodUnit)?.replace(/^a$/, "year") ?? "")?.spellings ?? [];
  const areNumbers = [frequency, frequencyMax, period, periodMax].every((n) => n === undefined || numberText(n));
  if (!areNumbers || period === undefined || !PERIOD_UNITS.includes(asString(repeat.periodUnit) ?? ""))
    return undefined;

  const count = span(frequency, frequencyMax) || "1";
  const isLimit = frequency === undefined && frequencyMax !== undefined;
  const times = isLimit ? `Up to ${count} times` : ({ 1: "Once", 2: "Twice" }[count] ?? `${count} times`);
  const interval = span(period, periodMax);
  if (interval === "1") return `${times} ${singular === "hour" ? "an" : "a"} ${singular}`;
  return `${times === "Once" ? "Every" : `${times} every`} ${interval} ${plural}`;
}
