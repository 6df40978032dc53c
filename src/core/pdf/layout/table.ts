/**
 * A table. Each column gets its longest word. For that a wide table is shrunk, then put on a turned page, and at last
 * printed a few columns at a time.
 */
import { type Block, type Frame, gap, stack } from "./blocks";
import { type Column, type GridCell, gridStrips, shareWidth } from "./grid";
import {
  addTag,
  decorationTag,
  extentOf,
  indented,
  keptTogether,
  keptWithNext,
  type Strip,
  sum,
  type Tag,
  underRepeats,
} from "./strips";
import { COLOURS } from "./text-style";
import { SMALLEST_SCALE, shrunk, turned } from "./unwrapped";

export interface TableCell {
  readonly column: number;
  readonly columnSpan: number;
  readonly rowSpan: number;
  readonly content: Block;
  readonly isHeading: boolean;
  readonly background?: string;
  /** Shown again beside further columns. */
  readonly isRepeat?: boolean;
}

export interface TableRow {
  /** `head` names the columns, and `group` the rows below it. */
  readonly kind: "head" | "group" | "body";
  /** With those that reach down from above, they fill every column. */
  readonly cells: readonly TableCell[];
}

const GUTTER = 12;
const PADDING = 2.6;
/** Of the room that is over, a column takes no more than this, so that the eye can cross to the next. */
const MOST_SLACK = 56;
/** Groups are read against each other, as what to take and what not to, so up to this height they share a page. */
const TALLEST_WHOLE_GROUPS = 320;

function columnsOf(rows: readonly TableRow[]): Column[] {
  const columns: { least: number; most: number }[] = [];
  const cells = rows.flatMap((row) => row.cells).sort((a, b) => a.columnSpan - b.columnSpan);
  for (const { column, columnSpan, content } of cells) {
    while (columns.length < column + columnSpan) columns.push({ least: GUTTER, most: GUTTER });
    const spanned = columns.slice(column, column + columnSpan);
    for (const key of ["least", "most"] as const) {
      const lacking = Math.max(0, content[key] + GUTTER - sum(spanned.map((each) => each[key])));
      for (const each of spanned) each[key] += lacking / columnSpan;
    }
  }
  return columns.map(({ least, most }) => ({ least, most: Math.max(least, most) }));
}

function columnWidths(columns: readonly Column[], width: number): number[] {
  const shares = shareWidth(columns, width);
  const slack = Math.min(MOST_SLACK, (width - sum(shares)) / columns.length);
  const widths = shares.slice(0, -1).map((share) => share + slack);
  return [...widths, width - sum(widths)];
}

function cellTag(cell: TableCell, { kind }: TableRow, rowTag: Tag): Tag {
  const attributes = { O: "Table", ColSpan: cell.columnSpan, RowSpan: cell.rowSpan };
  const tag = cell.isHeading
    ? addTag(rowTag, "TH", { attributes: { ...attributes, Scope: kind === "head" ? "Column" : "Row" } })
    : addTag(rowTag, "TD", cell.columnSpan > 1 || cell.rowSpan > 1 ? { attributes } : {});
  return cell.isRepeat ? decorationTag() : tag;
}

/** A page that starts among the rows repeats the head, and the group: "Do not take" holds there too. */
function withHeadings(rows: readonly TableRow[], stripsByRow: readonly Strip[][]): Strip[] {
  const head = stripsByRow.filter((_, index) => rows[index]?.kind === "head").flat();
  let group: readonly Strip[] = [];
  return rows.flatMap(({ kind }, index) => {
    const strips = stripsByRow[index] ?? [];
    if (kind === "head") return index < rows.length - 1 ? keptWithNext(strips) : strips;
    if (kind === "group") {
      group = strips;
      return keptWithNext(underRepeats(head, strips));
    }
    const repeated = underRepeats([...head, ...group], strips);
    return index === rows.length - 2 ? [...repeated.slice(0, -1), ...keptWithNext(repeated.slice(-1))] : repeated;
  });
}

