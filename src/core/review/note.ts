import type { Edit } from "../document/clinical-document";
import type { DocumentLocation } from "./location";

export interface Repair {
  readonly label: string;
  readonly edit: Edit;
}

/** One line in Checks. */
export interface Note {
  readonly severity: "error" | "warning" | "information";
  readonly rule: string;
  readonly message: string;
  /** In FHIRPath, for a finding of the validator. */
  readonly path?: string;
  /** Absent where it concerns the file as a whole. */
  readonly where?: DocumentLocation;
  readonly repairs: readonly Repair[];
}
