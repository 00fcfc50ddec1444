// Finds the state of charge from which stores end a period as they began it, so that the period can repeat.
import { clamp } from '#core';
import type { StoreRatings } from './store.js';

/** A run of some stores through the period. */
export interface PeriodRun {
  readonly logs: readonly { readonly soc: Float64Array; readonly netOutput: Float64Array }[];
}

const MOST_RUNS = 8;
/** A change of stock below this share of all that a store gives out is taken as none. */
const ALLOWED_CHANGE = 1e-5;

function isClosed(
  { capacity, initialSoc }: StoreRatings,
  log: PeriodRun['logs'][0],
  stepHours: number,
): boolean {
  const change = Math.abs(log.soc.at(-1)! - initialSoc);
  if (change < 1e-12) return true;
  let given = 0;
  for (const flow of log.netOutput) if (flow > 0) given += flow * stepHours;
  return change * capacity <= ALLOWED_CHANGE * given;
}

/**
 * Runs the period again from the charges at which it ended, until it ends where it began. Once a store has
 * been full or empty its first charge no longer matters, so the second run usually closes. A store that only
 * gains or loses a little in each run would take many, so it is started at its limit, and then settles within
 * two.
 * @param stores Each `initialSoc` is a first guess.
 * @returns The last run, and the ratings that it began with. The books say if it did not close.
 */
export function closeCycle<Run extends PeriodRun>(
  stores: readonly StoreRatings[],
  stepHours: number,
  run: (stores: readonly StoreRatings[]) => Run,
): [Run, readonly StoreRatings[]] {
  for (let count = 1; ; count++) {
    const result = run(stores);
    const closed = stores.map((store, i) => isClosed(store, result.logs[i], stepHours));
    if (closed.every(Boolean) || count === MOST_RUNS) return [result, stores];
    stores = stores.map((store, i) => {
      const { minSoc, maxSoc, initialSoc } = store;
      const end = result.logs[i].soc.at(-1)!;
      const limit = end < initialSoc ? minSoc : maxSoc;
      return { ...store, initialSoc: count === 2 && !closed[i] ? limit : clamp(end, minSoc, maxSoc) };
    });
  }
}
