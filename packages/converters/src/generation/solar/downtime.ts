import type { Reject } from '#core';
import type { TimeGrid } from '#data';
import { keptAfterPeriods, scheduledLosses, type Adjustments } from '../../base/sam-adjustments.js';
import { perStep, type PvWeather } from './pv-weather.js';

/** Checks SAM's adjustment factors, and gives the share of AC power lost in each step. Months are the weather's. */
export function downtimeOf(
  config: Adjustments,
  time: TimeGrid,
  reject: Reject,
  readLosses: () => Float64Array,
): (weather: PvWeather) => Float64Array {
  const kept = keptAfterPeriods(config, time, reject);
  const losses = scheduledLosses(config, readLosses, reject);
  if (![1, 12, time.steps].includes(losses.length))
    reject('adjust_timeindex', `has ${losses.length} values, but must have 1, 12 or ${time.steps}.`);
  return (weather) =>
    perStep(losses, weather, 'adjust_timeindex').map((percent, step) => 1 - (1 - percent / 100) * kept[step]);
}
