/**
 * Takes back phrases that unread words may govern: "not on Sunday", "2 500 mg". No entry is made from directions with
 * unread words, so nothing recorded depends on this. It keeps the part that `parseDosage` returns from misleading.
 */
import { type Direction, doubted, has, isUnread, slotsOf } from "./phrases";

/** Words that negate what follows them, make it conditional or change it. */
const GOVERNS_CLAUSE =
  /^(not?|never|dont|except\w*|excluding|but|without|unless|if|when|while|until|till|or|instead|otherwise|avoid|omit\w*|skip\w*|hold|held|withh[eo]ld|stop\w*|cease\w*|discontinu\w+|off|(in|de)creas\w+|reduc\w+|taper\w*|wean\w*|alternat\w+|repeat\w*|max\w*|min(imum)?|less|more|up|down|over|under|above|below|before|after|within|was|previously|from|every|each|per|divided|split|total|rate|[<>=~?/↑↓]+)$/;
/** These cast doubt on the phrase before them too: "5 mg or 10 mg", "5 mg per stone", "3 weeks off". */
const LOOKS_BACK = /^(or|per|off|instead|alternat\w+|total|[/?])$/;

const textOf = (piece: Direction | undefined): string => piece?.line.tokens[piece.at]?.text ?? "";
const isPhrase = (piece: Direction | undefined): boolean => slotsOf(piece).length > 0;
const isNumber = (piece: Direction | undefined): boolean =>
  !!piece && isUnread(piece) && (/\d$/.test(piece.typed) || /^([-.]|x|to|point|hundred|thousand)$/.test(textOf(piece)));

/** A comma ends the clause unless a list goes on after it, as in "not with breakfast, at night". */
function endsClause(pieces: readonly Direction[], index: number): boolean {
  const piece = pieces[index];
  if (!piece || piece.meaning?.joint === "then") return true;
  if (piece.meaning?.joint !== "pause" || /[(:]/.test(piece.typed)) return false;
  if (piece.typed === "-" && !pieces[index - 1]?.meaning) return false;
  return piece.typed !== "," || !slotsOf(pieces[index + 1]).some((slot) => slotsOf(pieces[index - 1]).includes(slot));
}

export function withoutGovernedPhrases(pieces: readonly Direction[]): Direction[] {
  const taken = new Set<number>();
  const isDivided = pieces.some((piece) => !piece.meaning && /^(divided|split)$/.test(textOf(piece)));
  for (const [index, piece] of pieces.entries()) {
    const [before, after] = [pieces[index - 1], pieces[index + 1]];
    if (!piece.meaning && GOVERNS_CLAUSE.test(textOf(piece)) && !taken.has(index)) {
      if (LOOKS_BACK.test(textOf(piece)) && isPhrase(before)) taken.add(index - 1);
      for (let next = index + 1; !endsClause(pieces, next); next += 1) taken.add(next);
    }
    const touchesUnknown = [
      before && !before.meaning && before.end === piece.start,
      after && !after.meaning && after.start === piece.end,
    ].includes(true);
    const continuesNumber = has([piece], "dose", "rate") && (isNumber(before) || isDivided);
    // "From 500 mL/h to 1 L/h" must not be read as its first half.
    const opensRange =
      textOf(after) === "to" && !after?.meaning && slotsOf(piece).some((slot) => has([pieces[index + 2]], slot));
    if (isPhrase(piece) && (touchesUnknown || continuesNumber || opensRange)) taken.add(index);
  }
  return pieces.map((piece, index) => (taken.has(index) && !piece.meaning?.doubt ? doubted(piece) : piece));
}
