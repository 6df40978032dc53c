/** Cuts directions into tokens. Every character but a space lies in exactly one, so no word can be dropped. */
import { folded, matchAt, type Span } from "../question";
import { DOSE_RULES } from "./dose-rules";
import { EVENT_RULES } from "./event-rules";
import { FREQUENCY_RULES } from "./frequency-rules";
import { MANNER_RULES } from "./manner-rules";
import { type Context, type Meaning, type Rule, WORD_END } from "./rule";

export interface Token extends Span, Meaning {
  /** A link joins two steps, and a pause is punctuation. A word is not understood. */
  readonly kind: "phrase" | "word" | "link" | "pause";
  /** In lower case. */
  readonly text: string;
}

type Setting = Omit<Context, "typed">;

const RULES = [...DOSE_RULES, ...FREQUENCY_RULES, ...MANNER_RULES, ...EVENT_RULES];
const LINK = new RegExp(`(?:(?:and )?then|followed by|->|→|and|&|\\+|plus)${WORD_END}`, "y");
const PAUSE = /[;()]|[,.:](?!\d)|-(?= |$)/y;
const WORD = /(?:[^ ,;()]|,(?=\d))+/y;

/** Words that negate what follows them, make it conditional or change it. */
export const TURNING_WORD: RegExp =
  /^(not?|never|don['’]?t|except\w*|excluding|but|without|unless|if|when|while|until|till|or|instead|otherwise|avoid|omit\w*|skip\w*|hold|held|withh[eo]ld|stop\w*|cease\w*|discontinu\w+|d\/c|off|(in|de)creas\w+|reduc\w+|titrat\w+|taper\w*|wean\w*|alternat\w+|repeat\w*|max\w*|min(imum)?|less|more|up|down|over|under|above|below|before|after|within|was|previously|from|every|each|per|divided|split|total|rate|[<>≤≥=~?/↑↓]+.*)[.:]?$/;

function tokenAt(typed: string, text: string, start: number, rules: readonly Rule[], setting: Setting): Token {
  const token = (kind: Token["kind"], words: string, meaning?: Meaning): Token => ({
    ...{ kind, text: words, start, end: start + words.length },
    ...meaning,
  });
  const matches = rules.flatMap(({ pattern, read }) => {
    const match = matchAt(pattern, text, start);
    return match ? [{ read, words: match[0], groups: match.slice(1).map((group) => group ?? "") }] : [];
  });
  const [longest] = matches.sort((left, right) => right.words.length - left.words.length);
  if (longest) {
    // A shorter reading of a phrase that makes no sense, such as "40-20 mg", would be a guess.
    const readings = matches
      .filter(({ words }) => words === longest.words)
      .map(({ read, groups, words }) => read(groups, { ...setting, typed: typed.slice(start, start + words.length) }));
    const meaning = readings.find(Boolean) ?? {
      ask: `“${typed.slice(start, start + longest.words.length)}” could not be read with certainty.`,
    };
    return token(meaning.facts ? "phrase" : "word", longest.words, meaning);
  }
  const [link, pause, word] = [LINK, PAUSE, WORD].map((pattern) => matchAt(pattern, text, start)?.[0]);
  if (link) return token("link", link);
  return pause ? token("pause", pause) : token("word", word ?? text.charAt(start));
}

/** The plain words after "as needed" are its reason. */
function withReason(
  tokens: readonly Token[],
  index: number,
  typed: string,
  setting: Setting,
): [Token, number] | undefined {
  const isPlain = (token: Token | undefined): boolean =>
    token?.kind === "word" &&
    !token.ask &&
    /^\p{L}[\p{L}'’/-]*\.?$/u.test(token.text) &&
    !TURNING_WORD.test(token.text);
  const joiner = setting.isOwnWording ? /^(and|or|,)$/ : /^(and|or|&)$/;
  const first = index + (tokens[index + 1]?.text === "for" ? 2 : 1);
  let next = first;
  while (
    isPlain(tokens[next]) ||
    (next > first && joiner.test(tokens[next]?.text ?? "") && isPlain(tokens[next + 1]))
  ) {
    next += 1;
    if (tokens[next - 1]?.text.endsWith(".")) break;
  }
  while (next > first && /^(to|an?|the|of|for|in|on|at|with)$/.test(tokens[next - 1]?.text ?? "")) next -= 1;
  const [token, from, to] = [tokens[index], tokens[first], tokens[next - 1]];
  if (!token || !from || !to || next === first) return undefined;
  const reason = typed.slice(from.start, to.end).replace(/\.$/, "");
  return [{ ...token, end: to.end, facts: { asNeeded: { isAsNeeded: true, reason } } }, next];
}

/** `typed` must be tidied. */
export function scan(typed: string, setting: Setting): Token[] {
  const text = folded(typed);
  const rules = RULES.filter(({ cue }) => cue?.test(text) ?? true);
  const tokens: Token[] = [];
  for (let position = 0; position < text.length; ) {
    const token = tokenAt(typed, text, position, rules, setting);
    tokens.push(token);
    position = token.end + (text[token.end] === " " ? 1 : 0);
  }
  const joined: Token[] = [];
  let next = 0;
  for (const [index, token] of tokens.entries()) {
    if (index < next) continue;
    const reasoned = token.facts?.asNeeded?.isAsNeeded ? withReason(tokens, index, typed, setting) : undefined;
    joined.push(reasoned?.[0] ?? token);
    next = reasoned?.[1] ?? 0;
  }
  return joined;
}
