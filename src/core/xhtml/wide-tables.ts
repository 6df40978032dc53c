/** Paper cannot scroll, and a browser cuts off what is too wide for it. Such a table is set smaller before it may split words. */
import { joined } from "../words/joining";
import { element, isElement, type XhtmlElement, type XhtmlNode } from "./xhtml-tree";

/** In pixels: the width of the text on A4, and the sizes of type. */
const PAGE_WIDTH = 650;
const USUAL_SIZE = 12;
const SMALLEST_SIZE = 7;

/** In ems, on the generous side. */
const LETTER_WIDTH = 0.58;
const CELL_PADDING = 0.75;

/** A longer run breaks anyway. */
const LONGEST_WORD = 31;

function rowsOf({ children }: XhtmlElement): XhtmlElement[] {
  return children.filter(isElement).flatMap((child) => (child.name === "tr" ? [child] : rowsOf(child)));
}

function longestWord(node: XhtmlNode): number {
  if (isElement(node)) return node.children.reduce((longest, child) => Math.max(longest, longestWord(child)), 0);
  const lengths = node.split(/[ \t\r\n-]/).map(({ length }) => (length > LONGEST_WORD ? 0 : length));
  return lengths.reduce((longest, length) => Math.max(longest, length), 0);
}

/** The size of type at which every word fits its column. */
function fittingSize(table: XhtmlElement, maySplitHeadings: boolean): number {
  const columns: number[] = [];
  for (const row of rowsOf(table)) {
    for (const [column, cell] of row.children.filter(isElement).entries()) {
      const letters = maySplitHeadings && cell.name === "th" ? 1 : longestWord(cell);
      columns[column] = Math.max(columns[column] ?? 0, letters);
    }
  }
  return PAGE_WIDTH / columns.reduce((ems, letters) => ems + letters * LETTER_WIDTH + CELL_PADDING, 0);
}

export function fittedToPaper(table: XhtmlElement): XhtmlElement {
  const size = fittingSize(table, false);
  if (size >= USUAL_SIZE) return table;
  const splits = fittingSize(table, true) < SMALLEST_SIZE ? "splits-words" : "splits-headings";
  const attributes = {
    class: joined(" ", [table.attributes.class, "wide", size < SMALLEST_SIZE && splits]),
    style: joined(" ", [`--size-on-paper: ${Math.max(SMALLEST_SIZE, size).toFixed(1)}px;`, table.attributes.style]),
  };
  return element("table", { ...table.attributes, ...attributes }, table.children);
}
