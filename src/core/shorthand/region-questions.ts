import { REGIONS } from "../reading/habits";
import type { LineReading, Surroundings } from "./line-reading";
import { readLine } from "./read-line";

/** Whether the question is asked only for want of a region. Trying each one needs no list of such questions. */
export async function isSettledByRegion(
  typed: string,
  { ask }: LineReading,
  surroundings: Surroundings,
): Promise<boolean> {
  const { habits } = surroundings;
  if (!ask || habits.region) return false;
  const readings = await Promise.all(
    REGIONS.map((region) => readLine(typed, { ...surroundings, habits: { ...habits, region } })),
  );
  return readings.some((reading) => reading.ask !== ask);
}
