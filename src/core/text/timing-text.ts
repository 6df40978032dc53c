/** A Timing as phrases. An incomplete one says what it has and what it lacks. */
import { asObject, type JsonObject, type JsonValue } from "../json/json-value";
import { lookUp } from "../json/look-up";
import { UCUM } from "../model/versions";
import { distinct, joined, qualified, withLeadIn } from "../words/joining";
import { listed } from "../words/lists-and-plurals";
import { codesOf, conceptText } from "./concept-text";
import { timeText, zonedDateText } from "./date-text";
import { amountRangeText, amountText, doseNumberText } from "./dose-amount";
import { primitiveText, textsOf } from "./primitive-text";
import { TIME_UNITS } from "./quantity-text";

export const DAYS: Readonly<Record<string, string>> = {
  mon: "Monday",
  tue: "Tuesday",
  wed: "Wednesday",
  thu: "Thursday",
  fri: "Friday",
  sat: "Saturday",
  sun: "Sunday",
};

/** Each event of daily life by itself and, where that differs, after an offset. */
export const DAILY_EVENTS: Readonly<Record<string, readonly [alone: string, afterOffset?: string]>> = {
  MORN: ["in the morning", "into the morning"],
  "MORN.early": ["in the early morning", "into the early morning"],
  "MORN.late": ["in the late morning", "into the late morning"],
  NOON: ["at noon", "after noon"],
  AFT: ["in the afternoon", "into the afternoon"],
  "AFT.early": ["in the early afternoon", "into the early afternoon"],
  "AFT.late": ["in the late afternoon", "into the late afternoon"],
  EVE: ["in the evening", "into the evening"],
  "EVE.early": ["in the early evening", "into the early evening"],
  "EVE.late": ["in the late evening", "into the late evening"],
  NIGHT: ["at night", "into the night"],
  PHS: ["once asleep", "after falling asleep"],
  IMD: ["immediately", "from now"],
  HS: ["at bedtime", "before bedtime"],
  WAKE: ["on waking", "after waking"],
  C: ["at a meal", "from a meal"],
  CM: ["at breakfast", "from breakfast"],
  CD: ["at lunch", "from lunch"],
  CV: ["at dinner", "from dinner"],
  AC: ["before a meal"],
  ACM: ["before breakfast"],
  ACD: ["before lunch"],
  ACV: ["before dinner"],
  PC: ["after a meal"],
  PCM: ["after breakfast"],
  PCD: ["after lunch"],
  PCV: ["after dinner"],
};

/** Spelled out, because QD, QID and QOD are mistaken for one another. */
export const SCHEDULES: Readonly<Record<string, string>> = {
  QD: "once a day",
  BID: "twice a day",
  TID: "3 times a day",
  QID: "4 times a day",
  QOD: "every other day",
  AM: "every morning",
  PM: "every afternoon or evening",
  BED: "at bedtime",
  WK: "once a week",
  MO: "once a month",
  C: "continuously",
  Q1H: "every hour",
  ...Object.fromEntries([2, 3, 4, 6, 8].map((hours) => [`Q${hours}H`, `every ${hours} hours`])),
};

const timeSpan = (value: JsonValue | undefined, unit: JsonValue | undefined): string =>
  primitiveText(value) && amountText({ value, system: UCUM, code: unit });

const unitAlone = (what: string, unit: JsonValue | undefined): string =>
  withLeadIn(
    `${what} in `,
    lookUp(TIME_UNITS, primitiveText(unit))?.concat("s") ?? primitiveText(unit),
    " (number not given)",
  );

function timesText(least: JsonValue | undefined, most: JsonValue | undefined): string {
  const [low, high] = [doseNumberText(least), doseNumberText(most)];
  if (high) return low ? `${low} to ${high} times` : `up to ${high === "1" ? "once" : `${high} times`}`;
  return lookUp({ 1: "once", 2: "twice" }, low) ?? withLeadIn("", low, " times");
}

function durationText({ duration, durationMax, durationUnit }: JsonObject): string {
  const [usual, longest] = [timeSpan(duration, durationUnit), timeSpan(durationMax, durationUnit)];
  if (usual) return qualified(`over ${usual}`, withLeadIn("maximum ", longest));
  return withLeadIn("over a maximum of ", longest) || unitAlone("duration", durationUnit);
}

