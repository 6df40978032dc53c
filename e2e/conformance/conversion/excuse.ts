/** What every excuse has, and the account of which ones were needed. */
import type { FhirVersion } from "../../../src/core/model/definitions";

export type Direction = `${FhirVersion} to ${FhirVersion}`;

export interface Excuse {
  readonly reason: string;
  readonly directions: readonly Direction[];
}

export interface Use {
  readonly excuse: Excuse;
  readonly direction: Direction;
}

export interface Judgement {
  readonly failures: readonly string[];
  readonly uses: readonly Use[];
}

/** The first excuse that holds counts. With none, it is a failure. */
export function excuseOrFail<Kind extends Excuse>(
  excuses: readonly Kind[],
  direction: Direction,
  holds: (excuse: Kind) => boolean,
  failure: () => string,
): Judgement {
  const excuse = excuses.find((candidate) => candidate.directions.includes(direction) && holds(candidate));
  return excuse ? { failures: [], uses: [{ excuse, direction }] } : { failures: [failure()], uses: [] };
}

export function joined(judgements: readonly Judgement[]): Judgement {
  return { failures: judgements.flatMap(({ failures }) => failures), uses: judgements.flatMap(({ uses }) => uses) };
}

/** Each direction of each excuse must be needed, or it would stand ready to hide a later fault. */
export function unusedExcuses(excuses: readonly Excuse[], uses: readonly Use[]): string[] {
  return excuses.flatMap((excuse) =>
    excuse.directions
      .filter((direction) => !uses.some((use) => use.excuse === excuse && use.direction === direction))
      .map((direction) => `Nothing from ${direction} needs the excuse that ${excuse.reason}`),
  );
}
