/** Running text, as lines. */
import type { Block } from "./blocks";
import { addTag, largest, moved, type Placed, type Strip, type Tag } from "./strips";
import type { TextStyle, Typeface } from "./text-style";
import { measured, type Piece, type Run, type Word, widthOf, withinWidth, wordsOf } from "./words";

const LINE_HEIGHT = 1.42;
const ABOVE_BASELINE = 1.07;
/** No column is widened for a word longer than this, which is an address or a code. A UUID still fits. */
const LONGEST_WHOLE_WORD = 230;
const SMALLEST_PICTURE = 60;
/** Fits a turned page too. */
const TALLEST_PICTURE = 400;

function linesOf(words: readonly Word[], width: number): Piece[][] {
  const lines: Piece[][] = [];
  let line: Piece[] = [];
  let used = 0;
  let space: readonly Piece[] = [];
  const endLine = (): void => {
    lines.push(line);
    [line, used, space] = [[], 0, []];
  };
  for (const word of words) {
    if (word.pieces.length > 0) {
      if (used + widthOf(space) + widthOf(word.pieces) > width + 0.01) {
        if (line.length > 0) endLine();
        space = [];
      }
      line.push(...space, ...word.pieces);
      used += widthOf(space) + widthOf(word.pieces);
    }
    space = word.space;
    if (word.endsLine) endLine();
  }
  if (line.length > 0) endLine();
  return lines;
}

function joinedPieces(line: readonly Piece[]): Piece[] {
  const pieces: Piece[] = [];
  for (const piece of line) {
    const last = pieces.at(-1);
    const isAlike = last?.style === piece.style && last.face === piece.face && last.rise === piece.rise;
    if (isAlike && !last.picture && !piece.picture)
      pieces[pieces.length - 1] = { ...last, text: last.text + piece.text };
    else pieces.push(piece);
  }
  return pieces;
}

/** The tag that holds the piece. A line through words is not heard, so their tag says it. */
function tagFor({ text, style, picture }: Piece, paragraph: Tag): Tag {
  const { href, isStruck, language } = style;
  const parent = href ? addTag(paragraph, "Link", { href }) : paragraph;
  if (picture) return addTag(parent, "Figure", { alt: picture.alt });
  if (!isStruck) return language ? addTag(parent, "Span", { language }) : parent;
  const attributes = { O: "Layout", TextDecorationType: "LineThrough" };
  return addTag(parent, "Span", { alt: `Struck out: ${text}`, attributes, language });
}

function lineStrip(line: readonly Piece[], style: TextStyle, width: number, tag: Tag, typeface: Typeface): Strip {
  const size = largest(line.map((piece) => piece.style.size)) || style.size;
  const marks: Placed[] = [];
  let ascent = size * ABOVE_BASELINE;
  let x = 0;
  for (const piece of joinedPieces(line)) {
    const { picture, text, face } = piece;
    const shrink = picture ? Math.min(1, width / picture.width, TALLEST_PICTURE / picture.height) : 1;
    const mark: Placed["mark"] = picture
      ? { kind: "picture", url: picture.url, width: picture.width * shrink, height: picture.height * shrink }
      : { kind: "text", text, face, size: piece.size, style: piece.style, width: measured(piece, typeface).width };
    const rise = mark.kind === "picture" ? mark.height : piece.rise;
    tagFor(piece, tag).children.push(mark);
    marks.push({ mark, x, y: -rise, scale: 1 });
    ascent = Math.max(ascent, rise);
    x += mark.width;
  }
  const left = Math.max(0, width - x) * { left: 0, center: 0.5, right: 1 }[style.align ?? "left"];
  const height = ascent + size * (LINE_HEIGHT - ABOVE_BASELINE);
  return { height, reach: height, marks: moved(marks, left, ascent) };
}

function unwrappedWidth(words: readonly Word[]): number {
  return largest(linesOf(words, Number.POSITIVE_INFINITY).map(widthOf));
}

const leastWidth = ({ pieces }: Word): number =>
  widthOf(
    pieces.map((piece) => (piece.picture ? { ...piece, width: Math.min(piece.width, SMALLEST_PICTURE) } : piece)),
  );

/** Neither its first line nor its last stands alone on a page. `role` is its tag, unless it goes in its parent's. */
export function paragraph(
  runs: readonly Run[],
  style: TextStyle,
  typeface: Typeface,
  role: string | null = "P",
): Block {
  const words = wordsOf(runs, typeface);
  const within = (width: number): Word[] => words.flatMap((word) => withinWidth(word, width, typeface));
  const least = largest(within(LONGEST_WHOLE_WORD).map(leastWidth));
  return {
    least,
    most: Math.max(least, unwrappedWidth(words)),
    lay({ width }, parent) {
      const lines = linesOf(within(width), width);
      const tag = role && lines.length > 0 ? addTag(parent, role) : parent;
      return lines.map((line, index) => ({
        ...lineStrip(line, style, width, tag, typeface),
        keepsWithNext: index < lines.length - 1 && (index === 0 || index === lines.length - 2),
      }));
    },
  };
}

export const plainText = (text: string, style: TextStyle, typeface: Typeface, role?: string): Block =>
  paragraph([{ text, style }], style, typeface, role);
