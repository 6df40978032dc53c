/** The generated part of a section's narrative. It needs no stylesheet to be read rightly. */

import type { JsonValue } from "../json/json-value";
import type { EntrySummary } from "../summaries/summary-parts";
import { knownConceptText } from "../text/concept-text";
import { withLeadIn } from "../words/joining";
import { upperFirst } from "../words/letter-case";
import { entryLinesXhtml, entryLineXhtml } from "./entry-lines";
import { entryTableXhtml } from "./entry-table";
import { boldXhtml, linesXhtml } from "./summary-xhtml";

const EMPTY_REASONS: Readonly<Record<string, string>> = {
  nilknown: "Nil known",
  notasked: "Not asked",
  withheld: "Information withheld",
  unavailable: "Information unavailable",
  notstarted: "Not started",
  closed: "Closed",
};

/** The keys of the kinds that read better as lines. */
const IN_LINES = new Set(["problems", "allergies"]);

type Run = [EntrySummary, ...EntrySummary[]];

/** A panel's results fit its table. A list or a plan holds entries of any kind, which need their own. */
function holdsOtherKinds({ headings, members }: EntrySummary): boolean {
  const fits = (member: EntrySummary): boolean => member.headings.table === headings.table && !holdsOtherKinds(member);
  return members.length > 0 && (IN_LINES.has(headings.table) || !headings.flagsJudgeValue || !members.every(fits));
}

/** Neighbours of a kind share a run, so that their order is kept. A kind that has groups is gathered into one. */
function runsOf(summaries: readonly EntrySummary[]): Run[] {
  const grouped = new Set(summaries.filter(({ group }) => group).map(({ headings }) => headings.table));
  const runs: Run[] = [];
  const open = new Map<string, Run>();
  for (const summary of summaries) {
    const { table } = summary.headings;
    const earlier = holdsOtherKinds(summary) ? undefined : open.get(table);
    if (earlier && (grouped.has(table) || earlier === runs.at(-1))) earlier.push(summary);
    else {
      const run: Run = [summary];
      runs.push(run);
      if (!holdsOtherKinds(summary)) open.set(table, run);
    }
  }
  return runs;
}

function runXhtml(run: Run, isAlone: boolean): string {
  const [first] = run;
  if (holdsOtherKinds(first)) {
    const members = entriesXhtml(first.members);
    return entryLineXhtml(first, boldXhtml(first.name)) + (isAlone ? members : `<blockquote>${members}</blockquote>`);
  }
  return IN_LINES.has(first.headings.table) ? entryLinesXhtml(run) : entryTableXhtml(first.headings, run);
}

export function entriesXhtml(summaries: readonly EntrySummary[]): string {
  return runsOf(summaries)
    .map((run) => runXhtml(run, summaries.length === 1))
    .join("");
}

export function emptyReasonXhtml(emptyReason: JsonValue | undefined): string {
  return withLeadIn("<p>", linesXhtml(upperFirst(knownConceptText(emptyReason, EMPTY_REASONS))), "</p>");
}
