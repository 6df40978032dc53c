/** Parts words that were typed without their spaces, such as ONEDAILY and Q6HPRN. */
import type { Line, Span, Token } from "../tokens";

const FRAGMENTS = `take one two three four half once twice times time daily day week weekly night nocte mane morning
  evening every each at in the to be taken or as when required needed directed only tablets tablet tabs tab capsules
  capsule caps cap puffs puff drops drop mg mcg ml units prn bd bid tds tid qds qid qd od po iv hs ac meals x q h hr hrs
  hour hours hourly min a meal wm acb resp rsp with food after before for`.split(/\s+/);

/** The fewest fragments that make up the word. */
function fragmentsOf(word: string): string[] | undefined {
  const best: (string[] | undefined)[] = [[]];
  for (let end = 1; end <= word.length; end += 1) {
    const ways = FRAGMENTS.flatMap((last) => {
      const before = word.endsWith(last, end) ? best[end - last.length] : undefined;
      return before ? [[...before, last]] : [];
    });
    best[end] = ways.toSorted((left, right) => left.length - right.length)[0];
  }
  return best[word.length];
}

function parted(token: Token): Token[] {
  const isPlain = token.kind === "word" && token.text.length === token.end - token.start && token.text.length < 40;
  const fragments = isPlain ? fragmentsOf(token.text) : undefined;
  // Short real words fall apart too easily: "poor" is not "po or".
  if (!fragments || fragments.every((text) => text.length <= 2 && !/^(bd|od|qd|mg|ml)$/.test(text))) return [token];
  let { start } = token;
  return fragments.map((text, index) => {
    start += text.length;
    return { kind: "word", text, start: start - text.length, end: start, isJoined: index > 0 || token.isJoined };
  });
}

/** Only words that were left unread are parted. Absent where none can be. */
export function withWordsParted(line: Line, unread: readonly Span[]): Line | undefined {
  const tokens = line.tokens.flatMap((token) =>
    unread.some(({ start, end }) => start <= token.start && token.end <= end) ? parted(token) : [token],
  );
  return tokens.length > line.tokens.length ? { ...line, tokens } : undefined;
}
