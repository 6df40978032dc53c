/** Cuts a line into phrases, the longest first. A token that no phrase takes is a piece with no meaning. */
import { longestAt, type Parser, type Place, placeOf } from "./grammar";
import type { Line, Span } from "./tokens";

export interface Piece<Meaning> extends Place {
  readonly meaning: Meaning | undefined;
}

/** Words that were read, but could mean more than one thing. */
export interface Doubt {
  readonly ask: string;
  /** Wordings with one meaning each, to stand in their place. */
  readonly rewordings?: readonly string[];
}

export interface PlacedDoubt extends Doubt, Span {}

/** `phraseAfter` gives the phrases that may follow those found so far. */
export function cutIntoPieces<Meaning>(
  line: Line,
  phraseAfter: (pieces: readonly Piece<Meaning>[]) => Parser<Meaning>,
): Piece<Meaning>[] {
  const pieces: Piece<Meaning>[] = [];
  for (let at = 0; at < line.tokens.length; ) {
    const match = longestAt(phraseAfter(pieces), line, at);
    const isTaken = match !== undefined && match.next > at;
    const next = isTaken ? match.next : at + 1;
    pieces.push({ ...placeOf(line, at, next), meaning: isTaken ? match.value : undefined });
    at = next;
  }
  return pieces;
}

/** Widens a span to whole typed words, so that `zq9` is marked as one. */
export function wholeWords({ tokens }: Line, { start, end }: Span): Span {
  let first = tokens.findIndex((token) => token.end > start);
  let last = tokens.findLastIndex((token) => token.start < end);
  const continues = (at: number): boolean =>
    !!tokens[at]?.isJoined && tokens[at]?.kind !== "mark" && tokens[at - 1]?.kind !== "mark";
  while (continues(first)) first -= 1;
  while (continues(last + 1)) last += 1;
  return { start: tokens[first]?.start ?? start, end: tokens[last]?.end ?? end };
}
