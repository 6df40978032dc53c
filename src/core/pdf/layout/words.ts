/** Running text as the pieces that a line may not break: a word, or a number with what it counts. */
import { sum } from "./strips";
import { type Face, type TextStyle, type Typeface, trackingOf } from "./text-style";

export interface InlinePicture {
  readonly url: string;
  readonly alt: string;
  readonly width: number;
  readonly height: number;
}

/** Text in one style, a line break, or a picture. */
export interface Run {
  readonly text: string;
  readonly style: TextStyle;
  readonly isBreak?: boolean;
  readonly picture?: InlinePicture;
}

/** Text in one style and one face. */
export interface Piece extends Run {
  readonly face: Face;
  readonly size: number;
  readonly width: number;
  /** Above the baseline. */
  readonly rise: number;
}

export interface Word {
  readonly pieces: readonly Piece[];
  /** The space after it, which takes no room at the end of a line. */
  readonly space: readonly Piece[];
  readonly endsLine?: boolean;
}

export const widthOf = (pieces: readonly Piece[]): number => sum(pieces.map(({ width }) => width));
const textOf = ({ pieces }: Word): string => pieces.map(({ text }) => text).join("");

const PLAIN_FIGURES = "0123456789+-−=()";
/** With characters of their own, 10⁹ stays 10⁹ when it is copied or read aloud. */
const SHIFTED_FIGURES = { super: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾", sub: "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎" };
const SHIFTED_RISE = { super: 0.34, sub: -0.14 };
const SHIFTED_SIZE = 0.68;
/** The monospaced face draws its symbols small, and ☑ must not pass for ☐. */
const BORROWED_SIZE = 1.3;

/** A control character may be a dash in the wrong encoding, and without it "5–10" would read "510". */
function printable({ text, style }: Run): string {
  const shown = text
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}]/gu, "\uFFFD")
    .replace(/[\u2007\u202F]/g, "\u00A0")
    .replace(/(?!\u00A0)\p{Zs}/gu, " ")
    .normalize("NFC");
  // In capitals, µg would read as MG.
  return style.isCapitals && !/[\dµμ]/.test(shown) ? shown.toUpperCase() : shown;
}

export function measured(piece: Omit<Piece, "width">, typeface: Typeface): Piece {
  const { text, face, size, style } = piece;
  return { ...piece, width: typeface.widthOf(text, face, size) + trackingOf(style) * text.length };
}

function piecesOf(text: string, style: TextStyle, typeface: Typeface): Piece[] {
  const { shift } = style;
  const pieces: { text: string; face: Face; size: number; rise: number }[] = [];
  for (const written of text.replaceAll("\u00A0", " ")) {
    const figure = shift && SHIFTED_FIGURES[shift][PLAIN_FIGURES.indexOf(written)];
    const character = figure ?? written;
    const rise = shift && !figure ? SHIFTED_RISE[shift] * style.size : 0;
    const face = typeface.faceFor(character, style);
    const enlargement = face === "mono" && !style.isMono ? BORROWED_SIZE : 1;
    const last = pieces.at(-1);
    if (last?.face === face && last.rise === rise) last.text += character;
    else pieces.push({ text: character, face, rise, size: style.size * (rise ? SHIFTED_SIZE : 1) * enlargement });
  }
  return pieces.map((piece) => measured({ ...piece, style }, typeface));
}

const TAB_STOP = 8;

