/** What `parseEntries` gives for a line in R4, in one short string, so that tests can be tables. */
import { dosageText, type EntryKind, type EntryOptions, parseEntries } from "../index";

export const NOW = "2026-03-10T12:00:00+00:00";

type Json = string | number | boolean | readonly Json[] | { readonly [key: string]: Json };

const DEFAULTS: Readonly<Record<string, readonly string[]>> = {
  status: ["active", "final"],
  intent: ["order"],
  clinicalStatus: ["active"],
};
const ABOUT = ["code", "medicationCodeableConcept", "vaccineCode"];

/** A star marks what is coded. */
function brief(value: Json | undefined): string {
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value)) return value.map(brief).join(", ");
  const { text, coding, ...others } = Object.fromEntries(Object.entries(value));
  if (text !== undefined) return `${text}${coding ? "*" : ""}`;
  if (Array.isArray(coding)) return brief(coding[0].code);
  return Object.values(others).map(brief).join(" ");
}

function briefResource(resource: object): string {
  const { resourceType, dosageInstruction, ...elements } = Object.fromEntries(Object.entries(resource));
  const about = ABOUT.find((key) => key in elements);
  const rest = Object.entries(elements).filter(
    ([key, value]) => key !== about && !DEFAULTS[key]?.includes(brief(value)),
  );
  return [
    about ? brief(elements[about]) : resourceType,
    ...(dosageInstruction ? [dosageText(dosageInstruction, "R4")] : []),
    ...(resourceType === "Condition" && !elements.clinicalStatus ? ["no status"] : []),
    ...rest.map(([key, value]) => `${key}=${brief(value)}`),
  ].join("; ");
}

export async function briefEntries(line: string, kind: EntryKind, options: EntryOptions = {}): Promise<string> {
  const { resources, question, emptyReason } = await parseEntries(line, kind, { now: NOW, ...options });
  if (resources.length > 0) return resources.map(briefResource).join(" + ");
  return question ? "(ask)" : `(${emptyReason ?? "text"})`;
}

/** The cells of a table whose rows are lines, with " | " between their cells. A line that starts with # is a heading. */
export const rowsOf = (table: string): string[][] =>
  table
    .split("\n")
    .filter((row) => row !== "" && !row.startsWith("#"))
    .map((row) => row.split(" | "));
