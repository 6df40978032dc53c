/** The generated part of a section's narrative. It needs no stylesheet to be read rightly. */

import { escapeText } from "../formats/xml-text";
import type { JsonValue } from "../json/json-value";
import type { Flag } from "../summaries/modifier-flags";
import type { EntrySummary, Headings } from "../summaries/summary-parts";
import { knownConceptText } from "../text/concept-text";
import { mixesOffsets } from "../text/date-text";
import { joined, withLeadIn } from "../words/joining";
import { upperFirst } from "../words/letter-case";

interface Row {
  readonly summary: EntrySummary;
  readonly depth: number;
}

const INDENT = "\u00A0".repeat(4);

const EMPTY_REASONS: Readonly<Record<string, string>> = {
  nilknown: "Nil known",
  notasked: "Not asked",
  withheld: "Information withheld",
  unavailable: "Information unavailable",
  notstarted: "Not started",
  closed: "Closed",
};

/** Text whose line breaks survive. */
export const linesXhtml = (text: string): string => escapeText(text).replace(/\r\n?|\n/g, "<br/>");

export function flagsXhtml(flags: readonly Flag[]): string {
  return flags
    .map(({ text, tone }) => (tone === "neutral" ? linesXhtml(text) : `<b>${linesXhtml(text)}</b>`))
    .join(", ");
}

function resultXhtml({ value, flags }: EntrySummary): string {
  const labels = flags.map(({ text }) => text).join(", ");
  const isMarked = flags.some(({ tone }) => tone !== "neutral");
  // After a number a flag stands apart by itself. After words it would run into them.
  const text =
    /^[<>≤≥-]?\d/.test(value) && isMarked
      ? `${value} ${labels}`
      : joined(" ", [value, value ? withLeadIn("(", labels, ")") : labels]);
  return isMarked ? `<b>${linesXhtml(text)}</b>` : linesXhtml(text);
}

function rowsOf(summary: EntrySummary, depth: number): Row[] {
  return [{ summary, depth }, ...summary.members.flatMap((member) => rowsOf(member, depth + 1))];
}

function tableXhtml(headings: Headings, summaries: readonly EntrySummary[]): string {
  const rows = summaries.flatMap((summary) => rowsOf(summary, 0));
  const isZoned = mixesOffsets(rows.map(({ summary }) => summary.when.zoned));
  const cells = rows.map(({ summary, depth }) => [
    // "Do not give" must be read before the directions are.
    INDENT.repeat(depth) +
      linesXhtml(summary.name) +
      (headings.flagsJudgeValue ? "" : withLeadIn(" (", flagsXhtml(summary.flags), ")")),
    headings.flagsJudgeValue ? resultXhtml(summary) : linesXhtml(summary.value),
    linesXhtml(summary.range),
    linesXhtml(isZoned ? summary.when.zoned : summary.when.text),
    linesXhtml([...summary.details, ...summary.notes].join("\n")),
  ]);
  const line = (tag: string, contents: readonly string[]): string => {
    const shown = contents.filter((_content, column) => cells.some((row) => row[column]));
    return `<tr>${shown.map((content) => (content ? `<${tag}>${content}</${tag}>` : `<${tag}/>`)).join("")}</tr>`;
  };
  const head = line("th", [headings.name, headings.value, "Range", headings.time, "Notes"].map(escapeText));
  return `<table><thead>${head}</thead><tbody>${cells.map((row) => line("td", row)).join("")}</tbody></table>`;
}

/** One table for each run of entries of a kind, so that their order is kept. */
export function entriesXhtml(summaries: readonly EntrySummary[]): string {
  const runs: { headings: Headings; summaries: EntrySummary[] }[] = [];
  for (const summary of summaries) {
    const run = runs.at(-1);
    if (run?.headings.table === summary.headings.table) run.summaries.push(summary);
    else runs.push({ headings: summary.headings, summaries: [summary] });
  }
  return runs.map((run) => tableXhtml(run.headings, run.summaries)).join("");
}

export function emptyReasonXhtml(emptyReason: JsonValue | undefined): string {
  return withLeadIn("<p>", linesXhtml(upperFirst(knownConceptText(emptyReason, EMPTY_REASONS))), "</p>");
}
