import { InputError } from '../../errors.js';
import type { Factor, Point } from '../cases/factors.js';

/** At 1 kB a row this is a 10 GB file. More is taken for a mistake in `levels`. */
const MOST_CASES = 10_000_000;

export interface Cases {
  readonly count: number;
  /** The same points in the same order at every call. */
  points(): Iterable<Point>;
  /** @internal What the driver should tell the user about the generator's options. */
  readonly warnings?: readonly string[];
}

/** Chooses the cases of a sweep. */
export type CaseGenerator = (factors: readonly Factor[]) => Cases;

export function checkSweepSize(count: number): void {
  if (count === 0) throw new InputError('The sweep has no cases.');
  if (count > MOST_CASES)
    throw new InputError(
      `The sweep has ${count} cases, but the limit is ${MOST_CASES}. Use fewer levels, samples or design variables.`,
    );
}

/** Cases that are worked out one at a time from their place. */
export function casesByIndex(count: number, pointAt: (index: number) => Point): Cases {
  return {
    count,
    *points() {
      for (let index = 0; index < count; index++) yield pointAt(index);
    },
  };
}
