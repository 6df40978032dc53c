/** Entries as a line each, for kinds such as diagnoses, where a table would be mostly empty cells. */

import type { EntrySummary } from "../summaries/summary-parts";
import { mixesOffsets } from "../text/date-text";
import { RULED_OUT } from "../text/modifier-flags";
import { joined, withLeadIn } from "../words/joining";
import { placeOf } from "./entry-groups";
import { alertXhtml, boldXhtml, flagsXhtml, linesXhtml, remarksOf, smallPrintXhtml } from "./summary-xhtml";

/** `name` is XHTML. */
export function entryLineXhtml(summary: EntrySummary, name: string, isZoned = false): string {
  const { flags, value, range, when } = summary;
  const facts = [value, withLeadIn("range ", range), isZoned ? when.zoned : when.text, ...remarksOf(summary)];
  const line = name + withLeadIn(" (", flagsXhtml(flags), ")") + withLeadIn(": ", linesXhtml(joined(" · ", facts)));
  return `<p class="letter-line">${joined("<br/>", [line, smallPrintXhtml(summary)])}</p>`;
}

function lineOf(summary: EntrySummary, isZoned: boolean): string {
  const { group, name, flags } = summary;
  if (group === "ruled-out") {
    // The negation is read before the name is.
    const others = { ...summary, flags: flags.filter(({ text }) => text !== RULED_OUT.text) };
    return entryLineXhtml(others, `${boldXhtml(`${RULED_OUT.text}:`)} ${linesXhtml(name)}`, isZoned);
  }
  const write = summary.isAlert ? alertXhtml : group === "principal" ? boldXhtml : linesXhtml;
  return entryLineXhtml(summary, write(name), isZoned);
}

/** The principal diagnosis leads, and what was ruled out comes last. */
export function entryLinesXhtml(summaries: readonly EntrySummary[]): string {
  const isZoned = mixesOffsets(summaries.map(({ when }) => when.zoned));
  return summaries
    .toSorted((a, b) => placeOf(a) - placeOf(b))
    .map((summary) => lineOf(summary, isZoned))
    .join("");
}
