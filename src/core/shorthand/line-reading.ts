/** What a quick-entry line could become. Reading changes nothing: the user sees the options, then takes one. */
import type { JsonObject } from "../formats/json-value";
import type { Model } from "../model/model";
import type { Question } from "./question";

export interface Draft {
  readonly resourceType: string;
  /** The elements that the line gave. */
  readonly elements: JsonObject;
  readonly isCoded: boolean;
  /** Also kept in `elements`, as a note or in the dosage's text. */
  readonly unread: readonly string[];
}

export type Change =
  | { readonly kind: "entries"; readonly drafts: readonly Draft[] }
  | { readonly kind: "emptyReason"; readonly code: string; readonly text: string }
  | { readonly kind: "prose"; readonly text: string };

export interface Option {
  /** Absent where the change is shown instead. */
  readonly label?: string;
  readonly change?: Change;
  /** In place of a change: the line retyped, to be read again. */
  readonly line?: string;
}

export interface LineReading {
  /** With a question Enter takes nothing until an option is chosen. Without one it takes the first. */
  readonly ask?: string;
  readonly options: readonly Option[];
  readonly notice?: string;
}

export type Domain = "problem" | "allergy" | "procedure" | "vaccine" | "medicine";

export interface Match {
  readonly name: string;
  readonly concept: JsonObject;
  /** The words are its name or a sure abbreviation of it. */
  readonly isExact: boolean;
}

export interface Surroundings {
  readonly model: Model;
  /** As FHIR writes it, with the local offset. */
  readonly now: string;
  /** The resource type that the section usually holds. */
  readonly usualType: string | undefined;
  /** The resources that it holds already. */
  readonly entries: readonly JsonObject[];
  /** The best first. */
  find(words: string, domain: Domain): Promise<readonly Match[]>;
}

export const MOST_NEAR_MATCHES = 5;

export const adding = (...drafts: Draft[]): Option => ({ change: { kind: "entries", drafts } });

/** The first question is asked. Its last answer leaves the doubtful words as they are. */
export function askingFirst(
  [question]: readonly Question[],
  asRead: Option,
  others: readonly Option[] = [],
): LineReading {
  if (!question) return { options: [asRead, ...others] };
  return { ask: question.ask, options: [...question.answers, { ...asRead, label: "Keep as typed" }] };
}
