/** A known name as it stands in a line: which term it is, how it is shown, and what to ask where that is open. */

import { either, inOrder, type Parser, read } from "../reading/grammar";
import type { Question } from "../reading/question";
import { type Line, retyped, type Span, unshouted } from "../reading/tokens";
import { mark } from "../reading/words";
import type { Lexicon } from "../vocabulary/lexicon";
import { nameKey } from "../vocabulary/name-key";
import type { KnownTerm } from "../vocabulary/term";
import { lowerFirst, upperFirst } from "../words/letter-case";

export interface Name<Term extends KnownTerm = KnownTerm> extends Span {
  readonly term: Term;
  readonly typed: string;
  /** The terms that it may mean, where it is not sure to mean one. */
  readonly meanings?: readonly Term[];
}

/** Also reads "ESRD (end stage renal disease)", where both wordings have one code. */
export function nameIn<Term extends KnownTerm>(lexicon: Lexicon<Term>): Parser<Name<Term>> {
  const single = read(lexicon, ({ sure, doubtful }, { start, end, typed }): Name<Term> | undefined => {
    const term = sure[0] ?? doubtful[0];
    // Capitals are not compared, yet CaP is not CAP.
    const isOpen = sure.length === 0 || /^[A-Z][a-z][A-Z]$/.test(typed);
    return term && { term, start, end, typed, ...(isOpen && { meanings: [...sure, ...doubtful] }) };
  });
  const glossed = read(inOrder(single, mark("("), single, mark(")")), ([name, , gloss], { end }) => {
    const isSame = (term: Term): boolean =>
      term === gloss.term || (!!term.coding && term.coding.code === gloss.term.coding?.code);
    const term = (name.meanings ?? [name.term]).find(isSame);
    return term && !gloss.meanings ? { term, start: name.start, end, typed: name.typed } : undefined;
  });
  return either(glossed, single);
}

const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, "");

const LONGEST_ABBREVIATION = 6;

/** Whether every typed word and number is in the term's name, or abbreviates something in it. */
function isShortFor(typed: string, name: string): boolean {
  const partsOf = (text: string): string[] => nameKey(text).match(/\p{L}+|\d+/gu) ?? [];
  const full = partsOf(name);
  const isAbbreviation = letters(typed).length <= LONGEST_ABBREVIATION && !typed.includes(" ");
  return partsOf(typed).every((part) => {
    if (/\d/.test(part)) return full.includes(part) || (isAbbreviation && part.length === 1);
    const start = part.length < 5 ? part.charAt(0) : part;
    return isAbbreviation || full.some((own) => own.startsWith(start));
  });
}

/** An abbreviation is written out. Other wordings stay, since they may say more than the term or be spelled otherwise. */
export function shownName({ term, typed }: Name): string {
  const isRespelled = letters(typed) !== letters(term.name) && nameKey(typed) === nameKey(term.name);
  const isOwn = isRespelled || (!typed.startsWith("{") && !isShortFor(typed, term.name));
  return upperFirst(!isOwn ? term.name : /\p{L}{5}/u.test(typed) ? unshouted(typed) : typed);
}

/** For the middle of a phrase, where only a name that was typed with a capital keeps it. */
export const innerName = (name: Name): string =>
  /^[A-Z][a-z]/.test(name.typed) ? shownName(name) : lowerFirst(shownName(name));

export function nameQuestion(line: Line, names: readonly Name[]): { question: Question; doubtful: Span[] } | undefined {
  const name = names.find(({ meanings }) => meanings);
  if (!name?.meanings) return undefined;
  const answers = [
    ...name.meanings.map((term) => ({ label: term.name, line: retyped(line, name, term.name) })),
    { label: `“${name.typed}”, with no code`, line: retyped(line, name, `{${name.typed}}`) },
  ];
  return { question: { ask: `What does “${name.typed}” mean here?`, answers }, doubtful: [name] };
}
