/** Puts strips on pages. */
import { extentOf, moved, type Placed, type Strip, sum } from "./strips";

export interface Page {
  readonly isTurned: boolean;
  /** From the top left corner of the space for text. */
  readonly marks: Placed[];
}

/** The height of the space for text. */
export interface Room {
  readonly upright: number;
  readonly turned: number;
}

/** What cannot be kept on one page still does not start in less room than this. */
const LEAST_START = 110;

/** Runs of strips that belong on one page, each with the gap above it. */
function chainsOf(strips: readonly Strip[]): Strip[][] {
  const chains: Strip[][] = [];
  let isOpen = false;
  for (const strip of strips) {
    if (isOpen) chains.at(-1)?.push(strip);
    else chains.push([strip]);
    isOpen = Boolean(strip.isGap || strip.keepsWithNext);
  }
  return chains;
}

export function paginate(strips: readonly Strip[], room: Room): Page[] {
  const pages: Page[] = [];
  const heightOf = (isTurned: boolean): number => (isTurned ? room.turned : room.upright);
  let page: Page = { isTurned: false, marks: [] };
  let y = 0;
  const put = (strip: Strip, isRepeat?: boolean): void => {
    for (const placed of moved(strip.marks, 0, y)) page.marks.push(isRepeat ? { ...placed, isRepeat } : placed);
    y += strip.height;
  };
  const startPage = (first: Strip, isTurned: boolean): void => {
    page = { isTurned, marks: [] };
    pages.push(page);
    y = 0;
    const repeats = first.repeats ?? [];
    const allowed = Math.min(heightOf(isTurned) / 2, heightOf(isTurned) - first.reach);
    if (extentOf(repeats) <= allowed) for (const repeat of repeats) put(repeat, true);
  };

  for (const chain of chainsOf(strips)) {
    const start = chain.findIndex(({ isGap }) => !isGap);
    const first = chain[start];
    if (!first) continue;
    const isTurned = chain.some((strip) => strip.isTurned);
    const fromTop = sum((first.repeats ?? []).map(({ height }) => height)) + extentOf(chain.slice(start));
    const needed = fromTop <= heightOf(isTurned) ? extentOf(chain) : LEAST_START;
    const staysHere = pages.length > 0 && y + needed <= heightOf(page.isTurned) && (page.isTurned || !isTurned);
    if (!staysHere) startPage(first, isTurned);
    for (const strip of staysHere ? chain : chain.slice(start)) {
      const fits = y + strip.reach <= heightOf(page.isTurned);
      if (!fits && !strip.isGap) startPage(strip, isTurned);
      if (fits || !strip.isGap) put(strip);
    }
  }
  return pages;
}
