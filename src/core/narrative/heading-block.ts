/** The parts of a letter's heading. */

/** The patient, a recipient or the admission. Its first line is the one to stress. */
export interface HeadingBlock {
  readonly label: string;
  readonly lines: readonly string[];
  /** The family name as it is spelled, where the first line starts with it in capitals. */
  readonly family?: string;
}

/** What one record gives to the heading. What does not fit its blocks stands at the letter's end. */
export interface HeadingPart {
  readonly blocks: readonly HeadingBlock[];
  readonly furtherDetails: readonly string[];
}
