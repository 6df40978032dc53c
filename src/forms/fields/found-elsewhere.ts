import { type Context, createContext } from "react";
import type { Findable } from "./field-search";
import type { Scope } from "./scope";

/** A field outside the form, which its "More fields" finds all the same. `within` says where it is. */
export interface FoundElsewhere extends Findable {
  /** Brings it into view, and focuses it. */
  go(): void;
}

/** Asked only while a search is open. */
export const ElsewhereContext: Context<() => readonly FoundElsewhere[]> = createContext<
  () => readonly FoundElsewhere[]
>(() => []);

/** What the search of one part of a form reaches besides that part. */
export const WholeFormContext: Context<Scope | undefined> = createContext<Scope | undefined>(undefined);
