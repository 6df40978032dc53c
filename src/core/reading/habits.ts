/** What a writer's place of work settles. Whatever is not given is asked about. */

export const REGIONS = ["US", "GB"] as const;
export const UNIT_SYSTEMS = ["conventional", "SI"] as const;

export type Region = (typeof REGIONS)[number];
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

export interface Habits {
  /** Settles `od`, and which of day and month comes first. */
  readonly region?: Region;
  /** The units of results typed without one. The region's unless given, and never assumed with "ask". */
  readonly usualUnits?: UnitSystem | "ask";
}

export function unitSystemOf({ region, usualUnits }: Habits): UnitSystem | undefined {
  if (usualUnits) return usualUnits === "ask" ? undefined : usualUnits;
  return region && (region === "US" ? "conventional" : "SI");
}
