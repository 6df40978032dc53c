/** What the reader of one kind is given, and what it makes of a line. It is all plain data. */
import type { JsonObject } from "../json/json-value";
import type { Model } from "../model/model";
import type { Question, Rewording } from "../reading/question";
import type { Line, Span } from "../reading/tokens";
import type { Lexicon } from "../vocabulary/lexicon";
import type { KnownTerm } from "../vocabulary/term";
import type { EntryKind } from "./entry-kind";

export interface Draft {
  readonly resourceType: string;
  /** The elements that the line gave. One that is `undefined` takes away a new resource's default. */
  readonly elements: JsonObject;
  readonly isCoded: boolean;
}

export type Answer =
  Rewording | { readonly label: string; readonly drafts: readonly Draft[]; readonly assumed?: readonly string[] };

export interface KindReading {
  /** They count only while nothing is unknown and nothing is asked. */
  readonly drafts: readonly Draft[];
  /** Words that are not accounted for. */
  readonly unknown: readonly Span[];
  /** Words that the question is about. */
  readonly doubtful?: readonly Span[];
  /** Where the names stand that the entries are about. */
  readonly names: readonly Span[];
  /** With unknown words, it asks the one thing that they could change. */
  readonly question?: Question<Answer>;
  /** What the writer's habits or today's date settled. */
  readonly assumed?: readonly string[];
  /** It has the shape of this kind, such as a dose, although it may name nothing known. */
  readonly hasShape?: boolean;
  /** The unknown words stand where a reason does, so they are hardly a name. */
  readonly isReasonUnknown?: boolean;
  /** It is understood, and is no entry: an aim, say, or a change in weight. */
  readonly isText?: boolean;
}

export const isUnderstood = ({ drafts, unknown, question, isText }: KindReading): boolean =>
  drafts.length > 0 && unknown.length === 0 && !question && !isText;

export interface KindContext {
  readonly model: Model;
  /** The resource that the section holds. Absent in a section of no kind, where a bare name says less. */
  readonly usualType: string | undefined;
  /** In such a section nothing is the patient's own. */
  readonly isAboutRelatives: boolean;
  /** Results with no time are then not timed now. */
  readonly isEncounterOver?: boolean;
  /** Puts the site's lists before a built-in one, and the writer's own names after it. */
  withLocalNames<Term>(kind: EntryKind, builtIn: Lexicon<Term>): Promise<Lexicon<Term | KnownTerm>>;
}

export type KindReader = (line: Line, context: KindContext) => Promise<KindReading>;
