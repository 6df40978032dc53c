/** An XHTML table as full rows of cells, each in its column. */
import { classesOf, isElement, type XhtmlElement } from "../xhtml/xhtml-tree";
import { backgroundOf, COLUMN_HEADING, styleIn } from "./element-style";
import { type Block, stack } from "./layout/blocks";
import { largest } from "./layout/strips";
import type { TableCell, TableRow } from "./layout/table";
import type { TextStyle } from "./layout/text-style";

type ContentOf = (cell: XhtmlElement, style: TextStyle) => Block;

export const childrenNamed = (parent: XhtmlElement, ...names: string[]): XhtmlElement[] =>
  parent.children.filter((child): child is XhtmlElement => isElement(child) && names.includes(child.name));

/** The head, the bodies and the foot. Rows that stand in the table itself form bodies too. */
function rowGroups(table: XhtmlElement): XhtmlElement[] {
  const bodies: XhtmlElement[] = [];
  let loose: XhtmlElement[] | undefined;
  const [head] = childrenNamed(table, "thead");
  const [foot] = childrenNamed(table, "tfoot");
  for (const child of childrenNamed(table, "thead", "tbody", "tfoot", "tr")) {
    if (child.name === "tr" && loose) loose.push(child);
    else if (child.name === "tr") {
      loose = [child];
      bodies.push({ name: "tbody", attributes: {}, children: loose });
    } else {
      loose = undefined;
      if (child !== head && child !== foot) bodies.push(child);
    }
  }
  return [head ?? [], bodies, foot ?? []].flat();
}

function kindOf(cells: readonly XhtmlElement[], group: XhtmlElement, earlier: readonly TableRow[]): TableRow["kind"] {
  const isAllHeadings = cells.length > 0 && cells.every(({ name }) => name === "th");
  const isAcross = isAllHeadings && cells.length === 1 && Number(cells[0]?.attributes.colspan) > 1;
  if (cells.some(({ attributes }) => classesOf(attributes).includes("letter-group"))) return "group";
  const isAtTop = (earlier.at(-1)?.kind ?? "head") === "head";
  if (group.name === "thead" && isAtTop) return "head";
  if (isAcross) return "group";
  return isAllHeadings && isAtTop ? "head" : "body";
}

function groupRows(
  group: XhtmlElement,
  around: TextStyle,
  contentOf: ContentOf,
  rows: TableRow[],
  shade?: string,
): void {
  const elements = childrenNamed(group, "tr");
  const groupStyle = styleIn(group, around);
  /** For each column, the first row in which it is free. */
  const freeFrom: number[] = [];
  for (const [index, row] of elements.entries()) {
    const cellElements = childrenNamed(row, "td", "th");
    const kind = kindOf(cellElements, group, rows);
    const rowStyle = styleIn(row, kind === "head" ? { ...groupStyle, ...COLUMN_HEADING } : groupStyle);
    const isTaken = (column: number): boolean => (freeFrom[column] ?? 0) > index;
    let column = 0;
    const cells = cellElements.map((cell): TableCell => {
      while (isTaken(column)) column++;
      const rowsLeft = elements.length - index;
      const rowSpan = Math.min(Number(cell.attributes.rowspan ?? 1) || rowsLeft, rowsLeft);
      const start = column;
      // A cell stops short of one that reaches down from above, or their words would lie over each other.
      do freeFrom[column++] = index + rowSpan;
      while (column - start < Number(cell.attributes.colspan ?? 1) && !isTaken(column));
      return {
        column: start,
        columnSpan: column - start,
        rowSpan,
        content: contentOf(cell, styleIn(cell, rowStyle)),
        isHeading: cell.name === "th" || kind === "head",
        background: backgroundOf(cell) ?? backgroundOf(row) ?? backgroundOf(group) ?? shade,
      };
    });
    rows.push({ kind, cells });
  }
}

/** Leaves out the columns in which no cell starts, and fills short rows with empty cells. */
function squared(rows: readonly TableRow[]): TableRow[] {
  const starts = [...new Set(rows.flatMap(({ cells }) => cells.map(({ column }) => column)))].sort((a, b) => a - b);
  const indexes = new Map(starts.map((start, index) => [start, index]));
  const freeFrom = starts.map(() => 0);
  return rows.map(({ kind, cells }, row) => {
    const placed = cells.map((cell): TableCell => {
      const column = indexes.get(cell.column) ?? 0;
      let end = column + 1;
      while ((starts[end] ?? Number.POSITIVE_INFINITY) < cell.column + cell.columnSpan) end++;
      freeFrom.fill(row + cell.rowSpan, column, end);
      return { ...cell, column, columnSpan: end - column };
    });
    const empty = freeFrom.flatMap((free, column) =>
      free > row ? [] : { column, columnSpan: 1, rowSpan: 1, content: stack([]), isHeading: kind === "head" },
    );
    // A head that reaches down into the body cannot be repeated without it.
    const isHeadAlone = rows[row + largest(cells.map(({ rowSpan }) => rowSpan - 1))]?.kind === "head";
    return {
      kind: kind === "head" && !isHeadAlone ? "body" : kind,
      cells: [...placed, ...empty].sort((a, b) => a.column - b.column),
    };
  });
}

export function tableRows(table: XhtmlElement, style: TextStyle, contentOf: ContentOf): TableRow[] {
  const rows: TableRow[] = [];
  for (const group of rowGroups(table)) groupRows(group, style, contentOf, rows, backgroundOf(table));
  return squared(rows);
}
