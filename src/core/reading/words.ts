/**
 * Fixed wordings, written as `[in the|every] (morning|am)|mane`: a bar parts alternatives, round brackets group and
 * square ones are optional. The wording is tokenised like the line, and a hyphen may stand for a space between words.
 */
import { either, type Match, NO_MATCH, type Parser, read, remembered } from "./grammar";
import { isInnerHyphen, type Token, tokenise } from "./tokens";

/** A place within a wording: where each next token leads, and whether the wording may end here. */
interface State {
  readonly edges: ReadonlyMap<string, readonly State[]>;
  readonly isEnd: boolean;
}

/** Gives the state before a part of a wording, from the state after it. */
type Part = (after: State) => State;

const literal =
  (wording: string): Part =>
  (after) =>
    tokenise(wording).reduceRight(
      (next, { text }): State => ({ edges: new Map([[text, [next]]]), isEnd: false }),
      after,
    );

function merged(states: readonly State[]): State {
  const edges = new Map<string, State[]>();
  for (const state of states) {
    for (const [text, next] of state.edges) edges.set(text, [...new Set([...(edges.get(text) ?? []), ...next])]);
  }
  return { edges, isEnd: states.some(({ isEnd }) => isEnd) };
}

/** Takes pieces off the front of `rest`, up to and with the bracket that closes the group. */
function group(rest: string[], isOptional: boolean): Part {
  const branches: Part[][] = isOptional ? [[], []] : [[]];
  for (let piece = rest.shift(); piece !== undefined && !")]".includes(piece); piece = rest.shift()) {
    if (piece === "|") branches.push([]);
    else branches.at(-1)?.push("([".includes(piece) ? group(rest, piece === "[") : literal(piece));
  }
  return (after) => merged(branches.map((parts) => parts.reduceRight((next, part) => part(next), after)));
}

function startOf(pattern: string): State {
  const pieces = pattern.split(/([|()[\]])/).flatMap((piece) => piece.trim() || []);
  return group(pieces, false)({ edges: new Map(), isEnd: true });
}

function addEnds(state: State, tokens: readonly Token[], at: number, start: number, ends: Set<number>): void {
  if (state.isEnd) ends.add(at);
  for (const index of at > start && isInnerHyphen(tokens, at) && tokens[at + 1]?.kind === "word"
    ? [at, at + 1]
    : [at]) {
    for (const next of state.edges.get(tokens[index]?.text ?? "") ?? []) addEnds(next, tokens, index + 1, start, ends);
  }
}

/** Its value is the text of the tokens, with spaces between them. */
export function words(pattern: string): Parser<string> {
  let start: State | undefined;
  return ({ tokens }, at) => {
    start ??= startOf(pattern);
    if (!start.isEnd && !start.edges.has(tokens[at]?.text ?? "")) return NO_MATCH;
    const ends = new Set<number>();
    addEnds(start, tokens, at, at, ends);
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
    return texts.includes(text) ? [{ value: text, next: at + 1 }] : NO_MATCH;
  };
}

/** A table from meanings to their wordings. */
export function meanings<const Meaning extends string>(table: Readonly<Record<Meaning, string>>): Parser<Meaning> {
  // The keys of the table are its meanings.
  const rows = Object.entries(table) as [Meaning, string][];
  return remembered(either(...rows.map(([meaning, pattern]) => read(words(pattern), () => meaning))));
}
