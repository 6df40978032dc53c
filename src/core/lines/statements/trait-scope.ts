/** How far each trait reaches in a list: "no asthma or eczema", "mother had gout, diabetes". */
import type { Joined } from "../item-list";
import { type Listed, type Scoped, withScopes } from "../scope";
import type { Statement } from "./topic";
import type { Trait, TraitKey, Traits } from "./traits";

interface Holder extends Listed<Trait> {
  readonly index: number;
}

/** A trait of one statement that reaches another. */
interface Reach {
  readonly index: number;
  readonly from: number;
  readonly key: TraitKey;
  readonly trait: Trait;
  readonly isSure: boolean;
}

const KEYS: readonly TraitKey[] = ["certainty", "past", "course", "plan", "relative", "death", "when"];

function covers(key: TraitKey, trait: Trait | undefined, followers: readonly Holder[]): boolean {
  const last = followers.at(-1)?.joint;
  if (key === "past") return true;
  if (key !== "certainty") return last === "and" && (key === "relative" || key === "plan");
  return last === "or" || (last === "and" && /denie|negative/i.test(trait?.typed ?? ""));
}

/** Left unsaid of a neighbour, these make it no less true. */
const IS_HARMLESS = /^(affirmed|active|done)$/;

/** Each statement with the traits that surely reach it, and those that may. Or the question to ask. */
export function scopedStatements<Item extends Statement & { readonly hasOpening: boolean }>(
  items: readonly Joined<Item>[],
): Scoped<Item>[] | string {
  const ranks = items.flatMap(({ traits }) => traits.rank ?? []);
  if (ranks.length > 1 || (ranks[0]?.place === "before" && !items.at(-1)?.traits.rank))
    return "Which one is the principal diagnosis? Give it a line of its own.";
  const reaches = KEYS.flatMap((key) => {
    const holders = items.map(({ joint, traits }, index): Holder => {
      const standing: Trait | undefined = traits[key];
      // A relative may be the subject of the next sentence too.
      const place = key !== "relative" ? standing?.place : standing?.place === "before" ? "heading" : "between";
      return { index, joint, standing, place };
    });
    return withScopes(holders, {
      matters: ({ standing }) => !IS_HARMLESS.test(standing?.value ?? ""),
      covers: ({ standing }, followers) => covers(key, standing, followers),
    }).flatMap(({ item: { index }, source, isSure }): Reach[] => {
      // In "asthma, fracture 2019" the comma is enough to part them.
      const isParted = source && source.index > index && /^(when|past)$/.test(key) && items[index + 1]?.joint !== "and";
      const trait = source?.standing;
      if (!source || !trait || isParted) return [];
      // Words of its own before a subject may begin a new clause, which nothing surely reaches.
      const follower = items[index];
      const isClause = source.index < index && !!follower?.hasOpening;
      if (key !== "past") return [{ index, key, trait, from: source.index, isSure: isSure && !isClause }];
      // To leave open whether it goes on is true either way. To call it history is not.
      const isHistory =
        isSure &&
        follower?.joint === "and" &&
        source.index === index - 1 &&
        /history of$/i.test(trait.typed) &&
        !follower.subject.isNarrower;
      return isClause
        ? []
        : [{ index, key, trait: isHistory ? trait : { ...trait, value: "had" }, from: source.index, isSure: true }];
    });
  });
  const traitsOf = (some: readonly Reach[]): Traits => Object.fromEntries(some.map(({ key, trait }) => [key, trait]));
  const scoped = items.map((item, index): Scoped<Joined<Item>> => {
    const own = reaches.filter((reach) => reach.index === index);
    const open = own.filter(({ isSure }) => !isSure);
    const source = items[open[0]?.from ?? -1];
    const traits = { ...traitsOf(own.filter(({ isSure }) => isSure)), ...item.traits };
    return { item: { ...item, traits }, source: source && { ...source, traits: traitsOf(open) }, isSure: !source };
  });
  const isChoice = ({ item }: Scoped<Joined<Item>>, index: number): boolean =>
    item.joint === "or" &&
    [item, scoped[index - 1]?.item].some((own) => (own?.traits.certainty?.value ?? "affirmed") === "affirmed");
  return scoped.some(isChoice) ? "It is one or the other. Put “?” before them if they are only suspected." : scoped;
}
