/** What reading a site's list gives, and the questions that it may raise. */
import { ReadError } from "../../core/formats/read-error";
import type { CodeList, Domain } from "./terms";

export interface ListFile extends Pick<CodeList, "terms" | "valueSet"> {
  readonly title?: string;
  /** What it is most likely for, where the kind of file tells. */
  readonly domain?: Domain;
  /** What was left out or changed. */
  readonly notices: readonly string[];
}

export interface Columns {
  /** Counted from zero. */
  readonly code: number;
  readonly name: number;
  readonly hasHeadings: boolean;
}

/** The answers to the errors below, and to an `EncodingError`. */
export interface ListChoices {
  readonly encoding?: string;
  readonly columns?: Columns;
  readonly system?: string;
}

export class ColumnsError extends ReadError {
  override readonly name = "ColumnsError";

  constructor(
    message: string,
    readonly firstRow: readonly string[],
  ) {
    super(message);
  }
}

export class SystemError extends ReadError {
  override readonly name = "SystemError";
}
