/** Problems, procedures, vaccines and devices are said in one grammar: a subject, with traits before and after it. */
import type { JsonObject } from "../../json/json-value";
import type { Parser } from "../../reading/grammar";
import type { Question } from "../../reading/question";
import type { Line } from "../../reading/tokens";
import type { KnownTerm } from "../../vocabulary/term";
import type { Answer, Draft, KindContext } from "../kind-reading";
import type { Name } from "../names";
import type { Traits } from "./traits";

export interface Subject {
  readonly name: Name;
  /** With its side, site and qualifiers. */
  readonly text: string;
  readonly coding: KnownTerm["coding"];
  readonly site?: JsonObject;
  /** The text says more than the code, so to deny the one is not to deny the other. */
  readonly isNarrower: boolean;
  /** It has a word such as "controlled", which a time after it may be about. */
  readonly isQualified?: boolean;
  /** Whether it says where, in its name or beside it, or is of those that could. */
  readonly place?: "said" | "open";
  /** A second problem follows in the text: its cause, or one that goes with it. */
  readonly tail?: "cause" | "companion";
  /** A vaccine that was named by its disease alone. */
  readonly mayBeDisease?: boolean;
}

export interface Statement {
  readonly subject: Subject;
  readonly traits: Traits;
}

/** A question that is answered by one of these words after the statement. */
export interface Gap {
  readonly ask: string;
  readonly endings: readonly string[];
}

/** An entry, or the question to ask in its place, or nothing for what belongs in the text. */
export type Outcome = Draft | Gap | string | undefined;

export interface Topic {
  /** It goes on unless something ends it, as a problem does. */
  readonly canLast?: boolean;
  /** Without a context, only the built-in names. */
  subjects(context?: KindContext): Promise<Parser<Subject>>;
  /** What it can be done for, or left undone for. */
  reasons?(): Promise<Parser<unknown>>;
  outcome(statement: Statement, context: KindContext): Outcome;
  /**
   * For a line with unknown words: what they could change, with the whole line as an uncoded name in each answer.
   * `seen` has the traits that stand anywhere in the line. They only put the likeliest answer first.
   */
  freeText(line: Line, context: KindContext, seen: Traits): Question<Answer>;
}
