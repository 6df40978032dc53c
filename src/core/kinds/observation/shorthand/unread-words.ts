/** Finds the words to blame in a line that is no list of results. */

import { bullet, ending } from "../../../lines/frames";
import { either, type Parser, placeOf, read } from "../../../reading/grammar";
import { cutIntoPieces, wholeWords } from "../../../reading/pieces";
import { type Line, runsOf, type Span } from "../../../reading/tokens";
import { mark } from "../../../reading/words";
import { aimOrChangeWord } from "./aims-and-changes";
import { heading, link, owner, separator } from "./result-grammar";
import { laterRemark, timeAdjective } from "./result-remarks";
import { anyValue, type TypedValue, valueFor } from "./result-values";
import type { TestName } from "./test-names";

export interface UnreadWords {
  readonly unknown: readonly Span[];
  /** They are no words of ours, rather than known ones out of order. */
  readonly areStrangers: boolean;
  readonly names: readonly TestName[];
  readonly hasShape: boolean;
}

interface Known {
  readonly name?: TestName;
  readonly value?: TypedValue;
}

const other =
  (part: Parser<unknown>): Parser<Known> =>
  (line, at) =>
    part(line, at).map(({ next }) => ({ value: {}, next }));

const frames = other(
  either(bullet, ending, separator, heading, link, owner, laterRemark, timeAdjective, aimOrChangeWord, mark("(", ")")),
);

/** `reached` is the index of the token at which the grammar stopped. */
export function unreadWords(line: Line, name: Parser<TestName>, reached: number): UnreadWords {
  const pieces = cutIntoPieces<Known>(line, (earlier) => {
    const tests = earlier.findLast(({ meaning }) => meaning?.name)?.meaning?.name?.tests;
    return either(
      read(name, (own) => ({ name: own })),
      read(tests ? either(valueFor(tests), anyValue) : anyValue, (value) => ({ value })),
      frames,
    );
  });
  const names = pieces.flatMap(({ meaning }) => meaning?.name ?? []);
  const hasShape = pieces.some(({ meaning }, index) => {
    const { value } = meaning ?? {};
    const followsName = pieces.slice(Math.max(0, index - 2), index).some((own) => own.meaning?.name);
    return value !== undefined && (value.unit !== undefined || value.form === "word" || followsName);
  });
  const strangers = pieces.filter(({ meaning }) => !meaning).map((piece) => wholeWords(line, piece));
  if (strangers.length > 0) return { unknown: runsOf(line, strangers), areStrangers: true, names, hasShape };
  const from = Math.min(separator(line, reached).at(-1)?.next ?? reached, line.tokens.length - 1);
  const to = line.tokens.findIndex((_, at) => at > from && separator(line, at).length > 0);
  const { start, end } = placeOf(line, from, to < 0 ? line.tokens.length : to);
  return { unknown: [{ start, end }], areStrangers: false, names, hasShape };
}
