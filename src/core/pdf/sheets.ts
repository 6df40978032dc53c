/** The letter on paper: every mark in its place on its sheet, and the structure that says how to read them. */
import type { Block } from "./layout/blocks";
import { paginate } from "./layout/pages";
import { decorationTag, extentOf, moved, type Placed, type Tag } from "./layout/strips";
import { letterBlock } from "./letter-block";
import type { Materials } from "./narrative-blocks";
import { pageFooter, pageHeader } from "./page-marks";
import type { SafeLetter } from "./safe-letter";

export type Paper = "A4" | "Letter";

export interface Sheet {
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Placed[];
}

const SIZES: Readonly<Record<Paper, readonly [short: number, long: number]>> = {
  A4: [595.28, 841.89],
  Letter: [612, 792],
};
const MARGIN = { side: 42, top: 44, bottom: 26, header: 24, aboveFooter: 10 };

function inMargin(block: Block, width: number): { marks: Placed[]; height: number } {
  const strips = block.lay({ width: width - 2 * MARGIN.side, spare: 0 }, decorationTag());
  const marks = strips.flatMap((strip, index) =>
    moved(
      strip.marks,
      MARGIN.side,
      strips.slice(0, index).reduce((top, { height }) => top + height, 0),
    ),
  );
  return { marks, height: extentOf(strips) };
}

export function sheetsOf(letter: SafeLetter, paper: Paper, materials: Materials): { sheets: Sheet[]; structure: Tag } {
  const { typeface } = materials;
  const [short, long] = SIZES[paper];
  const top = Math.max(MARGIN.top, MARGIN.header + inMargin(pageHeader(letter, false, typeface), short).height + 8);
  // No page's footer is taller than one with the widest of numbers.
  const bottom = MARGIN.bottom + inMargin(pageFooter(letter, 8888, 8888, typeface), short).height + MARGIN.aboveFooter;

  const structure: Tag = { role: "Document", children: [] };
  const strips = letterBlock(letter, materials).lay({ width: short - 2 * MARGIN.side, spare: long - short }, structure);
  const pages = paginate(strips, { upright: long - top - bottom, turned: short - top - bottom });
  const sheets = pages.map(({ isTurned, marks }, index): Sheet => {
    const [width, height] = isTurned ? [long, short] : [short, long];
    const header = inMargin(pageHeader(letter, index === 0, typeface), width);
    const footer = inMargin(pageFooter(letter, index + 1, pages.length, typeface), width);
    return {
      width,
      height,
      marks: [
        ...moved(header.marks, 0, MARGIN.header),
        ...moved(marks, MARGIN.side, top),
        ...moved(footer.marks, 0, height - MARGIN.bottom - footer.height),
      ],
    };
  });
  return { sheets, structure };
}
