/** A block knows how wide it wants to be, and gives its strips for a width. These put blocks together. */
import {
  addTag,
  fill,
  indented,
  keptWithNext,
  largest,
  type Strip,
  type Tag,
  type TagDetails,
  withoutOuterGaps,
} from "./strips";

export interface Frame {
  readonly width: number;
  /** How much wider it would be on a turned page. 0 where the page cannot be turned. */
  readonly spare: number;
}

export interface Block {
  /** The least width at which no word is broken. */
  readonly least: number;
  /** The width at which no line wraps. */
  readonly most: number;
  lay(frame: Frame, parent: Tag): Strip[];
}

export function gap(height: number): Block {
  return { least: 0, most: 0, lay: () => [{ height, reach: height, marks: [], isGap: true }] };
}

export function rule(colour: string, thickness: number, above: number, below: number): Block {
  const height = above + thickness + below;
  return {
    least: 0,
    most: 0,
    lay: ({ width }) => [{ height, reach: height, marks: [fill(colour, 0, above, width, thickness)] }],
  };
}

/** Of gaps that meet, the larger stays. */
export function stack(blocks: readonly Block[]): Block {
  return {
    least: largest(blocks.map(({ least }) => least)),
    most: largest(blocks.map(({ most }) => most)),
    lay(frame, parent) {
      const strips: Strip[] = [];
      for (const strip of blocks.flatMap((block) => block.lay(frame, parent))) {
        const last = strips.at(-1);
        if (!strip.isGap || !last?.isGap) strips.push(strip);
        else if (strip.height > last.height) strips[strips.length - 1] = strip;
      }
      return strips;
    },
  };
}

export function adjusted(block: Block, adjust: (strips: Strip[], frame: Frame) => Strip[]): Block {
  return { ...block, lay: (frame, parent) => adjust(block.lay(frame, parent), frame) };
}

export const trimmed = (block: Block): Block => adjusted(block, withoutOuterGaps);
export const leading = (block: Block): Block => adjusted(block, keptWithNext);
export const spaced = (above: number, block: Block, below = above): Block => stack([gap(above), block, gap(below)]);

export function tagged(role: string, block: Block, details?: TagDetails): Block {
  return { ...block, lay: (frame, parent) => block.lay(frame, addTag(parent, role, details)) };
}

const NARROWEST_INDENTED = 120;

/** Nesting must not squeeze the text away. */
export const hasRoomToIndent = (block: Block, indent: number, { width }: Frame): boolean =>
  width - indent >= Math.min(block.least, NARROWEST_INDENTED) - 0.01;

/** With a bar down its side, if that has a colour. */
export function inset(indent: number, block: Block, bar?: string): Block {
  return {
    least: block.least + indent,
    most: block.most + indent,
    lay(frame, parent) {
      if (!hasRoomToIndent(block, indent, frame)) return block.lay(frame, parent);
      return block
        .lay({ ...frame, width: frame.width - indent }, parent)
        .map((strip) => indented(strip, indent))
        .map((strip) => (bar ? { ...strip, marks: [fill(bar, 0, 0, 1.5, strip.height), ...strip.marks] } : strip));
    },
  };
}

/** Backgrounds overlap by this, or a viewer shows seams between the strips. */
export const SEAM = 0.4;

export function shaded(colour: string, block: Block): Block {
  return adjusted(block, (strips, { width, spare }) =>
    strips.map((strip) => ({
      ...strip,
      marks: [fill(colour, 0, 0, width + (strip.isTurned ? spare : 0), strip.height + SEAM), ...strip.marks],
    })),
  );
}
