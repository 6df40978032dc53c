/** What a quick-entry line could become. Reading changes nothing: the user sees the options, then takes one. */
import type { JsonObject } from "../json/json-value";
import type { EntryKind, OwnTerm } from "../lines/entry-kind";
import type { Draft } from "../lines/kind-reading";
import type { Model } from "../model/model";
import type { Habits } from "../reading/habits";
import type { Span } from "../reading/tokens";
import type { KnownTerm } from "../vocabulary/term";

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
  /** The unknown name that taking this option confirms. */
  readonly confirms?: OwnTerm;
  /** Where that differs from what the reading itself assumed. */
  readonly assumed?: readonly string[];
}

export interface LineReading {
  /** With a question Enter takes nothing until an option is chosen. Without one it takes the first. */
  readonly ask?: string;
  /** One keeps the line as text: the last, unless that is what Enter does. */
  readonly options: readonly Option[];
  readonly notice?: string;
  /** What the writer's habits or today's date settled. */
  readonly assumed: readonly string[];
  /** Places in the line as it was typed. These words are accounted for. */
  readonly understood: readonly Span[];
  /** These are unknown, or are what the question is about. */
  readonly unread: readonly Span[];
}

export interface Surroundings {
  readonly model: Model;
  /** As FHIR writes it, with the local offset. */
  readonly now: string;
  readonly habits: Habits;
  /** The resource type that the section usually holds. */
  readonly usualType: string | undefined;
  /** The resources that it holds already. */
  readonly entries: readonly JsonObject[];
  /** Its own text, without the table of its entries. */
  readonly sectionText?: string;
  /** The only types that the document's profile lets it hold. Empty where there is no such limit. */
  readonly allowedTypes?: readonly string[];
  readonly isEncounterOver?: boolean;
  readonly ownTerms?: readonly OwnTerm[];
  /** The site's own lists. Each is indexed once, so it must be the same array on every call. */
  siteLists?(kind: EntryKind): readonly (readonly KnownTerm[])[];
  /** Terms with a name like the unknown words, the best first. They are only ever offered. */
  nearMatches?(words: string, kind: EntryKind): Promise<readonly KnownTerm[]>;
}

export const adding = (...drafts: Draft[]): Option => ({ change: { kind: "entries", drafts } });