function frequencyText({ frequency, frequencyMax, period, periodMax, periodUnit }: JsonObject): string {
  const times = timesText(frequency, frequencyMax);
  const [shortest, longest] = [doseNumberText(period), timeSpan(periodMax, periodUnit)];
  const unit = lookUp(TIME_UNITS, primitiveText(periodUnit));
  if (!shortest) {
    return joined(" ", [times, withLeadIn("in a period of up to ", longest) || unitAlone("per period", periodUnit)]);
  }
  if (shortest === "1" && unit && !longest)
    return `${times || "once"} ${primitiveText(periodUnit) === "h" ? "an" : "a"} ${unit}`;
  const interval = longest ? `${shortest} to ${longest}` : timeSpan(period, periodUnit);
  const isOnce = doseNumberText(frequency) === "1" && !doseNumberText(frequencyMax);
  return joined(" ", [!isOnce && times, `every ${interval}`]);
}

function offsetText(offset: JsonValue | undefined): string {
  const minutes = /^[1-9]\d{0,8}$/.test(primitiveText(offset)) ? Number(primitiveText(offset)) : Number.NaN;
  if (minutes % 1440 === 0) return timeSpan(minutes / 1440, "d");
  return minutes % 60 === 0 ? timeSpan(minutes / 60, "h") : timeSpan(offset, "min");
}

function dailyEventsText(repeat: JsonObject): string {
  const offset = offsetText(repeat.offset);
  const events = textsOf(repeat.when).map((code) => {
    const [alone, afterOffset = alone] = lookUp(DAILY_EVENTS, code) ?? [`at event ${code}`, `from event ${code}`];
    return offset ? `${offset} ${afterOffset}` : alone;
  });
  return listed(events) || withLeadIn("", offset, " from an event (event not given)");
}

/** The lead-in keeps a named schedule apart from a frequency in the same words. */
function scheduleText(code: JsonValue | undefined): string {
  const written = conceptText(code);
  const known = [...codesOf(code), written].find((abbreviation) => lookUp(SCHEDULES, abbreviation)) ?? "";
  const ownWords = primitiveText(asObject(code)?.text);
  const words = known ? [lookUp(SCHEDULES, known) ?? "", ownWords === known ? "" : ownWords] : [written];
  return withLeadIn("schedule: ", distinct(words).join(", "));
}

function boundsTexts({ boundsDuration, boundsRange, boundsPeriod }: JsonObject): string[] {
  const start = withLeadIn("from ", zonedDateText(asObject(boundsPeriod)?.start));
  return [
    withLeadIn("for ", amountText(boundsDuration)),
    withLeadIn("for ", amountRangeText(boundsRange)),
    joined(" ", [start, withLeadIn(start ? "to " : "until ", zonedDateText(asObject(boundsPeriod)?.end))]),
  ];
}

/** In two groups, since directions put route, site and "as required" between them. Some phrases are empty. */
export function timingPhrases(
  value: JsonValue | undefined,
  countText: (times: string) => string = (times) => `take ${times}`,
): { pattern: string[]; limits: string[] } {
  const timing = asObject(value) ?? {};
  const repeat = asObject(timing.repeat) ?? {};
  const days = textsOf(repeat.dayOfWeek).map((day) => lookUp(DAYS, day) ?? day);
  const count = timesText(repeat.count, repeat.countMax);
  return {
    pattern: [
      primitiveText(value),
      durationText(repeat),
      frequencyText(repeat),
      scheduleText(timing.code),
      dailyEventsText(repeat),
      joined(" ", [withLeadIn("on ", listed(days)), withLeadIn("at ", listed(textsOf(repeat.timeOfDay, timeText)))]),
    ],
    limits: [
      ...boundsTexts(repeat),
      count && countText(count),
      withLeadIn("on ", listed(textsOf(timing.event, zonedDateText))),
    ],
  };
}

/** For a Timing outside directions, where nothing is being taken. */
export function timingText(value: JsonValue | undefined): string {
  const { pattern, limits } = timingPhrases(value, (times) => `${times} in all`);
  return joined(" - ", [...pattern, ...limits]);
}
