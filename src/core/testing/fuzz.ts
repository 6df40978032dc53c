import type { Parameters } from "fast-check";

/** A short seeded run. FUZZ_SCALE multiplies its length, and FUZZ_SEED gives it other inputs. */
export function fuzzRun(seed: number, numRuns: number): Parameters<unknown> {
  const { FUZZ_SCALE = 1, FUZZ_SEED = seed } = process.env;
  return { seed: Number(FUZZ_SEED), numRuns: numRuns * Number(FUZZ_SCALE) };
}
