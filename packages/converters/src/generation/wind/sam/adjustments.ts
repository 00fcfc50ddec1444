import { HOURS_PER_YEAR, type Reject } from '#core';
import type { TimeGrid } from '#data';
import { keptAfterPeriods, scheduledLosses, type Adjustments } from '../../../base/sam-adjustments.js';

const MONTH_ENDS = [31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** The entry for a day of a 365-day year, by the length of the list. */
const ENTRY_OF_DAY: Readonly<Record<number, (day: number) => number>> = {
  1: () => 0,
  12: (day) => MONTH_ENDS.findIndex((end) => day < end),
  52: (day) => Math.min(Math.floor(day / 7), 51),
  365: (day) => day,
};

/** The share of output that SAM's adjustment factors leave in each step. */
export function adjustmentFactors(
  config: Adjustments,
  time: TimeGrid,
  reject: Reject,
  readLosses: () => Float64Array,
): Float64Array {
  const factors = keptAfterPeriods(config, time, reject);
  const losses = scheduledLosses(config, readLosses, reject);
  const entryOf = losses.length === time.steps ? undefined : ENTRY_OF_DAY[losses.length];
  if (!entryOf && losses.length !== time.steps)
    reject(
      ['adjust_timeindex'],
      `has ${losses.length} values, but must have 1, 12, 52, 365 or one for each of the ${time.steps} steps.`,
    );
  if (entryOf && losses.length > 1 && !/^0?1\/0?1\b/.test(time.startTime ?? '1/1'))
    reject(
      ['adjust_timeindex'],
      'follows the calendar, so the plant must start on 1 January. Give a value for each step instead.',
    );
  if (losses.every((loss) => loss === 0)) return factors;
  for (let step = 0; step < time.steps; step++) {
    const day = Math.floor(((step * time.stepHours) % HOURS_PER_YEAR) / 24);
    factors[step] *= 1 - losses[entryOf ? entryOf(day) : step] / 100;
  }
  return factors;
}
