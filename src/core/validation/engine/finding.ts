import type { JsonPath } from "../../json/json-path";

export type Severity = "error" | "warning" | "information";

export interface Finding {
  readonly severity: Severity;
  /** From the root resource's JSON to the very field, even a missing one. A missing choice goes by its bare name. */
  readonly location: JsonPath;
  /** The same place in FHIRPath, as HL7's validator writes it. */
  readonly path: string;
  readonly message: string;
  /** Stable. One of those in docs/checks.md, or the key of one of HL7's invariants. */
  readonly rule: string;
}

/** A finding on its way up: its location counts from the part that was checked, so it holds wherever that part moves. */
export type Fault = Omit<Finding, "path">;

function faultMaker(severity: Severity): (rule: string, message: string, location?: JsonPath) => Fault {
  return (rule, message, location = []) => ({ severity, location, message, rule });
}

export const error = faultMaker("error");
export const warning = faultMaker("warning");

export function under<Located extends { readonly location: JsonPath }>(
  prefix: JsonPath,
  items: readonly Located[],
): Located[] {
  return items.map((item) => ({ ...item, location: [...prefix, ...item.location] }));
}

const LONGEST_QUOTATION = 60;

export function quoted(text: string): string {
  return `“${text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text}”`;
}
