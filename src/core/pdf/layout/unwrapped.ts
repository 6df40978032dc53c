/** Making room for what must not wrap: first by shrinking it, then by turning the page. */
import type { Block } from "./blocks";
import { type Strip, scaled } from "./strips";

/** Text of 9.5 points becomes 7. */
export const SMALLEST_SCALE = 0.74;
/** What a turned page holds at the smallest scale. */
const WIDEST = 950;

/** Shrinks as little as gives `needed` its room, and never below the smallest scale. */
export function shrunk(needed: number, width: number, lay: (width: number) => Strip[]): Strip[] {
  const scale = Math.max(SMALLEST_SCALE, Math.min(1, width / Math.max(1, needed)));
  return scale === 1 ? lay(width) : lay(width / scale).map((strip) => scaled(strip, scale));
}

export const turned = (strips: readonly Strip[], isTurned: boolean): Strip[] =>
  strips.map((strip) => ({ ...strip, isTurned }));

/** For columns made of spaces, where a wrapped line would put a value under the wrong name. */
export function unwrapped(block: Block): Block {
  const { most } = block;
  if (most > WIDEST) return block;
  return {
    least: most,
    most,
    lay({ width, spare }, parent) {
      const isTurned = spare > 0 && most * SMALLEST_SCALE > width;
      const lay = (inner: number): Strip[] => block.lay({ width: inner, spare: 0 }, parent);
      return turned(shrunk(most, isTurned ? width + spare : width, lay), isTurned);
    },
  };
}
