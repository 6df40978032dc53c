/** How far a denial, a doubt, a reaction or "intolerance" reaches in a list of allergens. */
import type { Joined } from "../../../lines/item-list";
import { type Scoped, withScopes } from "../../../lines/scope";
import type { Allergy, Details } from "./allergy-grammar";

/** An allergy, and what it lends to another that it reaches. */
export type Lender = Joined<Allergy> & { readonly lent?: Partial<Allergy> };

const saysAnything = ({ isIntolerance, reactions, notes }: Details): boolean =>
  isIntolerance || reactions.length + notes.length > 0;

export function scopedAllergies(allergies: readonly Joined<Allergy>[]): Scoped<Lender>[] {
  const byStanding = withScopes(allergies, {
    matters: ({ standing }) => standing !== "affirmed",
    covers: (_, followers) => followers.at(-1)?.joint === "or",
  });
  const by = (side: "leading" | "trailing"): Scoped<{ joint: string; allergy: Joined<Allergy> }>[] =>
    withScopes(
      allergies.map((allergy) => ({
        allergy,
        joint: allergy.joint,
        standing:
          allergy.isMarked || saysAnything(allergy.leading) || saysAnything(allergy.trailing) ? true : undefined,
        place: side === "leading" ? ("before" as const) : ("after" as const),
      })),
      {
        // "Latex, penicillin rash" is two entries, and "latex and penicillin rash" may be one.
        matters: ({ allergy }) =>
          saysAnything(allergy[side]) &&
          (side === "leading" || allergy.joint === "and" || /^[,:-]/.test(allergy.trailing.typed ?? "")),
        covers: ({ allergy }, followers) => followers.at(-1)?.joint === "and" && !saysAnything(allergy.trailing),
      },
    );
  const [byLeading, byTrailing] = [by("leading"), by("trailing")];
  return allergies.map((allergy, index) => {
    const [first, second, third] = [byStanding[index], byLeading[index], byTrailing[index]];
    const reaches = [
      first?.source && { source: first.source, isSure: first.isSure, lent: { standing: first.source.standing } },
      second?.source && {
        source: second.source.allergy,
        isSure: second.isSure,
        lent: { leading: second.source.allergy.leading },
      },
      third?.source && {
        source: { ...third.source.allergy, said: third.source.allergy.trailing.typed },
        isSure: false,
        lent: { trailing: third.source.allergy.trailing },
      },
    ].filter((reach) => reach !== undefined);
    const lentBy = (isSure: boolean): Partial<Allergy> =>
      Object.assign({}, ...reaches.filter((reach) => reach.isSure === isSure).map(({ lent }) => lent));
    const open = reaches.find(({ isSure }) => !isSure);
    return {
      item: { ...allergy, ...lentBy(true) },
      source: open && { ...open.source, lent: lentBy(false) },
      isSure: !open,
    };
  });
}
