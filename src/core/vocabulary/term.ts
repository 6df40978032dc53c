/** A name that the readers of shorthand know. */

export interface TermCoding {
  readonly system: string;
  readonly code: string;
  /** The code system's own name, and never our wording. */
  readonly display?: string;
}

export interface KnownTerm {
  /** As it is shown. */
  readonly name: string;
  /** Other wordings and abbreviations that mean this and nothing else. */
  readonly synonyms?: readonly string[];
  /** Wordings that may also mean something else. They are asked about. */
  readonly doubtful?: readonly string[];
  /** Absent for a name that is known but has no code that can be checked. */
  readonly coding?: TermCoding;
  /** The code stands for more than the name, so to deny the name is not to deny the code. */
  readonly isCodeBroader?: boolean;
}
