/** The top of the first page: letterhead, title, and the band that names patient, recipients and admission. */
import type { HeadingBlock, LetterHeading, Letterhead } from "../narrative/letter-heading";
import { type Block, gap, inset, leading, rule, shaded, spaced, stack } from "./layout/blocks";
import { sideBySide } from "./layout/grid";
import { plainText } from "./layout/paragraph";
import { BODY, COLOURS, LABEL, SMALL_PRINT, type TextStyle, type Typeface } from "./layout/text-style";

const BLOCKS_IN_A_ROW = 3;
const BAND_PADDING = 10;
/** Up to this width, the address wraps before the name does. */
const WIDEST_SENDER = 280;

const TITLE: TextStyle = { ...BODY, size: 18, isBold: true };
const SENDER: TextStyle = { size: 12, colour: COLOURS.accent, isBold: true };
const CONTACT: TextStyle = { ...BODY, colour: COLOURS.muted, align: "right" };

function letterheadBlock({ name, unit, contacts }: Letterhead, typeface: Typeface): Block {
  const sender = stack([plainText(name, SENDER, typeface), plainText(unit, BODY, typeface)]);
  const address = stack(contacts.map((contact) => plainText(contact, CONTACT, typeface)));
  return stack([
    sideBySide([{ ...sender, least: Math.min(sender.most, WIDEST_SENDER) }, address], 24),
    rule(COLOURS.accent, 1.6, 6, 8),
  ]);
}

/** Unlike a gap, it stays at the edge of a cell. */
const padding = (height: number): Block => ({ least: 0, most: 0, lay: () => [{ height, reach: height, marks: [] }] });

function bandRow(blocks: readonly HeadingBlock[], columnCount: number, typeface: Typeface): Block {
  const columns = Array.from({ length: columnCount }, (_, index): Block => {
    const { label = "", lines = [] } = blocks[index] ?? {};
    const column = stack([
      plainText(label, { ...LABEL, size: 7.5, colour: COLOURS.muted }, typeface),
      ...lines.filter(Boolean).map((line, at) => plainText(line, { ...BODY, isBold: at === 0 }, typeface)),
    ]);
    // All ask for the same, so they are equal unless one has a very long word.
    return { ...column, most: 1000 };
  });
  return sideBySide(columns, 12);
}

function bandBlock(blocks: readonly HeadingBlock[], typeface: Typeface): Block {
  if (blocks.length === 0) return stack([]);
  const columnCount = Math.min(blocks.length, BLOCKS_IN_A_ROW);
  const rows = Array.from({ length: Math.ceil(blocks.length / columnCount) }, (_, row) =>
    stack([bandRow(blocks.slice(row * columnCount, (row + 1) * columnCount), columnCount, typeface), padding(7)]),
  );
  const content = inset(BAND_PADDING, stack([padding(8), ...rows]));
  return shaded(COLOURS.band, {
    ...content,
    lay: ({ width }, parent) => content.lay({ width: width - BAND_PADDING, spare: 0 }, parent),
  });
}

export function headingBlock(heading: LetterHeading, markColour: string, typeface: Typeface): Block {
  const { letterhead, title, marks, blocks, lines } = heading;
  const markStyle: TextStyle = { ...LABEL, size: 8.5, colour: markColour, align: "right" };
  // The padding puts the marks on the title's baseline.
  const marksBlock = stack([padding(10), plainText(marks.filter(Boolean).join(" · "), markStyle, typeface)]);
  return stack([
    ...(letterhead ? [letterheadBlock(letterhead, typeface)] : []),
    leading(sideBySide([plainText(title, TITLE, typeface, "H1"), marksBlock], 16)),
    gap(6),
    bandBlock(blocks, typeface),
    spaced(5, stack(lines.map((line) => plainText(line, SMALL_PRINT, typeface)))),
  ]);
}
