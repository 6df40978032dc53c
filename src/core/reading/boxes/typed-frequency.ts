/** Reads "twice a day" or "every 6 to 8 hours" into the keys of Timing.repeat, and writes them back as such text. */

import { asString, type JsonObject, type JsonValue, numberText, Unsettled } from "../../json/json-value";
import { unitNamed } from "../../model/units";
import { FREQUENCY_RULES } from "../dosage/frequency-rules";
import { either, read, wholly } from "../grammar";
import { doubtAboutDigits } from "../numbers";
import { lineOf } from "../tokens";

export const FREQUENCY_KEYS = ["frequency", "frequencyMax", "period", "periodMax", "periodUnit"] as const;

const PERIOD_UNITS = ["s", "min", "h", "d", "wk", "mo", "a"];

const HOW_TO = "Say how often in words such as “twice a day” or “every 6 to 8 hours”.";

const phrase = read(either(...FREQUENCY_RULES), (own, place) => ({
  ...own,
  doubt: doubtAboutDigits(place) ?? own.doubt,
}));

export function readFrequency(text: string): JsonObject | Unsettled {
  if (text.trim() === "") return new Unsettled(text);
  const { facts = {}, doubt } = wholly(phrase, lineOf(text.trim())) ?? {};
  if (doubt) return new Unsettled(text, `${doubt.ask} ${HOW_TO}`);
  return Object.keys(facts).length === 1 && facts.frequency ? facts.frequency : new Unsettled(text, HOW_TO);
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
  if (interval === "1") return `${times} ${repeat.periodUnit === "h" ? "an" : "a"} ${singular}`;
  return `${count === "1" && !isLimit ? "Every" : `${times} every`} ${interval} ${plural}`;
}
