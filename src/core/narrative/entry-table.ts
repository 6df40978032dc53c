/** Entries of one kind as a table. */
import { escapeText } from "../formats/xml-text";
import type { EntrySummary, Headings } from "../summaries/summary-parts";
import { mixesOffsets } from "../text/date-text";
import { joined, withLeadIn } from "../words/joining";
import { type EntryGroup, groupsOf } from "./entry-groups";
import { boldXhtml, flagsXhtml, linesXhtml, remarksOf, smallPrintXhtml } from "./summary-xhtml";

interface Row {
  readonly summary: EntrySummary;
  readonly depth: number;
}

const INDENT = "\u00A0".repeat(4);

function resultXhtml({ value, flags }: EntrySummary): string {
  const labels = flags.map(({ text }) => text).join(", ");
  const isMarked = flags.some(({ tone }) => tone !== "neutral");
  // After a number a flag stands apart by itself. After words it would run into them.
  const text =
    /^[<>≤≥-]?\d/.test(value) && isMarked
      ? `${value} ${labels}`
      : joined(" ", [value, value ? withLeadIn("(", labels, ")") : labels]);
  return isMarked ? boldXhtml(text) : linesXhtml(text);
}

/** The status is read before the directions are, and holds where a page has parted the row from its group's heading. */
function haltedXhtml({ value, flags, standing }: EntrySummary): string {
  const directions = standing ? withLeadIn(" (was ", linesXhtml(value), ")") : withLeadIn(": ", linesXhtml(value));
  return flagsXhtml(flags) + directions;
}

function nameAndValue({ summary, depth }: Row, headings: Headings): [string, string] {
  const { name, value, flags, standing, group } = summary;
  if (headings.flagsJudgeValue) return [linesXhtml(name), resultXhtml(summary)];
  if (group === "not-to-take" && flags.length > 0) return [boldXhtml(name), haltedXhtml(summary)];
  const isSaidByGroup = group !== undefined && depth === 0;
  const shown = flags.filter(({ text }) => !isSaidByGroup || text !== standing?.text);
  return [boldXhtml(name) + withLeadIn(" (", flagsXhtml(shown), ")"), linesXhtml(value)];
}

function rowsOf(summary: EntrySummary, depth: number): Row[] {
  return [{ summary, depth }, ...summary.members.flatMap((member) => rowsOf(member, depth + 1))];
}

function groupRowXhtml({ title, isAlert }: EntryGroup, columns: number): string {
  const look = joined(" ", ["letter-group", isAlert && "letter-alert"]);
  return title ? `<tr><th colspan="${columns}" class="${look}">${escapeText(title)}</th></tr>` : "";
}

export function entryTableXhtml(headings: Headings, summaries: readonly EntrySummary[]): string {
  const times = summaries.flatMap((summary) => rowsOf(summary, 0)).map(({ summary }) => summary.when);
  const isZoned = mixesOffsets(times.map(({ zoned }) => zoned));
  const isOneTime =
    headings.flagsJudgeValue && times.length > 1 && times.every(({ zoned }) => zoned === times[0]?.zoned);
  const cellsOf = (row: Row): string[] => {
    const { summary, depth } = row;
    const [name, value] = nameAndValue(row, headings);
    return [
      INDENT.repeat(depth) + name,
      joined("<br/>", [value, smallPrintXhtml(summary)]),
      linesXhtml(summary.range),
      isOneTime ? "" : linesXhtml(isZoned ? summary.when.zoned : summary.when.text),
      linesXhtml(remarksOf(summary).join("\n")),
    ];
  };
  const groups = groupsOf(summaries).map((group) => ({
    group,
    cells: group.summaries.flatMap((summary) => rowsOf(summary, 0)).map(cellsOf),
  }));
  const valueHeading = joined(", ", [headings.value, isOneTime && times[0]?.text]);
  const head = [headings.name, valueHeading, "Range", headings.time, "Notes"].map(escapeText);
  const isUsed = head.map((_heading, column) => groups.some(({ cells }) => cells.some((row) => row[column])));
  isUsed[1] ||= valueHeading !== headings.value;
  const line = (tag: string, contents: readonly string[]): string => {
    const shown = contents.filter((_content, column) => isUsed[column]);
    return `<tr>${shown.map((content) => (content ? `<${tag}>${content}</${tag}>` : `<${tag}/>`)).join("")}</tr>`;
  };
  const bodies = groups.map(
    ({ group, cells }) =>
      `<tbody>${groupRowXhtml(group, isUsed.filter(Boolean).length)}${cells.map((row) => line("td", row)).join("")}</tbody>`,
  );
  return `<table class="letter-table"><thead>${line("th", head)}</thead>${bodies.join("")}</table>`;
}
