/**
 * Everything is laid out as strips: slices across the page, such as a line of text, which go on pages one below the
 * other. A page can end between any two, so nothing is too tall to print.
 */
import type { Face, TextStyle } from "./text-style";

/** Placed by its baseline. */
export interface TextMark {
  readonly kind: "text";
  readonly text: string;
  readonly face: Face;
  readonly size: number;
  readonly width: number;
  readonly style: TextStyle;
}

export interface PictureMark {
  readonly kind: "picture";
  readonly url: string;
  readonly width: number;
  readonly height: number;
}

/** A background, or a rule. */
export interface FillMark {
  readonly kind: "fill";
  readonly colour: string;
  readonly width: number;
  readonly height: number;
}

export type Mark = TextMark | PictureMark | FillMark;

export interface Placed {
  readonly mark: Mark;
  readonly x: number;
  readonly y: number;
  readonly scale: number;
  /** Says again what an earlier page said, so it is not read aloud. */
  readonly isRepeat?: boolean;
}

export interface Strip {
  readonly height: number;
  /** How far down its marks go. Lines in cells side by side may hang over into the next strip. */
  readonly reach: number;
  readonly marks: readonly Placed[];
  /** Space between blocks, which is left out at the top of a page. */
  readonly isGap?: boolean;
  readonly keepsWithNext?: boolean;
  /** Too wide for an upright page. */
  readonly isTurned?: boolean;
  /** The headings that come again above it, when it starts a page. */
  readonly repeats?: readonly Strip[];
}

/** The document's structure, in reading order. A mark that is in no tag is decoration. */
export interface Tag {
  readonly role: string;
  readonly children: (Tag | Mark)[];
  readonly alt?: string;
  readonly href?: string;
  readonly language?: string;
  readonly attributes?: Readonly<Record<string, string | number>>;
}

export type TagDetails = Omit<Tag, "role" | "children">;

export function addTag(parent: Tag, role: string, details: TagDetails = {}): Tag {
  const tag = { role, children: [], ...details };
  parent.children.push(tag);
  return tag;
}

/** For what is shown and not read: it has no place in the structure. */
export const decorationTag = (): Tag => ({ role: "Artifact", children: [] });

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);
export const largest = (numbers: readonly number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0);

export function extentOf(strips: readonly Strip[]): number {
  let top = 0;
  let extent = 0;
  for (const { height, reach } of strips) {
    extent = Math.max(extent, top + reach);
    top += height;
  }
  return extent;
}

export function fill(colour: string, x: number, y: number, width: number, height: number): Placed {
  return { mark: { kind: "fill", colour, width, height }, x, y, scale: 1 };
}

export const moved = (marks: readonly Placed[], x: number, y: number): Placed[] =>
  marks.map((placed) => ({ ...placed, x: placed.x + x, y: placed.y + y }));

export function indented(strip: Strip, x: number): Strip {
  return { ...strip, marks: moved(strip.marks, x, 0), repeats: strip.repeats?.map((repeat) => indented(repeat, x)) };
}

export function scaled(strip: Strip, factor: number): Strip {
  return {
    ...strip,
    height: strip.height * factor,
    reach: strip.reach * factor,
    marks: strip.marks.map((placed) => ({
      ...placed,
      x: placed.x * factor,
      y: placed.y * factor,
      scale: placed.scale * factor,
    })),
    repeats: strip.repeats?.map((repeat) => scaled(repeat, factor)),
  };
}

export const keptWithNext = (strips: readonly Strip[]): Strip[] =>
  strips.map((strip) => ({ ...strip, keepsWithNext: true }));

export const keptTogether = (strips: readonly Strip[]): Strip[] => [
  ...keptWithNext(strips.slice(0, -1)),
  ...strips.slice(-1),
];

export const underRepeats = (repeats: readonly Strip[], strips: readonly Strip[]): Strip[] =>
  strips.map((strip) => ({ ...strip, repeats: [...repeats, ...(strip.repeats ?? [])] }));

export function withoutOuterGaps(strips: readonly Strip[]): Strip[] {
  const isContent = ({ isGap }: Strip): boolean => !isGap;
  return strips.slice(Math.max(0, strips.findIndex(isContent)), strips.findLastIndex(isContent) + 1);
}
