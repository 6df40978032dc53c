import { useMemo } from "react";
import { type Habits, REGIONS, UNIT_SYSTEMS } from "../../core/reading/habits";
import { isRecord } from "../../services/storage/stored-draft";
import { useHost } from "../state/host";
import { type Setting, useSetting } from "./use-setting";

export const USUAL_UNITS: readonly NonNullable<Habits["usualUnits"]>[] = [...UNIT_SYSTEMS, "ask"];

/** Keeps only the fields whose values are known. */
export function habitsIn(value: unknown): Habits {
  const given = isRecord(value) ? value : {};
  const region = REGIONS.find((known) => known === given.region);
  const usualUnits = USUAL_UNITS.find((known) => known === given.usualUnits);
  return { ...(region && { region }), ...(usualUnits && { usualUnits }) };
}

export const HABITS: Setting<Habits> = { name: "habits", read: habitsIn };

/** The user's setting, with each field that the host gives in its place. The same object while it is unchanged. */
export function useHabits(): Habits {
  const [stored] = useSetting(HABITS);
  const { region = stored.region, usualUnits = stored.usualUnits } = useHost().habits ?? {};
  return useMemo(() => habitsIn({ region, usualUnits }), [region, usualUnits]);
}
