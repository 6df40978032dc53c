/** Blocks side by side, cut into strips across all of them. */
import { type Block, SEAM } from "./blocks";
import { extentOf, fill, indented, largest, moved, type Placed, type Strip, sum, withoutOuterGaps } from "./strips";

export interface GridCell {
  readonly row: number;
  readonly rowSpan: number;
  readonly x: number;
  readonly width: number;
  /** From its own left edge. */
  readonly strips: readonly Strip[];
  readonly background?: string;
  /** The colour of the hairline below it. */
  readonly rule?: string;
}

/** A page that ends inside a row could part a dose from its medicine, so only a taller row is cut. */
const TALLEST_WHOLE_ROW = 220;
/** Two lines. No less of a row stands on a page. */
const LEAST_PART = 26;
const HAIRLINE = 0.6;

function rowTops(cells: readonly GridCell[], rowCount: number, padding: number): number[] {
  const heights = new Array<number>(rowCount).fill(0);
  for (const { row, rowSpan, strips } of cells.toSorted((a, b) => a.rowSpan - b.rowSpan)) {
    const lacking = extentOf(strips) + 2 * padding - sum(heights.slice(row, row + rowSpan));
    heights[row + rowSpan - 1] = (heights[row + rowSpan - 1] ?? 0) + Math.max(0, lacking);
  }
  const tops = [0];
  for (const height of heights) tops.push((tops.at(-1) ?? 0) + height);
  return tops;
}

interface Slice {
  readonly top: number;
  readonly height: number;
  readonly marks: Placed[];
  reach: number;
  keepsWithNext?: boolean;
  isTurned?: boolean;
  repeats?: readonly Strip[];
}

const rounded = (y: number): number => Math.round(y * 100) / 100;

function positioned(strips: readonly Strip[], top: number): { strip: Strip; top: number }[] {
  let y = top;
  return strips.map((strip) => {
    y += strip.height;
    return { strip, top: rounded(y - strip.height) };
  });
}

/** Puts the cell's marks on the slices that it covers, and says where among them a page should not end. */
function addCell(cell: GridCell, slices: readonly Slice[], padding: number): void {
  const [first, last] = [slices[0], slices.at(-1)];
  if (!first || !last) return;
  const bottom = last.top + last.height;
  const waiting = positioned(cell.strips, first.top).reverse();
  let isKept = false;
  for (const slice of slices) {
    const end = slice.top + slice.height;
    if (cell.background) slice.marks.unshift(fill(cell.background, cell.x, 0, cell.width + SEAM, slice.height + SEAM));
    for (let next = waiting.at(-1); next && (next.top < end - 0.02 || slice === last); next = waiting.at(-1)) {
      waiting.pop();
      const { strip } = next;
      const y = next.top - slice.top + padding;
      for (const placed of moved(strip.marks, cell.x, y)) slice.marks.push(placed);
      slice.reach = Math.max(slice.reach, y + strip.reach);
      slice.isTurned ||= strip.isTurned;
      slice.repeats ??= strip.repeats?.map((repeat) => indented(repeat, cell.x));
      if (!strip.isGap) isKept = strip.keepsWithNext ?? false;
    }
    const isNearAnEnd = Math.min(end - first.top, bottom - end - 2 * padding) < LEAST_PART;
    if (slice !== last) slice.keepsWithNext ||= isKept || isNearAnEnd || bottom - first.top <= TALLEST_WHOLE_ROW;
  }
  if (cell.rule) last.marks.push(fill(cell.rule, cell.x, last.height - HAIRLINE, cell.width, HAIRLINE));
}

/** The strips of each row. `padding` is above and below what each cell holds. */
export function gridStrips(given: readonly GridCell[], rowCount: number, padding: number): Strip[][] {
  const cells = given.map((cell) => ({ ...cell, strips: withoutOuterGaps(cell.strips) }));
  const tops = rowTops(cells, rowCount, padding).map(rounded);
  const lineTops = cells.flatMap(({ strips, row }) =>
    positioned(strips, tops[row] ?? 0).flatMap(({ strip, top }) => (strip.isGap ? [] : top)),
  );
  const cuts = [...new Set([...tops, ...lineTops])].sort((a, b) => a - b);
  const slices = cuts.slice(0, -1).map((top, index): Slice => {
    const height = (cuts[index + 1] ?? top) - top;
    return { top, height, reach: height, marks: [] };
  });
  const indexes = new Map(cuts.map((cut, index) => [cut, index]));
  const slicesOf = (row: number, rowSpan: number): Slice[] =>
    slices.slice(indexes.get(tops[row] ?? 0), indexes.get(tops[row + rowSpan] ?? 0));
  for (const cell of cells) addCell(cell, slicesOf(cell.row, cell.rowSpan), padding);
  return Array.from({ length: rowCount }, (_, row) => slicesOf(row, 1));
}

export type Column = Pick<Block, "least" | "most">;

/** Each gets its longest word, and short columns do not wrap for the sake of long ones. May leave room over. */
export function shareWidth(columns: readonly Column[], width: number): number[] {
  const needed = sum(columns.map(({ least }) => least));
  if (needed >= width) return columns.map(({ least }) => (least * width) / needed);
  const widthsAt = (level: number): number[] =>
    columns.map(({ least, most }) => Math.max(least, Math.min(most, level * Math.sqrt(Math.min(most, 3 * width)))));
  let [low, high] = [0, Math.sqrt(largest(columns.map(({ most }) => most))) + 1];
  for (let step = 0; step < 40; step++) {
    const middle = (low + high) / 2;
    if (sum(widthsAt(middle)) > width) high = middle;
    else low = middle;
  }
  return widthsAt(low);
}

/** One row of blocks with `between` them. The first takes whatever room is over. */
export function sideBySide(blocks: readonly Block[], between: number): Block {
  const gaps = between * (blocks.length - 1);
  return {
    least: sum(blocks.map(({ least }) => least)) + gaps,
    most: sum(blocks.map(({ most }) => most)) + gaps,
    lay(frame, parent) {
      const widths = shareWidth(blocks, frame.width - gaps);
      widths[0] = frame.width - gaps - sum(widths.slice(1));
      const cells = blocks.map((block, index): GridCell => {
        const width = widths[index] ?? 0;
        const x = sum(widths.slice(0, index)) + between * index;
        return { row: 0, rowSpan: 1, x, width, strips: block.lay({ width, spare: 0 }, parent) };
      });
      return gridStrips(cells, 1, 0).flat();
    },
  };
}
