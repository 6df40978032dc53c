/** A name with its side, its site and its qualifiers. All of them stay in the text, in the order typed. */

import { either, greedy, inOrder, maybe, notBefore, type Parser, read, runOf } from "../../reading/grammar";
import { unshouted } from "../../reading/tokens";
import { mark, meanings, words } from "../../reading/words";
import type { SitedTerm } from "../../vocabulary/coded-wordings";
import { type Lexicon, lexiconOf, onFirstUse } from "../../vocabulary/lexicon";
import { upperFirst } from "../../words/letter-case";
import { conceptOf } from "../drafts";
import { innerName, type Name, nameIn, shownName } from "../names";
import { loadBodySites } from "./body-sites";
import type { Subject } from "./topic";

export interface Qualifiers {
  /** Wordings that narrow a name, and under which its code stays true. */
  readonly before: Parser<unknown>;
  readonly after: Parser<unknown>;
  /** Under these it may not. */
  readonly changing?: Parser<unknown>;
}

interface Detail {
  readonly text: string;
  readonly side?: string;
  readonly site?: Name;
  readonly isChanging?: boolean;
}

export const loadSiteLexicon: () => Promise<Lexicon> = onFirstUse(async () => lexiconOf(await loadBodySites()));

const side = either(
  meanings({ left: "left", right: "right", bilateral: "bilateral|bilat|b/l|bilaterally|both" }),
  // The L of "L spine" is lumbar.
  read(
    inOrder(meanings({ left: "l", right: "r" }), notBefore(words("[-] (spine|spinal|vertebra|disc)"))),
    ([own]) => own,
  ),
  meanings({ "left-sided": "(left|l) sided", "right-sided": "(right|r) sided" }),
);

export function described(
  names: Lexicon<SitedTerm>,
  sites: Lexicon,
  { before, after, changing }: Qualifiers,
): Parser<Subject> {
  const qualifier = (part: Parser<unknown>, isChanging = false): Parser<Detail> =>
    read(part, (_, { typed }) => ({
      text: /^[A-Z][a-z]/.test(typed) ? typed.replace(/^./, (first) => first.toLowerCase()) : unshouted(typed),
      isChanging,
    }));
  const site = read(nameIn(sites), (name) => (name.meanings ? undefined : name));
  const place: Parser<Detail> = either(
    read(side, (text) => ({ text, side: text })),
    // Alone, these are also "long term" and "radiotherapy".
    read(inOrder(maybe(either(side, meanings({ left: "lt", right: "rt" }))), site), ([own, name]) => ({
      text: [
        own,
        name.typed.length > 4 || name.typed.toLowerCase() === name.term.name.toLowerCase()
          ? name.typed.toLowerCase()
          : innerName(name),
      ]
        .filter(Boolean)
        .join(" "),
      side: own,
      site: name,
    })),
  );
  const linked = (link: string, part: Parser<Detail>): Parser<Detail> =>
    read(inOrder(words(link), part), ([sign, detail]) => ({
      ...detail,
      text: /^[,-]?$/.test(sign) ? `${sign && ","} ${detail.text}` : ` ${sign} ${detail.text}`,
    }));
  const leading = runOf(greedy(either(qualifier(before), ...(changing ? [qualifier(changing, true)] : []))));
  const closing = either(
    linked("[,|-]", qualifier(after)),
    linked("[,|-|(of|in|on|to) [the|his|her]]", place),
    read(inOrder(mark("("), either(qualifier(after), place), mark(")")), ([, detail]) => ({
      ...detail,
      text: ` (${detail.text})`,
    })),
  );
  const opening = read(inOrder(leading, maybe(inOrder(place, leading))), ([first, rest]) => [
    ...first,
    ...(rest ? [rest[0], ...rest[1]] : []),
  ]);
  const all = read(
    inOrder(opening, nameIn(names), maybe(inOrder(closing, maybe(inOrder(closing, maybe(closing)))))),
    ([first, name, rest], { line, at, next }) => {
      const last = [rest?.[0], rest?.[1]?.[0], rest?.[1]?.[1]].filter((detail) => detail !== undefined);
      const details = [...first, ...last];
      const [sides, places] = [details.filter((own) => own.side), details.filter((own) => own.site)];
      if (sides.length > 1 || places.length > 1) return undefined;
      const where = places[0]?.site;
      const keepsCode = !details.some(({ isChanging }) => isChanging) && (!where || name.term.takesSite);
      const siteText = [sides[0]?.side, where && innerName({ ...where, typed: where.typed.toLowerCase() })]
        .filter(Boolean)
        .join(" ");
      const isPlaced =
        sides.length > 0 ||
        line.tokens.slice(at, next).some((_, offset) => site(line, at + offset).some((own) => own.next <= next));
      const subject: Subject = {
        isQualified: details.some((own) => !own.side && !own.site),
        place: isPlaced ? "said" : name.term.takesSite ? "open" : undefined,
        name,
        text: upperFirst(
          [...first.map(({ text }) => text), first.length > 0 ? innerName(name) : shownName(name)].join(" ") +
            last.map(({ text }) => text).join(""),
        ),
        coding: keepsCode ? name.term.coding : undefined,
        ...(siteText && { site: conceptOf(upperFirst(siteText), where?.term.coding) }),
        isNarrower: details.length > 0 || !!name.term.isCodeBroader,
      };
      return { subject, count: details.length };
    },
  );
  // A whole name comes before the same words as a site and a shorter name.
  return (line, at) =>
    all(line, at)
      .toSorted((left, right) => left.value.count - right.value.count)
      .map(({ value, next }) => ({ value: value.subject, next }));
}
