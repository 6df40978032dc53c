/** The validator's errors that do not count, each with its reason. docs/checks.md lists them too. */
import type { Objection } from "./judge";

export interface Filter {
  readonly name: string;
  readonly reason: string;
  readonly matches: (objection: Objection) => boolean;
}

export const FILTERS: readonly Filter[] = [
  {
    name: "a language outside the common ones",
    reason: "The list of common languages is not binding. The validator checks the tag again, against all languages.",
    matches: ({ message }) =>
      /^Code "[^"]*" is not in valueset: http:\/\/hl7\.org\/fhir\/ValueSet\/languages$/.test(message),
  },
  {
    name: "a cross-version extension",
    reason: "Their definitions are in a package that the validator would have to download.",
    matches: ({ id, message }) =>
      id === "Extension_EXT_Version_Invalid" && /invalid Version '[345]\.[03]'/.test(message),
  },
  {
    name: "vs-1 on a vital sign measured over a period",
    reason: "The profile allows a period, and the invariant, which is about dates, gives no answer for one.",
    matches: ({ id, path }) => id.endsWith("#vs-1") && path.endsWith(".ofType(Period)"),
  },
  {
    name: "rng-2 on a range in two units",
    reason: "HAPI gives FHIRPath no unit service, so the invariant throws (HAPI-0676) and gives no verdict.",
    matches: ({ id, message }) => id.endsWith("#rng-2") && message.includes("HAPI-0676"),
  },
];

export function unfiltered(objections: readonly Objection[]): Objection[] {
  return objections.filter((objection) => !FILTERS.some(({ matches }) => matches(objection)));
}
