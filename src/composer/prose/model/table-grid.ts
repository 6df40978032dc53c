/** The table commands need a full rectangle of cells, which other systems' tables often are not. */
import { isElement, type XhtmlElement } from "../../../core/xhtml/xhtml-tree";
import type { RowGroup } from "./schema";

/** Beyond this many slots, a few bytes of `colspan` could exhaust the page. */
const MAX_SLOTS = 50_000;
const MAX_FILLERS = 2_000;

export interface GridCell {
  readonly cell: XhtmlElement;
  readonly colspan: number;
  readonly rowspan: number;
}

export interface GridRow {
  readonly row: XhtmlElement;
  readonly group: RowGroup | null;
  readonly cells: readonly GridCell[];
  /** How many cells are missing at the end. */
  readonly missing: number;
}

interface Grid {
  readonly rows: readonly GridRow[];
  readonly width: number;
}

interface RowRun {
  readonly group: RowGroup | null;
  readonly rows: XhtmlElement[];
}

const SHOWN_ORDER = new Map([
  ["thead", -1],
  ["tfoot", 1],
]);

/** In the order that a browser shows them. */
function rowRuns(table: XhtmlElement): RowRun[] {
  const runs: RowRun[] = [];
  for (const { name, attributes, children } of table.children
    .filter(isElement)
    .map((part) => (part.name === "tr" ? { ...part, children: [part] } : part))) {
    const rows = children.filter(isElement).filter((child) => child.name === "tr");
    const last = runs.at(-1);
    if (name === "tr" && last?.group === null) last.rows.push(...rows);
    else if (rows.length > 0)
      runs.push({ group: name === "tr" ? null : { tag: name, attributes, place: runs.length }, rows });
  }
  const order = (run: RowRun): number => SHOWN_ORDER.get(run.group?.tag ?? "") ?? 0;
  return runs.sort((left, right) => order(left) - order(right));
}

function spanOf(written: string | undefined): number {
  return Math.max(1, Number.parseInt(written ?? "", 10) || 1);
}

/** Undefined when the table has no cells, is too large, or has cells that overlap. */
export function tableGrid(table: XhtmlElement): Grid | undefined {
  const laidOut: (Omit<GridRow, "missing"> & { readonly filled: number })[] = [];
  let width = 0;
  let slots = 0;
  for (const { group, rows } of rowRuns(table)) {
    const taken = rows.map(() => new Set<number>());
    for (const [index, row] of rows.entries()) {
      const cells: GridCell[] = [];
      let column = 0;
      for (const cell of row.children.filter(isElement)) {
        const rowsLeft = rows.length - index;
        const colspan = spanOf(cell.attributes.colspan);
        const rowspan =
          cell.attributes.rowspan === "0" ? rowsLeft : Math.min(spanOf(cell.attributes.rowspan), rowsLeft);
        slots += colspan * rowspan;
        if (slots > MAX_SLOTS) return undefined;
        while (taken[index]?.has(column)) column++;
        for (const columns of taken.slice(index, index + rowspan)) {
          for (let offset = 0; offset < colspan; offset++) {
            if (columns.has(column + offset)) return undefined;
            columns.add(column + offset);
          }
        }
        cells.push({ cell, colspan, rowspan });
        width = Math.max(width, column + colspan);
      }
      laidOut.push({ row, group, cells, filled: taken[index]?.size ?? 0 });
    }
  }
  if (width === 0 || width * laidOut.length - slots > MAX_FILLERS) return undefined;
  return { width, rows: laidOut.map(({ filled, ...row }) => ({ ...row, missing: width - filled })) };
}
