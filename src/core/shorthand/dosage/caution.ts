/** Takes back the reading of phrases whose neighbours could change their sense: "not on Sunday", "2 500 mg". */
import { NUMBER } from "./numbers";
import { type Token, TURNING_WORD } from "./scan";

const BARE_NUMBER = new RegExp(`^(?:${NUMBER}|\\d+)$`);
const PART_OF_NUMBER =
  /^([\d.,]+-?|-|x|to|half|hundred|thousand|million|point|(twen|thir|for|fif|six|seven|eigh|nine)ty)$/;
/** These cast doubt on the phrase before them too: "5 mg or 10 mg", "5 mg per stone", "3 weeks off". */
const LOOKS_BACK = /^(or|per|off|instead|alternat\w+|total|\/.*|\?+)$/;
const UNITS_OFFERED = ["mg", "micrograms", "g", "mL", "units", "tablets", "puffs"];

export const unread = ({ start, end, text }: Token, ask?: string, rewordings?: readonly string[]): Token => ({
  ...{ kind: "word", start, end, text },
  ...(ask && { ask, rewordings }),
});

export const slotsOf = (token: Token | undefined): string[] => Object.keys(token?.facts ?? {});
const isTurning = (token: Token): boolean => token.kind === "word" && !token.ask && TURNING_WORD.test(token.text);
const isNumber = (token: Token | undefined): boolean =>
  token?.kind === "word" && (BARE_NUMBER.test(token.text) || PART_OF_NUMBER.test(token.text));

/** A comma ends the clause unless a list goes on after it, as in "not with breakfast, at night". */
function endsClause(tokens: readonly Token[], index: number): boolean {
  const token = tokens[index];
  if (token?.kind === "link") return /then|followed/.test(token.text);
  if (token?.kind !== "pause" || /[(:]/.test(token.text)) return !token;
  return token.text !== "," || !slotsOf(tokens[index + 1]).some((slot) => slotsOf(tokens[index - 1]).includes(slot));
}

function withoutTurnedClauses(tokens: readonly Token[], typed: string): Token[] {
  const kept: Token[] = [];
  let next = 0;
  for (const [index, token] of tokens.entries()) {
    if (index < next) continue;
    if (!isTurning(token)) {
      kept.push(token);
      continue;
    }
    // What follows "except:" or "not -" still belongs to it.
    next = index + (tokens[index + 1]?.kind === "pause" && /[-:]/.test(tokens[index + 1]?.text ?? "") ? 2 : 1);
    while (!endsClause(tokens, next)) next += 1;
    const first = (LOOKS_BACK.test(token.text) && kept.at(-1)?.kind === "phrase" && kept.pop()) || token;
    const span = { start: first.start, end: tokens[next - 1]?.end ?? token.end };
    const words = typed.slice(span.start, span.end);
    kept.push(
      unread(
        { ...token, ...span, text: words.toLowerCase() },
        `“${words}” may change the directions, and cannot be coded.`,
      ),
    );
  }
  return kept;
}

function withoutLooseNumbers(tokens: readonly Token[], typed: string): Token[] {
  return tokens.map((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const words = typed.slice(token.start, token.end);
    if (token.kind === "word" && !token.ask && BARE_NUMBER.test(token.text)) {
      const isMeasured = after?.kind === "word" || after?.facts?.dose;
      return unread(
        token,
        `“${words}” has no unit that is known here.`,
        isMeasured ? [] : UNITS_OFFERED.map((unit) => `${words} ${unit}`),
      );
    }
    const number = tokens
      .slice(Math.max(0, index - 3), index)
      .findLast(({ text }) => !/^([,.-]|of|an?|the)$/.test(text));
    const continuesNumber = (token.facts?.dose || token.facts?.rate) && isNumber(number);
    // In ". 5 mg" the point has come loose from its number.
    const followsPoint = token.facts?.dose && before?.text === "." && /^ ?$/.test(typed.charAt(before.start - 1));
    const isLoose = token.isFragile && (before?.kind === "word" || after?.kind === "word");
    // "From 500 mL/h to 1 L/h" must not be read as its first half.
    const opensRange = after?.text === "to" && slotsOf(token).some((slot) => slotsOf(tokens[index + 2]).includes(slot));
    return continuesNumber || followsPoint || isLoose || opensRange ? unread(token) : token;
  });
}

/** With no frequency beside it, the UK's "6/12" may be every six months as well as for six months. */
function withoutLoneSpans(tokens: readonly Token[]): readonly Token[] {
  if (tokens.some(({ facts, ask }) => ask || facts?.frequency || facts?.when)) return tokens;
  return tokens.map((token) =>
    token.facts?.bounds && /^\d+\/(52|12)$/.test(token.text)
      ? unread(token, `Is ${token.text} how often, or for how long?`, [`every ${token.text}`, `for ${token.text}`])
      : token,
  );
}

export function withCaution(tokens: readonly Token[], typed: string): Token[] {
  const isDivided = tokens.some(({ kind, text }) => kind === "word" && /^(divided|split)/.test(text));
  // The amount is then a day's total, and would pass for a single dose.
  const undivided = tokens.map((token) => (isDivided && token.facts?.dose ? unread(token) : token));
  return withoutLooseNumbers(withoutTurnedClauses(withoutLoneSpans(undivided), typed), typed);
}
