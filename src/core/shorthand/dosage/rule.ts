/** A rule reads one phrase of directions. Where several match at a place, the longest wins, and then the first. */
import type { JsonObject } from "../../formats/json-value";
import type { FhirVersion } from "../../model/definitions";

/** A step has each of these once, apart from the few that `steps.ts` lets repeat. */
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
  | "instruction";

/** Each slot's keys, as they will stand in the Dosage or its Timing. */
export type Facts = Partial<Readonly<Record<Slot, JsonObject>>>;

export interface Meaning {
  readonly facts?: Facts;
  /** Stands only between phrases that were understood, since other words could change its sense. */
  readonly isFragile?: boolean;
  /** The phrase is not read, and this is the question to ask. */
  readonly ask?: string;
  /** Phrases with one meaning each, to stand in its place. */
  readonly rewordings?: readonly string[];
}

export interface Context {
  readonly version: FhirVersion;
  /** Reads as `dosageText` writes, in which a comma always marks thousands and nothing is in doubt. */
  readonly isOwnWording: boolean;
  /** The phrase as it was typed. Rules match it in lower case. */
  readonly typed: string;
}

type Reader = (groups: readonly string[], context: Context) => Meaning | undefined;

export interface Rule {
  readonly pattern: RegExp;
  /** Groups that took no part are empty. */
  readonly read: Reader;
  /** Without this in the text the pattern is not tried, which spares the engine from compiling it. */
  readonly cue?: RegExp;
}

/** A phrase ends where its word does: "5 mg" is no part of "5 mg/dL", nor "bd" of "bd.5". */
export const WORD_END: string = String.raw`(?=$|[ ;()]|[,.:](?!\d))`;

export function rule(source: string, read: Reader): Rule {
  return { pattern: new RegExp(`(?:${source})${WORD_END}`, "y"), read };
}

export const cued = (cue: RegExp, ...rules: Rule[]): Rule[] => rules.map((own) => ({ ...own, cue }));

/** Abbreviations with or without their dots: tid, t.i.d. */
export function dotted(abbreviations: string): string {
  const patterns = abbreviations.split(" ").map((letters) => [...letters].join(String.raw`(?:\. ?)?`));
  return String.raw`(?:(?:${patterns.join("|")})\.?)`;
}

export function fact(slot: Slot, keys: JsonObject | undefined): Meaning | undefined {
  return keys && { facts: { [slot]: keys } };
}
