/** How far a word such as "no" or "stop" reaches in a list. Where that is open, the writer is asked. */

import type { Question } from "../reading/question";
import type { Answer, Draft } from "./kind-reading";

export interface Listed<Standing> {
  /** What parts it from the one before: "and", "or", "," or ";". Empty for the first. */
  readonly joint: string;
  /** What its own words say of it. */
  readonly standing?: Standing;
  /** Where those words stand. A heading, as in "stopped:", reaches past a semicolon, and "between" may reach either way. */
  readonly place?: "heading" | "before" | "after" | "between" | "enclosed";
}

export interface Scoped<Item> {
  readonly item: Item;
  /** The item whose standing may be this one's too. */
  readonly source?: Item;
  readonly isSure: boolean;
}

interface ScopeRules<Item> {
  /** False for a standing that would be just as true of its neighbours, left unsaid. */
  matters(source: Item): boolean;
  /** Whether the standing surely covers all of the items that follow it. */
  covers(source: Item, followers: readonly Item[]): boolean;
}

export function withScopes<Item extends Listed<unknown>>(
  items: readonly Item[],
  { matters, covers }: ScopeRules<Item>,
): Scoped<Item>[] {
  const hasOwn = (item: Item): boolean => item.standing !== undefined;
  const isApart = (from: number, to: number): boolean =>
    items.slice(from + 1, to + 1).some(({ joint }) => joint === ";");
  return items.map((item, index) => {
    if (hasOwn(item)) return { item, isSure: true };
    const before = items.findLastIndex((own, at) => at < index && hasOwn(own));
    const after = items.findIndex((own, at) => at > index && hasOwn(own));
    const [earlier, later] = [items[before], items[after]];
    const reaches =
      earlier?.place === "heading" || (/^(before|between)$/.test(earlier?.place ?? "") && !isApart(before, index));
    if (earlier && reaches && matters(earlier)) {
      const end = items.findIndex((own, at) => at > index && (hasOwn(own) || own.joint === ";"));
      const followers = items.slice(before + 1, end < 0 ? undefined : end);
      return {
        item,
        source: earlier,
        isSure: earlier.place !== "between" && !isApart(before, index) && covers(earlier, followers),
      };
    }
    const reachesBack =
      (later?.place === "after" || later?.place === "between") && !isApart(index, after) && matters(later);
    return reachesBack ? { item, source: later, isSure: false } : { item, isSure: true };
  });
}

/** `draftsOf` is given the source where the standing is shared. It may find that the two cannot be joined. */
export function scopedDrafts<Item>(
  scoped: readonly Scoped<Item>[],
  draftsOf: (item: Item, source?: Item) => readonly Draft[] | undefined,
  wordsOf: (item: Item) => { readonly name: string; readonly standing: string },
): { readonly drafts: readonly Draft[]; readonly question?: Question<Answer> } {
  const drafts = (isShared: boolean): Draft[] | undefined => {
    const all = scoped.map(({ item, source, isSure }) => draftsOf(item, isShared || isSure ? source : undefined));
    return all.every((own) => own !== undefined) ? all.flat() : undefined;
  };
  const open = scoped.find(({ isSure }) => !isSure);
  if (!open?.source) {
    const sure = drafts(true);
    return sure
      ? { drafts: sure }
      : { drafts: [], question: { ask: "Give each of these a line of its own.", answers: [] } };
  }
  const source = wordsOf(open.source);
  const answers = [
    { label: "Yes, to all", drafts: drafts(true) ?? [] },
    { label: `Only to ${source.name}`, drafts: drafts(false) ?? [] },
  ].filter((answer) => answer.drafts.length > 0);
  return {
    drafts: [],
    question: { ask: `Does “${source.standing}” apply to ${wordsOf(open.item).name} too?`, answers },
  };
}
