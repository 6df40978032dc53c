/** A rule reads one phrase of directions, and says which slots of a step it fills. */
import type { JsonObject } from "../../json/json-value";
import { type Parser, read } from "../grammar";
import type { Doubt } from "../pieces";
import { words } from "../words";

/** A step has each of these once, apart from the few that `conflicts.ts` lets repeat. */
export type Slot =
  | "method"
  | "dose"
  | "doseType"
  | "restatedDose"
  | "rate"
  | "duration"
  | "frequency"
  | "schedule"
  | "when"
  | "days"
  | "times"
  | "route"
  | "site"
  | "asNeeded"
  | "bounds"
  | "period"
  | "count"
  | "dates"
  | "maxPerPeriod"
  | "maxPerDose"
  | "maxPerLifetime"
  | "instruction"
  /** What the medicine is for. */
  | "purpose"
  /** About supply or monitoring, so its periods and numbers are no part of the dose. */
  | "remark";

/** Each slot's keys, as they will stand in the Dosage or its Timing. */
export type Facts = Partial<Readonly<Record<Slot, JsonObject>>>;

export interface Phrase {
  readonly facts?: Facts;
  /** The phrase is not read, and this is the question to ask. */
  readonly doubt?: Doubt;
  /** It joins two steps, or is only punctuation. */
  readonly joint?: "then" | "and" | "pause";
  /** It stands only between phrases that were understood, since other words could change its sense. */
  readonly isFragile?: boolean;
  /** Its sense is settled by the rest of its step, in `open-phrases.ts`. */
  readonly open?: "count" | "span" | "od" | "on" | "interval" | "meal";
  /** The dose was worked out from what was typed, so the typed words are kept beside it. */
  readonly isWorkedOut?: boolean;
  /** What the writer's habits or the date settled, in words for the reader. */
  readonly assumed?: string;
}

export type Rule = Parser<Phrase>;

export const fact = (slot: Slot, keys: JsonObject | undefined): Phrase | undefined =>
  keys && { facts: { [slot]: keys } };

export const fixed = (wording: string, facts: Facts): Rule => read(words(wording), () => ({ facts }));

export const twoMeanings = (typed: string, ...rewordings: string[]): Phrase => ({
  doubt: { ask: `What does “${typed}” mean here?`, rewordings },
});
