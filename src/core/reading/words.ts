/**
 * Fixed wordings, written as `[in the|every] (morning|am)|mane`: a bar parts alternatives, round brackets group and
 * square ones are optional. The wording is tokenised like the line, and a hyphen may stand for a space between words.
 */
import { either, type Match, type Parser, read } from "./grammar";
import { type Token, tokenise } from "./tokens";

/** Adds the index after each match to `ends`. */
type Matcher = (tokens: readonly Token[], at: number, start: number, ends: Set<number>) => void;

const isInnerHyphen = (tokens: readonly Token[], at: number): boolean =>
  tokens[at]?.text === "-" && !!tokens[at]?.isJoined && !!tokens[at + 1]?.isJoined;

function literal(wording: string): Matcher {
  const expected = tokenise(wording);
  return (tokens, at, start, ends) => {
    let next = at;
    for (const { text, kind } of expected) {
      if (kind === "word" && next > start && isInnerHyphen(tokens, next)) next += 1;
      if (tokens[next]?.text !== text) return;
      next += 1;
    }
    ends.add(next);
  };
}

function sequence(parts: readonly Matcher[]): Matcher {
  if (parts.length === 1 && parts[0]) return parts[0];
  return (tokens, at, start, ends) => {
    let places = [at];
    for (const part of parts) {
      const reached = new Set<number>();
      for (const place of places) part(tokens, place, start, reached);
      if (reached.size === 0) return;
      places = [...reached];
    }
    for (const place of places) ends.add(place);
  };
}

/** Takes pieces off the front of `rest`, up to and with the bracket that closes the group. */
function group(rest: string[], isOptional: boolean): Matcher {
  const branches: Matcher[][] = isOptional ? [[], []] : [[]];
  for (let piece = rest.shift(); piece !== undefined && !")]".includes(piece); piece = rest.shift()) {
    if (piece === "|") branches.push([]);
    else branches.at(-1)?.push("([".includes(piece) ? group(rest, piece === "[") : literal(piece));
  }
  const matchers = branches.map(sequence);
  return (tokens, at, start, ends) => {
    for (const matcher of matchers) matcher(tokens, at, start, ends);
  };
}

/** Its value is the text of the tokens, with spaces between them. */
export function words(pattern: string): Parser<string> {
  let matcher: Matcher | undefined;
  return ({ tokens }, at) => {
    matcher ??= group(
      pattern.split(/([|()[\]])/).flatMap((piece) => piece.trim() || []),
      false,
    );
    const ends = new Set<number>();
    matcher(tokens, at, at, ends);
    return [...ends].map((next): Match<string> => {
      const texts = tokens.slice(at, next).map(({ text }) => text);
      return { value: texts.join(" "), next };
    });
  };
}

/** One token that is among these, which may be the brackets and bar that `words` keeps for itself. */
export function mark(...texts: string[]): Parser<string> {
  return ({ tokens }, at) => {
    const text = tokens[at]?.text ?? "";
    return texts.includes(text) ? [{ value: text, next: at + 1 }] : [];
  };
}

/** A table from meanings to their wordings. */
export function meanings<const Meaning extends string>(table: Readonly<Record<Meaning, string>>): Parser<Meaning> {
  // The keys of the table are its meanings.
  const rows = Object.entries(table) as [Meaning, string][];
  return either(...rows.map(([meaning, pattern]) => read(words(pattern), () => meaning)));
}