function layRows(rows: readonly TableRow[], columns: readonly Column[], width: number, parent: Tag): Strip[] {
  // The last column needs no gutter.
  const widths = columnWidths(columns, width + GUTTER);
  const tag = addTag(parent, "Table");
  const cells = rows.flatMap((row, index) => {
    const rowTag = addTag(tag, "TR");
    return row.cells.map((cell): GridCell => {
      const { column, columnSpan, rowSpan, background, content } = cell;
      const x = sum(widths.slice(0, column));
      const outer = sum(widths.slice(column, column + columnSpan));
      const margin = background && outer - GUTTER - content.least >= 3 ? 3 : 0;
      const strips = content
        .lay({ width: Math.max(1, outer - GUTTER - margin), spare: 0 }, cellTag(cell, row, rowTag))
        .map((strip) => (margin ? indented(strip, margin) : strip));
      const rule = row.kind === "head" ? COLOURS.rule : COLOURS.hairline;
      return { row: index, rowSpan, x, width: Math.min(outer, width - x), strips, background, rule };
    });
  });
  const strips = withHeadings(rows, gridStrips(cells, rows.length, PADDING));
  const staysWhole = rows.some(({ kind }) => kind === "group") && extentOf(strips) <= TALLEST_WHOLE_GROUPS;
  return staysWhole ? keptTogether(strips) : strips;
}

const leastOf = (columns: readonly Column[]): number => sum(columns.map(({ least }) => least)) - GUTTER;

function layShrunk(rows: readonly TableRow[], columns: readonly Column[], width: number, parent: Tag): Strip[] {
  return shrunk(leastOf(columns), width, (inner) => layRows(rows, columns, inner, parent));
}

/** The columns that fit together. The first is in every batch where there is room, since it names the rows. */
function batchesOf(columns: readonly Column[], width: number): number[][] {
  const leastAt = (index: number): number => columns[index]?.least ?? 0;
  const batches: number[][] = [];
  for (const index of columns.keys()) {
    const batch = batches.at(-1);
    const fits = (others: readonly number[]): boolean => sum([...others, index].map(leastAt)) - GUTTER <= width;
    if (batch && fits(batch)) batch.push(index);
    else batches.push(index > 0 && fits([0]) ? [0, index] : [index]);
  }
  return batches;
}

function inColumns(rows: readonly TableRow[], batch: readonly number[], isFirst: boolean): TableRow[] {
  return rows.map(({ kind, cells }) => ({
    kind,
    cells: cells.flatMap((cell) => {
      const covered = batch.filter((index) => index >= cell.column && index < cell.column + cell.columnSpan);
      if (covered[0] === undefined) return [];
      const isRepeat = !isFirst && (cell.column === 0 || covered[0] !== cell.column);
      return { ...cell, column: batch.indexOf(covered[0]), columnSpan: covered.length, isRepeat };
    }),
  }));
}

function layWide(rows: readonly TableRow[], columns: readonly Column[], frame: Frame, parent: Tag): Strip[] {
  const width = frame.width + frame.spare;
  const parts = batchesOf(columns, width / SMALLEST_SCALE).flatMap((batch, index): Block[] => {
    const some = inColumns(rows, batch, index === 0);
    const lay = (): Strip[] => layShrunk(some, columnsOf(some), width, parent);
    return [...(index > 0 ? [gap(12)] : []), { least: 0, most: 0, lay }];
  });
  return turned(stack(parts).lay(frame, parent), frame.spare > 0);
}

export function table(rows: readonly TableRow[]): Block {
  const columns = columnsOf(rows);
  if (columns.length === 0) return stack([]);
  const least = leastOf(columns);
  return {
    least,
    most: sum(columns.map(({ most }) => most)) - GUTTER,
    lay: (frame, parent) =>
      least * SMALLEST_SCALE <= frame.width
        ? layShrunk(rows, columns, frame.width, parent)
        : layWide(rows, columns, frame, parent),
  };
}
