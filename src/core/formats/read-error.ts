/** Input that cannot be opened. The message is written for the person who chose the file. */
export class ReadError extends Error {
  override readonly name: string = "ReadError";
}

export interface EncodingCandidate {
  /** What to pass as the `encoding` option. */
  readonly encoding: string;
  readonly label: string;
  /** The doubtful words, as this encoding reads them. */
  readonly sample: string;
}

/** The bytes could be read in several ways, and only a person can tell which is right. */
export class EncodingError extends ReadError {
  override readonly name = "EncodingError";

  constructor(
    message: string,
    readonly line: number,
    readonly candidates: readonly EncodingCandidate[],
  ) {
    super(message);
  }
}