function spacedWords(runs: readonly Run[], typeface: Typeface): Word[] {
  const words: Word[] = [];
  let pieces: Piece[] = [];
  let space: Piece[] = [];
  let column = 0;
  const endWord = (endsLine?: boolean): void => {
    words.push({ pieces, space, endsLine });
    [pieces, space] = [[], []];
    if (endsLine) column = 0;
  };
  const add = (more: readonly Piece[]): void => {
    if (space.length > 0) endWord();
    pieces = pieces.concat(more);
  };
  for (const run of runs) {
    const { style, picture } = run;
    if (run.isBreak) endWord(true);
    if (picture) add([{ ...run, face: "regular", size: style.size, width: picture.width, rise: 0 }]);
    for (const token of printable(run).match(/[ \t\n]|[^ \t\n]+/g) ?? []) {
      const text = token === "\t" ? " ".repeat(TAB_STOP - (column % TAB_STOP)) : token;
      column += text.length;
      if (token === "\n" && style.keeps) endWord(true);
      else if (!/^[ \t\n]/.test(token)) add(piecesOf(token, style, typeface));
      else if (style.keeps === "spaces") space.push(...piecesOf(text, style, typeface));
      else if (pieces.length > 0 && space.length === 0) space = piecesOf(" ", style, typeface);
    }
  }
  if (pieces.length > 0) endWord();
  return words;
}

const ENDS_IN_NUMBER = /^[^\p{L}:]*\p{N}$|^[x×]10\p{N}*$/u;
const LEADS_NUMBER = /^\(?[<>≤≥=~≈±×x+−-]{1,2}$/;
/** Thousands, or a fraction. */
const CONTINUES_NUMBER = /^\d{3}(?!\d)|^\d\/\d/;
const LONGEST_UNIT = 14;
const MOST_JOINED = 4;

/** "75 mg", "12 500" and "< 5" each stay on one line. */
function belongTogether(before: string, after: string): boolean {
  if (LEADS_NUMBER.test(before)) return /^\p{N}/u.test(after);
  if (!ENDS_IN_NUMBER.test(before)) return false;
  return /^\d/.test(after) ? CONTINUES_NUMBER.test(after) : after.length <= LONGEST_UNIT;
}

export function wordsOf(runs: readonly Run[], typeface: Typeface): Word[] {
  const words: Word[] = [];
  let before = "";
  let joined = 0;
  for (const word of spacedWords(runs, typeface)) {
    const last = words.at(-1);
    const text = textOf(word);
    // A long row of figures may break between them, but never before its unit.
    const hasRoom = joined < MOST_JOINED || /^\p{L}/u.test(text);
    if (last && !last.endsLine && hasRoom && belongTogether(before, text)) {
      words[words.length - 1] = { ...word, pieces: [...last.pieces, ...last.space, ...word.pieces] };
      joined++;
    } else {
      words.push(word);
      joined = 0;
    }
    before = text;
  }
  return words;
}

/** Where a word that is longer than its line breaks, best first: after a space, after punctuation, anywhere. */
const LAST_RESORTS = [/(?<= )(?=\S)/, /(?<=[-/\\_|&?=;:]|\D[.,])(?=[\p{L}\p{N}])/u, /(?=\P{M})/u];

function brokenAt(pattern: RegExp, word: Word, typeface: Typeface): Word[] {
  const groups: Piece[][] = [[]];
  let before = "";
  for (const piece of word.pieces) {
    const startsGroup = piece.picture || before === "" || (before + piece.text[0]).split(pattern).length > 1;
    const parts = piece.picture
      ? [piece]
      : piece.text.split(pattern).map((text) => measured({ ...piece, text }, typeface));
    for (const [index, part] of parts.entries()) {
      if (index > 0 || startsGroup) groups.push([part]);
      else groups.at(-1)?.push(part);
    }
    before = piece.text.slice(-1);
  }
  const filled = groups.filter((pieces) => pieces.length > 0);
  return filled.map((pieces, index) => (index === filled.length - 1 ? { ...word, pieces } : { pieces, space: [] }));
}

/** The word itself if it fits, and otherwise its parts. */
export function withinWidth(word: Word, width: number, typeface: Typeface, resort = 0): Word[] {
  const pattern = LAST_RESORTS[resort];
  if (!pattern || widthOf(word.pieces) <= width + 0.01) return [word];
  return brokenAt(pattern, word, typeface).flatMap((part) => withinWidth(part, width, typeface, resort + 1));
}
