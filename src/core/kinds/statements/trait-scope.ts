/** How far each trait reaches in a list: "no asthma or eczema", "mother had gout, diabetes". */
import type { Joined } from "../item-list";
import { type Listed, type Scoped, withScopes } from "../scope";
import type { Statement } from "./topic";
import type { Trait, TraitKey, Traits } from "./traits";

interface Holder extends Listed<Trait> {
  readonly index: number;
}

const KEYS: readonly TraitKey[] = ["certainty", "past", "course", "plan", "relative", "death", "when"];

function covers(key: TraitKey, trait: Trait | undefined, followers: readonly Holder[]): boolean {
  const last = followers.at(-1)?.joint;
  if (key === "past") return true;
  if (key !== "certainty") return last === "and" && key !== "death";
  return last === "or" || (last === "and" && /denie|negative/i.test(trait?.typed ?? ""));
}

/** Left unsaid of a neighbour, these make it no less true. */
const IS_HARMLESS = /^(affirmed|active|done)$/;

/** Each statement with the traits that surely reach it, and those that may. Or the question to ask. */
export function scopedStatements<Item extends Statement>(items: readonly Joined<Item>[]): Scoped<Item>[] | string {
  const reaches = KEYS.flatMap((key) => {
    const holders = items.map(({ joint, traits }, index): Holder => {
      const standing: Trait | undefined = traits[key];
      // A relative may be the subject of the next sentence too.
      const place = key === "relative" && standing?.place === "before" ? "heading" : standing?.place;
      return { index, joint, standing, place };
    });
    return withScopes(holders, {
      matters: ({ standing }) => !IS_HARMLESS.test(standing?.value ?? ""),
      covers: ({ standing }, followers) => covers(key, standing, followers),
    }).flatMap(({ item: { index }, source, isSure }) => {
      // In "asthma, fracture 2019" the comma is enough to part them.
      const isParted = source && source.index > index && /^(when|past)$/.test(key) && items[index + 1]?.joint !== "and";
      const trait = source?.standing;
      if (!source || !trait || isParted) return [];
      const own = key === "past" && trait.value === "after" ? { ...trait, value: "had" } : trait;
      return [{ index, key, trait: own, from: source.index, isSure }];
    });
  });
  const traitsOf = (some: typeof reaches): Traits => Object.fromEntries(some.map(({ key, trait }) => [key, trait]));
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
